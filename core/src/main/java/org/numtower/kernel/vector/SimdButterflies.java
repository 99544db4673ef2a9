package org.numtower.kernel.vector;

import static org.numtower.kernel.vector.SimdLanes.DOUBLES;
import static org.numtower.kernel.vector.SimdLanes.LANES;

import jdk.incubator.vector.DoubleVector;

/**
 * The stages of the vector FFT above its last level, which {@link SimdCells} has. A <em>cell</em> is a vector of complex
 * numbers. An array holds the real parts of its cells from {@link #START} on, and the imaginary parts half its length
 * further. A stage combines whole cells, so no value ever changes lanes.
 */
public final class SimdButterflies {
    /** With the header, this aligns the cells of an array that starts a region of the heap, as G1's large ones do. */
    public static final int START = 6;

    /** The doubles for one node in a table of roots: the cosines and sines of w, w^2 and w^3. */
    public static final int NODE = 6;

    private static final double HALF_ROOT = Math.sqrt(0.5);

    private SimdButterflies() {}

    /**
     * Takes each cell a in a range, and the cell b that is {@code half} further, to a + w b and a - w b for w^2 = i. If
     * {@code isInverse}, undoes that, but for a factor of 2.
     */
    public static void halve(double[] cells, int half, int from, int to, boolean isInverse) {
        if (from == to) {
            return;
        }
        int im = cells.length / 2;
        if (isInverse) {
            for (int a = START + LANES * from; a < START + LANES * to; a += LANES) {
                int b = a + LANES * half;
                DoubleVector aRe = DoubleVector.fromArray(DOUBLES, cells, a);
                DoubleVector aIm = DoubleVector.fromArray(DOUBLES, cells, a + im);
                DoubleVector bRe = DoubleVector.fromArray(DOUBLES, cells, b);
                DoubleVector bIm = DoubleVector.fromArray(DOUBLES, cells, b + im);
                DoubleVector x = aRe.sub(bRe);
                DoubleVector y = aIm.sub(bIm);
                aRe.add(bRe).intoArray(cells, a);
                aIm.add(bIm).intoArray(cells, a + im);
                y.add(x).mul(HALF_ROOT).intoArray(cells, b);
                y.sub(x).mul(HALF_ROOT).intoArray(cells, b + im);
            }
        } else {
            for (int a = START + LANES * from; a < START + LANES * to; a += LANES) {
                int b = a + LANES * half;
                DoubleVector x = DoubleVector.fromArray(DOUBLES, cells, b);
                DoubleVector y = DoubleVector.fromArray(DOUBLES, cells, b + im);
                DoubleVector bRe = x.sub(y).mul(HALF_ROOT);
                DoubleVector bIm = x.add(y).mul(HALF_ROOT);
                x = DoubleVector.fromArray(DOUBLES, cells, a);
                y = DoubleVector.fromArray(DOUBLES, cells, a + im);
                x.add(bRe).intoArray(cells, a);
                y.add(bIm).intoArray(cells, a + im);
                x.sub(bRe).intoArray(cells, b);
                y.sub(bIm).intoArray(cells, b + im);
            }
        }
    }

