package org.numtower.kernel.vector;

import static org.numtower.kernel.vector.SimdLanes.DOUBLES;
import static org.numtower.kernel.vector.SimdLanes.LANES;
import static org.numtower.kernel.vector.SimdLanes.LONGS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * The loop of {@link Columns}.
 *
 * <p>Two fused multiply-adds split a product of digits exactly. For |x y| &lt; 2^101, the sum x y + HIGH lies between
 * 2^102 and 2^103, where doubles are 2^50 apart. So it rounds to p = HIGH + 2^50 h, with |x y - 2^50 h| &lt;= 2^49. Then
 * HIGH + LOW - p is exact, and adding x y to it gives LOW + (x y - 2^50 h), which is exact too. Read as words, the two
 * results are constants plus the high and the low half, so they can be added up as integers.
 */
final class SimdColumns {
    private static final double HIGH = 0x1.8p102;
    private static final double LOW = 0x1.8p52;
    private static final long HIGH_BITS = Double.doubleToRawLongBits(HIGH);
    private static final long LOW_BITS = Double.doubleToRawLongBits(LOW);

    private SimdColumns() {}

    /**
     * Adds the products {@code x[xAt + step * j + i] * y[j]}, for j from {@code from} to {@code to - 1}, to the
     * column at {@code at + i}, for each i in two vectors. What the columns held is masked by {@code keep} first.
     * The high halves go to the next column, in the upper half of {@code sums}.
     */
    static void addProducts(
            long[] sums, int at, long keep, double[] x, int xAt, int step, double[] y, int from, int to) {
        if (from == to) {
            return;
        }
        DoubleVector high = DoubleVector.broadcast(DOUBLES, HIGH);
        DoubleVector both = DoubleVector.broadcast(DOUBLES, HIGH + LOW);
        LongVector low0 = LongVector.broadcast(LONGS, (from - to) * LOW_BITS);
        LongVector high0 = LongVector.broadcast(LONGS, (from - to) * HIGH_BITS);
        LongVector low1 = low0;
        LongVector high1 = high0;
        for (int j = from, i = xAt + step * from; j < to; j++, i += step) {
            DoubleVector factor = DoubleVector.broadcast(DOUBLES, y[j]);
            DoubleVector x0 = DoubleVector.fromArray(DOUBLES, x, i);
            DoubleVector x1 = DoubleVector.fromArray(DOUBLES, x, i + LANES);
            DoubleVector p0 = x0.fma(factor, high);
            DoubleVector p1 = x1.fma(factor, high);
            high0 = high0.add(p0.reinterpretAsLongs());
            high1 = high1.add(p1.reinterpretAsLongs());
            low0 = low0.add(x0.fma(factor, both.sub(p0)).reinterpretAsLongs());
            low1 = low1.add(x1.fma(factor, both.sub(p1)).reinterpretAsLongs());
        }
        int up = at + sums.length / 2 + 1;
        LongVector.fromArray(LONGS, sums, at).and(keep).add(low0).intoArray(sums, at);
        LongVector.fromArray(LONGS, sums, at + LANES).and(keep).add(low1).intoArray(sums, at + LANES);
        LongVector.fromArray(LONGS, sums, up).and(keep).add(high0).intoArray(sums, up);
        LongVector.fromArray(LONGS, sums, up + LANES).and(keep).add(high1).intoArray(sums, up + LANES);
    }
}
