package org.numtower.kernel.gcd;

import org.jspecify.annotations.Nullable;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Words;

/**
 * Finds about a limb's worth of a {@link Reduction}'s steps from the top two words of its values, so that one pass
 * over the limbs can apply them all. It runs Euclid's algorithm on single words twice, for 30 bits each time.
 */
final class Lehmer {
    private static final int WORD_BITS = 63;

    /** The inverse of the golden ratio, in units of 2^-63. */
    private static final long GOLDEN = (long) ((Math.sqrt(5) - 1) * 0x1p62);

    /** The matrix of the steps found: the old values are this matrix times the new. Its entries are below 2^60. */
    long m00;

    long m01;
    long m10;
    long m11;

    private final @Nullable Quotients log;

    /** What the latest round left of its two words. */
    private long xWord;

    private long yWord;

    Lehmer(@Nullable Quotients log) {
        this.log = log;
    }

    /** Tells whether the quotients of two words start with a run of ones, which is Euclid's worst case. */
    static boolean startsWithOnes(long larger, long smaller) {
        return Math.abs(2 * Math.multiplyHigh(larger, GOLDEN) - smaller) < smaller >> 16;
    }

    /** Finds steps that are sure to keep both values at least {@code 2^floor}, and tells whether there were any. */
    boolean findSteps(Pair values, long floor) {
        long position = values.bitLength() - WORD_BITS;
        m00 = 1;
        m01 = 0;
        m10 = 0;
        m11 = 1;
        if (position <= Limbs.BITS - WORD_BITS) {
            return round(values.xBitsAt(0), values.yBitsAt(0), floor);
        }
        // Words that stay above 2^32 give entries below 2^31. So the bits below the words, which the entries multiply,
        // take away less than half of what is left.
        if (!round(values.xBitsAt(position), values.yBitsAt(position), Math.max(32, floor - position + 1))) {
            return false;
        }
        // Refill the words with the effect of those steps on the next 63 bits. Each is then off by less than 2, on
        // either side, which costs the second round one more bit of margin.
        int gain = WORD_BITS - 1 - Words.bitLength(xWord | yWord);
        if (gain > 0) {
            long xNext = values.xBitsAt(position - WORD_BITS);
            long yNext = values.yBitsAt(position - WORD_BITS);
            int shift = gain + 1;
            long x = (xWord << gain) + Math.multiplyHigh(m11 << shift, xNext) - Math.multiplyHigh(m01 << shift, yNext);
            long y = (yWord << gain) + Math.multiplyHigh(m00 << shift, yNext) - Math.multiplyHigh(m10 << shift, xNext);
            round(x, y, Math.max(33, floor - position + gain + 1));
        }
        return true;
    }

    // Subtracts each word from the other as often as leaves it at least 2^floor, and tells whether it ever could.
    private boolean round(long xStart, long yStart, long floor) {
        if (floor >= Words.bitLength(Math.min(xStart, yStart))) {
            return false;
        }
        long least = 1L << floor;
        xWord = xStart;
        yWord = yStart;
        if (startsWithOnes(Math.max(xStart, yStart), Math.min(xStart, yStart))) {
            stepThroughOnes(least);
        }
        long x = xWord;
        long y = yWord;
        long a = m00;
        long b = m01;
        long c = m10;
        long d = m11;
        // Each step waits for the last one's division, so nothing stands between them. The last takes one too many.
        for (boolean reducesX = x >= y; ; reducesX = true) {
            if (reducesX) {
                long q = x / y;
                x %= y;
                boolean isLast = x < least;
                if (isLast) {
                    x += y;
                    q--;
                }
                b += q * a;
                d += q * c;
                record(Quotients.X, q);
                if (isLast) {
                    break;
                }
            }
            long q = y / x;
            y %= x;
            boolean isLast = y < least;
            if (isLast) {
                y += x;
                q--;
            }
            a += q * b;
            c += q * d;
            record(Quotients.Y, q);
            if (isLast) {
                break;
            }
        }
        m00 = a;
        m01 = b;
        m10 = c;
        m11 = d;
        xWord = x;
        yWord = y;
        return x != xStart || y != yStart;
    }

    // Subtracting is much faster than dividing, but only where the processor can foresee that it is enough.
    private void stepThroughOnes(long least) {
        if (yWord - xWord >= least) {
            yWord -= xWord;
            m00 += m01;
            m10 += m11;
            record(Quotients.Y, 1);
        }
        long x = xWord;
        long y = yWord;
        long p = 1;
        long q = 0;
        while (x - y >= least && y - (x - y) >= least) {
            x -= y;
            y -= x;
            q += p;
            p += q;
            record(Quotients.X, 1);
            record(Quotients.Y, 1);
        }
        // The steps' matrix is [p, q; q, p - q], of Fibonacci numbers.
        long a = m00;
        long c = m10;
        m00 = a * p + m01 * q;
        m01 = a * q + m01 * (p - q);
        m10 = c * p + m11 * q;
        m11 = c * q + m11 * (p - q);
        xWord = x;
        yWord = y;
    }

    private void record(int side, long quotient) {
        if (log != null && quotient != 0) {
            log.add(side, quotient);
        }
    }
}
