package org.numtower.kernel;

import static org.numtower.kernel.Limbs.BITS;
import static org.numtower.kernel.Limbs.MASK;
import static org.numtower.kernel.Limbs.high;
import static org.numtower.kernel.Limbs.low;
import static org.numtower.kernel.Limbs.scale;

/**
 * Products of up to four limbs by four, written out column by column. At these lengths, entering a loop and clearing an
 * array of unknown length would cost more than the arithmetic. No operand is zero.
 */
final class ShortProducts {
    static final int MAX_LIMBS = 4;

    private ShortProducts() {}

    /** Multiplies by one limb. */
    static long[] multiply(long[] a, long limb) {
        long y = scale(limb);
        long x0 = scale(a[0]);
        long x1 = scale(Naturals.limb(a, 1));
        long c1 = high(x0, y) + low(x1, y);
        if (a.length <= 2) {
            return natural(low(x0, y), c1 & MASK, high(x1, y) + (c1 >> BITS), 0);
        }
        long x2 = scale(a[2]);
        long x3 = scale(Naturals.limb(a, 3));
        long c2 = high(x1, y) + low(x2, y) + (c1 >> BITS);
        long c3 = high(x2, y) + low(x3, y) + (c2 >> BITS);
        return natural(low(x0, y), c1 & MASK, c2 & MASK, c3 & MASK, high(x3, y) + (c3 >> BITS), 0);
    }

    /** Multiplies by two limbs or more, and no more than {@code a} has. */
    static long[] multiply(long[] a, long[] b) {
        if (b.length == 2) {
            return a.length == 2 ? twoByTwo(a, b) : fourByTwo(a, b);
        }
        return a.length == 3 ? threeByThree(a, b) : fourByFour(a, b);
    }

    private static long[] twoByTwo(long[] a, long[] b) {
        long x0 = scale(a[0]);
        long x1 = scale(a[1]);
        long y0 = scale(b[0]);
        long y1 = scale(b[1]);
        long c1 = high(x0, y0) + low(x0, y1) + low(x1, y0);
        long c2 = high(x0, y1) + high(x1, y0) + low(x1, y1) + (c1 >> BITS);
        return natural(low(x0, y0), c1 & MASK, c2 & MASK, high(x1, y1) + (c2 >> BITS));
    }

    private static long[] fourByTwo(long[] a, long[] b) {
        long x0 = scale(a[0]);
        long x1 = scale(a[1]);
        long x2 = scale(a[2]);
        long x3 = scale(Naturals.limb(a, 3));
        long y0 = scale(b[0]);
        long y1 = scale(b[1]);
        long c1 = high(x0, y0) + lows(x0, y1, x1, y0);
        long c2 = highs(x0, y1, x1, y0) + lows(x1, y1, x2, y0) + (c1 >> BITS);
        long c3 = highs(x1, y1, x2, y0) + lows(x2, y1, x3, y0) + (c2 >> BITS);
        long c4 = highs(x2, y1, x3, y0) + low(x3, y1) + (c3 >> BITS);
        return natural(low(x0, y0), c1 & MASK, c2 & MASK, c3 & MASK, c4 & MASK, high(x3, y1) + (c4 >> BITS));
    }

    private static long[] threeByThree(long[] a, long[] b) {
        long x0 = scale(a[0]);
        long x1 = scale(a[1]);
        long x2 = scale(a[2]);
        long y0 = scale(b[0]);
        long y1 = scale(b[1]);
        long y2 = scale(b[2]);
        long c1 = high(x0, y0) + lows(x0, y1, x1, y0);
        long c2 = highs(x0, y1, x1, y0) + lows(x0, y2, x1, y1) + low(x2, y0) + (c1 >> BITS);
        long c3 = highs(x0, y2, x1, y1) + high(x2, y0) + lows(x1, y2, x2, y1) + (c2 >> BITS);
        long c4 = highs(x1, y2, x2, y1) + low(x2, y2) + (c3 >> BITS);
        return natural(low(x0, y0), c1 & MASK, c2 & MASK, c3 & MASK, c4 & MASK, high(x2, y2) + (c4 >> BITS));
    }

    // The fullest column sums seven limbs and a carry, which fits a signed word.
    private static long[] fourByFour(long[] a, long[] b) {
        long x0 = scale(a[0]);
        long x1 = scale(a[1]);
        long x2 = scale(a[2]);
        long x3 = scale(a[3]);
        long y0 = scale(b[0]);
        long y1 = scale(b[1]);
        long y2 = scale(b[2]);
        long y3 = scale(Naturals.limb(b, 3));
        long c1 = high(x0, y0) + lows(x0, y1, x1, y0);
        long c2 = highs(x0, y1, x1, y0) + lows(x0, y2, x1, y1) + low(x2, y0) + (c1 >> BITS);
        long c3 = highs(x0, y2, x1, y1) + high(x2, y0) + lows(x0, y3, x1, y2) + lows(x2, y1, x3, y0) + (c2 >> BITS);
        long c4 = highs(x0, y3, x1, y2) + highs(x2, y1, x3, y0) + lows(x1, y3, x2, y2) + low(x3, y1) + (c3 >> BITS);
        long c5 = highs(x1, y3, x2, y2) + high(x3, y1) + lows(x2, y3, x3, y2) + (c4 >> BITS);
        long c6 = highs(x2, y3, x3, y2) + low(x3, y3) + (c5 >> BITS);
        long c7 = high(x3, y3) + (c6 >> BITS);
        long c0 = low(x0, y0);
        if (c7 != 0) {
            return new long[] {c0, c1 & MASK, c2 & MASK, c3 & MASK, c4 & MASK, c5 & MASK, c6 & MASK, c7};
        }
        return c6 != 0
                ? new long[] {c0, c1 & MASK, c2 & MASK, c3 & MASK, c4 & MASK, c5 & MASK, c6}
                : new long[] {c0, c1 & MASK, c2 & MASK, c3 & MASK, c4 & MASK, c5};
    }

    private static long lows(long x0, long y0, long x1, long y1) {
        return low(x0, y0) + low(x1, y1);
    }

    private static long highs(long x0, long y0, long x1, long y1) {
        return high(x0, y0) + high(x1, y1);
    }

    // An array that is filled where it is made needs no clearing.
    private static long[] natural(long r0, long r1, long r2, long r3) {
        if (r3 != 0) {
            return new long[] {r0, r1, r2, r3};
        }
        if (r2 != 0) {
            return new long[] {r0, r1, r2};
        }
        return r1 != 0 ? new long[] {r0, r1} : new long[] {r0};
    }

    private static long[] natural(long r0, long r1, long r2, long r3, long r4, long r5) {
        if (r5 != 0) {
            return new long[] {r0, r1, r2, r3, r4, r5};
        }
        return r4 != 0 ? new long[] {r0, r1, r2, r3, r4} : natural(r0, r1, r2, r3);
    }
}
