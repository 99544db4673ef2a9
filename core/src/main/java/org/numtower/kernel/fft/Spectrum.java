package org.numtower.kernel.fft;

import org.numtower.kernel.work.Cancellation;

/**
 * A complex polynomial modulo x^N - i, held either as its coefficients or as its values at the N roots.
 *
 * <p>The forward transform splits a residue modulo x^m - w^2 into residues modulo x^(m/2) - w and x^(m/2) + w, again
 * and again. The coefficients lie in rows of W, so that a split combines whole rows with one w, which vectorises.
 * That ends when each residue is one row. To go on, each tile of W rows is transposed, so that each residue is a
 * column. The columns' moduli x^W - c differ in c by W-th roots of unity; the twist, a change of variable in each
 * column, makes them equal. The splits can then combine whole rows again.
 *
 * <p>The splits go depth first, so they work within each level of the cache. The order of the values is of no
 * interest, since they are only multiplied and added point by point.
 */
public final class Spectrum {
    /** With the array's header, this makes rows a whole number of 32-byte vectors long, so that all align alike. */
    private static final int ROW_PADDING = 2;

    /** Coefficient j is at row {@code j / width} and column {@code j % width}. */
    final double[][] re;

    final double[][] im;
    final int width;
    private final Twiddles twiddles;

    /** Makes the zero polynomial of the size that the tables are for. */
    public Spectrum(Twiddles twiddles) {
        this.twiddles = twiddles;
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
        for (int first = 0; first < re.length; first += width) {
            Cancellation.check();
            split(twiddles.outerTree, re.length, first, first);
            transpose(first);
            twist(re, im, first);
            split(twiddles.innerTrees[first / width], width, 0, first);
        }
    }

    /** Turns values into N times the coefficients. */
    void inverse() {
        for (int first = 0; first < re.length; first += width) {
            Cancellation.check();
            merge(twiddles.innerTrees[first / width], width, 0, first);
            // With the real and imaginary parts exchanged, the same twist turns the other way.
            twist(im, re, first);
            transpose(first);
            merge(twiddles.outerTree, re.length, first, first);
        }
    }

    /** Multiplies these values by those of another spectrum, which may be this one. */
    public void multiplyBy(Spectrum other) {
        for (int row = 0; row < re.length; row++) {
            Butterflies.multiply(re[row], im[row], other.re[row], other.im[row], width);
        }
    }

    /** Adds {@code sign * a * b} to these values, where the sign is 1 or -1. */
    public void addProduct(int sign, Spectrum a, Spectrum b) {
        for (int row = 0; row < re.length; row++) {
            Butterflies.addProducts(re[row], sign, a.re[row], b.re[row], -sign, a.im[row], b.im[row], width);
            Butterflies.addProducts(im[row], sign, a.re[row], b.im[row], sign, a.im[row], b.re[row], width);
        }
    }

    // Splits at each node of a tree whose rows start within one tile, parents first. The tile begins at the given leaf
    // of the tree, and at the row first.
    private void split(double[] tree, int leaves, int leaf, int first) {
        for (int i = 0; i < width; i += 2) {
            int largest = Integer.lowestOneBit(leaves + leaf + i);
            int node = (leaves + leaf + i) >> Integer.numberOfTrailingZeros(largest);
            for (int half = largest / 2; half > 0; half /= 2, node *= 2) {
                splitRows(first + i, half, tree[2 * node], tree[2 * node + 1]);
            }
        }
    }

    // Merges at each node whose rows end within one tile, children first.
    private void merge(double[] tree, int leaves, int leaf, int first) {
        for (int i = 2; i <= width; i += 2) {
            int largest = Integer.lowestOneBit(leaf + i);
            int node = (leaves + leaf + i) / 2 - 1;
            for (int half = 1; half < largest; half *= 2, node /= 2) {
                mergeRows(first + i - 2 * half, half, tree[2 * node], -tree[2 * node + 1]);
            }
        }
    }

    private void splitRows(int first, int half, double cos, double sin) {
        for (int row = first; row < first + half; row++) {
            Butterflies.forward(re[row], im[row], re[row + half], im[row + half], cos, sin, width);
        }
    }

    private void mergeRows(int first, int half, double cos, double sin) {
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
