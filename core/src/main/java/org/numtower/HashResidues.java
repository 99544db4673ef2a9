package org.numtower;

import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Words;

/**
 * Residues modulo the prime of {@link Hashing}, each between -p/2 and p/2, found with no division.
 *
 * <p>The residue r of x c is known from the fractional part of x (c/p), which is r/p. A table holds each constant c/p to
 * 128 bits. Two products then give that fractional part to within 2 units of its 64th bit, and the whole part overflows
 * and is lost. Fractional parts can be added. Those of different residues are over 2^32 units apart, so one product by p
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

    /** Outweighs the errors of a sum of fractional parts, and is far from the next residue's. */
    private static final long MARGIN = 1L << 30;

    private static final int BLOCK_LIMBS = 4;
    private static final int LEAST_BINARY_STEP = -34;

    private static final long[] TENTHS = ratios(1, multiply(HALF, FIFTH), TABLED_SCALES);
    private static final long[] LIMB_WEIGHTS = ratios(1, LIMB_BASE, BLOCK_LIMBS + 1);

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

    /** Returns the residue of a positive natural, by Horner's rule on blocks of limbs. */
    static int of(long[] a) {
        int top = (a.length - 1) & -BLOCK_LIMBS;
        long sum = weighted(a[top], 0);
        if (top + 1 < a.length) {
            sum += weighted(a[top + 1], 1);
            if (top + 2 < a.length) {
                sum += weighted(a[top + 2], 2) + (top + 3 < a.length ? weighted(a[top + 3], 3) : 0);
            }
        }
        for (int i = top - BLOCK_LIMBS; i >= 0; i -= BLOCK_LIMBS) {
            long block = weighted(a[i], 0) + weighted(a[i + 1], 1) + weighted(a[i + 2], 2) + weighted(a[i + 3], 3);
            sum = block + weighted(residue(sum), BLOCK_LIMBS);
        }
        return residue(sum);
    }

    private static long weighted(long limb, int position) {
        return fractionalPart(limb, LIMB_WEIGHTS, position);
    }

    /** Returns the residue of {@code (upper * 2^60 + lower) / 10^scale}, for a tabled scale and an upper below 2^37. */
    static int ofDecimal(long upper, long lower, int scale) {
        return residue(fractionalPart(upper * LIMB_BASE + lower, TENTHS, scale));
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
