package org.numtower.ieee;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The leading 126 bits of a power of ten, plus one: the g with {@code g - 1 <= 10^n * 2^(125 - log2) < g}.
 *
 * @param high the upper 63 bits of g
 * @param low the lower 63 bits of g
 * @param log2 the floor of the binary logarithm of 10^n
 */
record LeadingPowerOfTen(long high, long low, int log2) {
    static final int MIN_EXPONENT = -342;
    static final int MAX_EXPONENT = 324;

    // Filled on demand, so that printing one float does not pay for the whole table. Threads may race to fill an
    // entry: they compute the same value, and final fields make it safe to publish.
    private static final @Nullable LeadingPowerOfTen[] CACHE = new LeadingPowerOfTen[MAX_EXPONENT - MIN_EXPONENT + 1];

    /** Returns 10^n for an n from {@link #MIN_EXPONENT} to {@link #MAX_EXPONENT}. */
    static LeadingPowerOfTen of(int n) {
        LeadingPowerOfTen power = CACHE[n - MIN_EXPONENT];
        if (power == null) {
            power = compute(n);
            CACHE[n - MIN_EXPONENT] = power;
        }
        return power;
    }

    /**
     * Returns {@code g * factor / 2^127} for a non-negative factor: its floor, made odd if any of the first 63 bits
     * after the point is set. Dropping the later bits cancels the excess of g, so that a product which would be whole
     * with the true power of ten comes out whole.
     */
    long multiplyToOdd(long factor) {
        long fraction = ((high * factor) >>> 1) + Math.multiplyHigh(low, factor);
        long floor = Math.multiplyHigh(high, factor) + (fraction >>> 63);
        return (fraction << 1) == 0 ? floor : floor | 1;
    }

    private static LeadingPowerOfTen compute(int n) {
        BigInteger power = BigInteger.TEN.pow(Math.abs(n));
        int log2 = n >= 0 ? power.bitLength() - 1 : -power.bitLength();
        BigInteger floor = n >= 0
                ? power.shiftLeft(125 - log2)
                : BigInteger.ONE.shiftLeft(125 - log2).divide(power);
        BigInteger g = floor.add(BigInteger.ONE);
        return new LeadingPowerOfTen(g.shiftRight(63).longValue(), g.longValue() & Long.MAX_VALUE, log2);
    }
}
