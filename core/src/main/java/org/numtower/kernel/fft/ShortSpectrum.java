package org.numtower.kernel.fft;

import static org.numtower.kernel.vector.SimdButterflies.NODE;

import org.numtower.kernel.work.Cancellation;

/**
 * A spectrum in plain Java for a few hundred points, where the rows of a {@link ScalarSpectrum} would be too short to
 * vectorise well. It takes the radix-4 passes of {@link VectorSpectrum}, with the same roots, down to single points. All
 * the real parts are one row, and all the imaginary parts another.
 *
 * <h2>The error factor</h2>
 *
 * <p>A pass takes each value through one product by a root and two sums, for an error below (sqrt(5) + 2.5 + 2) e &lt;
 * 6.8 e. The split in two has three sums and products and one rounded constant, so it counts as a pass. A product of
 * values, and adding it to another, makes (sqrt(5) + 1) e.
 */
final class ShortSpectrum extends Spectrum {
    /** Above this size, a {@link ScalarSpectrum} is faster. */
    static final int MAX_LOG_SIZE = 9;

    private static final double HALF_ROOT = Math.sqrt(0.5);

    private final int logSize;
    private final double[] re;
    private final double[] im;

    /** A node's w, w^2 and w^3. The compiler keeps them in registers, as it could not if they stayed in the table. */
    private record Roots(double cos1, double sin1, double cos2, double sin2, double cos3, double sin3) {
        Roots(double[] table, int at) {
            this(table[at], table[at + 1], table[at + 2], table[at + 3], table[at + 4], table[at + 5]);
        }
    }

    /** Makes the zero polynomial. */
    ShortSpectrum(int logSize) {
        this.logSize = logSize;
        re = new double[(1 << logSize) + Coefficients.ROW_PADDING];
        im = new double[re.length];
    }

    /** Returns the relative error of a product in units of e, rounded up to cover the higher orders. */
    static int errorFactor(int logSize) {
        return 21 * ((logSize + 1) / 2) + 4;
    }

    @Override
    int width() {
        return 1 << logSize;
    }

    @Override
    double get(int row, int column) {
        return (row == 0 ? re : im)[column];
    }

    @Override
    void addConstant(int addend) {
        re[0] += addend;
    }

    @Override
    void pair(int row, int divisor, int digitBits, long[] pairs) {
        Coefficients.pair(row == 0 ? re : im, divisor, digitBits, pairs);
    }

    @Override
    void read(int row, long[] a, long position, int digitBits) {
        Coefficients.read(a, position, digitBits, row == 0 ? re : im, width());
    }

    @Override
    void clear(int row) {
        // The rows are new.
    }

    @Override
    void forward() {
        Cancellation.check();
        if (logSize % 2 == 1) {
            splitInTwo();
        }
        for (int level = logSize % 2; level < logSize - 2; level += 2) {
            splitLevel(RootTree.level(level), 1 << level, 1 << (logSize - level - 2));
        }
        splitLastLevel(RootTree.level(logSize - 2));
    }

    @Override
    int inverse() {
        mergeLastLevel(RootTree.level(logSize - 2));
        for (int level = logSize - 4; level >= 0; level -= 2) {
            mergeLevel(RootTree.level(level), 1 << level, 1 << (logSize - level - 2));
        }
        if (logSize % 2 == 1) {
            mergeTwo();
        }
        return width();
    }

    // Takes the halves a and b to a + w b and a - w b, for w^2 = i.
    private void splitInTwo() {
        int half = width() / 2;
        for (int a = 0; a < half; a++) {
            double bRe = (re[a + half] - im[a + half]) * HALF_ROOT;
            double bIm = (re[a + half] + im[a + half]) * HALF_ROOT;
            double aRe = re[a];
            double aIm = im[a];
            set(a, aRe + bRe, aIm + bIm);
            set(a + half, aRe - bRe, aIm - bIm);
        }
    }

    private void mergeTwo() {
        int half = width() / 2;
        for (int a = 0; a < half; a++) {
            double x = re[a] - re[a + half];
            double y = im[a] - im[a + half];
            set(a, re[a] + re[a + half], im[a] + im[a + half]);
            set(a + half, (y + x) * HALF_ROOT, (y - x) * HALF_ROOT);
        }
    }

