package org.numtower.benchmarks.workloads;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A kind of calculation. The C and Python runners know each by its {@link #key}. */
public enum Workload {
    MULTIPLY_ADD("`a*b + c`, %,d-bit terms"),
    TELESCOPING_SUM("running sum of 1/(n²-1), n < %,d"),
    HARMONIC_SUM("running sum of 1/n, n < %,d"),
    TREE_SUM("`Fraction.sum` of 1/n, n < %,d"),
    ELIMINATION("Gaussian elimination, %1$d×%1$d"),
    SORT("sort 8,192 fractions, %,d-bit terms"),
    TO_DOUBLE("`doubleValue`, %,d-bit terms"),
    FRACTION_ADD("`x + y`, %,d-digit terms"),
    FRACTION_MULTIPLY("`x * y`, %,d-digit terms"),
    FRACTION_DIVIDE("`x / y`, %,d-digit terms"),
    FRACTION_COMPARE("`x < y`, %,d-digit terms"),
    LIMIT_DENOMINATOR("`limitDenominator`, %,d-digit terms, a bound half as long"),
    CONTINUED_FRACTION("whole continued fraction, %,d-digit terms"),
    GCD("gcd, %,d digits"),
    MULTIPLY("multiply, %,d digits"),
    DIVIDE("divide, %,d digits"),
    PRINT("print, %,d digits"),
    PARSE("parse, %,d digits"),
    MOD_POW("`modPow`, %,d bits"),
    MOD_INVERSE("`modInverse`, %,d bits");

    private final String description;

    Workload(String description) {
        this.description = description;
    }

    public static Optional<Workload> withKey(String key) {
        return Arrays.stream(values())
                .filter(workload -> workload.key().equals(key))
                .findAny();
    }

    /** Returns the name used on the command line, such as {@code mod-pow}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Tells whether this works on fractions rather than on integers. */
    public boolean isOnFractions() {
        return compareTo(CONTINUED_FRACTION) <= 0;
    }

    String describe(int size) {
        return String.format(Locale.ROOT, description, size);
    }
}
