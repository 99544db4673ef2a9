package org.numtower.kernel.gcd;

import static org.numtower.kernel.limbs.Limbs.BITS;

import org.numtower.kernel.limbs.Words;

/**
 * Finds a word congruent to a natural over a power of two, modulo an odd word. It has the same factors in common with
 * that word as the natural has. Unlike a remainder it takes no reciprocal to find: each limb, from the lowest up, is
 * cancelled by a multiple of the word.
 */
final class LeftOver {
    /** Limbs from which it pays to take four parts of the natural side by side. */
    static final int PARTS_THRESHOLD = 24;

    private final long odd;
    private final long inverse;

    /** Prepares for a positive odd word. */
    LeftOver(long odd) {
        this.odd = odd;
        inverse = Words.inverse(odd);
    }

    /** Returns the word for a natural. It may be negative, and is at most 9 above half the odd word in size. */
    long of(long[] a) {
        return a.length < PARTS_THRESHOLD ? inOnePart(a) : inFourParts(a);
    }

    long inOnePart(long[] a) {
        long rest = 0;
        for (long limb : a) {
            rest = overBase(rest + limb);
        }
        return rest;
    }

    // Each step waits for the one before, so four independent runs take little longer than one. With B the limb base,
    // a run of m limbs gives their value over B^m. The steps are written out so that the method is too long to inline:
    // in a caller that has mostly seen short naturals, the loop would be short of registers.
    long inFourParts(long[] a) {
        int m = a.length / 4;
        long shiftedInverse = inverse << (Long.SIZE - BITS);
        long first = 0;
        long second = 0;
        long third = 0;
        long fourth = 0;
        for (int i = 0; i < m; i++) {
            first += a[i];
            second += a[m + i];
            third += a[2 * m + i];
            fourth += a[3 * m + i];
            first = (first >> BITS) - Math.multiplyHigh(first * shiftedInverse, odd);
            second = (second >> BITS) - Math.multiplyHigh(second * shiftedInverse, odd);
            third = (third >> BITS) - Math.multiplyHigh(third * shiftedInverse, odd);
            fourth = (fourth >> BITS) - Math.multiplyHigh(fourth * shiftedInverse, odd);
        }
        // A product with 2^64 / B^m divides by B^m.
        long scale = 1L << (Long.SIZE - BITS);
        for (int bit = Integer.highestOneBit(m) >> 1; bit != 0; bit >>= 1) {
            scale = product(scale, scale);
            scale = (m & bit) == 0 ? scale : overBase(scale);
        }
        long total = add(product(first, scale), second);
        total = add(product(total, scale), third);
        total = add(product(total, scale), fourth);
        // Only a huge word can leave too little room to add a limb.
        total -= total >> (BITS + 2) > 0 ? odd : 0;
        for (int i = 4 * m; i < a.length; i++) {
            total = overBase(total + a[i]);
        }
        return overBase(total);
    }

    // Divides by B. The result is at most 9 above half the odd word in size, which leaves room to add a limb.
    private long overBase(long x) {
        return (x >> BITS) - Math.multiplyHigh(x * (inverse << (Long.SIZE - BITS)), odd);
    }

    // Montgomery's product, x y / 2^64. It is at most |x y| / 2^64 and half the odd word in size, so it fits a word.
    private long product(long x, long y) {
        return Math.multiplyHigh(x, y) - Math.multiplyHigh(x * y * inverse, odd);
    }

    private long add(long x, long y) {
        long sum = x + y;
        return ((x ^ sum) & (y ^ sum)) >= 0 ? sum : sum - Long.signum(x) * odd;
    }
}
