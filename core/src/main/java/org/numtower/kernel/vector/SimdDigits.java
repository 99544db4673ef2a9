package org.numtower.kernel.vector;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.numtower.kernel.vector.SimdColumns.HIGHS;
import static org.numtower.kernel.vector.SimdColumns.LOWS;
import static org.numtower.kernel.vector.SimdColumns.START;
import static org.numtower.kernel.vector.SimdLanes.DOUBLES;
import static org.numtower.kernel.vector.SimdLanes.LANES;
import static org.numtower.kernel.vector.SimdLanes.LONGS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * Converts between limbs and {@link Digits} by groups of 300 bits: five limbs, or six digits. Within a group, each word
 * is made from two neighbours on the other side, so two loads a word apart put the right ones in every lane. The lanes
 * past a group's end get nonsense, which the next group overwrites.
 */
final class SimdDigits {
    /** How far {@link #join}'s digits lie ahead of their columns, so that no limb overwrites one before it is read. */
    static final int AHEAD = 8;

    private static final int BITS = 50;
    private static final long MASK = (1L << BITS) - 1;
    private static final long LIMB_MASK = (1L << 60) - 1;

    /** A digit in the low bits of this double adds itself to it. */
    private static final double CARRIER = 0x1p52;

    private static final long CARRIER_BITS = Double.doubleToRawLongBits(CARRIER);

    // How far the boundaries of limbs and digits have drifted apart, and how far they have left to go.
    private static final long[] RISING = {0, 10, 20, 30, 40, 50, 60, 60, 60};
    private static final long[] FALLING = {60, 50, 40, 30, 20, 10, 0, 0, 0};

    private SimdDigits() {}

    /**
     * Writes the digits of the {@code n} limbs from index 1 on, and sixteen zeros. The limb before them must be zero.
     * It clears the eight after them.
     */
    static void split(long[] limbs, int n, double[] digits) {
        if (n == 0) {
            return;
        }
        LongVector.broadcast(LONGS, 0L).intoArray(limbs, n + 1);
        LongVector.broadcast(LONGS, 0L).intoArray(limbs, n + 9 - LANES);
        LongVector masks = LongVector.broadcast(LONGS, MASK);
        LongVector carrierBits = LongVector.broadcast(LONGS, CARRIER_BITS);
        DoubleVector carriers = DoubleVector.broadcast(DOUBLES, CARRIER);
        int at = START;
        for (int i = 0; i < n; i += 5, at += 6) {
            LongVector.fromArray(LONGS, limbs, i)
                    .lanewise(LSHR, LongVector.fromArray(LONGS, FALLING, 0))
                    .or(LongVector.fromArray(LONGS, limbs, i + 1)
                            .lanewise(LSHL, LongVector.fromArray(LONGS, RISING, 0)))
                    .and(masks)
                    .or(carrierBits)
                    .reinterpretAsDoubles()
                    .sub(carriers)
                    .intoArray(digits, at);
            if (LANES == 4) {
                LongVector.fromArray(LONGS, limbs, i + 2)
                        .lanewise(LSHR, LongVector.fromArray(LONGS, FALLING, 2))
                        .or(LongVector.fromArray(LONGS, limbs, i + 3)
                                .lanewise(LSHL, LongVector.fromArray(LONGS, RISING, 2)))
                        .and(masks)
                        .or(carrierBits)
                        .reinterpretAsDoubles()
                        .sub(carriers)
                        .intoArray(digits, at + 2);
            }
        }
        DoubleVector.broadcast(DOUBLES, 0.0).intoArray(digits, at);
        DoubleVector.broadcast(DOUBLES, 0.0).intoArray(digits, at + 8 - LANES);
        DoubleVector.broadcast(DOUBLES, 0.0).intoArray(digits, at + 8);
        DoubleVector.broadcast(DOUBLES, 0.0).intoArray(digits, at + 16 - LANES);
    }

