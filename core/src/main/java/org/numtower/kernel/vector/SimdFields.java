package org.numtower.kernel.vector;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.numtower.kernel.vector.SimdButterflies.CELL;
import static org.numtower.kernel.vector.SimdLanes.DOUBLES;
import static org.numtower.kernel.vector.SimdLanes.LANES;
import static org.numtower.kernel.vector.SimdLanes.LONGS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * Cuts limbs into the FFT's digits, and rounds its results for carrying, a vector at a time.
 *
 * <p>The fields of a vector lie within four limbs. Each limb is put in every lane and shifted so that the lane's field is
 * at the bottom. As a limb has spare bits, the longest shift either way leaves nothing of it there, so the four can just
 * be joined.
 */
public final class SimdFields {
    private static final int LIMB_BITS = 60;
    private static final int LIMBS = 4;

    // A product by this divides any position below 2^15 by the bits in a limb, in a third of the instructions.
    private static final int RECIPROCAL_BITS = 21;
    private static final int LIMB_RECIPROCAL = (1 << RECIPROCAL_BITS) / LIMB_BITS + 1;

    /** A small integer in the low bits of this double adds itself to it. */
    private static final double CARRIER = 0x1.8p52;

    private static final long CARRIER_BITS = Double.doubleToRawLongBits(CARRIER);

    private final int fieldBits;

    /** For each bit of a limb that a vector can start at, and each limb from there, the shifts right and left. */
    private final long[] shifts = new long[LIMB_BITS * LIMBS * 2 * LANES];

    /** Prepares for fields of up to 20 bits. */
    public SimdFields(int fieldBits) {
        this.fieldBits = fieldBits;
        for (int i = 0; i < shifts.length; i++) {
            int row = i / LANES;
            int distance = row / (2 * LIMBS) + i % LANES * fieldBits - row / 2 % LIMBS * LIMB_BITS;
            shifts[i] = Math.max(0, Math.min(Long.SIZE - 1, row % 2 == 0 ? distance : -distance));
        }
    }

    /**
     * Writes {@code n} digits to one part of the cells from an index on. If it is the real part, clears the other. A
     * digit is a field read as a signed number, plus the bit below it. That bit is at the given position in the first
     * limb for the first digit, and there must be three limbs more than the fields reach.
     */
    public void read(long[] limbs, int firstLimb, int position, double[] cells, int from, int n, boolean isReal) {
        if (n == 0) {
            return;
        }
        long sign = 1L << fieldBits;
        LongVector signs = LongVector.broadcast(LONGS, sign);
        LongVector masks = LongVector.broadcast(LONGS, 2 * sign - 1);
        LongVector biases = LongVector.broadcast(LONGS, 1 + 2 * (CARRIER_BITS - sign / 2));
        // An imaginary part clears itself, which spares the loop a branch.
        int cleared = isReal ? LANES : 0;
        for (int i = from, bit = position; i < from + 2 * n; i += CELL, bit += LANES * fieldBits) {
            int passed = (bit * LIMB_RECIPROCAL) >>> RECIPROCAL_BITS;
            int limb = firstLimb + passed;
            int at = (bit - passed * LIMB_BITS) * LIMBS * 2 * LANES;
            DoubleVector.broadcast(DOUBLES, 0.0).intoArray(cells, i + cleared);
            LongVector first =
                    LongVector.broadcast(LONGS, limbs[limb]).lanewise(LSHR, LongVector.fromArray(LONGS, shifts, at));
            LongVector second = LongVector.broadcast(LONGS, limbs[limb + 1])
                    .lanewise(LSHR, LongVector.fromArray(LONGS, shifts, at + 2 * LANES))
                    .lanewise(LSHL, LongVector.fromArray(LONGS, shifts, at + 3 * LANES));
            LongVector fields = first.or(second);
            LongVector third = LongVector.broadcast(LONGS, limbs[limb + 2]);
            // Four fields start within two limbs, and end within three.
            if (LANES > 4) {
                third = third.lanewise(LSHR, LongVector.fromArray(LONGS, shifts, at + 4 * LANES));
                fields = fields.or(LongVector.broadcast(LONGS, limbs[limb + 3])
                        .lanewise(LSHR, LongVector.fromArray(LONGS, shifts, at + 6 * LANES))
                        .lanewise(LSHL, LongVector.fromArray(LONGS, shifts, at + 7 * LANES)));
            }
            fields.or(third.lanewise(LSHL, LongVector.fromArray(LONGS, shifts, at + 5 * LANES)))
                    .and(masks)
                    .lanewise(XOR, signs)
                    .add(biases)
                    .lanewise(LSHR, 1)
                    .reinterpretAsDoubles()
                    .sub(CARRIER)
                    .intoArray(cells, i);
        }
    }

    /**
     * Rounds one part of each cell from an index on, over a power of two. At each even index of {@code pairs}, leaves that
     * coefficient plus the next one shifted past a field. It takes four cells at a time so as to be too long to inline.
     */
    public void pair(double[] cells, int from, int divisor, long[] pairs) {
        if (pairs.length == 0) {
            return;
        }
        DoubleVector carriers = DoubleVector.broadcast(DOUBLES, CARRIER * divisor);
        LongVector distances = LongVector.broadcast(LONGS, (long) fieldBits);
        LongVector biases =
                LongVector.broadcast(LONGS, Double.doubleToRawLongBits(CARRIER * divisor) * (1 + (1L << fieldBits)));
        for (int i = 0; i < pairs.length; i += 4 * LANES) {
            int at = from + 2 * i;
            LongVector x =
                    DoubleVector.fromArray(DOUBLES, cells, at).add(carriers).reinterpretAsLongs();
            LongVector y =
                    DoubleVector.fromArray(DOUBLES, cells, at + 1).add(carriers).reinterpretAsLongs();
            y.lanewise(LSHL, distances).add(x).sub(biases).intoArray(pairs, i);
            x = DoubleVector.fromArray(DOUBLES, cells, at + CELL).add(carriers).reinterpretAsLongs();
            y = DoubleVector.fromArray(DOUBLES, cells, at + CELL + 1)
                    .add(carriers)
                    .reinterpretAsLongs();
            y.lanewise(LSHL, distances).add(x).sub(biases).intoArray(pairs, i + LANES);
            x = DoubleVector.fromArray(DOUBLES, cells, at + 2 * CELL)
                    .add(carriers)
                    .reinterpretAsLongs();
            y = DoubleVector.fromArray(DOUBLES, cells, at + 2 * CELL + 1)
                    .add(carriers)
                    .reinterpretAsLongs();
            y.lanewise(LSHL, distances).add(x).sub(biases).intoArray(pairs, i + 2 * LANES);
            x = DoubleVector.fromArray(DOUBLES, cells, at + 3 * CELL)
                    .add(carriers)
                    .reinterpretAsLongs();
            y = DoubleVector.fromArray(DOUBLES, cells, at + 3 * CELL + 1)
                    .add(carriers)
                    .reinterpretAsLongs();
            y.lanewise(LSHL, distances).add(x).sub(biases).intoArray(pairs, i + 3 * LANES);
        }
    }
}
