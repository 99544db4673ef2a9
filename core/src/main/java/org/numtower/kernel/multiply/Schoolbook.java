package org.numtower.kernel.multiply;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;
import static org.numtower.kernel.limbs.Limbs.high;
import static org.numtower.kernel.limbs.Limbs.low;
import static org.numtower.kernel.limbs.Limbs.scale;

/**
 * Quadratic multiplication. It takes four rows in a pass, which shares the loads, the stores and the carry among four
 * products. A column then sums nine limbs, which fits an unsigned word. The loops count along {@code a} and reach
 * {@code r} by a fixed distance, since that leaves the compiler a register more.
 */
public final class Schoolbook {
    private Schoolbook() {}

    /**
     * Writes {@code a * b} to a zeroed range of {@code an + bn} limbs, fastest for {@code an >= bn}. The top limb is
     * touched only if it is not zero, so a caller that knows it to be zero need not have room for it.
     *
     * <p>The main loop is written out here so that this is too long to inline, for {@link Karatsuba#multiply}'s reason.
     */
    static void multiply(long[] r, int rFrom, long[] a, int aFrom, int an, long[] b, int bFrom, int bn) {
        int row = 0;
        for (; row + 4 <= bn; row += 4) {
            long y0 = scale(b[bFrom + row]);
            long y1 = scale(b[bFrom + row + 1]);
            long y2 = scale(b[bFrom + row + 2]);
            long y3 = scale(b[bFrom + row + 3]);
            long next0 = 0;
            long next1 = 0;
            long next2 = 0;
            long next3 = 0;
            int distance = rFrom + row - aFrom;
            for (int i = aFrom; i < aFrom + an; i++) {
                long x = scale(a[i]);
                long sum = r[distance + i] + low(x, y0) + next0;
                r[distance + i] = sum & MASK;
                next0 = next1 + low(x, y1) + high(x, y0) + (sum >>> BITS);
                separate(next0);
                next1 = next2 + low(x, y2) + high(x, y1);
                separate(next1);
                next2 = next3 + low(x, y3) + high(x, y2);
                next3 = high(x, y3);
            }
            next1 += next0 >> BITS;
            next2 += next1 >> BITS;
            int above = rFrom + row + an;
            r[above] = next0 & MASK;
            r[above + 1] = next1 & MASK;
            r[above + 2] = next2 & MASK;
            storeTop(r, above + 3, next3 + (next2 >> BITS));
        }
        int top = rFrom + an + bn - 1;
        if (bn - row == 3) {
            storeTop(r, top, addThreeRows(r, rFrom + row, a, aFrom, an, b, bFrom + row));
        } else if (bn - row == 2) {
            storeTop(r, top, addTwoRows(r, rFrom + row, a, aFrom, an, b, bFrom + row));
        } else if (bn - row == 1) {
            storeTop(r, top, addRow(r, rFrom + row, a, aFrom, an, b[bFrom + row]));
        }
    }

    /**
     * Tests an unsigned column for a value that it never has. C2 does not move work across the test, so it finishes the
     * column before it starts on more products than it has registers for.
     */
    static void separate(long column) {
        if (column == -1) {
            throw new AssertionError("a column overflowed");
        }
    }

    private static void storeTop(long[] r, int index, long limb) {
        if (limb != 0) {
            r[index] = limb;
        }
    }

    /** Adds {@code a * factor} to {@code n} limbs of {@code r}, and returns the carry. The factor may be negative. */
    public static long addRow(long[] r, int rFrom, long[] a, int aFrom, int n, long factor) {
        long y = scale(factor);
        long carry = 0;
        int distance = rFrom - aFrom;
        for (int i = aFrom; i < aFrom + n; i++) {
            long x = scale(a[i]);
            long sum = r[distance + i] + low(x, y) + carry;
            r[distance + i] = sum & MASK;
            carry = high(x, y) + (sum >> BITS);
        }
        return carry;
    }

    // Adds a times two limbs of b to n limbs of r. Of the two limbs above them, stores one and returns the other.
    private static long addTwoRows(long[] r, int rFrom, long[] a, int aFrom, int n, long[] b, int bFrom) {
        long y0 = scale(b[bFrom]);
        long y1 = scale(b[bFrom + 1]);
        long next0 = 0;
        long next1 = 0;
        int distance = rFrom - aFrom;
        for (int i = aFrom; i < aFrom + n; i++) {
            long x = scale(a[i]);
            long sum = r[distance + i] + low(x, y0) + next0;
            r[distance + i] = sum & MASK;
            next0 = next1 + high(x, y0) + low(x, y1) + (sum >> BITS);
            next1 = high(x, y1);
        }
        r[rFrom + n] = next0 & MASK;
        return next1 + (next0 >> BITS);
    }

    // Adds a times three limbs of b to n limbs of r. Of the three limbs above them, stores two and returns the last.
    private static long addThreeRows(long[] r, int rFrom, long[] a, int aFrom, int n, long[] b, int bFrom) {
        long y0 = scale(b[bFrom]);
        long y1 = scale(b[bFrom + 1]);
        long y2 = scale(b[bFrom + 2]);
        long next0 = 0;
        long next1 = 0;
        long next2 = 0;
        int distance = rFrom - aFrom;
        for (int i = aFrom; i < aFrom + n; i++) {
            long x = scale(a[i]);
            long sum = r[distance + i] + low(x, y0) + next0;
            r[distance + i] = sum & MASK;
            next0 = next1 + low(x, y1) + high(x, y0) + (sum >> BITS);
            next1 = next2 + low(x, y2) + high(x, y1);
            next2 = high(x, y2);
        }
        next1 += next0 >> BITS;
        r[rFrom + n] = next0 & MASK;
        r[rFrom + n + 1] = next1 & MASK;
        return next2 + (next1 >> BITS);
    }

    /**
     * Subtracts {@code a} times four limbs of {@code b} from {@code n + 4} limbs of {@code r}, and returns the carry.
     * It cannot share {@link #multiply}'s loop, because its columns are signed and those fill an unsigned word.
     */
    public static long subtractFourRows(long[] r, int rFrom, long[] a, int aFrom, int n, long[] b, int bFrom) {
        long y0 = scale(-b[bFrom]);
        long y1 = scale(-b[bFrom + 1]);
        long y2 = scale(-b[bFrom + 2]);
        long y3 = scale(-b[bFrom + 3]);
        long next0 = 0;
        long next1 = 0;
        long next2 = 0;
        long next3 = 0;
        int distance = rFrom - aFrom;
        for (int i = aFrom; i < aFrom + n; i++) {
            long x = scale(a[i]);
            long sum = r[distance + i] + low(x, y0) + next0;
            r[distance + i] = sum & MASK;
            next0 = next1 + low(x, y1) + high(x, y0) + (sum >> BITS);
            next1 = next2 + low(x, y2) + high(x, y1);
            next2 = next3 + low(x, y3) + high(x, y2);
            next3 = high(x, y3);
        }
        long carry = addToLimb(r, rFrom + n, next0);
        carry = addToLimb(r, rFrom + n + 1, next1 + carry);
        carry = addToLimb(r, rFrom + n + 2, next2 + carry);
        return addToLimb(r, rFrom + n + 3, next3 + carry);
    }

    // Adds a signed word to one limb, and returns the carry.
    private static long addToLimb(long[] r, int index, long addend) {
        long sum = r[index] + addend;
        r[index] = sum & MASK;
        return sum >> BITS;
    }
}
