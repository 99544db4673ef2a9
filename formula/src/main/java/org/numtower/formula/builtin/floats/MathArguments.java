package org.numtower.formula.builtin.floats;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.Complex;
import org.numtower.Complex128;
import org.numtower.Exact;
import org.numtower.Float64;
import org.numtower.Real;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Environment;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Decimals;
import org.numtower.formula.value.DigitsMode;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.Values;
import org.numtower.formula.value.WideArithmetic;
import org.numtower.kernel.work.Steps;
import org.numtower.real.ExactReal;

/** Converts and charges the arguments of the functions of {@code math} and {@code cmath}. */
final class MathArguments {
    /** For the work of a function on one float. */
    private static final int STEPS = 400;

    private MathArguments() {}

    static Real operand(Arguments arguments, int index) {
        Real value = real(arguments.get(index), arguments.environment());
        // The first two arguments are those that scale each other, as the operands of an operator do.
        boolean isPaired = index < 2 && arguments.count() >= 2;
        return isPaired && WideArithmetic.mayHaveLostItsSize(arguments.get(1 - index)) ? Float64.from(value) : value;
    }

    static Real real(Object value, Environment environment) {
        environment.meter().charge(STEPS);
        environment.meter().charge(Cost.LINEAR, value);
        return environment.arithmetic().toFloatOperand(value);
    }

    static List<Real> reals(List<Object> values, Environment environment) {
        List<Real> reals = new ArrayList<>(values.size());
        for (Object value : values) {
            reals.add(real(value, environment));
        }
        return reals;
    }

    static Complex complex(Arguments arguments, int index) {
        arguments.meter().charge(2 * STEPS);
        return Values.toNumber(arguments.get(index)) instanceof Complex128 z ? z : operand(arguments, index);
    }

    /** Returns a tolerance of {@code isclose}, which has the relative one at index 2 and the absolute one after it. */
    static Real tolerance(Arguments arguments, int index) {
        return arguments.has(index) ? operand(arguments, index) : Float64.of(index == 2 ? 1e-9 : 0);
    }

    /** Returns values as exact reals, or null if one of them is not exact. */
    static @Nullable List<ExactReal> exactReals(List<Object> values, Meter meter) {
        List<ExactReal> reals = new ArrayList<>();
        for (Object value : values) {
            if (!(Values.widened(value) instanceof Exact)) {
                return null;
            }
            meter.charge(values.size() > 3 ? Steps.CALL : 0); // The call itself pays for a few.
            reals.add(DigitsMode.toExactReal(value));
        }
        return reals;
    }

    /** Tells whether a value is a float or a {@code Decimal} that a fraction can stand for in every way. */
    static boolean isFiniteAndNotZero(Object value) {
        return value instanceof Float64 number
                ? number.isFinite() && !number.isZero()
                : Decimals.isFiniteAndNotZero(value);
    }
}