    /**
     * Writes the limbs of a range of groups of {@link Columns}. Each digit takes a carry from the column below it only,
     * which is nearly always all there is. Returns the first group where it may not be, or else the end of the range.
     * The digits are first written to the same array, {@link #AHEAD} words further on.
     */
    static int join(long[] sums, int from, int to, long[] limbs) {
        if (from == to) {
            return to;
        }
        LongVector masks = LongVector.broadcast(LONGS, MASK);
        LongVector signs = LongVector.broadcast(LONGS, Long.MIN_VALUE);
        int k = 6 * from;
        for (; k < 6 * to; k += LANES) {
            // Narrow vectors cannot shift a sign in, so the column below is made unsigned for that.
            LongVector digits = LongVector.fromArray(LONGS, sums, LOWS + k - 1)
                    .add(LongVector.fromArray(LONGS, sums, HIGHS + k - 1))
                    .lanewise(XOR, signs)
                    .lanewise(LSHR, BITS)
                    .sub(LongVector.broadcast(LONGS, Long.MIN_VALUE >>> BITS))
                    .add(LongVector.fromArray(LONGS, sums, LOWS + k)
                            .add(LongVector.fromArray(LONGS, sums, HIGHS + k))
                            .and(masks));
            if (digits.and(masks).compare(NE, digits).anyTrue()) {
                break;
            }
            digits.intoArray(limbs, AHEAD + k);
        }
        int end = Math.min(to, k / 6);
        LongVector limbMasks = LongVector.broadcast(LONGS, LIMB_MASK);
        LongVector right = LongVector.fromArray(LONGS, RISING, 0);
        LongVector left = LongVector.fromArray(LONGS, FALLING, 1);
        for (int group = from; group < end; group++) {
            int at = AHEAD + 6 * group;
            LongVector.fromArray(LONGS, limbs, at)
                    .lanewise(LSHR, right)
                    .or(LongVector.fromArray(LONGS, limbs, at + 1).lanewise(LSHL, left))
                    .and(limbMasks)
                    .intoArray(limbs, 5 * group);
            if (LANES == 4) {
                LongVector.fromArray(LONGS, limbs, at + 1)
                        .lanewise(LSHR, LongVector.fromArray(LONGS, RISING, 1))
                        .or(LongVector.fromArray(LONGS, limbs, at + 2)
                                .lanewise(LSHL, LongVector.fromArray(LONGS, FALLING, 2)))
                        .and(limbMasks)
                        .intoArray(limbs, 5 * group + 1);
            }
        }
        return end;
    }

    /** The loop of {@link Columns#round}. It takes two vectors at a time so as to be too long to inline. */
    static void round(long[] sums, int from, int n, double[] digits) {
        if (n == 0) {
            return;
        }
        LongVector halves = LongVector.broadcast(LONGS, 1L << (BITS - 1));
        LongVector masks = LongVector.broadcast(LONGS, MASK);
        LongVector carrierBits = LongVector.broadcast(LONGS, CARRIER_BITS + (1L << BITS));
        DoubleVector carriers = DoubleVector.broadcast(DOUBLES, CARRIER + (3L << (BITS - 1)));
        for (int i = 0; i < n; i += 2 * LANES) {
            int k = from + i;
            LongVector below = LongVector.fromArray(LONGS, sums, LOWS + k - 1)
                    .add(LongVector.fromArray(LONGS, sums, HIGHS + k - 1));
            LongVector own =
                    LongVector.fromArray(LONGS, sums, LOWS + k).add(LongVector.fromArray(LONGS, sums, HIGHS + k));
            own.add(halves)
                    .and(masks)
                    .add(below.add(halves).lanewise(ASHR, LongVector.broadcast(LONGS, BITS)))
                    .add(carrierBits)
                    .reinterpretAsDoubles()
                    .sub(carriers)
                    .intoArray(digits, START + i);
            below = LongVector.fromArray(LONGS, sums, LOWS + k + LANES - 1)
                    .add(LongVector.fromArray(LONGS, sums, HIGHS + k + LANES - 1));
            own = LongVector.fromArray(LONGS, sums, LOWS + k + LANES)
                    .add(LongVector.fromArray(LONGS, sums, HIGHS + k + LANES));
            own.add(halves)
                    .and(masks)
                    .add(below.add(halves).lanewise(ASHR, LongVector.broadcast(LONGS, BITS)))
                    .add(carrierBits)
                    .reinterpretAsDoubles()
                    .sub(carriers)
                    .intoArray(digits, START + i + LANES);
        }
        DoubleVector.broadcast(DOUBLES, 0.0).intoArray(digits, START + n);
        DoubleVector.broadcast(DOUBLES, 0.0).intoArray(digits, START + n + LANES);
    }
}
