package org.numtower.statistics;

import java.util.Arrays;
import org.numtower.kernel.work.Cancellation;

/** Puts chosen ranks of an array in their sorted places, by Hoare's quickselect, in about linear time. */
final class Selection {
    /** A range this short is sorted. */
    private static final int SHORT = 24;

    private Selection() {}

    /** Rearranges the keys so that each of the ranks, which are in ascending order, holds what sorting would put there. */
    static void select(long[] keys, int[] ranks) {
        int depth = 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(keys.length));
        select(keys, 0, keys.length, ranks, 0, ranks.length, depth);
    }

    /** Poor pivots use up the depth, and the rest is then sorted, so no order of the keys takes quadratic time. */
    private static void select(long[] keys, int from, int to, int[] ranks, int firstRank, int endRank, int depth) {
        if (firstRank == endRank) {
            return;
        } else if (to - from <= SHORT || depth == 0) {
            Arrays.sort(keys, from, to);
            return;
        }
        Cancellation.check();
        int quarter = (to - from) / 4;
        long pivot = middle(keys[from + quarter], keys[from + 2 * quarter], keys[from + 3 * quarter]);
        int less = partition(keys, from, to, pivot);
        // Where few keys are below the pivot, many may equal it. Those are gathered after them, and are in place.
        int greater =
                less - from >= quarter / 2 ? less : pivot == Long.MAX_VALUE ? to : partition(keys, less, to, pivot + 1);
        select(keys, from, less, ranks, firstRank, countBelow(ranks, firstRank, endRank, less), depth - 1);
        select(keys, greater, to, ranks, countBelow(ranks, firstRank, endRank, greater), endRank, depth - 1);
    }

    /** Moves the keys below a bound to the front, and returns where they end. It has no branch to mispredict. */
    private static int partition(long[] keys, int from, int to, long bound) {
        int end = from;
        for (int i = from; i < to; i++) {
            long key = keys[i];
            keys[i] = keys[end];
            keys[end] = key;
            // The top bit is the sign of key - bound, corrected for an overflow.
            long difference = key - bound;
            end += (int) ((difference ^ ((key ^ bound) & (difference ^ key))) >>> (Long.SIZE - 1));
        }
        return end;
    }

    private static long middle(long a, long b, long c) {
        return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    }

    private static int countBelow(int[] ranks, int from, int to, int bound) {
        int end = from;
        while (end < to && ranks[end] < bound) {
            end++;
        }
        return end;
    }

    /** Returns longs that are ordered as the doubles are, with -0.0 before 0.0. */
    static long[] keys(double[] values) {
        long[] keys = new long[values.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = flipNegative(Double.doubleToRawLongBits(values[i]));
        }
        return keys;
    }

    static double value(long key) {
        return Double.longBitsToDouble(flipNegative(key));
    }

    private static long flipNegative(long bits) {
        return bits ^ ((bits >> (Long.SIZE - 1)) >>> 1);
    }
}
