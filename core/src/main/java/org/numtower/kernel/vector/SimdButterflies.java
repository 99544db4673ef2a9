package org.numtower.kernel.vector;

import static org.numtower.kernel.vector.SimdLanes.DOUBLES;
import static org.numtower.kernel.vector.SimdLanes.LANES;

import jdk.incubator.vector.DoubleVector;

/**
 * The stages of the vector FFT above its last level, which {@link SimdCells} has. A <em>cell</em> is a vector of complex
 * numbers. An array holds its cells from {@link #START} on, each as its real parts and then its imaginary ones, so that
 * one index reaches both. A stage combines whole cells, so no value ever changes lanes.
 */
public final class SimdButterflies {
    /** With the header, this aligns the cells of an array that starts a region of the heap, as G1's large ones do. */
    public static final int START = 6;

    /** The doubles in a cell. */
    public static final int CELL = 2 * LANES;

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
        if (isInverse) {
            for (int a = START + CELL * from; a < START + CELL * to; a += CELL) {
                int b = a + CELL * half;
                DoubleVector aRe = DoubleVector.fromArray(DOUBLES, cells, a);
                DoubleVector aIm = DoubleVector.fromArray(DOUBLES, cells, a + LANES);
                DoubleVector bRe = DoubleVector.fromArray(DOUBLES, cells, b);
                DoubleVector bIm = DoubleVector.fromArray(DOUBLES, cells, b + LANES);
                DoubleVector x = aRe.sub(bRe);
                DoubleVector y = aIm.sub(bIm);
                aRe.add(bRe).intoArray(cells, a);
                aIm.add(bIm).intoArray(cells, a + LANES);
                y.add(x).mul(HALF_ROOT).intoArray(cells, b);
                y.sub(x).mul(HALF_ROOT).intoArray(cells, b + LANES);
            }
        } else {
            for (int a = START + CELL * from; a < START + CELL * to; a += CELL) {
                int b = a + CELL * half;
                DoubleVector x = DoubleVector.fromArray(DOUBLES, cells, b);
                DoubleVector y = DoubleVector.fromArray(DOUBLES, cells, b + LANES);
                DoubleVector bRe = x.sub(y).mul(HALF_ROOT);
                DoubleVector bIm = x.add(y).mul(HALF_ROOT);
                x = DoubleVector.fromArray(DOUBLES, cells, a);
                y = DoubleVector.fromArray(DOUBLES, cells, a + LANES);
                x.add(bRe).intoArray(cells, a);
                y.add(bIm).intoArray(cells, a + LANES);
                x.sub(bRe).intoArray(cells, b);
                y.sub(bIm).intoArray(cells, b + LANES);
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
        int quarter = CELL << log;
        int half = 2 * quarter;
        int threeQuarters = 3 * quarter;
        for (int node = from >> log; node << log < to; node++) {
            DoubleVector cos1 = DoubleVector.broadcast(DOUBLES, roots[NODE * node]);
            DoubleVector sin1 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 1]);
            DoubleVector cos2 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 2]);
            DoubleVector sin2 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 3]);
            DoubleVector cos3 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 4]);
            DoubleVector sin3 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 5]);
            DoubleVector minusSin1 = sin1.neg();
            DoubleVector minusSin2 = sin2.neg();
            DoubleVector minusSin3 = sin3.neg();
            int start = START + threeQuarters * node;
            int end = start + CELL * Math.min(to, (node + 1) << log);
            for (int a = start + CELL * Math.max(from, node << log); a < end; a += CELL) {
                int b = a + quarter;
                int c = a + half;
                int d = a + threeQuarters;

                DoubleVector x = DoubleVector.fromArray(DOUBLES, cells, b);
                DoubleVector y = DoubleVector.fromArray(DOUBLES, cells, b + LANES);
                DoubleVector bRe = x.fma(cos1, y.mul(minusSin1));
                DoubleVector bIm = y.fma(cos1, x.mul(sin1));
                x = DoubleVector.fromArray(DOUBLES, cells, c);
                y = DoubleVector.fromArray(DOUBLES, cells, c + LANES);
                DoubleVector cRe = x.fma(cos2, y.mul(minusSin2));
                DoubleVector cIm = y.fma(cos2, x.mul(sin2));
                x = DoubleVector.fromArray(DOUBLES, cells, d);
                y = DoubleVector.fromArray(DOUBLES, cells, d + LANES);
                DoubleVector dRe = x.fma(cos3, y.mul(minusSin3));
                DoubleVector dIm = y.fma(cos3, x.mul(sin3));
                x = DoubleVector.fromArray(DOUBLES, cells, a);
                y = DoubleVector.fromArray(DOUBLES, cells, a + LANES);

                DoubleVector evenRe = x.add(cRe);
                DoubleVector evenIm = y.add(cIm);
                DoubleVector oddRe = bRe.add(dRe);
                DoubleVector oddIm = bIm.add(dIm);
                evenRe.add(oddRe).intoArray(cells, a);
                evenIm.add(oddIm).intoArray(cells, a + LANES);
                evenRe.sub(oddRe).intoArray(cells, b);
                evenIm.sub(oddIm).intoArray(cells, b + LANES);
                evenRe = x.sub(cRe);
                evenIm = y.sub(cIm);
                oddRe = dIm.sub(bIm);
                oddIm = bRe.sub(dRe);
                evenRe.add(oddRe).intoArray(cells, c);
                evenIm.add(oddIm).intoArray(cells, c + LANES);
                evenRe.sub(oddRe).intoArray(cells, d);
                evenIm.sub(oddIm).intoArray(cells, d + LANES);
            }
        }
    }

    /** Undoes {@link #split}, but for a factor of 4. */
    public static void merge(double[] cells, int log, int from, int to, double[] roots) {
        if (from == to) {
            return;
        }
        int quarter = CELL << log;
        int half = 2 * quarter;
        int threeQuarters = 3 * quarter;
        for (int node = from >> log; node << log < to; node++) {
            DoubleVector cos1 = DoubleVector.broadcast(DOUBLES, roots[NODE * node]);
            DoubleVector sin1 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 1]);
            DoubleVector cos2 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 2]);
            DoubleVector sin2 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 3]);
            DoubleVector cos3 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 4]);
            DoubleVector sin3 = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 5]);
            DoubleVector minusSin1 = sin1.neg();
            DoubleVector minusSin2 = sin2.neg();
            DoubleVector minusSin3 = sin3.neg();
            int start = START + threeQuarters * node;
            int end = start + CELL * Math.min(to, (node + 1) << log);
            for (int a = start + CELL * Math.max(from, node << log); a < end; a += CELL) {
                int b = a + quarter;
                int c = a + half;
                int d = a + threeQuarters;

                DoubleVector x = DoubleVector.fromArray(DOUBLES, cells, a);
                DoubleVector y = DoubleVector.fromArray(DOUBLES, cells, b);
                DoubleVector evenRe = x.add(y);
                DoubleVector oddRe = x.sub(y);
                x = DoubleVector.fromArray(DOUBLES, cells, a + LANES);
                y = DoubleVector.fromArray(DOUBLES, cells, b + LANES);
                DoubleVector evenIm = x.add(y);
                DoubleVector oddIm = x.sub(y);
                x = DoubleVector.fromArray(DOUBLES, cells, c);
                y = DoubleVector.fromArray(DOUBLES, cells, d);
                DoubleVector otherRe = x.add(y);
                DoubleVector turnedIm = y.sub(x);
                x = DoubleVector.fromArray(DOUBLES, cells, c + LANES);
                y = DoubleVector.fromArray(DOUBLES, cells, d + LANES);
                DoubleVector otherIm = x.add(y);
                DoubleVector turnedRe = x.sub(y);

                evenRe.add(otherRe).intoArray(cells, a);
                evenIm.add(otherIm).intoArray(cells, a + LANES);
                x = oddRe.add(turnedRe);
                y = oddIm.add(turnedIm);
                x.fma(cos1, y.mul(sin1)).intoArray(cells, b);
                y.fma(cos1, x.mul(minusSin1)).intoArray(cells, b + LANES);
                x = evenRe.sub(otherRe);
                y = evenIm.sub(otherIm);
                x.fma(cos2, y.mul(sin2)).intoArray(cells, c);
                y.fma(cos2, x.mul(minusSin2)).intoArray(cells, c + LANES);
                x = oddRe.sub(turnedRe);
                y = oddIm.sub(turnedIm);
                x.fma(cos3, y.mul(sin3)).intoArray(cells, d);
                y.fma(cos3, x.mul(minusSin3)).intoArray(cells, d + LANES);
            }
        }
    }
}
