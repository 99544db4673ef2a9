package org.numtower.kernel.radix;

import static org.numtower.kernel.radix.DecimalTables.GROUP_BASE;

import org.numtower.kernel.divide.WordDivision;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;

/**
 * Does without vectors what {@link DecimalTables#groups} does, from a table of the powers of the limb base. That takes
 * about as many steps as dividing the groups off would, but they are products, and none waits for another.
 */
final class LimbTable {
    /**
     * A product is cut at this bit. The low parts of {@link DecimalTables#MAX_LENGTH} products add up to less than 2^63 - 2^61,
     * so the sum of the whole products modulo 2^64 is enough to find them.
     */
    private static final int CUT = 56;

    private static final WordDivision BY_GROUP_BASE = new WordDivision(GROUP_BASE);

    /** The powers that one pass takes together, and that a strip of the table holds. */
    private static final int ROWS = 4;

    /**
     * Group k of the power {@code ROWS * s + i} is at {@code [s][ROWS * k + i]}. The table grows with the numbers that are
     * printed, to 60 kB. Threads may race to grow it.
     */
    private static volatile long[][] strips = {};

    private LimbTable() {}

    // A limb is worth a little more than 1.204 groups.
    private static int groupsIn(int limbs) {
        return limbs * 1205 / 1000 + 1;
    }

    private static long[][] table(int stripCount) {
        long[][] table = new long[stripCount][];
        long[] power = new long[groupsIn(ROWS * stripCount)];
        power[0] = 1;
        for (int j = 0; j < ROWS * stripCount; j++) {
            if (j % ROWS == 0) {
                table[j / ROWS] = new long[ROWS * groupsIn(j + ROWS - 1)];
            }
            long carry = 0;
            for (int k = 0; k < groupsIn(j + 1); k++) {
                if (power[k] != 0) {
                    table[j / ROWS][ROWS * k + j % ROWS] = power[k];
                }
                long quotient = BY_GROUP_BASE.quotient(power[k], carry);
                power[k] = (power[k] << Limbs.BITS) + carry - quotient * GROUP_BASE;
                carry = quotient;
            }
        }
        return table;
    }

    /** Returns the groups of a positive natural of at most {@link DecimalTables#MAX_LENGTH} limbs, from the lowest. */
    static long[] groups(long[] a) {
        int stripCount = (a.length - 1) / ROWS + 1;
        long[][] table = strips;
        if (table.length < stripCount) {
            table = table(Math.min(2 * stripCount, DecimalTables.MAX_LENGTH / ROWS + 1));
            strips = table;
        }
        long[] sums = new long[2 * groupsIn(ROWS * stripCount)];
        for (int s = 0; s < stripCount; s++) {
            addStrip(sums, table[s], a, ROWS * s);
        }
        return carry(sums, groupsIn(a.length));
    }

    // Each column has two sums: that of the products' parts above the cut, and that of the whole products.
    private static void addStrip(long[] sums, long[] strip, long[] a, int from) {
        long x0 = a[from];
        long x1 = Naturals.limb(a, from + 1);
        long x2 = Naturals.limb(a, from + 2);
        long x3 = Naturals.limb(a, from + 3);
        for (int k = 0; k < strip.length / ROWS; k++) {
            long t0 = strip[ROWS * k];
            long t1 = strip[ROWS * k + 1];
            long t2 = strip[ROWS * k + 2];
            long t3 = strip[ROWS * k + 3];
            sums[2 * k + 1] += x0 * t0 + x1 * t1 + x2 * t2 + x3 * t3;
            sums[2 * k] += aboveCut(x0, t0) + aboveCut(x1, t1) + aboveCut(x2, t2) + aboveCut(x3, t3);
        }
    }

    private static long aboveCut(long limb, long group) {
        return Math.multiplyHigh(limb, group << (Long.SIZE - CUT));
    }

    // A column is divided in two steps, above the cut and below it. Each quotient goes to the same part of the next.
    private static long[] carry(long[] sums, int count) {
        long[] groups = new long[count];
        long highCarry = 0;
        long lowCarry = 0;
        for (int k = 0; k < count; k++) {
            long low = sums[2 * k + 1] - (sums[2 * k] << CUT) + lowCarry;
            long high = sums[2 * k] + highCarry;
            highCarry = high / GROUP_BASE;
            long upper = high % GROUP_BASE;
            long lower = ((upper << CUT) & Limbs.MASK) + low;
            lowCarry =
                    BY_GROUP_BASE.quotient((upper >> (Limbs.BITS - CUT)) + (lower >> Limbs.BITS), lower & Limbs.MASK);
            groups[k] = (upper << CUT) + low - lowCarry * GROUP_BASE;
        }
        return groups;
    }
}
