package org.numtower.kernel.powers;

import org.numtower.kernel.divide.Division;

/** The hash of 64-bit CPython: a number's magnitude modulo the prime 2^61 - 1. Callers put the sign on. */
public final class PythonHash {
    private static final int BITS = 61;
    private static final long MODULUS = (1L << BITS) - 1;

    /** {@code sys.hash_info.inf}: the hash of infinity, and of a fraction whose denominator has no inverse. */
    public static final long INFINITY = 314_159;

    /** {@code sys.hash_info.imag}: the weight of an imaginary part. */
    private static final long IMAGINARY = 1_000_003;

    private static final long TENTH = inverse(10);

    private PythonHash() {}

    /** Hashes a ratio of naturals in lowest terms. */
    public static long ofRatio(long[] numerator, long[] denominator) {
        long above = Division.remainder(numerator, MODULUS);
        long below = Division.remainder(denominator, MODULUS);
        if (below == 0) {
            return INFINITY;
        }
        return below == 1 ? above : multiply(above, inverse(below));
    }

    /** Hashes {@code significand * 2^exponent}, for a significand below the modulus. */
    public static long ofBinary(long significand, int exponent) {
        // 2^61 is 1, so the exponent counts modulo 61.
        return multiply(significand, 1L << Math.floorMod(exponent, BITS));
    }

    /** Hashes {@code coefficient * 10^exponent}. */
    public static long ofDecimal(long[] coefficient, long exponent) {
        long power = exponent < 0 ? pow(TENTH, -exponent) : pow(10, exponent);
        return multiply(Division.remainder(coefficient, MODULUS), power);
    }

    /** Combines the hashes of a complex number's parts. It wraps round, as CPython's does. */
    public static long ofComplex(long real, long imaginary) {
        return real + IMAGINARY * imaginary;
    }

    /** By Fermat's little theorem. */
    private static long inverse(long residue) {
        return pow(residue, MODULUS - 2);
    }

    private static long pow(long base, long exponent) {
        long power = 1;
        long square = base;
        for (long bits = exponent; bits != 0; bits >>= 1) {
            if ((bits & 1) != 0) {
                power = multiply(power, square);
            }
            square = multiply(square, square);
        }
        return power;
    }

    // Since 2^61 is 1, the two 61-bit halves of the product are simply added.
    private static long multiply(long a, long b) {
        long low = a * b;
        long sum = (low & MODULUS) + (Math.multiplyHigh(a, b) << (Long.SIZE - BITS) | low >>> BITS);
        return sum >= MODULUS ? sum - MODULUS : sum;
    }
}
