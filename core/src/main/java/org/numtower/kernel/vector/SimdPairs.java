package org.numtower.kernel.vector;

import static org.numtower.kernel.vector.SimdLanes.DOUBLES;
import static org.numtower.kernel.vector.SimdLanes.LANES;

import jdk.incubator.vector.DoubleVector;

/**
 * Multiplies a pair of numbers by a small matrix, with no carries at all.
 *
 * <p>A digit is the sum of a low and a high part, each a signed double. Two products are added to a large constant,
 * which rounds each to a multiple of 2^50, as in {@link SimdColumns}. What the two roundings lose is the new low part,
 * at most 2^50. The rest, over 2^50, is the high part of the next digit. The matrix's entries are at most about 2^48,
 * so that is at most about half the largest digit, and digits stay near 2^51 at most, however often this is done.
 */
public final class SimdPairs {
    /** The most bits in an entry of the matrix. */
    public static final int FACTOR_BITS = 48;

    private static final double HIGH = 0x1.8p102;

    private SimdPairs() {}

    /** Sets {@code (x, y) = (p x + q y, r x + s y)} in the whole vectors that cover the digits {@code from..to)}. */
    public static void transform(double[][] parts, int from, int to, double p, double q, double r, double s) {
        if (from == to) {
            return;
        }
        double[] xLow = parts[0];
        double[] xHigh = parts[1];
        double[] yLow = parts[2];
        double[] yHigh = parts[3];
        DoubleVector ps = DoubleVector.broadcast(DOUBLES, p);
        DoubleVector qs = DoubleVector.broadcast(DOUBLES, q);
        DoubleVector rs = DoubleVector.broadcast(DOUBLES, r);
        DoubleVector ss = DoubleVector.broadcast(DOUBLES, s);
        DoubleVector high = DoubleVector.broadcast(DOUBLES, HIGH);
        DoubleVector scale = DoubleVector.broadcast(DOUBLES, 0x1p-50);
        DoubleVector bias = DoubleVector.broadcast(DOUBLES, -HIGH * 0x1p-50);
        // Going down, no high part is written before it has been read.
        for (int i = from + ((to - from - 1) & -LANES); i >= from; i -= LANES) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, xLow, i).add(DoubleVector.fromArray(DOUBLES, xHigh, i));
            DoubleVector y = DoubleVector.fromArray(DOUBLES, yLow, i).add(DoubleVector.fromArray(DOUBLES, yHigh, i));
            DoubleVector first = x.fma(ps, high);
            DoubleVector both = y.fma(qs, first);
            x.fma(ps, high.sub(first)).add(y.fma(qs, first.sub(both))).intoArray(xLow, i);
            both.fma(scale, bias).intoArray(xHigh, i + 1);
            first = x.fma(rs, high);
            both = y.fma(ss, first);
            x.fma(rs, high.sub(first)).add(y.fma(ss, first.sub(both))).intoArray(yLow, i);
            both.fma(scale, bias).intoArray(yHigh, i + 1);
        }
    }
}
