package org.numtower.kernel.multiply;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;
import static org.numtower.kernel.limbs.Limbs.high;
import static org.numtower.kernel.limbs.Limbs.low;
import static org.numtower.kernel.limbs.Limbs.scale;

/**
 * Quadratic squaring, which takes each product of two different limbs once. With X the limb base to the fourth power,
 *
 * <pre>(y + x X)^2 = y^2 + 2 y x X + x^2 X^2.</pre>
 *
 * A pass adds the first two terms for the lowest four limbs y, in the manner of {@link Schoolbook}, and leaves x^2 to the
 * next. A doubled limb has high halves of two limbs' size, so a column sums at most fourteen, which fits an unsigned word.
 */
final class SchoolbookSquare {
    private SchoolbookSquare() {}

    /** Writes the square of {@code a} to a zeroed range of {@code 2 * n} limbs. A top limb of zero needs no room. */
    static void square(long[] r, int rFrom, long[] a, int aFrom, int n) {
        for (int i = 0; i < n; i += 4) {
            pass(r, rFrom + 2 * i, a, aFrom + i, n - i);
        }
    }

    // The top limb that this writes may have a bit too many, which the next pass carries.
    private static void pass(long[] r, int rFrom, long[] a, int aFrom, int n) {
        int end = Math.min(r.length, rFrom + 2 * n);
        long x0 = scale(a[aFrom]);
        long x1 = n > 1 ? scale(a[aFrom + 1]) : 0;
        long x2 = n > 2 ? scale(a[aFrom + 2]) : 0;
        long x3 = n > 3 ? scale(a[aFrom + 3]) : 0;
        long y0 = 2 * x0;
        long y1 = 2 * x1;
        long y2 = 2 * x2;
        long y3 = 2 * x3;
        long carry = high(x0, x0) + add(r, rFrom, end, low(x0, x0));
        carry = high(y0, x1) + add(r, rFrom + 1, end, low(y0, x1) + carry);
        carry = high(y0, x2) + high(x1, x1) + add(r, rFrom + 2, end, low(y0, x2) + low(x1, x1) + carry);
        carry = high(y0, x3) + high(y1, x2) + add(r, rFrom + 3, end, low(y0, x3) + low(y1, x2) + carry);
        long next0 = low(y1, x3) + low(x2, x2) + carry;
        long next1 = high(y1, x3) + high(x2, x2) + low(y2, x3);
        long next2 = high(y2, x3) + low(x3, x3);
        long next3 = high(x3, x3);
        int distance = rFrom - aFrom;
        for (int i = aFrom + 4; i < aFrom + n; i++) {
            long x = scale(a[i]);
            long sum = r[distance + i] + low(x, y0) + next0;
            r[distance + i] = sum & MASK;
            next0 = next1 + low(x, y1) + high(x, y0) + (sum >>> BITS);
            Schoolbook.separate(next0);
            next1 = next2 + low(x, y2) + high(x, y1);
            Schoolbook.separate(next1);
            next2 = next3 + low(x, y3) + high(x, y2);
            next3 = high(x, y3);
        }
        int top = rFrom + Math.max(n, 4);
        next1 += add(r, top, end, next0);
        next2 += add(r, top + 1, end, next1);
        next3 += add(r, top + 2, end, next2);
        if (top + 3 < end) {
            r[top + 3] = next3;
        }
    }

    // Adds a column to a limb, and returns the carry. The columns past the end are zero.
    private static long add(long[] r, int index, int end, long column) {
        if (index >= end) {
            return 0;
        }
        long sum = r[index] + column;
        r[index] = sum & MASK;
        return sum >>> BITS;
    }
}
