package org.numtower.kernel.vector;

import static org.numtower.kernel.vector.SimdLanes.LANES;
import static org.numtower.kernel.vector.SimdLanes.LONGS;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/**
 * Cuts limbs into the FFT's digits, a vector at a time. The fields of a vector lie within four limbs. Each limb is put
 * in every lane and shifted so that the lane's field is at the bottom. As a limb has spare bits, the longest shift either
 * way leaves nothing of it there, so the four can just be joined.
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
     * Fills whole vectors of {@code digits[from..to)}. A digit is a field read as a signed number, plus the bit below it.
     * That bit is at the given position for the first, and there must be three limbs more than the fields reach.
     */
    public void read(long[] limbs, int position, double[] digits, int from, int to) {
        if (from == to) {
            return;
        }
        long sign = 1L << fieldBits;
        LongVector signs = LongVector.broadcast(LONGS, sign);
        LongVector masks = LongVector.broadcast(LONGS, 2 * sign - 1);
        LongVector biases = LongVector.broadcast(LONGS, 1 + 2 * (CARRIER_BITS - sign / 2));
        for (int i = from, bit = position; i < to; i += LANES, bit += LANES * fieldBits) {
            int limb = (bit * LIMB_RECIPROCAL) >>> RECIPROCAL_BITS;
            int at = (bit - limb * LIMB_BITS) * LIMBS * 2 * LANES;
            LongVector first = LongVector.broadcast(LONGS, limbs[limb])
                    .lanewise(VectorOperators.LSHR, LongVector.fromArray(LONGS, shifts, at));
            LongVector second = LongVector.broadcast(LONGS, limbs[limb + 1])
                    .lanewise(VectorOperators.LSHR, LongVector.fromArray(LONGS, shifts, at + 2 * LANES))
                    .lanewise(VectorOperators.LSHL, LongVector.fromArray(LONGS, shifts, at + 3 * LANES));
            LongVector fields = first.or(second);
            LongVector third = LongVector.broadcast(LONGS, limbs[limb + 2]);
            // Four fields start within two limbs, and end within three.
            if (LANES > 4) {
                third = third.lanewise(VectorOperators.LSHR, LongVector.fromArray(LONGS, shifts, at + 4 * LANES));
                fields = fields.or(LongVector.broadcast(LONGS, limbs[limb + 3])
                        .lanewise(VectorOperators.LSHR, LongVector.fromArray(LONGS, shifts, at + 6 * LANES))
                        .lanewise(VectorOperators.LSHL, LongVector.fromArray(LONGS, shifts, at + 7 * LANES)));
            }
            fields.or(third.lanewise(VectorOperators.LSHL, LongVector.fromArray(LONGS, shifts, at + 5 * LANES)))
                    .and(masks)
                    .lanewise(VectorOperators.XOR, signs)
                    .add(biases)
                    .lanewise(VectorOperators.LSHR, 1)
                    .reinterpretAsDoubles()
                    .sub(CARRIER)
                    .intoArray(digits, i);
        }
    }
}
