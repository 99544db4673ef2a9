package org.numtower.matrix;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;
import static org.numtower.kernel.limbs.Limbs.high;
import static org.numtower.kernel.limbs.Limbs.low;
import static org.numtower.kernel.limbs.Limbs.scale;

import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.kernel.limbs.Naturals;

/**
 * The determinants of the smallest matrices of short integers, by Laplace's expansion, in registers. A smaller matrix is
 * taken as a 4×4 one with more ones on its diagonal.
 */
final class Cofactors {
    static final int MAX_SIZE = 4;

    /** Up to this, a 2×2 minor is two signed limbs, and the determinant fits four limbs with its sign. */
    static final int MAX_ENTRY_BITS = 58;

    /** Each way to give two columns to the upper rows and two to the lower, as an even permutation. */
    private static final int[] SPLITS = {0, 1, 2, 3, 0, 2, 3, 1, 0, 3, 1, 2, 1, 2, 0, 3, 1, 3, 2, 0, 2, 3, 0, 1};

    private Cofactors() {}

    /** Returns the determinant of a square matrix, or null if it is too large or has an entry that is no short integer. */
    static @Nullable Int determinant(Fraction[][] rows) {
        if (rows.length > MAX_SIZE) {
            return null;
        }
        long[] scaled = new long[MAX_SIZE * MAX_SIZE];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows.length; j++) {
                long word = Entries.TOWER.wholeWord(rows[i][j]);
                if (Math.abs(word) >>> MAX_ENTRY_BITS != 0) {
                    return null;
                }
                scaled[MAX_SIZE * i + j] = scale(word);
            }
        }
        for (int i = rows.length; i < MAX_SIZE; i++) {
            scaled[MAX_SIZE * i + i] = scale(1);
        }
        return expand(scaled);
    }

    // The sum of each minor of the upper two rows times the one that it leaves in the lower two.
    private static Int expand(long[] a) {
        long sum0 = 0;
        long sum1 = 0;
        long sum2 = 0;
        long sum3 = 0;
        for (int split = 0; split < SPLITS.length; split += MAX_SIZE) {
            int i = SPLITS[split];
            int j = SPLITS[split + 1];
            int k = SPLITS[split + 2];
            int l = SPLITS[split + 3];
            long x0 = scale(low(a[i], a[4 + j]) - low(a[j], a[4 + i]));
            long x1 = scale(high(a[i], a[4 + j]) - high(a[j], a[4 + i]));
            long y0 = scale(low(a[8 + k], a[12 + l]) - low(a[8 + l], a[12 + k]));
            long y1 = scale(high(a[8 + k], a[12 + l]) - high(a[8 + l], a[12 + k]));
            sum0 += low(x0, y0);
            sum1 += (sum0 >> BITS) + high(x0, y0) + low(x0, y1) + low(x1, y0);
            sum2 += (sum1 >> BITS) + high(x0, y1) + high(x1, y0) + low(x1, y1);
            sum3 += (sum2 >> BITS) + high(x1, y1);
            sum0 &= MASK;
            sum1 &= MASK;
            sum2 &= MASK;
        }
        long[] limbs = {sum0, sum1, sum2, sum3};
        int sign = sum3 < 0 ? -1 : 1;
        long carry = 0;
        for (int i = 0; i < limbs.length; i++) {
            carry = sign * limbs[i] + (carry >> BITS);
            limbs[i] = carry & MASK;
        }
        return Entries.TOWER.integer(sign, Naturals.trim(limbs));
    }
}
