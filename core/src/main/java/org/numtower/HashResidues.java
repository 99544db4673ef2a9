package org.numtower;

import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Words;

/**
 * Residues modulo the prime of {@link Hashing}, each between -p/2 and p/2, found with no division.
 *
 * <p>The residue r of x c is known from the fractional part of x (c/p), which is r/p. A table holds each constant c/p to
 * 128 bits. Two products then give that fractional part to within 2 units of its 64th bit, and the whole part overflows
 * and is lost. The fractional parts of different residues are over 2^32 units apart, so one product by p
 * finds r exactly.
 */
final class HashResidues {
    /**
     * Below 2^32, so that a residue fits an int. (p - 1)/2 is prime too, so powers of 2 and of 5 have long periods. Among
     * such primes, this one spreads runs of cents, and of numbers packed into words, evenly over a hash table.
     */
    static final long PRIME = 4_277_255_519L;

    /** 1/p, as a table would hold it. */
    private static final long UNIT_HIGH = ratio(1)[0];

    private static final long UNIT_LOW = ratio(1)[1];

    static final int HALF = of((PRIME + 1) / 2);
    static final int FIFTH = of((PRIME + 1) / 5);

    /** The scales below this have their powers of ten in a table. */
    static final int TABLED_SCALES = 32;

    /** The prime was also picked to make this residue of 2^60 less than 2^25. */
    private static final long LIMB_BASE = (1L << Limbs.BITS) % PRIME;

    private static final long PAIR_BASE = LIMB_BASE * LIMB_BASE % PRIME;

    /** Where an upper limb is split, so that the product of each part by its weight fits a word. */
    private static final int SPLIT = 33;

    private static final long SPLIT_BASE = (LIMB_BASE << SPLIT) % PRIME;

    /** Outweighs the error of a fractional part, and is far from the next residue's. */
    private static final long MARGIN = 1L << 30;

    private static final int LEAST_BINARY_STEP = -34;

    private static final long[] TENTHS = ratios(1, multiply(HALF, FIFTH), TABLED_SCALES);

    /** Every 32nd power of two, over the range of a double. */
    private static final long[] BINARY_STEPS = ratios(pow(HALF, -32 * LEAST_BINARY_STEP), of(1L << 32), 66);

    private HashResidues() {}

    // Returns c/p as two signed words.
    private static long[] ratio(long c) {
        long high = Words.divide(Math.floorMod(c, PRIME), 0, PRIME);
        long low = Words.divide(-high * PRIME, 0, PRIME);
        return new long[] {high + (low >>> 63), low};
    }

    // Returns the ratios for a geometric sequence of constants.
    private static long[] ratios(long first, long factor, int count) {
        long[] table = new long[2 * count];
        long c = first;
        for (int i = 0; i < count; i++, c = multiply(c, factor)) {
            System.arraycopy(ratio(c), 0, table, 2 * i, 2);
        }
        return table;
    }

    private static long fractionalPart(long x, long[] ratios, int index) {
        return x * ratios[2 * index] + Math.multiplyHigh(x, ratios[2 * index + 1]);
    }

    private static int residue(long fractionalPart) {
        return (int) Math.multiplyHigh(fractionalPart + MARGIN, PRIME);
    }

    /** Returns the residue of a word. */
    static int of(long word) {
        return word >= -(PRIME / 2) && word <= PRIME / 2 ? (int) word : reduce(word);
    }

    private static int reduce(long word) {
        return residue(word * UNIT_HIGH + Math.multiplyHigh(word, UNIT_LOW));
    }

    /** Returns the residue of a natural of two limbs or more, by Horner's rule on pairs of limbs. */
    static int of(long[] a) {
        if (a.length <= 3) {
            long low = pair(a[0], a[1]);
            return reduce(a.length == 2 ? low : low + timesPairBase(a[2]));
        }
        int i = (a.length - 1) & -2;
        long sum = i + 1 < a.length ? pair(a[i], a[i + 1]) : a[i];
        while (i != 0) {
            i -= 2;
            sum = pair(a[i], a[i + 1]) + timesPairBase(sum);
        }
        return reduce(sum);
    }

    // For a word below 2^62, and not negative. The product is split at 2^60, and its upper 34 bits are folded in.
    private static long timesPairBase(long word) {
        long upper = Math.multiplyHigh(word, PAIR_BASE << (Long.SIZE - Limbs.BITS));
        return ((word * PAIR_BASE) & Limbs.MASK) + upper * LIMB_BASE;
    }

    // Returns a word below 2^61 that has the residue of two limbs.
    private static long pair(long lower, long upper) {
        return lower + (upper & ((1L << SPLIT) - 1)) * LIMB_BASE + (upper >> SPLIT) * SPLIT_BASE;
    }

    /** Returns the residue of {@code (upper * 2^60 + lower) / 10^scale}, for a tabled scale and an upper part that is 0 or is packed. */
    static int ofDecimal(long upper, long lower, int scale) {
        // The mask changes nothing, but spares two checks of the index.
        return residue(fractionalPart(upper * LIMB_BASE + lower, TENTHS, scale & (TABLED_SCALES - 1)));
    }

    /** Returns the residue of {@code word * 2^exponent}, for an exponent in the range of a double's. */
    static int ofBinary(long word, int exponent) {
        long stepped = residue(fractionalPart(word, BINARY_STEPS, (exponent >> 5) - LEAST_BINARY_STEP));
        return reduce(stepped << (exponent & 31));
    }

    static int multiply(long a, long b) {
        return reduce(a * b);
    }

    /** Raises a residue to a power that is not negative. */
    static int pow(int base, long exponent) {
        int power = 1;
        int square = base;
        for (long bits = exponent; bits != 0; bits >>= 1) {
            if ((bits & 1) != 0) {
                power = multiply(power, square);
            }
            square = multiply(square, square);
        }
        return power;
    }
}
