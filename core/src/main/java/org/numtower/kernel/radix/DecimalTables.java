package org.numtower.kernel.radix;

import java.util.Arrays;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.vector.Columns;
import org.numtower.kernel.vector.Digits;
import org.numtower.kernel.vector.Scratch;

/**
 * Converts short numbers between the vectors' {@link Digits} and <em>groups</em> of 15 decimal digits. A number is the sum
 * of its digits times the powers of their base, so with those powers tabled in the other base, it is one product of a
 * matrix and a vector. The two bases are so nearly equal that the matrix is a triangle.
 */
final class DecimalTables {
    static final int GROUP_DIGITS = 15;

    /** The most groups, or digits of 50 bits. The two tables then take 150 kB. */
    private static final int SIZE = 128;

    /** The most limbs, or chunks of a {@link Radix}. */
    static final int MAX_LENGTH = SIZE * Digits.BITS / Limbs.BITS;

    static final long GROUP_BASE = 1_000_000_000_000_000L;

    /** 2^50 / 10^15 - 1, in units of 2^-64. */
    private static final long EXCESS = (long) (((1L << Digits.BITS) - GROUP_BASE) / (double) GROUP_BASE * 0x1p64);

    private static final double[][] POWERS_OF_TEN = table(GROUP_BASE, 1L << Digits.BITS);
    private static final double[][] POWERS_OF_TWO = table(1L << Digits.BITS, GROUP_BASE);

    private DecimalTables() {}

    // Power j of one base has at most j + 1 digits in the other. Each strip of columns starts at the first power in it.
    private static double[][] table(long from, long to) {
        int width = Columns.rowWidth();
        double[][] strips = new double[SIZE / width][];
        Arrays.setAll(strips, strip -> new double[(SIZE - strip * width) * width]);
        long[] power = new long[SIZE + 1];
        power[0] = 1;
        for (int j = 0; j < SIZE; j++) {
            long carry = 0;
            for (int k = 0; k <= j; k++) {
                strips[k / width][(j - k + k % width) * width + k % width] = (double) power[k];
                long low = power[k] * from + carry;
                carry = Words.divide(Math.multiplyHigh(power[k], from) + Words.carry(power[k] * from, carry), low, to);
                power[k] = low - carry * to;
            }
            power[j + 1] = carry;
        }
        return strips;
    }

    // Sets as many columns as there are weights.
    private static void convert(double[][] table, double[] weights, int count, Columns columns) {
        assert count <= SIZE : count + " digits";
        int width = Columns.rowWidth();
        for (int column = 0; column < count; column += width) {
            columns.setWeightedSum(column, table[column / width], weights, column, count);
        }
    }

    /** Returns the value of some ASCII digits in a part of a text. */
    static long[] parse(String text, int from, int to) {
        Scratch scratch = Scratch.get();
        int count = 0;
        for (long group : DigitWords.read(text, from, to, GROUP_DIGITS)) {
            scratch.x[Digits.START + count++] = Digits.fromWord(group);
        }
        convert(POWERS_OF_TEN, scratch.x, count, scratch.columns);
        scratch.columns.clear(count, count + 2);
        return scratch.columns.toNatural(Limbs.count((long) count * Digits.BITS));
    }

    /** Returns the groups of a positive natural, from the lowest. */
    static long[] groups(long[] a) {
        Scratch scratch = Scratch.get();
        Columns columns = scratch.columns;
        scratch.split(a, 0, a.length, scratch.x);
        int count = (int) ((Naturals.bitLength(a) - 1) / Digits.BITS + 1);
        convert(POWERS_OF_TWO, scratch.x, count, columns);
        long[] groups = new long[count + 1];
        long carry = 0;
        for (int k = 0; k < count; k++) {
            // The column is 2^50 high + low. This much of its quotient leaves a positive word, though low be negative.
            long high = columns.high(k);
            long most = high + Math.multiplyHigh(high, EXCESS) - SIZE;
            long rest = (high << Digits.BITS) - most * GROUP_BASE + columns.low(k) + carry;
            groups[k] = rest % GROUP_BASE;
            carry = most + rest / GROUP_BASE;
        }
        groups[count] = carry;
        return groups;
    }
}
