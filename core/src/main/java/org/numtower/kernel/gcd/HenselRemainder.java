package org.numtower.kernel.gcd;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;

import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Words;

/**
 * The remainder of Hensel's division by an odd word: a word congruent to a natural over a power of two. It has the same
 * factors in common with the odd word as the natural has, and takes no reciprocal to find: each limb, from the lowest
 * up, is cancelled by a multiple of the word.
 */
final class HenselRemainder {
    /** Limbs from which it pays to fold four limbs at a time. */
    static final int FOLDING_THRESHOLD = 8;

    /** Up to this odd word, what {@link #divideByBase} returns is less than half a limb in size. */
    static final long MAX_ODD_FOLDED = MASK - 20;

    /** Up to this odd word, eight products of half a limb by a residue add up in a word, with room to spare. */
    static final long MAX_ODD_FOLDED_BY_HALVES = (1L << 29) - 1;

    private static final int HALF = BITS / 2;

    private final long odd;
    private final long inverse;

    /** Prepares for a positive odd word. */
    HenselRemainder(long odd) {
        this.odd = odd;
        inverse = Words.inverse(odd);
    }

    /** Returns the word for a natural. It may be negative, and a few times larger than the odd word. */
    long of(long[] a) {
        if (a.length < FOLDING_THRESHOLD || odd > MAX_ODD_FOLDED) {
            return limbByLimb(a, a.length);
        }
        return odd <= MAX_ODD_FOLDED_BY_HALVES ? byFoldingHalves(a) : byFolding(a);
    }

    // With B the limb base, this gives the value of the first n limbs over B^n.
    long limbByLimb(long[] a, int n) {
        long rest = 0;
        for (int i = 0; i < n; i++) {
            rest = divideByBase(rest + a[i]);
        }
        return rest;
    }

    // The limbs so far, over a power of B, are congruent to high B + low. Each run divides that by B^4 with products
    // that do not wait for one another. As the factors are below B/2, high stays below 5 B in size.
    long byFolding(long[] a) {
        long over1 = divideByBase(1);
        long over2 = divideByBase(over1);
        long over3 = divideByBase(over2);
        long over4 = divideByBase(over3);
        long high = limbByLimb(a, a.length % 4);
        long low = 0;
        for (int i = a.length % 4; i < a.length - 3; i += 4) {
            long first = high + a[i];
            long lows = a[i + 3] + low(a[i + 2], over1) + low(a[i + 1], over2) + low(first, over3) + low(low, over4);
            high = high(a[i + 2], over1)
                    + high(a[i + 1], over2)
                    + high(first, over3)
                    + high(low, over4)
                    + (lows >> BITS);
            low = lows & MASK;
        }
        return high + divideByBase(low);
    }

    // The same runs for a short odd word. The total is one word, below 2^62 in size, and no product has a high word.
    long byFoldingHalves(long[] a) {
        long over1 = divideByBase(1);
        long over2 = divideByBase(over1);
        long over3 = divideByBase(over2);
        long over4 = divideByBase(over3);
        long upper1 = divideByBase(1L << HALF);
        long upper2 = divideByBase(upper1);
        long upper3 = divideByBase(upper2);
        long upper4 = divideByBase(upper3);
        long total = 0;
        for (int i = 0; i < a.length % 4; i++) {
            total = divideByBase(total) + a[i];
        }
        for (int i = a.length % 4; i < a.length - 3; i += 4) {
            total = a[i + 3]
                    + times(a[i + 2], over1, upper1)
                    + times(a[i + 1], over2, upper2)
                    + times(a[i], over3, upper3)
                    + times(total, over4, upper4);
        }
        return divideByBase(total);
    }

    private static long times(long x, long lowerFactor, long upperFactor) {
        return (x & ((1L << HALF) - 1)) * lowerFactor + (x >> HALF) * upperFactor;
    }

    // Divides by B. The result is at most 9 above half the odd word in size, which leaves room to add a limb.
    private long divideByBase(long x) {
        return (x >> BITS) - Math.multiplyHigh(x * (inverse << (Long.SIZE - BITS)), odd);
    }

    // The factor takes all the scaling, so that x may be any word.
    private static long high(long x, long factor) {
        return Limbs.high(x, factor << (Long.SIZE - BITS));
    }

    private static long low(long x, long factor) {
        return Limbs.low(x, factor << (Long.SIZE - BITS));
    }
}
