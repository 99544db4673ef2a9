package org.numtower.kernel.divide;

import static org.numtower.kernel.vector.Digits.BITS;
import static org.numtower.kernel.vector.Digits.START;

import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.vector.Columns;
import org.numtower.kernel.vector.Digits;
import org.numtower.kernel.vector.Scratch;
import org.numtower.kernel.vector.Threshold;
import org.numtower.kernel.vector.VectorKernel;

/**
 * Quadratic division on vectors, which computes no remainder but the last.
 *
 * <p>Let X = 2^50, and let Q be the quotient's digits above the place p. They are never corrected: it is enough that
 * R = a - Q d lies between -e and 1 + e times d X^(p + 1), for a small e. In units of X^p times the divisor's twelfth
 * bit, R is then a <em>window</em> that fits a word, and the next digit is that over the divisor's top. Since all above
 * the window cancels, it can be summed modulo 2^64, from whatever each product of digits has in it.
 *
 * <p>Digits are found in blocks. Vectors sum the columns under a block's windows for all the digits above the block. A
 * digit within it changes each later window by its product with a window of the divisor, which takes two multiplications
 * and is off by less than 3. So a window is off by less than 2^6, against at least 2^11 for the divisor, and e is 2^-5.
 */
final class VectorDivision {
    /** Limbs in each of quotient and divisor from which this beats Algorithm D. Otherwise their product counts. */
    static final Threshold THRESHOLD = new Threshold(12, 12, 11);

    /** Fewer limbs than these never repay the conversions. */
    static final int MIN_QUOTIENT = 2;

    static final int MIN_DIVISOR = 5;

    /** Digits are found in runs of this many, which stay in registers. */
    private static final int RUN = 4;

    /** The most digits in a block. Their windows reach four columns further, which fills two of the widest vectors. */
    private static final int MAX_BLOCK = 3 * RUN;

    /** Up to this many digits, the sums between blocks are so short that blocks of two runs are faster. */
    private static final int FEW_DIGITS = 48;

    /** The divisor's length, in the units of a window. */
    private static final int GUARD_BITS = 12;

    /** More than a window usually lacks. Adding it spares an exact division the final correction. */
    private static final int BIAS = 8;

    /** The digits found, and below them the windows of the present block. */
    private final long[] quotient;

    private final double[] negatedQuotient;
    private final long reciprocal;

    /** What a unit of a digit adds to each later window, in two words: a whole part, and a signed fraction of 2^64. */
    private final long[] effects;

    private VectorDivision(long[] quotient, double[] negatedQuotient, long reciprocal, long[] effects) {
        this.quotient = quotient;
        this.negatedQuotient = negatedQuotient;
        this.reciprocal = reciprocal;
        this.effects = effects;
    }

    /** Tells whether a division is long enough and vectors are in use. */
    static boolean suits(int quotientLength, int divisorLength) {
        long area = (long) quotientLength * divisorLength;
        long least = THRESHOLD.get();
        return area >= least * least
                && quotientLength >= MIN_QUOTIENT
                && divisorLength >= MIN_DIVISOR
                && VectorKernel.shouldVectorize(area);
    }

