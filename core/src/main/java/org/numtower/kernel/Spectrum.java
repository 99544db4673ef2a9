package org.numtower.kernel;

/**
 * A complex polynomial modulo x^N - i, held either as its coefficients or as its values at the N roots.
 *
 * <p>The forward transform splits a residue modulo x^m - w^2 into residues modulo x^(m/2) - w and x^(m/2) + w, again
 * and again. The coefficients lie in rows of W, so that a split combines whole rows with one w, which vectorises.
 * That ends when each residue is one row. To go on, each tile of W rows is transposed, so that each residue is a
 * column. The columns' moduli x^W - c differ in c by W-th roots of unity; the twist, a change of variable in each
 * column, makes them equal. The splits can then combine whole rows again.
 *
 * <p>The recursion is depth first, so it works within each level of the cache. The order of the values is of no
 * interest, since they are only multiplied and added point by point.
 */
final class Spectrum {
    /** With the array's header, this makes rows a whole number of 32-byte vectors long, so that all align alike. */
    private static final int ROW_PADDING = 2;

    /** Coefficient j is at row {@code j / width} and column {@code j % width}. */
    final double[][] re;

    final double[][] im;
    final int width;
    private final Twiddles twiddles;

    /** Makes the zero polynomial, for {@code N = 2^logSize}. */
    Spectrum(int logSize) {
        twiddles = Twiddles.of(logSize);
        width = twiddles.width;
        re = allocate(twiddles.rows, width);
        im = allocate(twiddles.rows, width);
    }

    static double[][] allocate(int rows, int width) {
        double[][] matrix = new double[rows][];
        for (int row = 0; row < rows; row++) {
            matrix[row] = new double[width + ROW_PADDING];
        }
        return matrix;
    }

    /** Turns coefficients into values. */
    void forward() {
        forward(1, 0, re.length);
    }

    /** Turns values into N times the coefficients. */
    void inverse() {
        inverse(1, 0, re.length);
    }

    /** Multiplies these values by those of another spectrum, which may be this one. */
    void multiplyBy(Spectrum other) {
        for (int row = 0; row < re.length; row++) {
            Butterflies.multiply(re[row], im[row], other.re[row], other.im[row], width);
        }
    }

    /** Adds {@code sign * a * b} to these values, where the sign is 1 or -1. */
    void addProduct(int sign, Spectrum a, Spectrum b) {
        for (int row = 0; row < re.length; row++) {
            Butterflies.addProducts(re[row], sign, a.re[row], b.re[row], -sign, a.im[row], b.im[row], width);
            Butterflies.addProducts(im[row], sign, a.re[row], b.im[row], sign, a.im[row], b.re[row], width);
        }
    }

    private void forward(int node, int first, int count) {
        if (count > width) {
            split(twiddles.outerTree, node, first, count / 2);
            forward(2 * node, first, count / 2);
            forward(2 * node + 1, first + count / 2, count / 2);
            return;
        }
        Cancellation.check();
        splitFully(twiddles.outerTree, node, first, width);
        transpose(first);
        twist(re, im, first);
        splitFully(twiddles.innerTrees[first / width], 1, first, width);
    }

    private void inverse(int node, int first, int count) {
        if (count > width) {
            inverse(2 * node, first, count / 2);
            inverse(2 * node + 1, first + count / 2, count / 2);
            merge(twiddles.outerTree, node, first, count / 2);
            return;
        }
        Cancellation.check();
        mergeFully(twiddles.innerTrees[first / width], 1, first, width);
        // With the real and imaginary parts exchanged, the same twist turns the other way.
        twist(im, re, first);
        transpose(first);
        mergeFully(twiddles.outerTree, node, first, width);
    }

    private void splitFully(double[] tree, int node, int first, int count) {
        split(tree, node, first, count / 2);
        if (count > 2) {
            splitFully(tree, 2 * node, first, count / 2);
            splitFully(tree, 2 * node + 1, first + count / 2, count / 2);
        }
    }

    private void mergeFully(double[] tree, int node, int first, int count) {
        if (count > 2) {
            mergeFully(tree, 2 * node, first, count / 2);
            mergeFully(tree, 2 * node + 1, first + count / 2, count / 2);
        }
        merge(tree, node, first, count / 2);
    }

    private void split(double[] tree, int node, int first, int half) {
        double cos = tree[2 * node];
        double sin = tree[2 * node + 1];
        for (int row = first; row < first + half; row++) {
            Butterflies.forward(re[row], im[row], re[row + half], im[row + half], cos, sin, width);
        }
    }

    private void merge(double[] tree, int node, int first, int half) {
        double cos = tree[2 * node];
        double sin = -tree[2 * node + 1];
        for (int row = first; row < first + half; row++) {
            Butterflies.inverse(re[row], im[row], re[row + half], im[row + half], cos, sin, width);
        }
    }

    private void transpose(int first) {
        Butterflies.transpose(re, first, width);
        Butterflies.transpose(im, first, width);
    }

    private void twist(double[][] x, double[][] y, int first) {
        for (int row = 1; row < width; row++) {
            Butterflies.multiply(x[first + row], y[first + row], twiddles.twistCos[row], twiddles.twistSin[row], width);
        }
    }
}
