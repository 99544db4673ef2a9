package org.numtower.kernel.vector;

import static org.numtower.kernel.vector.SimdButterflies.CELL;
import static org.numtower.kernel.vector.SimdButterflies.NODE;
import static org.numtower.kernel.vector.SimdButterflies.START;
import static org.numtower.kernel.vector.SimdLanes.DOUBLES;
import static org.numtower.kernel.vector.SimdLanes.LANES;

import jdk.incubator.vector.DoubleVector;

/**
 * The bottom of the vector FFT: the level whose nodes have one butterfly each, and the products of cells.
 *
 * <p>The butterflies are those of {@link SimdButterflies}. They are written out again because only a loop with a
 * constant step loses its range checks, and here that loop runs across nodes, not within one.
 */
public final class SimdCells {
    /** The doubles that {@link #unroll} writes for each node. */
    public static final int UNROLLED_NODE = 8 * CELL;

    private SimdCells() {}

    /** Splits a range of the last level's nodes into their cells. */
    public static void split(double[] cells, int from, int to, double[] roots) {
        if (from == to) {
            return;
        }
        for (int node = from; node < to; node++) {
            int w = NODE * node;
            int a = START + 4 * CELL * node;
            int b = a + CELL;
            int c = b + CELL;
            int d = c + CELL;

            DoubleVector x = DoubleVector.fromArray(DOUBLES, cells, b);
            DoubleVector y = DoubleVector.fromArray(DOUBLES, cells, b + LANES);
            DoubleVector cos = DoubleVector.broadcast(DOUBLES, roots[w]);
            DoubleVector bRe = x.fma(cos, y.mul(roots[w + 1]).neg());
            DoubleVector bIm = y.fma(cos, x.mul(roots[w + 1]));
            x = DoubleVector.fromArray(DOUBLES, cells, c);
            y = DoubleVector.fromArray(DOUBLES, cells, c + LANES);
            cos = DoubleVector.broadcast(DOUBLES, roots[w + 2]);
            DoubleVector cRe = x.fma(cos, y.mul(roots[w + 3]).neg());
            DoubleVector cIm = y.fma(cos, x.mul(roots[w + 3]));
            x = DoubleVector.fromArray(DOUBLES, cells, d);
            y = DoubleVector.fromArray(DOUBLES, cells, d + LANES);
            cos = DoubleVector.broadcast(DOUBLES, roots[w + 4]);
            DoubleVector dRe = x.fma(cos, y.mul(roots[w + 5]).neg());
            DoubleVector dIm = y.fma(cos, x.mul(roots[w + 5]));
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

    /** Undoes {@link #split}, but for a factor of 4. */
    public static void merge(double[] cells, int from, int to, double[] roots) {
        if (from == to) {
            return;
        }
        for (int node = from; node < to; node++) {
            int w = NODE * node;
            int a = START + 4 * CELL * node;
            int b = a + CELL;
            int c = b + CELL;
            int d = c + CELL;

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
            DoubleVector cos = DoubleVector.broadcast(DOUBLES, roots[w]);
            x.fma(cos, y.mul(roots[w + 1])).intoArray(cells, b);
            y.fma(cos, x.mul(roots[w + 1]).neg()).intoArray(cells, b + LANES);
            x = evenRe.sub(otherRe);
            y = evenIm.sub(otherIm);
            cos = DoubleVector.broadcast(DOUBLES, roots[w + 2]);
            x.fma(cos, y.mul(roots[w + 3])).intoArray(cells, c);
            y.fma(cos, x.mul(roots[w + 3]).neg()).intoArray(cells, c + LANES);
            x = oddRe.sub(turnedRe);
            y = oddIm.sub(turnedIm);
            cos = DoubleVector.broadcast(DOUBLES, roots[w + 4]);
            x.fma(cos, y.mul(roots[w + 5])).intoArray(cells, d);
            y.fma(cos, x.mul(roots[w + 5]).neg()).intoArray(cells, d + LANES);
        }
    }

    /**
     * Prepares the cells of a range of nodes for {@link #multiply}. Each is a polynomial b modulo x^LANES - v, where v is
     * the root that the last level split it by. With the parts of v b and b side by side, each x^j b is a vector to load.
     */
    public static void unroll(double[] cells, int from, int to, double[] roots, double[] unrolled) {
        if (from == to) {
            return;
        }
        for (int node = from; node < to; node++) {
            DoubleVector cos = DoubleVector.broadcast(DOUBLES, roots[NODE * node]);
            DoubleVector sin = DoubleVector.broadcast(DOUBLES, roots[NODE * node + 1]);
            DoubleVector minusCos = cos.neg();
            DoubleVector minusSin = sin.neg();
            int a = START + 4 * CELL * node;
            int at = UNROLLED_NODE * (node - from);

            DoubleVector x = DoubleVector.fromArray(DOUBLES, cells, a);
            DoubleVector y = DoubleVector.fromArray(DOUBLES, cells, a + LANES);
            x.fma(cos, y.mul(minusSin)).intoArray(unrolled, at);
            x.intoArray(unrolled, at + LANES);
            y.fma(cos, x.mul(sin)).intoArray(unrolled, at + 2 * LANES);
            y.intoArray(unrolled, at + 3 * LANES);

            x = DoubleVector.fromArray(DOUBLES, cells, a + 2 * LANES);
            y = DoubleVector.fromArray(DOUBLES, cells, a + 3 * LANES);
            x.fma(minusCos, y.mul(sin)).intoArray(unrolled, at + 4 * LANES);
            x.intoArray(unrolled, at + 5 * LANES);
            y.fma(minusCos, x.mul(minusSin)).intoArray(unrolled, at + 6 * LANES);
            y.intoArray(unrolled, at + 7 * LANES);

            x = DoubleVector.fromArray(DOUBLES, cells, a + 4 * LANES);
            y = DoubleVector.fromArray(DOUBLES, cells, a + 5 * LANES);
            x.fma(minusSin, y.mul(minusCos)).intoArray(unrolled, at + 8 * LANES);
            x.intoArray(unrolled, at + 9 * LANES);
            y.fma(minusSin, x.mul(cos)).intoArray(unrolled, at + 10 * LANES);
            y.intoArray(unrolled, at + 11 * LANES);

            x = DoubleVector.fromArray(DOUBLES, cells, a + 6 * LANES);
            y = DoubleVector.fromArray(DOUBLES, cells, a + 7 * LANES);
            x.fma(sin, y.mul(cos)).intoArray(unrolled, at + 12 * LANES);
            x.intoArray(unrolled, at + 13 * LANES);
            y.fma(sin, x.mul(minusCos)).intoArray(unrolled, at + 14 * LANES);
            y.intoArray(unrolled, at + 15 * LANES);
        }
    }

    /**
     * Multiplies the cells of a range of nodes of {@code a} by unrolled ones. A sign of 1 or -1 adds the products to
     * {@code r} or takes them from it, and 0 stores them there. The arrays may be the same.
     */
    public static void multiply(double[] r, int sign, double[] a, int from, int to, double[] unrolled) {
        if (from == to) {
            return;
        }
        DoubleVector signs = DoubleVector.broadcast(DOUBLES, (double) sign);
        int start = START + 4 * CELL * from;
        for (int i = 0; i < 4 * CELL * (to - from); i += CELL) {
            int cell = start + i;
            DoubleVector aRe = DoubleVector.broadcast(DOUBLES, a[cell]);
            DoubleVector aIm = DoubleVector.broadcast(DOUBLES, a[cell + LANES]);
            DoubleVector bRe = DoubleVector.fromArray(DOUBLES, unrolled, 2 * i + LANES);
            DoubleVector bIm = DoubleVector.fromArray(DOUBLES, unrolled, 2 * i + 3 * LANES);
            DoubleVector reRe = aRe.mul(bRe);
            DoubleVector imIm = aIm.mul(bIm);
            DoubleVector reIm = aRe.mul(bIm);
            DoubleVector imRe = aIm.mul(bRe);
            for (int j = 1; j < LANES; j++) {
                aRe = DoubleVector.broadcast(DOUBLES, a[cell + j]);
                aIm = DoubleVector.broadcast(DOUBLES, a[cell + LANES + j]);
                bRe = DoubleVector.fromArray(DOUBLES, unrolled, 2 * i + LANES - j);
                bIm = DoubleVector.fromArray(DOUBLES, unrolled, 2 * i + 3 * LANES - j);
                reRe = aRe.fma(bRe, reRe);
                imIm = aIm.fma(bIm, imIm);
                reIm = aRe.fma(bIm, reIm);
                imRe = aIm.fma(bRe, imRe);
            }
            DoubleVector re = reRe.sub(imIm);
            DoubleVector im = reIm.add(imRe);
            if (sign == 0) {
                re.intoArray(r, cell);
                im.intoArray(r, cell + LANES);
            } else {
                re.fma(signs, DoubleVector.fromArray(DOUBLES, r, cell)).intoArray(r, cell);
                im.fma(signs, DoubleVector.fromArray(DOUBLES, r, cell + LANES)).intoArray(r, cell + LANES);
            }
        }
    }
}