    /** Divides, for {@code a >= d}, where a has at most {@link Columns#MAX_LIMBS} and d at least three. */
    static Division.Result divide(long[] a, long[] d) {
        Scratch scratch = Scratch.get();
        Columns columns = scratch.columns;
        int n = scratch.split(d, 0, d.length, scratch.y);
        scratch.split(a, 0, a.length, scratch.x);

        int bits = (int) Naturals.bitLength(d);
        int quotientBits = (int) Naturals.bitLength(a) - bits + 1;
        int count = ((quotientBits - 1) / (RUN * BITS) + 1) * RUN;
        int block = count <= FEW_DIGITS || Columns.width() < MAX_BLOCK + RUN ? 2 * RUN : MAX_BLOCK;
        int column = (bits - GUARD_BITS) / BITS;
        int bit = (bits - GUARD_BITS) % BITS;
        long reciprocal = WordDivision.reciprocal(Naturals.bitsAt(d, bits - (Long.SIZE - 1)));
        long[] digits = new long[count];
        long[] effects = effects(scratch.y, column, bit, block - 1);
        VectorDivision division = new VectorDivision(digits, scratch.z, reciprocal, effects);
        for (int from = (count - 1) / block * block; from >= 0; from -= block) {
            int to = Math.min(count, from + block);
            columns.setProductPlus(scratch.x, column + from - 2, column + to + 2, scratch.y, n, scratch.z, to, count);
            columns.readWindows(column, bit, digits, from, to);
            digits[from] += BIAS;
            for (int place = to - RUN; place >= from; place -= RUN) {
                division.findRun(from, place);
            }
        }

        int length = Limbs.count(bits + 2);
        int end = Digits.count(length);
        columns.setProductPlus(scratch.x, Columns.startOfLow(end), end, scratch.y, n, scratch.z, 0, count);
        long[] rest = columns.toNatural(length);
        columns.set(digits);
        return corrected(columns.toNatural(Limbs.count(quotientBits + 1)), rest, d);
    }

    private static long[] effects(double[] divisor, int column, int bit, int count) {
        long[] effects = new long[2 * count];
        int at = START + column;
        long upper = Digits.toWord(divisor[at - 1]);
        long above = Digits.toWord(divisor[at + 1]) << BITS | Digits.toWord(divisor[at]);
        long window = above << (BITS - bit) | upper >> bit;
        for (int j = 0; j < count; j++) {
            long lower = Digits.toWord(divisor[at - 2 - j]);
            long fraction = (upper << (BITS - bit) | lower >> bit) << (Long.SIZE - BITS);
            effects[2 * j] = window + (fraction >>> 63);
            effects[2 * j + 1] = fraction;
            window = window << BITS | fraction >>> (Long.SIZE - BITS);
            upper = lower;
        }
        return effects;
    }

    // Turns the windows from a place up into digits, and takes those from the windows that are left in the block.
    private void findRun(int from, int place) {
        long[] q = quotient;
        long q3 = digit(place + 3, q[place + 3]);
        long q2 = digit(place + 2, q[place + 2] - effect(q3, 0));
        long q1 = digit(place + 1, q[place + 1] - effect(q3, 1) - effect(q2, 0));
        long q0 = digit(place, q[place] - effect(q3, 2) - effect(q2, 1) - effect(q1, 0));
        // Loops of a constant length are unrolled, which makes them much cheaper to enter.
        if (place - RUN >= from) {
            for (int j = 0; j < RUN; j++) {
                q[place - 1 - j] -= effect(q3, j + 3) + effect(q2, j + 2) + effect(q1, j + 1) + effect(q0, j);
            }
        }
        if (place - 2 * RUN >= from) {
            for (int j = RUN; j < 2 * RUN; j++) {
                q[place - 1 - j] -= effect(q3, j + 3) + effect(q2, j + 2) + effect(q1, j + 1) + effect(q0, j);
            }
        }
    }

    private long effect(long digit, int placesBetween) {
        return digit * effects[2 * placesBetween] + Math.multiplyHigh(digit, effects[2 * placesBetween + 1]);
    }

    private long digit(int place, long window) {
        long digit = Math.multiplyHigh(window, reciprocal) >> (GUARD_BITS - 2);
        quotient[place] = digit;
        negatedQuotient[START + place] = Digits.fromWord(-digit);
        return digit;
    }

    // The quotient may be off by one. The remainder has room for two bits more than d, and wraps around if negative.
    private static Division.Result corrected(long[] quotient, long[] rest, long[] d) {
        if (Naturals.compare(rest, d) < 0) {
            return new Division.Result(quotient, rest);
        }
        long bits = Naturals.bitLength(d) + 2;
        return Naturals.bitLength(rest) >= bits
                ? new Division.Result(
                        Naturals.subtract(quotient, Naturals.ONE), Naturals.lowBits(Naturals.add(rest, d), bits))
                : new Division.Result(Naturals.add(quotient, Naturals.ONE), Naturals.subtract(rest, d));
    }
}
