package org.numtower.kernel.gcd;

import static org.numtower.kernel.limbs.Limbs.BITS;

import org.numtower.kernel.limbs.Words;

/**
 * Finds a word congruent to a natural over a power of two, modulo an odd word. It has the same factors in common with
 * that word as the natural has. Unlike a remainder it takes no reciprocal to find: each limb, from the lowest up, is
 * cancelled by a multiple of the word.
 */
final class LeftOver {
    /** Limbs from which it pays to take the natural in runs of four. */
    static final int RUNS_THRESHOLD = 8;

    private final long odd;
    private final long inverse;

    /** Prepares for a positive odd word. */
    LeftOver(long odd) {
        this.odd = odd;
        inverse = Words.inverse(odd);
    }

    /** Returns the word for a natural. It may be negative, and is at most 9 above half the odd word in size. */
    long of(long[] a) {
        return a.length < RUNS_THRESHOLD ? limbByLimb(a, a.length) : inRuns(a);
    }

    // With B the limb base, this gives the value of the first n limbs over B^n.
    long limbByLimb(long[] a, int n) {
        long rest = 0;
        for (int i = 0; i < n; i++) {
            rest = overBase(rest + a[i]);
        }
        return rest;
    }

    // Each step waits for the one before, so the processor can work on several independent runs in the time of one.
    long inRuns(long[] a) {
        // A product with 2^64 / B^4 divides by B^4.
        long scale = overBase(overBase(overBase(1L << (Long.SIZE - BITS))));
        long total = limbByLimb(a, a.length % 4);
        for (int i = a.length % 4; i < a.length - 3; i += 4) {
            long run = overBase(overBase(overBase(overBase(a[i]) + a[i + 1]) + a[i + 2]) + a[i + 3]);
            total = add(product(total, scale), run);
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

    // Only a huge word can make a sum overflow.
    private long add(long x, long y) {
        long sum = x + y;
        return odd >> 62 == 0 || ((x ^ sum) & (y ^ sum)) >= 0 ? sum : sum - Long.signum(x) * odd;
    }
}
