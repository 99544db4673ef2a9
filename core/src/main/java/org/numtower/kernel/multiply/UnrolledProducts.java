package org.numtower.kernel.multiply;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;
import static org.numtower.kernel.limbs.Limbs.high;
import static org.numtower.kernel.limbs.Limbs.low;
import static org.numtower.kernel.limbs.Limbs.scale;

import org.numtower.kernel.limbs.Naturals;

/**
 * Products of a few limbs, written out column by column. At these lengths, entering a loop and clearing an array of
 * unknown length would cost as much as the arithmetic. An operand may be a limb shorter than a method's name says, and
 * is never zero.
 */
final class UnrolledProducts {
    private UnrolledProducts() {}

    /** Tells whether operands of these lengths can be multiplied here. */
    static boolean covers(int longer, int shorter) {
        return longer <= 4 || (longer <= 6 && shorter >= 5);
    }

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
        if (a.length > 4) {
            return sixBySix(a, b);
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
        long c2 = highs(x0, y1, x1, y0) + lows(x0, y2, x1, y1, x2, y0) + (c1 >> BITS);
        long c3 = highs(x0, y2, x1, y1, x2, y0) + lows(x1, y2, x2, y1) + (c2 >> BITS);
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
        long c2 = highs(x0, y1, x1, y0) + lows(x0, y2, x1, y1, x2, y0) + (c1 >> BITS);
        long c3 = highs(x0, y2, x1, y1, x2, y0) + lows(x0, y3, x1, y2) + lows(x2, y1, x3, y0) + (c2 >> BITS);
        long c4 = highs(x0, y3, x1, y2) + highs(x2, y1, x3, y0) + lows(x1, y3, x2, y2, x3, y1) + (c3 >> BITS);
        long c5 = highs(x1, y3, x2, y2, x3, y1) + lows(x2, y3, x3, y2) + (c4 >> BITS);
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

    // Two products across the diagonal are x_i y_i + x_j y_j + (x_i - x_j) (y_j - y_i), so 21 make all 36. A column is
    // never negative, and has at most nine low halves and a carry of six limbs, so it fits an unsigned word.
    private static long[] sixBySix(long[] a, long[] b) {
        long[] r = new long[Multiplication.productLength(a, b)];
        long x0 = scale(a[0]);
        long x1 = scale(a[1]);
        long x2 = scale(a[2]);
        long x3 = scale(a[3]);
        long x4 = scale(a[4]);
        long x5 = scale(Naturals.limb(a, 5));
        long y0 = scale(b[0]);
        long y1 = scale(b[1]);
        long y2 = scale(b[2]);
        long y3 = scale(b[3]);
        long y4 = scale(b[4]);
        long y5 = scale(Naturals.limb(b, 5));
        long d0 = low(x0, y0);
        long d1 = high(x0, y0) + low(x1, y1);
        long d2 = high(x1, y1) + low(x2, y2);
        long d3 = high(x2, y2) + low(x3, y3);
        long d4 = high(x3, y3) + low(x4, y4);
        long d5 = high(x4, y4) + low(x5, y5);
        long d6 = high(x5, y5);
        long diagonal = d0;
        r[0] = d0;
        diagonal += d1;
        long carry = high(x0 - x1, y1 - y0) + put(r, 1, diagonal + low(x0 - x1, y1 - y0));
        diagonal += d2;
        carry = high(x0 - x2, y2 - y0) + put(r, 2, diagonal + low(x0 - x2, y2 - y0) + carry);
        diagonal += d3;
        carry = highs(x0 - x3, y3 - y0, x1 - x2, y2 - y1)
                + put(r, 3, diagonal + lows(x0 - x3, y3 - y0, x1 - x2, y2 - y1) + carry);
        diagonal += d4;
        carry = highs(x0 - x4, y4 - y0, x1 - x3, y3 - y1)
                + put(r, 4, diagonal + lows(x0 - x4, y4 - y0, x1 - x3, y3 - y1) + carry);
        diagonal += d5;
        carry = highs(x0 - x5, y5 - y0, x1 - x4, y4 - y1, x2 - x3, y3 - y2)
                + put(r, 5, diagonal + lows(x0 - x5, y5 - y0, x1 - x4, y4 - y1, x2 - x3, y3 - y2) + carry);
        diagonal += d6 - d0;
        carry = highs(x1 - x5, y5 - y1, x2 - x4, y4 - y2)
                + put(r, 6, diagonal + lows(x1 - x5, y5 - y1, x2 - x4, y4 - y2) + carry);
        diagonal -= d1;
        carry = highs(x2 - x5, y5 - y2, x3 - x4, y4 - y3)
                + put(r, 7, diagonal + lows(x2 - x5, y5 - y2, x3 - x4, y4 - y3) + carry);
        diagonal -= d2;
        carry = high(x3 - x5, y5 - y3) + put(r, 8, diagonal + low(x3 - x5, y5 - y3) + carry);
        diagonal -= d3;
        carry = high(x4 - x5, y5 - y4) + put(r, 9, diagonal + low(x4 - x5, y5 - y4) + carry);
        diagonal -= d4;
        carry = put(r, 10, diagonal + carry);
        if (d6 + carry == 0) {
            return Naturals.trim(r);
        }
        r[11] = d6 + carry;
        return r;
    }

    // Stores a column's limb, if the product is that long, and returns its carry. Even where it is sure to hold, the
    // test keeps the compiler from starting on later columns and running out of registers.
    private static long put(long[] r, int index, long column) {
        if (index < r.length) {
            r[index] = column & MASK;
        }
        return column >>> BITS;
    }

    private static long lows(long x0, long y0, long x1, long y1) {
        return low(x0, y0) + low(x1, y1);
    }

    private static long lows(long x0, long y0, long x1, long y1, long x2, long y2) {
        return low(x0, y0) + low(x1, y1) + low(x2, y2);
    }

    private static long highs(long x0, long y0, long x1, long y1) {
        return high(x0, y0) + high(x1, y1);
    }

    private static long highs(long x0, long y0, long x1, long y1, long x2, long y2) {
        return high(x0, y0) + high(x1, y1) + high(x2, y2);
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
