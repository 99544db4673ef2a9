package org.numtower.kernel.modular;

import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.work.Steps;

/**
 * A vector that is ready to be reduced modulo many primes. Its entries are cut into slices of a few bits, so that its
 * residues are a sum of multiples of whole slices, which {@link Axpy} forms many times faster than one division each.
 */
final class SlicedVector {
    private static final int SLICES_PER_LIMB = 3;
    private static final int SLICE_BITS = Limbs.BITS / SLICES_PER_LIMB;

    /** So many products of a slice and a residue add up within a double. */
    private static final int MAX_SLICES = 128;

    /** Up to this length, entries are reduced as they are. */
    private static final int WHOLE_BITS = 52;

    private final IntegerVector vector;

    /** The slices from the lowest up, with their entries' signs. There are none if a few entries are far the longest. */
    private final double[][] slices;

    SlicedVector(IntegerVector vector) {
        this.vector = vector;
        slices = new double[countSlices(vector)][];
        for (int k = 0; k < slices.length; k++) {
            slices[k] = new double[vector.length()];
        }
        for (int i = 0; slices.length > 0 && i < vector.length(); i++) {
            if (slices.length == 1) {
                slices[0][i] = (double) vector.word(i);
            } else {
                cut(i, vector.signum(i), vector.magnitude(i));
            }
        }
    }

    private static int countSlices(IntegerVector vector) {
        long bits = vector.bitLength();
        if (bits <= WHOLE_BITS) {
            return 1;
        }
        long count = (bits + SLICE_BITS - 1) / SLICE_BITS;
        boolean isEven = count * vector.length() <= 2 * SLICES_PER_LIMB * vector.limbCount();
        return isEven && count <= MAX_SLICES ? (int) count : 0;
    }

    private void cut(int i, int sign, long[] magnitude) {
        for (int k = 0; k < slices.length; k++) {
            long limb = Naturals.limb(magnitude, k / SLICES_PER_LIMB);
            int shift = k % SLICES_PER_LIMB * SLICE_BITS;
            slices[k][i] = sign * ((int) (limb >> shift) & ((1 << SLICE_BITS) - 1));
        }
    }

    /** Returns the steps to slice a vector. */
    static double priceOfSlicing(IntegerVector vector) {
        return Steps.WORD * (double) countSlices(vector) * vector.length();
    }

    /** Returns the steps for a vector's residues modulo one prime. */
    static double priceOfResidues(IntegerVector vector) {
        int count = countSlices(vector);
        return count == 0
                ? (double) Steps.WORD * vector.length() + 2.0 * vector.limbCount()
                : (4 + Axpy.STEPS * count) * vector.length();
    }

    double[] residues(PrimeField field) {
        double[] residues = new double[vector.length()];
        if (slices.length == 0) {
            for (int i = 0; i < residues.length; i++) {
                residues[i] = vector.isWord(i)
                        ? field.residue(vector.word(i))
                        : vector.signum(i) * field.residue(vector.magnitude(i));
            }
            return residues;
        }
        double[] weights = new double[slices.length];
        weights[0] = 1;
        for (int k = 1; k < weights.length; k++) {
            weights[k] = field.reduce(weights[k - 1] * (1 << SLICE_BITS));
        }
        Axpy.addAll(residues, 0, residues.length, weights, slices, 0, slices.length);
        field.reduce(residues, 0, residues.length);
        return residues;
    }
}
