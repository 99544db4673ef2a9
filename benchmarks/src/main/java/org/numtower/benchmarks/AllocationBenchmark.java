package org.numtower.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.numtower.Fraction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Single operations on one-word fractions, for JMH's allocation profiler. Every result escapes. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 2, time = 100, timeUnit = TimeUnit.MILLISECONDS)
public class AllocationBenchmark {
    private static final int COUNT = 8192;

    @Param({"15", "31", "60"})
    public int bits;

    private final Fraction[] values = new Fraction[COUNT];
    private int index;

    @Setup
    public void draw() {
        Random random = new Random(1);
        long bound = 1L << bits;
        for (int i = 0; i < COUNT; i++) {
            long numerator = random.nextLong(1, bound);
            values[i] = Fraction.of(random.nextBoolean() ? numerator : -numerator, random.nextLong(1, bound));
        }
    }

    private Fraction next() {
        index = (index + 1) & (COUNT - 1);
        return values[index];
    }

    @Benchmark
    public Fraction add() {
        return next().add(next());
    }

    @Benchmark
    public Fraction subtract() {
        return next().subtract(next());
    }

    @Benchmark
    public Fraction multiply() {
        return next().multiply(next());
    }

    @Benchmark
    public Fraction divide() {
        return next().divide(next());
    }

    @Benchmark
    public int compare() {
        return next().compareTo(next());
    }

    @Benchmark
    public int hash() {
        return next().hashCode();
    }

    @Benchmark
    public double toDouble() {
        return next().doubleValue();
    }
}
