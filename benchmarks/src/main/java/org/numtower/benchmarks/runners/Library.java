package org.numtower.benchmarks.runners;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.numtower.benchmarks.libraries.ApfloatFractions;
import org.numtower.benchmarks.libraries.ApfloatIntegers;
import org.numtower.benchmarks.libraries.CommonsFractions;
import org.numtower.benchmarks.libraries.Fractions;
import org.numtower.benchmarks.libraries.Integers;
import org.numtower.benchmarks.libraries.JdkIntegers;
import org.numtower.benchmarks.libraries.NumtowerFractions;
import org.numtower.benchmarks.libraries.NumtowerIntegers;
import org.numtower.benchmarks.libraries.RingsFractions;
import org.numtower.benchmarks.libraries.RingsIntegers;
import org.numtower.benchmarks.libraries.SpireFractions;
import org.numtower.benchmarks.libraries.SpireIntegers;
import org.numtower.benchmarks.workloads.FractionTasks;
import org.numtower.benchmarks.workloads.IntegerTasks;
import org.numtower.benchmarks.workloads.Task;
import org.numtower.benchmarks.workloads.ToolkitTasks;
import org.numtower.benchmarks.workloads.Workload;

/** Numtower and its peers. */
public enum Library {
    NUMTOWER("Numtower"),
    GMP("GMP"),
    FLINT("FLINT"),
    COMMONS("Commons"),
    SPIRE("Spire"),
    RINGS("Rings"),
    APFLOAT("Apfloat"),
    BIGINTEGER("BigInteger"),
    CPYTHON("CPython");

    private final String title;

    Library(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public boolean isNative() {
        return this == GMP || this == FLINT;
    }

    /** Tells whether a ratio needs this library's time, so that it must be waited for. */
    public boolean isEssential() {
        return this == NUMTOWER || isNative();
    }

    public boolean isOnJvm() {
        return !isNative() && this != CPYTHON;
    }

    public boolean isJvmPeer() {
        return isOnJvm() && this != NUMTOWER;
    }

    /** Tells whether this library is timed on the workload. The adapters say why some are not. */
    public boolean runs(Workload workload) {
        if (workload == Workload.LIMIT_DENOMINATOR || workload == Workload.CONTINUED_FRACTION) {
            return this == NUMTOWER || this == CPYTHON;
        }
        return switch (this) {
            case NUMTOWER, GMP, FLINT, CPYTHON -> true;
            case COMMONS -> workload.isOnFractions();
            case SPIRE -> workload.isOnFractions() || workload == Workload.GCD;
            case RINGS -> workload != Workload.TO_DOUBLE;
            case APFLOAT -> workload != Workload.PRINT && workload != Workload.PARSE;
            case BIGINTEGER -> !workload.isOnFractions();
        };
    }

    /** Returns this JVM library's tasks on the operands, for the workloads that it {@link #runs}. */
    Function<Workload, Task> tasks(List<BigInteger> operands) {
        if (this == BIGINTEGER) {
            return workload -> new IntegerTasks<>(integers()).prepare(workload, operands);
        }
        FractionTasks<?> onFractions = new FractionTasks<>(fractions(), operands);
        return workload -> switch (workload) {
            case LIMIT_DENOMINATOR -> ToolkitTasks.limitDenominator(operands);
            case CONTINUED_FRACTION -> ToolkitTasks.continuedFraction(operands);
            default ->
                workload.isOnFractions()
                        ? onFractions.prepare(workload)
                        : new IntegerTasks<>(integers()).prepare(workload, operands);
        };
    }

    private Fractions<?> fractions() {
        return switch (this) {
            case NUMTOWER -> new NumtowerFractions();
            case COMMONS -> new CommonsFractions();
            case SPIRE -> new SpireFractions();
            case RINGS -> new RingsFractions();
            case APFLOAT -> new ApfloatFractions();
            default -> throw new UnsupportedOperationException(title + " has no fractions on the JVM");
        };
    }

    private Integers<?> integers() {
        return switch (this) {
            case NUMTOWER -> new NumtowerIntegers();
            case SPIRE -> new SpireIntegers();
            case RINGS -> new RingsIntegers();
            case APFLOAT -> new ApfloatIntegers();
            case BIGINTEGER -> new JdkIntegers();
            default -> throw new UnsupportedOperationException(title + " has no integers on the JVM");
        };
    }
}
