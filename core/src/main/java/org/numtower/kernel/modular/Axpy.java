package org.numtower.kernel.modular;

/**
 * Adds multiples of vectors to a sum, where nearly all the time goes. The JIT vectorises a loop only if it uses one index
 * for all its arrays, so a range is the same in each.
 */
final class Axpy {
    /** The price in steps of one product in these loops. */
    static final double STEPS = 0.25;

    private Axpy() {}

    /** Adds {@code factor * vector} over a range. */
    static void add(double[] sum, int from, int to, double factor, double[] vector) {
        if (factor != 0) {
            for (int i = from; i < to; i++) {
                sum[i] += factor * vector[i];
            }
        }
    }

    /** Adds multiples of the four vectors from an index on, in one pass over a range. */
    static void addFour(
            double[] sum, int from, int to, double a, double b, double c, double d, double[][] vectors, int first) {
        if (a == 0 && b == 0 && c == 0 && d == 0) {
            return;
        }
        double[] u = vectors[first];
        double[] v = vectors[first + 1];
        double[] w = vectors[first + 2];
        double[] x = vectors[first + 3];
        for (int i = from; i < to; i++) {
            sum[i] += (a * u[i] + b * v[i]) + (c * w[i] + d * x[i]);
        }
    }

    /** Adds {@code factors[k] * vectors[k]} over a range, for each k from {@code first} up to {@code end - 1}. */
    static void addAll(double[] sum, int from, int to, double[] factors, double[][] vectors, int first, int end) {
        int k = first;
        for (; k + 4 <= end; k += 4) {
            addFour(sum, from, to, factors[k], factors[k + 1], factors[k + 2], factors[k + 3], vectors, k);
        }
        for (; k < end; k++) {
            add(sum, from, to, factors[k], vectors[k]);
        }
    }
}
