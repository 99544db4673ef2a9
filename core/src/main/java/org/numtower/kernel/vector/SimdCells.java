package org.numtower.kernel.vector;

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
    /** The doubles of scratch that {@link #multiply} needs for each cell. */
    public static final int SCRATCH_PER_CELL = 4 * LANES;

    /** The cosines and sines of 1, -1, i and -i. */
    private static final double[] QUARTER_TURNS = {1, 0, -1, 0, 0, 1, 0, -1};

    private SimdCells() {}

    /** Splits a range of the last level's nodes into their cells. */
    public static void split(double[] cells, int from, int to, double[] roots) {
        if (from == to) {
            return;
        }
        int im = cells.length / 2;
        for (int node = from; node < to; node++) {
            int w = NODE * node;
            int a = START + 4 * LANES * node;
            int b = a + LANES;
            int c = b + LANES;
            int d = c + LANES;

            DoubleVector x = DoubleVector.fromArray(DOUBLES, cells, b);
            DoubleVector y = DoubleVector.fromArray(DOUBLES, cells, b + im);
            DoubleVector cos = DoubleVector.broadcast(DOUBLES, roots[w]);
            DoubleVector bRe = x.fma(cos, y.mul(roots[w + 1]).neg());
            DoubleVector bIm = y.fma(cos, x.mul(roots[w + 1]));
            x = DoubleVector.fromArray(DOUBLES, cells, c);
            y = DoubleVector.fromArray(DOUBLES, cells, c + im);
            cos = DoubleVector.broadcast(DOUBLES, roots[w + 2]);
            DoubleVector cRe = x.fma(cos, y.mul(roots[w + 3]).neg());
            DoubleVector cIm = y.fma(cos, x.mul(roots[w + 3]));
            x = DoubleVector.fromArray(DOUBLES, cells, d);
            y = DoubleVector.fromArray(DOUBLES, cells, d + im);
            cos = DoubleVector.broadcast(DOUBLES, roots[w + 4]);
            DoubleVector dRe = x.fma(cos, y.mul(roots[w + 5]).neg());
            DoubleVector dIm = y.fma(cos, x.mul(roots[w + 5]));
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

    /** Undoes {@link #split}, but for a factor of 4. */
    public static void merge(double[] cells, int from, int to, double[] roots) {
        if (from == to) {
            return;
        }
        int im = cells.length / 2;
        for (int node = from; node < to; node++) {
            int w = NODE * node;
            int a = START + 4 * LANES * node;
            int b = a + LANES;
            int c = b + LANES;
            int d = c + LANES;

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
            DoubleVector cos = DoubleVector.broadcast(DOUBLES, roots[w]);
            x.fma(cos, y.mul(roots[w + 1])).intoArray(cells, b);
            y.fma(cos, x.mul(roots[w + 1]).neg()).intoArray(cells, b + im);
            x = evenRe.sub(otherRe);
            y = evenIm.sub(otherIm);
            cos = DoubleVector.broadcast(DOUBLES, roots[w + 2]);
            x.fma(cos, y.mul(roots[w + 3])).intoArray(cells, c);
            y.fma(cos, x.mul(roots[w + 3]).neg()).intoArray(cells, c + im);
            x = oddRe.sub(turnedRe);
            y = oddIm.sub(turnedIm);
            cos = DoubleVector.broadcast(DOUBLES, roots[w + 4]);
            x.fma(cos, y.mul(roots[w + 5])).intoArray(cells, d);
            y.fma(cos, x.mul(roots[w + 5]).neg()).intoArray(cells, d + im);
        }
    }

    /**
     * Sets {@code r = keep * r + sign * a * b} in a range of cells, each a polynomial modulo x^LANES - v, where v is
     * the root that the last level split it by. The arrays may be the same.
     */
    public static void multiply(
            double[] r,
            double keep,
            double sign,
            double[] a,
            double[] b,
            int from,
            int to,
            double[] roots,
            double[] scratch) {
        if (from == to) {
            return;
        }
        int im = r.length / 2;
        // With v b and b side by side, each x^j b is a vector to load. All are stored first, or the loads would stall.
        for (int cell = from; cell < to; cell++) {
            int w = NODE * (cell >> 2);
            int turn = 2 * (cell & 3);
            double cos = roots[w] * QUARTER_TURNS[turn] - roots[w + 1] * QUARTER_TURNS[turn + 1];
            double sin = roots[w + 1] * QUARTER_TURNS[turn] + roots[w] * QUARTER_TURNS[turn + 1];
            DoubleVector x = DoubleVector.fromArray(DOUBLES, b, START + LANES * cell);
            DoubleVector y = DoubleVector.fromArray(DOUBLES, b, START + LANES * cell + im);
            int at = SCRATCH_PER_CELL * (cell - from);
            x.fma(DoubleVector.broadcast(DOUBLES, cos), y.mul(-sin)).intoArray(scratch, at);
            x.intoArray(scratch, at + LANES);
            y.fma(DoubleVector.broadcast(DOUBLES, cos), x.mul(sin)).intoArray(scratch, at + 2 * LANES);
            y.intoArray(scratch, at + 3 * LANES);
        }
        DoubleVector signs = DoubleVector.broadcast(DOUBLES, sign);
        for (int cell = from; cell < to; cell++) {
            int re = START + LANES * cell;
            int at = SCRATCH_PER_CELL * (cell - from);
            DoubleVector reRe = DoubleVector.zero(DOUBLES);
            DoubleVector imIm = reRe;
            DoubleVector reIm = reRe;
            DoubleVector imRe = reRe;
            for (int j = 0; j < LANES; j++) {
                DoubleVector aRe = DoubleVector.broadcast(DOUBLES, a[re + j]);
                DoubleVector aIm = DoubleVector.broadcast(DOUBLES, a[re + im + j]);
                DoubleVector bRe = DoubleVector.fromArray(DOUBLES, scratch, at + LANES - j);
                DoubleVector bIm = DoubleVector.fromArray(DOUBLES, scratch, at + 3 * LANES - j);
                reRe = aRe.fma(bRe, reRe);
                imIm = aIm.fma(bIm, imIm);
                reIm = aRe.fma(bIm, reIm);
                imRe = aIm.fma(bRe, imRe);
            }
            reRe.sub(imIm)
                    .fma(signs, DoubleVector.fromArray(DOUBLES, r, re).mul(keep))
                    .intoArray(r, re);
            reIm.add(imRe)
                    .fma(signs, DoubleVector.fromArray(DOUBLES, r, re + im).mul(keep))
                    .intoArray(r, re + im);
        }
    }
}