    /**
     * Does a range of the butterflies of a level whose nodes have {@code 2^log} each. A butterfly takes the cells (a, b,
     * c, d) from the quarters of its node to a + v b + v^2 c + v^3 d, for v = w, -w, i w and -i w.
     */
    public static void split(double[] cells, int log, int from, int to, double[] roots) {
        if (from == to) {
            return;
        }
        int im = cells.length / 2;
        int quarter = LANES << log;
        for (int node = from >> log; node << log < to; node++) {
            DoubleVector cos1 = DoubleVector.broadcast(DOUBLES, roots[NODE * node]);
            DoubleVector sin1 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 1]);
            DoubleVector cos2 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 2]);
            DoubleVector sin2 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 3]);
            DoubleVector cos3 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 4]);
            DoubleVector sin3 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 5]);
            int start = START + 3 * quarter * node;
            int end = start + LANES * Math.min(to, (node + 1) << log);
            for (int a = start + LANES * Math.max(from, node << log); a < end; a += LANES) {
                int b = a + quarter;
                int c = b + quarter;
                int d = c + quarter;

                DoubleVector x = DoubleVector.fromArray(DOUBLES, cells, b);
                DoubleVector y = DoubleVector.fromArray(DOUBLES, cells, b + im);
                DoubleVector bRe = x.fma(cos1, y.mul(sin1).neg());
                DoubleVector bIm = y.fma(cos1, x.mul(sin1));
                x = DoubleVector.fromArray(DOUBLES, cells, c);
                y = DoubleVector.fromArray(DOUBLES, cells, c + im);
                DoubleVector cRe = x.fma(cos2, y.mul(sin2).neg());
                DoubleVector cIm = y.fma(cos2, x.mul(sin2));
                x = DoubleVector.fromArray(DOUBLES, cells, d);
                y = DoubleVector.fromArray(DOUBLES, cells, d + im);
                DoubleVector dRe = x.fma(cos3, y.mul(sin3).neg());
                DoubleVector dIm = y.fma(cos3, x.mul(sin3));
                x = DoubleVector.fromArray(DOUBLES, cells, a);
                y = DoubleVector.fromArray(DOUBLES, cells, a + im);

                DoubleVector evenRe = x.add(cRe);
                DoubleVector evenIm = y.add(cIm);
                DoubleVector oddRe = bRe.add(dRe);
                DoubleVector oddIm = bIm.add(dIm);
                evenRe.add(oddRe).intoArray(cells, a);
                evenIm.add(oddIm).intoArray(cells, a + im);
                evenRe.sub(oddRe).intoArray(cells, b);
                evenIm.sub(oddIm).intoArray(cells, b + im);
                evenRe = x.sub(cRe);
                evenIm = y.sub(cIm);
                oddRe = dIm.sub(bIm);
                oddIm = bRe.sub(dRe);
                evenRe.add(oddRe).intoArray(cells, c);
                evenIm.add(oddIm).intoArray(cells, c + im);
                evenRe.sub(oddRe).intoArray(cells, d);
                evenIm.sub(oddIm).intoArray(cells, d + im);
            }
        }
    }

    /** Undoes {@link #split}, but for a factor of 4. */
    public static void merge(double[] cells, int log, int from, int to, double[] roots) {
        if (from == to) {
            return;
        }
        int im = cells.length / 2;
        int quarter = LANES << log;
        for (int node = from >> log; node << log < to; node++) {
            DoubleVector cos1 = DoubleVector.broadcast(DOUBLES, roots[NODE * node]);
            DoubleVector sin1 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 1]);
            DoubleVector cos2 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 2]);
            DoubleVector sin2 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 3]);
            DoubleVector cos3 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 4]);
            DoubleVector sin3 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 5]);
            int start = START + 3 * quarter * node;
            int end = start + LANES * Math.min(to, (node + 1) << log);
            for (int a = start + LANES * Math.max(from, node << log); a < end; a += LANES) {
                int b = a + quarter;
                int c = b + quarter;
                int d = c + quarter;

                DoubleVector x = DoubleVector.fromArray(DOUBLES, cells, a);
                DoubleVector y = DoubleVector.fromArray(DOUBLES, cells, b);
                DoubleVector evenRe = x.add(y);
                DoubleVector oddRe = x.sub(y);
                x = DoubleVector.fromArray(DOUBLES, cells, a + im);
                y = DoubleVector.fromArray(DOUBLES, cells, b + im);
                DoubleVector evenIm = x.add(y);
                DoubleVector oddIm = x.sub(y);
                x = DoubleVector.fromArray(DOUBLES, cells, c);
                y = DoubleVector.fromArray(DOUBLES, cells, d);
                DoubleVector otherRe = x.add(y);
                DoubleVector turnedIm = y.sub(x);
                x = DoubleVector.fromArray(DOUBLES, cells, c + im);
                y = DoubleVector.fromArray(DOUBLES, cells, d + im);
                DoubleVector otherIm = x.add(y);
                DoubleVector turnedRe = x.sub(y);

                evenRe.add(otherRe).intoArray(cells, a);
                evenIm.add(otherIm).intoArray(cells, a + im);
                x = oddRe.add(turnedRe);
                y = oddIm.add(turnedIm);
                x.fma(cos1, y.mul(sin1)).intoArray(cells, b);
                y.fma(cos1, x.mul(sin1).neg()).intoArray(cells, b + im);
                x = evenRe.sub(otherRe);
                y = evenIm.sub(otherIm);
                x.fma(cos2, y.mul(sin2)).intoArray(cells, c);
                y.fma(cos2, x.mul(sin2).neg()).intoArray(cells, c + im);
                x = oddRe.sub(turnedRe);
                y = oddIm.sub(turnedIm);
                x.fma(cos3, y.mul(sin3)).intoArray(cells, d);
                y.fma(cos3, x.mul(sin3).neg()).intoArray(cells, d + im);
            }
        }
    }
}
