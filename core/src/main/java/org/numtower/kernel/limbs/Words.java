package org.numtower.kernel.limbs;

import java.util.Arrays;

/** Arithmetic on single words, and on 128-bit values given as a high and a low word. */
public final class Words {
    /** One division beats the binary gcd's steps once the operands differ by this many bits. */
    private static final int LOPSIDED_BITS = 6;

    /** Outweighs the few roundings in a floating-point quotient, so that the estimate is never too large. */
    private static final double JUST_BELOW_ONE = 1 - 0x1p-49;

    /** A table finishes a binary gcd once both values are below this, which saves its last five steps. */
    static final int TABLED_LIMIT = 128;

    private static final byte[] GCDS = new byte[TABLED_LIMIT * TABLED_LIMIT / 4];

    static {
        // A sieve, in which the greatest common divisor is the last to be written.
        Arrays.fill(GCDS, (byte) 1);
        for (int d = 3; d < TABLED_LIMIT; d += 2) {
            for (int a = d; a < TABLED_LIMIT; a += 2 * d) {
                for (int b = d; b < TABLED_LIMIT; b += 2 * d) {
                    GCDS[slot(a, b)] = (byte) d;
                }
            }
        }
    }

    private Words() {}

    /** Returns the number of bits in an unsigned word. */
    public static int bitLength(long word) {
        return Long.SIZE - Long.numberOfLeadingZeros(word);
    }

    /** Returns the greatest common divisor of two non-negative words. */
    public static long gcd(long a, long b) {
        if (a >> LOPSIDED_BITS >= b) {
            return gcdAfterDivision(a, b);
        }
        if (b >> LOPSIDED_BITS >= a) {
            return gcdAfterDivision(b, a);
        }
        return binaryGcd(a, b);
    }

    /** Tells whether two non-negative words are far enough apart for their gcd to start with a division, or one is 0. */
    public static boolean areLopsided(long a, long b) {
        return a >> LOPSIDED_BITS >= b || b >> LOPSIDED_BITS >= a;
    }

    private static long gcdAfterDivision(long large, long small) {
        if (small <= 1) {
            return small == 0 ? large : 1;
        }
        long rest = large % small;
        return rest == 0 ? small : binaryGcd(small, rest);
    }

    // Which operand is larger cannot be predicted, so the loop finds the minimum without a branch. A complement is
    // quicker than a negation. It leaves the odd part one short, so the minimum is taken one short too.
    private static long binaryGcd(long a, long b) {
        long y = b >> Long.numberOfTrailingZeros(b);
        long difference = (a >> Long.numberOfTrailingZeros(a)) - y;
        int twos = Long.numberOfTrailingZeros(a | b);
        while ((y | (y + difference)) >= TABLED_LIMIT) {
            if (difference == 0) {
                return y << twos;
            }
            long sign = difference >> 63;
            long minimum = y + ((difference - 1) & sign);
            difference = ((difference ^ sign) >> Long.numberOfTrailingZeros(difference)) - minimum;
            y = minimum | 1;
        }
        return (long) GCDS[slot((int) y, (int) (y + difference))] << twos;
    }

    // The place in the table of two odd numbers.
    private static int slot(int a, int b) {
        return (a >> 1) * (TABLED_LIMIT / 2) + (b >> 1);
    }

    /** Returns the inverse of an odd word modulo 2^64. */
    public static long inverse(long odd) {
        // The start is right in its low five bits. Each step squares the error, and need not wait for the new inverse.
        long x = (3 * odd) ^ 2;
        long error = 1 - odd * x;
        for (int step = 0; step < 4; step++) {
            x *= 1 + error;
            error *= error;
        }
        return x;
    }

    /** Returns 1 if the unsigned sum {@code a + b} overflows a word, and otherwise 0. */
    public static long carry(long a, long b) {
        return ((a & b) | ((a | b) & ~(a + b))) >>> 63;
    }

    /** Returns the high word of the negation of a 128-bit value, whose low word is {@code -low}. */
    public static long negatedHigh(long high, long low) {
        return low == 0 ? -high : ~high;
    }

    /** Compares {@code a * b} with {@code c * d}, exactly. */
    public static int compareProducts(long a, long b, long c, long d) {
        long left = Math.multiplyHigh(a, b);
        long right = Math.multiplyHigh(c, d);
        // The caller will branch on the answer anyway, and this order lets the compiler make the two branches one.
        if (left < right) {
            return -1;
        }
        return left > right ? 1 : Long.compareUnsigned(a * b, c * d);
    }

    /** Returns the unsigned quotient of a 128-bit value by a positive word, for {@code 0 <= high < divisor}. */
    public static long divide(long high, long low, long divisor) {
        // The first estimate falls short by less than 2^17, and the second by at most one.
        double inverse = JUST_BELOW_ONE / divisor;
        long quotient = (long) (toDouble(high, low) * inverse * 0.25) << 2;
        long productLow = quotient * divisor;
        long productHigh = Math.multiplyHigh(quotient, divisor) + ((quotient >> 63) & divisor);
        long restLow = low - productLow;
        long restHigh = high - productHigh - carry(restLow, productLow);
        quotient += (long) (toDouble(restHigh, restLow) * inverse);
        return quotient + 1 + ((low - quotient * divisor - divisor) >> 63);
    }

    /** Returns the remainder of a non-negative 128-bit value by a positive word. */
    public static long remainder(long high, long low, long divisor) {
        return low - divide(high < divisor ? high : high % divisor, low, divisor) * divisor;
    }

    /** Returns {@code a * b} modulo a positive word, for non-negative factors. */
    public static long multiplyMod(long a, long b, long modulus) {
        return remainder(Math.multiplyHigh(a, b), a * b, modulus);
    }

    private static double toDouble(long high, long low) {
        return (double) high * 0x1p64 + ((double) (low >>> 32) * 0x1p32 + (double) (low & 0xFFFF_FFFFL));
    }
}
