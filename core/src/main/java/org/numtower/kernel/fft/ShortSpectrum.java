package org.numtower.kernel.fft;

import static org.numtower.kernel.vector.SimdButterflies.NODE;

import java.util.Arrays;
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

    /** Makes the zero polynomial. */
    ShortSpectrum(int logSize) {
        this.logSize = logSize;
        Spares spares = Spares.get();
        re = spares.take((1 << logSize) + Coefficients.ROW_PADDING);
        im = spares.take(re.length);
        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
    }

    /** Returns the relative error of a product in units of e, rounded up to cover the higher orders. */
    static int errorFactor(int logSize) {
        return 21 * ((logSize + 1) / 2) + 4;
    }

    @Override
    public void discard() {
        Spares spares = Spares.get();
        spares.giveBack(im);
        spares.giveBack(re);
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
        // The rows start as zeros.
    }

    @Override
    void forward() {
        Cancellation.check();
        if (logSize % 2 == 1) {
            splitInTwo();
        }
        for (int level = logSize % 2; level < logSize - 2; level += 2) {
            splitLevel(level);
        }
        splitLastLevel();
    }

    @Override
    int inverse() {
        mergeLastLevel();
        for (int level = logSize - 4; level >= 0; level -= 2) {
            mergeLevel(level);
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

    private void splitLevel(int level) {
        double[] roots = RootTree.level(level);
        for (int node = 0; node < 1 << level; node++) {
            splitNode(roots, node, width() >> (level + 2));
        }
    }

    private void mergeLevel(int level) {
        double[] roots = RootTree.level(level);
        for (int node = 0; node < 1 << level; node++) {
            mergeNode(roots, node, width() >> (level + 2));
        }
    }

    // Its nodes have one butterfly each. Told so, the compiler drops the inner loop, which would not repay entering it.
    private void splitLastLevel() {
        double[] roots = RootTree.level(logSize - 2);
        for (int node = 0; node < width() / 4; node++) {
            splitNode(roots, node, 1);
        }
    }

    private void mergeLastLevel() {
        double[] roots = RootTree.level(logSize - 2);
        for (int node = 0; node < width() / 4; node++) {
            mergeNode(roots, node, 1);
        }
    }

    private void splitNode(double[] roots, int node, int quarter) {
        int w = NODE * node;
        double cos1 = roots[w];
        double sin1 = roots[w + 1];
        double cos2 = roots[w + 2];
        double sin2 = roots[w + 3];
        double cos3 = roots[w + 4];
        double sin3 = roots[w + 5];
        for (int i = 0; i < quarter; i++) {
            split(4 * quarter * node + i, quarter, cos1, sin1, cos2, sin2, cos3, sin3);
        }
    }

    private void mergeNode(double[] roots, int node, int quarter) {
        int w = NODE * node;
        double cos1 = roots[w];
        double sin1 = roots[w + 1];
        double cos2 = roots[w + 2];
        double sin2 = roots[w + 3];
        double cos3 = roots[w + 4];
        double sin3 = roots[w + 5];
        for (int i = 0; i < quarter; i++) {
            merge(4 * quarter * node + i, quarter, cos1, sin1, cos2, sin2, cos3, sin3);
        }
    }

    // Takes the points (a, b, c, d) from the quarters of a node to a + v b + v^2 c + v^3 d, for v = w, -w, i w and -i
    // w.
    private void split(
            int a, int quarter, double cos1, double sin1, double cos2, double sin2, double cos3, double sin3) {
        int b = a + quarter;
        int c = a + 2 * quarter;
        int d = a + 3 * quarter;
        double bRe = re[b] * cos1 - im[b] * sin1;
        double bIm = im[b] * cos1 + re[b] * sin1;
        double cRe = re[c] * cos2 - im[c] * sin2;
        double cIm = im[c] * cos2 + re[c] * sin2;
        double dRe = re[d] * cos3 - im[d] * sin3;
        double dIm = im[d] * cos3 + re[d] * sin3;
        double aRe = re[a];
        double aIm = im[a];
        setSumAndDifference(a, b, aRe + cRe, aIm + cIm, bRe + dRe, bIm + dIm);
        setSumAndDifference(c, d, aRe - cRe, aIm - cIm, dIm - bIm, bRe - dRe);
    }

    // Undoes a split, but for a factor of 4.
    private void merge(
            int a, int quarter, double cos1, double sin1, double cos2, double sin2, double cos3, double sin3) {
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
        setTurnedBack(b, oddRe + turnedRe, oddIm + turnedIm, cos1, sin1);
        setTurnedBack(c, evenRe - otherRe, evenIm - otherIm, cos2, sin2);
        setTurnedBack(d, oddRe - turnedRe, oddIm - turnedIm, cos3, sin3);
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
