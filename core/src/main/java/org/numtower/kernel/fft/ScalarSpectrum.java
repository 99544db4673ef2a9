package org.numtower.kernel.fft;

import java.util.Arrays;
import org.numtower.kernel.work.Cancellation;
import org.numtower.kernel.work.Forks;

/**
 * A spectrum in plain Java, laid out so that the JIT vectorises its loops by itself.
 *
 * <p>The forward transform splits a residue modulo x^m - w^2 into residues modulo x^(m/2) - w and x^(m/2) + w, again
 * and again. The coefficients lie in rows of W, so that a split combines whole rows with one w, which vectorises.
 * That ends when each residue is one row. To go on, each tile of W rows is transposed, so that each residue is a
 * column. The columns' moduli x^W - c differ in c by W-th roots of unity; the twist, a change of variable in each
 * column, makes them equal. The splits can then combine whole rows again.
 *
 * <p>The splits go depth first, so they work within each level of the cache.
 *
 * <h2>The error factor</h2>
 *
 * <p>A complex product has a relative error of at most sqrt(5) e (Brent, Percival and Zimmermann, 2007). A transform of
 * 2^n points has n + 1 stages, the twist included. A stage takes each value through one product by a root and at most
 * one sum, for an error below (sqrt(5) + 2.5 + 1) e &lt; 5.8 e. A product of values, and adding it to another, makes
 * (sqrt(5) + 1) e.
 */
final class ScalarSpectrum extends Spectrum {
    /** Coefficient j is at row {@code j / width} and column {@code j % width}. */
    final double[][] re;

    final double[][] im;
    final int width;
    private final Twiddles twiddles;

    /** Makes one of the size that the tables are for, whose rows are still to be read or cleared. */
    ScalarSpectrum(Twiddles twiddles) {
        this.twiddles = twiddles;
        width = twiddles.width;
        re = take(twiddles.rows, width);
        im = take(twiddles.rows, width);
    }

    private static double[][] take(int rows, int width) {
        double[][] spare = Spares.get().take(rows, width + Coefficients.ROW_PADDING);
        return spare != null ? spare : allocate(rows, width);
    }

    @Override
    public void discard() {
        Spares spares = Spares.get();
        spares.giveBack(im);
        spares.giveBack(re);
    }

    static double[][] allocate(int rows, int width) {
        double[][] matrix = new double[rows][];
        for (int row = 0; row < rows; row++) {
            matrix[row] = new double[width + Coefficients.ROW_PADDING];
        }
        return matrix;
    }

    /** Returns the relative error of a product in units of e, rounded up to cover the higher orders. */
    static int errorFactor(int logSize) {
        return 18 * (logSize + 1) + 4;
    }

    @Override
    int width() {
        return width;
    }

    private double[] array(int row) {
        return row < re.length ? re[row] : im[row - re.length];
    }

    @Override
    double get(int row, int column) {
        return array(row)[column];
    }

    @Override
    void addConstant(int addend) {
        re[0][0] += addend;
    }

    @Override
    void pair(int row, int divisor, int digitBits, long[] pairs) {
        Coefficients.pair(array(row), divisor, digitBits, pairs);
    }

    @Override
    void read(int row, long[] a, long position, int digitBits) {
        if (row < re.length) {
            clear(row);
        }
        Coefficients.read(a, position, digitBits, array(row), width);
    }

    @Override
    void clear(int row) {
        Arrays.fill(re[row], 0);
        Arrays.fill(im[row], 0);
    }

    @Override
    void forward() {
        forward(1, 0, re.length);
    }

    // Transforms the rows of a node of the outer tree. Threads share its first splits, and then take a half each.
    private void forward(int node, int first, int count) {
        double[] tree = twiddles.outerTree;
        int half = count / 2;
        if (isWorthSharing(half)) {
            Forks.forEach(
                    half / width, i -> splitRows(first + i * width, width, half, tree[2 * node], tree[2 * node + 1]));
            Forks.forEach(2, i -> forward(2 * node + i, first + i * half, half));
            return;
        }
        for (int tile = first; tile < first + count; tile += width) {
            Cancellation.check();
            split(tree, re.length, count, tile, tile);
            transpose(tile);
            twist(re, im, tile);
            split(twiddles.innerTrees[tile / width], width, width, 0, tile);
        }
    }

    @Override
    int inverse() {
        inverse(1, 0, re.length);
        return re.length * width;
    }

    private void inverse(int node, int first, int count) {
        double[] tree = twiddles.outerTree;
        int half = count / 2;
        if (isWorthSharing(half)) {
            Forks.forEach(2, i -> inverse(2 * node + i, first + i * half, half));
            Forks.forEach(
                    half / width, i -> mergeRows(first + i * width, width, half, tree[2 * node], -tree[2 * node + 1]));
            return;
        }
        for (int tile = first; tile < first + count; tile += width) {
            Cancellation.check();
            merge(twiddles.innerTrees[tile / width], width, width, 0, tile);
            // With the real and imaginary parts exchanged, the same twist turns the other way.
            twist(im, re, tile);
            transpose(tile);
            merge(tree, re.length, count, tile, tile);
        }
    }

    private boolean isWorthSharing(int rows) {
        return rows * width >= 1 << FORK_LOG_SIZE && Forks.width() > 1;
    }

    @Override
    void multiplyValues(Spectrum other) {
        ScalarSpectrum b = (ScalarSpectrum) other;
        for (int row = 0; row < re.length; row++) {
            Butterflies.multiply(re[row], im[row], b.re[row], b.im[row], width);
        }
    }

    @Override
    void addProductOfValues(int sign, Spectrum first, Spectrum second) {
        ScalarSpectrum a = (ScalarSpectrum) first;
        ScalarSpectrum b = (ScalarSpectrum) second;
        for (int row = 0; row < re.length; row++) {
            Butterflies.addProducts(re[row], sign, a.re[row], b.re[row], -sign, a.im[row], b.im[row], width);
            Butterflies.addProducts(im[row], sign, a.re[row], b.im[row], sign, a.im[row], b.re[row], width);
        }
    }

    // Splits at each node of a tree that has at most so many rows, which start within one tile, parents first. The tile
    // begins at the given leaf of the tree, and at the row first.
    private void split(double[] tree, int leaves, int maxRows, int leaf, int first) {
        for (int i = 0; i < width; i += 2) {
            int largest = Integer.lowestOneBit((leaf + i) | maxRows);
            int node = (leaves + leaf + i) >> Integer.numberOfTrailingZeros(largest);
            for (int half = largest / 2; half > 0; half /= 2, node *= 2) {
                splitRows(first + i, half, half, tree[2 * node], tree[2 * node + 1]);
            }
        }
    }

    // Merges at each such node whose rows end within one tile, children first.
    private void merge(double[] tree, int leaves, int maxRows, int leaf, int first) {
        for (int i = 2; i <= width; i += 2) {
            int largest = Integer.lowestOneBit((leaf + i) | maxRows);
            int node = (leaves + leaf + i) / 2 - 1;
            for (int half = 1; half < largest; half *= 2, node /= 2) {
                mergeRows(first + i - 2 * half, half, half, tree[2 * node], -tree[2 * node + 1]);
            }
        }
    }

    private void splitRows(int first, int count, int half, double cos, double sin) {
        for (int row = first; row < first + count; row++) {
            Butterflies.forward(re[row], im[row], re[row + half], im[row + half], cos, sin, width);
        }
    }

    private void mergeRows(int first, int count, int half, double cos, double sin) {
        for (int row = first; row < first + count; row++) {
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
