package org.numtower.kernel.divide;

import java.util.Arrays;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.vector.Columns;
import org.numtower.kernel.vector.Digits;
import org.numtower.kernel.vector.Scratch;

/**
 * Quadratic division on vectors. It finds the quotient k digits at a time, from a reciprocal of about that length.
 *
 * <p>Let X = 2^50, let the divisor d have n digits, and let Q be the quotient's digits from the place p up. They are
 * never corrected: it is enough that R = a - Q d lies between -e and 1 + e times d X^p, for a small e. So R has n + p
 * digits, and all that is above them cancels. The next block needs only R's top k + 2 digits, which come from as many
 * columns of Q d and two more. Only the last remainder is computed whole.
 *
 * <p>In units of the block's last digit, the columns left out are worth less than 2^12 / X. The reciprocal and the
 * columns left out of the product with it cost no more. The block is the floor of that estimate, so e stays below
 * 2^-30, and its top digit may be a little negative or a little above X.
 */
final class VectorDivision {
    /** Limbs in both divisor and quotient from which this beats Algorithm D. */
    static final int THRESHOLD = 32;

    /** With its guard columns, a block of this many digits fills the widest vectors twice. */
    private static final int MAX_BLOCK = 12;

    private final Columns columns;
    private final double[] dividend;
    private final double[] negatedDivisor;
    private final int n;
    private final double[] quotient;
    private final int quotientCount;
    private final int block;

    /** X^(n + block + 1) / d, to about a unit. */
    private final double[] reciprocal;

    private final double[] top = Digits.allocate(MAX_BLOCK + 2);

    private VectorDivision(long[] rest, int at, long[] d, int cut, int count) {
        int length = d.length - cut;
        long bits = Naturals.bitLength(d) - (long) cut * Limbs.BITS;
        n = (int) ((bits - 1) / Digits.BITS + 1);
        quotientCount = Digits.count(count);
        block = (quotientCount - 1) / ((quotientCount - 1) / MAX_BLOCK + 1) + 1;
        reciprocal = reciprocal(d, cut);
        Scratch scratch = Scratch.get();
        columns = scratch.columns;
        dividend = scratch.x;
        Digits.split(rest, at, count + length, dividend);
        negatedDivisor = Digits.negate(scratch.y, Digits.split(d, cut, length, scratch.y), scratch.y);
        quotient = Digits.allocate(quotientCount);
    }

    /** Tells whether a division is short enough for the columns. */
    static boolean holds(int quotientLength, int divisorLength) {
        return quotientLength + divisorLength <= Columns.MAX_LIMBS;
    }

    /**
     * Finds {@code count} limbs of a quotient from the limb {@code from} on, by the limbs of d from {@code cut} on. The
     * dividend starts at {@code rest[from + cut]}, has that many limbs more than the divisor, and becomes the remainder.
     */
    static void divide(long[] rest, long[] d, int cut, long[] quotient, int from, int count) {
        int at = from + cut;
        int length = d.length - cut;
        VectorDivision division = new VectorDivision(rest, at, d, cut, count);
        for (int place = division.quotientCount; place > 0; place -= division.block) {
            division.findBlock(Math.max(0, place - division.block), place);
        }
        division.writeQuotient(quotient, from, count);
        division.writeRemainder(rest, at, length + 1);

        // The limb above the divisor's holds the remainder's sign.
        boolean isNegative = rest[at + length] == Limbs.MASK;
        if (isNegative) {
            Limbs.add(rest, at, rest, at, d, cut, length);
            Limbs.propagate(quotient, from, from + count, -1);
        } else if (rest[at + length] != 0 || Limbs.compare(rest, at, d, cut, length) >= 0) {
            Limbs.subtract(rest, at, rest, at, d, cut, length);
            Limbs.propagate(quotient, from, from + count, 1);
        }
        Arrays.fill(rest, at + length, at + length + count, 0);
    }

    private double[] reciprocal(long[] d, int cut) {
        int kept = Math.min(d.length - cut, Digits.BITS * (block + 1) / Limbs.BITS + 2);
        long dropped = (long) (d.length - cut - kept) * Limbs.BITS;
        long[] power = Naturals.powerOfTwo((long) Digits.BITS * (n + block + 1) - dropped);
        return Digits.of(
                LongDivision.divide(power, Naturals.slice(d, d.length - kept, d.length))
                        .quotient(),
                block + 3);
    }

    // Finds the quotient's digits from one place up to another, given those above.
    private void findBlock(int from, int to) {
        int k = to - from;
        int lowest = n - 2 + from;
        columns.setProduct(lowest - 1, n + to + 1, negatedDivisor, n, quotient, to, quotientCount);
        columns.addDigits(lowest, n + to + 1, dividend);
        columns.carrySigned(lowest, n + to, 0, top, 0);

        int units = block + 3;
        columns.setProduct(units - 2, units + k + 1, reciprocal, block + 3, top, 0, k + 2);
        columns.carrySigned(units, units + k, columns.get(units - 1) >> Digits.BITS, quotient, from);
    }

    private void writeQuotient(long[] limbs, int from, int count) {
        columns.clear(0, quotientCount);
        columns.addDigits(0, quotientCount, quotient);
        columns.toLimbs(limbs, from, count);
    }

    private void writeRemainder(long[] limbs, int from, int count) {
        columns.setProduct(0, Digits.count(count), negatedDivisor, n, quotient, 0, quotientCount);
        columns.addDigits(0, Digits.count(count), dividend);
        columns.toLimbs(limbs, from, count);
    }
}
