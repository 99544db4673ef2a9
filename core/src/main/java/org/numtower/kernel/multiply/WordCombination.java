package org.numtower.kernel.multiply;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;
import static org.numtower.kernel.limbs.Limbs.high;
import static org.numtower.kernel.limbs.Limbs.low;
import static org.numtower.kernel.limbs.Limbs.scale;

import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;

/** The sum or difference of two naturals, each times a limb, in one pass and one array. */
public final class WordCombination {
    private WordCombination() {}

    /** Returns {@code a * p + b * q}, which must not be negative. The factors are signed, and below 2^60 in size. */
    public static long[] of(long[] a, long p, long[] b, long q) {
        long bits = Math.max(productBits(a, p), productBits(b, q)) + 1;
        long[] sum = new long[Limbs.count(bits)];
        long scaledP = scale(p);
        long scaledQ = scale(q);
        int shared = Math.min(a.length, b.length);
        long column = 0;
        long highs = 0;
        for (int i = 0; i < shared; i++) {
            long x = scale(a[i]);
            long y = scale(b[i]);
            column = low(x, scaledP) + low(y, scaledQ) + highs + (column >> BITS);
            sum[i] = column & MASK;
            highs = high(x, scaledP) + high(y, scaledQ);
        }
        long carry = highs + (column >> BITS);
        long[] longer = a.length > shared ? a : b;
        long factor = a.length > shared ? scaledP : scaledQ;
        for (int i = shared; i < sum.length; i++) {
            long x = scale(Naturals.limb(longer, i));
            carry += low(x, factor);
            sum[i] = carry & MASK;
            carry = (carry >> BITS) + high(x, factor);
        }
        return Naturals.trim(sum);
    }

    private static long productBits(long[] a, long factor) {
        return Naturals.bitLength(a) + Words.bitLength(Math.abs(factor));
    }
}