    private void splitLevel(double[] roots, int nodes, int quarter) {
        for (int node = 0; node < nodes; node++) {
            Roots w = new Roots(roots, NODE * node);
            for (int a = 4 * quarter * node; a < 4 * quarter * node + quarter; a++) {
                split(a, quarter, w);
            }
        }
    }

    private void mergeLevel(double[] roots, int nodes, int quarter) {
        for (int node = 0; node < nodes; node++) {
            Roots w = new Roots(roots, NODE * node);
            for (int a = 4 * quarter * node; a < 4 * quarter * node + quarter; a++) {
                merge(a, quarter, w);
            }
        }
    }

    // Its nodes have one butterfly each, which would not repay entering a loop.
    private void splitLastLevel(double[] roots) {
        for (int node = 0; node < width() / 4; node++) {
            split(4 * node, 1, new Roots(roots, NODE * node));
        }
    }

    private void mergeLastLevel(double[] roots) {
        for (int node = 0; node < width() / 4; node++) {
            merge(4 * node, 1, new Roots(roots, NODE * node));
        }
    }

    // Takes the points (a, b, c, d) from the quarters of a node to a + v b + v^2 c + v^3 d, for v = w, -w, i w and -i
    // w.
    private void split(int a, int quarter, Roots w) {
        int b = a + quarter;
        int c = a + 2 * quarter;
        int d = a + 3 * quarter;
        double bRe = re[b] * w.cos1 - im[b] * w.sin1;
        double bIm = im[b] * w.cos1 + re[b] * w.sin1;
        double cRe = re[c] * w.cos2 - im[c] * w.sin2;
        double cIm = im[c] * w.cos2 + re[c] * w.sin2;
        double dRe = re[d] * w.cos3 - im[d] * w.sin3;
        double dIm = im[d] * w.cos3 + re[d] * w.sin3;
        double aRe = re[a];
        double aIm = im[a];
        setSumAndDifference(a, b, aRe + cRe, aIm + cIm, bRe + dRe, bIm + dIm);
        setSumAndDifference(c, d, aRe - cRe, aIm - cIm, dIm - bIm, bRe - dRe);
    }

    // Undoes a split, but for a factor of 4.
    private void merge(int a, int quarter, Roots w) {
        int b = a + quarter;
        int c = a + 2 * quarter;
        int d = a + 3 * quarter;
        double evenRe = re[a] + re[b];
        double evenIm = im[a] + im[b];
        double oddRe = re[a] - re[b];
        double oddIm = im[a] - im[b];
        double otherRe = re[c] + re[d];
        double otherIm = im[c] + im[d];
        double turnedRe = im[c] - im[d];
        double turnedIm = re[d] - re[c];
        set(a, evenRe + otherRe, evenIm + otherIm);
        setTurnedBack(b, oddRe + turnedRe, oddIm + turnedIm, w.cos1, w.sin1);
        setTurnedBack(c, evenRe - otherRe, evenIm - otherIm, w.cos2, w.sin2);
        setTurnedBack(d, oddRe - turnedRe, oddIm - turnedIm, w.cos3, w.sin3);
    }

    private void setTurnedBack(int index, double x, double y, double cos, double sin) {
        set(index, x * cos + y * sin, y * cos - x * sin);
    }

    private void setSumAndDifference(int sum, int difference, double aRe, double aIm, double bRe, double bIm) {
        set(sum, aRe + bRe, aIm + bIm);
        set(difference, aRe - bRe, aIm - bIm);
    }

    private void set(int index, double x, double y) {
        re[index] = x;
        im[index] = y;
    }

    @Override
    void multiplyValues(Spectrum other) {
        ShortSpectrum b = (ShortSpectrum) other;
        Butterflies.multiply(re, im, b.re, b.im, width());
    }

    @Override
    void addProductOfValues(int sign, Spectrum first, Spectrum second) {
        ShortSpectrum a = (ShortSpectrum) first;
        ShortSpectrum b = (ShortSpectrum) second;
        Butterflies.addProducts(re, sign, a.re, b.re, -sign, a.im, b.im, width());
        Butterflies.addProducts(im, sign, a.re, b.im, sign, a.im, b.re, width());
    }
}
