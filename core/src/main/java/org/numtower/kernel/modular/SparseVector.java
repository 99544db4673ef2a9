package org.numtower.kernel.modular;

/** The entries of a vector that are not zero, with their places. */
final class SparseVector {
    /** How many entries {@link Axpy} passes in the time that one takes here. */
    static final int SLOWDOWN = 6;

    private final int[] places;
    private final double[] values;

    /** Keeps what is in a range of a dense vector. */
    SparseVector(double[] dense, int from, int to) {
        places = new int[countNonZeros(dense, from, to)];
        values = new double[places.length];
        for (int i = from, k = 0; k < places.length; i++) {
            if (dense[i] != 0) {
                places[k] = i;
                values[k++] = dense[i];
            }
        }
    }

    static int countNonZeros(double[] dense, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += dense[i] != 0 ? 1 : 0;
        }
        return count;
    }

    /** Adds a multiple of this vector to a dense one. */
    void addTo(double[] sum, double factor) {
        if (factor != 0) {
            for (int k = 0; k < places.length; k++) {
                sum[places[k]] += factor * values[k];
            }
        }
    }
}
