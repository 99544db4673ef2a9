package org.numtower.kernel.divide;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;
import static org.numtower.kernel.limbs.Limbs.high;
import static org.numtower.kernel.limbs.Limbs.low;
import static org.numtower.kernel.limbs.Limbs.scale;

import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;

/** Divides by a single limb, with a reciprocal that is computed once in place of a division for each limb. */
public final class WordDivision {
    /** Limbs from which folding pays for its table of powers. */
    static final int FOLDING_THRESHOLD = 11;

    /** Folding's two-limb total stays in range for divisors below this. */
    static final long MAX_FOLDING_DIVISOR = 1L << (BITS - 2);

    private final long divisor;
    private final int shift;
    private final long reciprocal;

    /** Prepares to divide by a positive limb. */
    public WordDivision(long divisor) {
        this.divisor = divisor;
        shift = BITS - Words.bitLength(divisor);
        reciprocal = reciprocal(divisor << (shift + 3));
    }

    /**
     * Returns a word from 2 to about 3 below {@code 2^125 / top}, where {@code top} is a divisor's top 63 bits. The
     * margin makes up for the bits that were cut off, so the reciprocal is never too large.
     */
    static long reciprocal(long top) {
        // A double gives 52 bits, and Newton's step the rest. The residual is (2^125 - rough * top) / 2^32.
        long rough = (long) (0x1p125 / (double) top);
        long residual = ~(Math.multiplyHigh(rough, top) << 32 | (rough * top) >>> 32);
        return rough - 2 + (Math.multiplyHigh(residual, rough) >> 29);
    }

    /**
     * Returns the quotient of two limbs by a divisor, or one less. The limbs are shifted as the divisor must be to fill
     * its top limb, and the true quotient is a limb. Cutting the dividend to 63 bits and the reciprocal's margin
     * together lose at most 7/8.
     */
    static long estimate(long upper, long lower, long reciprocal) {
        return Math.multiplyHigh(upper << 3 | lower >> (BITS - 3), reciprocal) >> 1;
    }

    /** Divides a natural that is not zero. */
    public Division.Result divide(long[] a) {
        long top = a[a.length - 1];
        long[] quotient = new long[top < divisor ? a.length - 1 : a.length];
        long rest = top < divisor ? top : 0;
        for (int i = quotient.length - 1; i >= 0; i--) {
            long limb = a[i];
            long digit = estimateDigit(rest, limb) + 1;
            rest = (rest << BITS | limb) - digit * divisor;
            quotient[i] = digit + (rest >> 63);
            rest += divisor & (rest >> 63);
        }
        return new Division.Result(quotient, Naturals.of(rest));
    }

    /**
     * Divides the first {@code n} limbs of {@code a} in place, twice over, and puts the two remainders in {@code rests}.
     * Each step of a division waits for the one before, so the second division runs in the first one's idle time.
     */
    public void divideTwice(long[] a, int n, long[] rests) {
        long first = 0;
        long second = 0;
        for (int i = n - 1; i >= 0; i--) {
            long limb = estimateDigit(first, a[i]) + 1;
            first = (first << BITS | a[i]) - limb * divisor;
            limb += first >> 63;
            first += divisor & (first >> 63);

            long digit = estimateDigit(second, limb) + 1;
            second = (second << BITS | limb) - digit * divisor;
            a[i] = digit + (second >> 63);
            second += divisor & (second >> 63);
        }
        rests[0] = first;
        rests[1] = second;
    }

    private long estimateDigit(long rest, long limb) {
        return estimate(rest << shift | limb >> (BITS - shift), (limb << shift) & MASK, reciprocal);
    }

    /** Returns the quotient of two limbs, the upper one below the divisor. */
    public long quotient(long upper, long lower) {
        long digit = estimateDigit(upper, lower) + 1;
        return digit + (((upper << BITS | lower) - digit * divisor) >> 63);
    }

    // Returns the remainder of two limbs, the upper one below the divisor.
    private long remainder(long rest, long limb) {
        long excess = (rest << BITS | limb) - (estimateDigit(rest, limb) + 1) * divisor;
        return excess + (divisor & (excess >> 63));
    }

    /** Returns the remainder of a natural. */
    long remainder(long[] a) {
        boolean suitsFolding = a.length >= FOLDING_THRESHOLD && divisor < MAX_FOLDING_DIVISOR;
        return suitsFolding ? remainderByFolding(a) : remainderByDivision(a);
    }

    long remainderByDivision(long[] a) {
        long rest = 0;
        for (int i = a.length - 1; i >= 0; i--) {
            rest = remainder(rest, a[i]);
        }
        return rest;
    }

    // Replaces each power of the limb base by its residue, four limbs at a time. Unlike the steps of a division, the
    // products do not wait for one another. The upper limb of the total stays below 4/3 of the base.
    long remainderByFolding(long[] a) {
        long power1 = remainder(1 % divisor, 0);
        long power2 = remainder(power1, 0);
        long power3 = remainder(power2, 0);
        long power4 = remainder(power3, 0);
        long p1 = scale(power1);
        long p2 = scale(power2);
        long p3 = scale(power3);
        long p4 = scale(power4);
        long p5 = scale(remainder(power4, 0));
        long upper = 0;
        long lower = 0;
        int i = a.length;
        while (i % 4 != 0) {
            lower = remainder(lower, a[--i]);
        }
        for (i -= 4; i >= 0; i -= 4) {
            long x1 = scale(a[i + 1]);
            long x2 = scale(a[i + 2]);
            long x3 = scale(a[i + 3]);
            long x4 = scale(lower);
            long x5 = scale(upper);
            long sum = a[i] + low(x1, p1) + low(x2, p2) + low(x3, p3) + low(x4, p4) + low(x5, p5);
            upper = high(x1, p1) + high(x2, p2) + high(x3, p3) + high(x4, p4) + high(x5, p5) + (sum >> BITS);
            lower = sum & MASK;
        }
        return remainder(upper % divisor, lower);
    }
}
