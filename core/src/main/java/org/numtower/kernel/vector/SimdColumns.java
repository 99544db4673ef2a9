package org.numtower.kernel.vector;

import static org.numtower.kernel.vector.SimdLanes.DOUBLES;
import static org.numtower.kernel.vector.SimdLanes.LANES;
import static org.numtower.kernel.vector.SimdLanes.LONGS;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * The loops of {@link Columns}.
 *
 * <p>Two fused multiply-adds split a product of digits exactly. For |x y| &lt; 2^101, the sum x y + HIGH lies between
 * 2^102 and 2^103, where doubles are 2^50 apart. So it rounds to p = HIGH + 2^50 h, with |x y - 2^50 h| &lt;= 2^49. Then
 * HIGH + LOW - p is exact, and adding x y to it gives LOW + (x y - 2^50 h), which is exact too. Read as words, the two
 * results are constants plus the high and the low half, so they can be added up as integers.
 */
final class SimdColumns {
    /** The index of the first digit in an array of them. */
    static final int START = 16;

    /** The most columns that can be asked for. Up to 24 more may be written. */
    static final int CAPACITY = 1024;

    /** The index of the low halves in the first column. Those before it can be computed too, and are always zero. */
    static final int LOWS = START;

    /** The same for the high halves, which each column has from the one below. */
    static final int HIGHS = LOWS + CAPACITY + 32 + START;

    /** The length of an array of sums. */
    static final int SUMS = HIGHS + CAPACITY + 32;

    /**
     * The columns that {@link #addProducts} sums at once. Narrow vectors come with half as many registers. C2 unrolls
     * a loop over two of them until it runs out, but not a loop over three.
     */
    static final int WIDTH = LANES == 4 ? 3 * LANES : 2 * LANES;

    private static final double HIGH = 0x1.8p102;
    private static final double LOW = 0x1.8p52;
    private static final long HIGH_BITS = Double.doubleToRawLongBits(HIGH);
    private static final long LOW_BITS = Double.doubleToRawLongBits(LOW);

    /** From index {@link #WIDTH} on, how often a square has the product of two digits so many places apart. */
    private static final double[] WEIGHTS = new double[CAPACITY + 3 * WIDTH];

    static {
        WEIGHTS[WIDTH] = 1;
        Arrays.fill(WEIGHTS, WIDTH + 1, WEIGHTS.length, 2);
    }

    private SimdColumns() {}

    /**
     * Adds {@code start[k]} and each {@code x[k - j] * y[j]}, for a range of j, to each column k of a range, rounded up
     * to {@link #WIDTH}. Only the first {@code xn} digits of x count. What the columns held is masked by {@code keep}.
     */
    @SuppressWarnings("checkstyle:ParameterNumber") // Objects to group them would be made for every short product.
    static void addProducts(
            long[] sums,
            int from,
            int to,
            long keep,
            double[] start,
            double[] x,
            int xn,
            double[] y,
            int yFrom,
            int yTo) {
        if (from >= to) {
            return;
        }
        DoubleVector high = DoubleVector.broadcast(DOUBLES, HIGH);
        DoubleVector both = DoubleVector.broadcast(DOUBLES, HIGH + LOW);
        DoubleVector low = DoubleVector.broadcast(DOUBLES, LOW);
        LongVector kept = LongVector.broadcast(LONGS, keep);
        for (int k = from; k < to; k += WIDTH) {
            int first = Math.max(yFrom, k - xn + 1);
            int last = Math.max(first, Math.min(yTo, k + WIDTH));
            LongVector lowBias = LongVector.broadcast(LONGS, (first - last - 1) * LOW_BITS);
            LongVector low0 = DoubleVector.fromArray(DOUBLES, start, START + k)
                    .add(low)
                    .reinterpretAsLongs()
                    .add(lowBias);
            LongVector low1 = DoubleVector.fromArray(DOUBLES, start, START + k + LANES)
                    .add(low)
                    .reinterpretAsLongs()
                    .add(lowBias);
            // Where there is no third vector, nothing reads this, and the compiler drops it.
            LongVector low2 = DoubleVector.fromArray(DOUBLES, start, START + k + WIDTH - LANES)
                    .add(low)
                    .reinterpretAsLongs()
                    .add(lowBias);
            LongVector high0 = LongVector.broadcast(LONGS, (first - last) * HIGH_BITS);
            LongVector high1 = high0;
            LongVector high2 = high0;
            for (int j = first; j < last; j++) {
                DoubleVector factor = DoubleVector.broadcast(DOUBLES, y[START + j]);
                DoubleVector x0 = DoubleVector.fromArray(DOUBLES, x, START + k - j);
                DoubleVector x1 = DoubleVector.fromArray(DOUBLES, x, START + LANES + k - j);
                DoubleVector p0 = x0.fma(factor, high);
                DoubleVector p1 = x1.fma(factor, high);
                high0 = p0.reinterpretAsLongs().add(high0);
                high1 = p1.reinterpretAsLongs().add(high1);
                low0 = x0.fma(factor, both.sub(p0)).reinterpretAsLongs().add(low0);
                low1 = x1.fma(factor, both.sub(p1)).reinterpretAsLongs().add(low1);
                if (WIDTH > 2 * LANES) {
                    DoubleVector x2 = DoubleVector.fromArray(DOUBLES, x, START + 2 * LANES + k - j);
                    DoubleVector p2 = x2.fma(factor, high);
                    high2 = p2.reinterpretAsLongs().add(high2);
                    low2 = x2.fma(factor, both.sub(p2)).reinterpretAsLongs().add(low2);
                }
            }
            int at = LOWS + k;
            int up = HIGHS + k + 1;
            LongVector.fromArray(LONGS, sums, at).and(kept).add(low0).intoArray(sums, at);
            LongVector.fromArray(LONGS, sums, at + LANES).and(kept).add(low1).intoArray(sums, at + LANES);
            LongVector.fromArray(LONGS, sums, up).and(kept).add(high0).intoArray(sums, up);
            LongVector.fromArray(LONGS, sums, up + LANES).and(kept).add(high1).intoArray(sums, up + LANES);
            if (WIDTH > 2 * LANES) {
                at += 2 * LANES;
                up += 2 * LANES;
                LongVector.fromArray(LONGS, sums, at).and(kept).add(low2).intoArray(sums, at);
                LongVector.fromArray(LONGS, sums, up).and(kept).add(high2).intoArray(sums, up);
            }
        }
    }

    /**
     * Sets the columns up to {@code to}, rounded up to {@link #WIDTH}, to those of the square of the first {@code xn}
     * digits of x. A product of two different digits is formed once, and doubled.
     */
    static void setSquare(long[] sums, int to, double[] x, int xn) {
        if (to == 0) {
            return;
        }
        DoubleVector high = DoubleVector.broadcast(DOUBLES, HIGH);
        DoubleVector both = DoubleVector.broadcast(DOUBLES, HIGH + LOW);
        for (int k = 0; k < to; k += WIDTH) {
            int middle = k / 2;
            int first = Math.min(middle, Math.max(0, k - xn + 1));
            LongVector low0 = LongVector.broadcast(LONGS, (first - middle - WIDTH / 2) * LOW_BITS);
            LongVector high0 = LongVector.broadcast(LONGS, (first - middle - WIDTH / 2) * HIGH_BITS);
            LongVector low1 = low0;
            LongVector high1 = high0;
            LongVector low2 = low0;
            LongVector high2 = high0;
            for (int j = first; j < middle + WIDTH / 2; j++) {
                DoubleVector factor = DoubleVector.broadcast(DOUBLES, x[START + j]);
                DoubleVector x0 = DoubleVector.fromArray(DOUBLES, x, START + k - j)
                        .mul(DoubleVector.fromArray(DOUBLES, WEIGHTS, WIDTH + k - 2 * j));
                DoubleVector x1 = DoubleVector.fromArray(DOUBLES, x, START + LANES + k - j)
                        .mul(DoubleVector.fromArray(DOUBLES, WEIGHTS, WIDTH + LANES + k - 2 * j));
                DoubleVector p0 = x0.fma(factor, high);
                DoubleVector p1 = x1.fma(factor, high);
                high0 = p0.reinterpretAsLongs().add(high0);
                high1 = p1.reinterpretAsLongs().add(high1);
                low0 = x0.fma(factor, both.sub(p0)).reinterpretAsLongs().add(low0);
                low1 = x1.fma(factor, both.sub(p1)).reinterpretAsLongs().add(low1);
                if (WIDTH > 2 * LANES) {
                    DoubleVector x2 = DoubleVector.fromArray(DOUBLES, x, START + 2 * LANES + k - j)
                            .mul(DoubleVector.fromArray(DOUBLES, WEIGHTS, WIDTH + 2 * LANES + k - 2 * j));
                    DoubleVector p2 = x2.fma(factor, high);
                    high2 = p2.reinterpretAsLongs().add(high2);
                    low2 = x2.fma(factor, both.sub(p2)).reinterpretAsLongs().add(low2);
                }
            }
            low0.intoArray(sums, LOWS + k);
            low1.intoArray(sums, LOWS + k + LANES);
            high0.intoArray(sums, HIGHS + k + 1);
            high1.intoArray(sums, HIGHS + k + 1 + LANES);
            if (WIDTH > 2 * LANES) {
                low2.intoArray(sums, LOWS + k + 2 * LANES);
                high2.intoArray(sums, HIGHS + k + 1 + 2 * LANES);
            }
        }
    }

    /**
     * Sets the columns in two vectors from k on to a weighted sum of rows of that width. The first row has the weight at
     * {@code from}. This is not a case of {@link #addProducts}, which needs a constant step to lose its range checks.
     */
    static void setWeightedSum(long[] sums, int k, double[] rows, double[] weights, int from, int to) {
        if (from == to) {
            return;
        }
        DoubleVector high = DoubleVector.broadcast(DOUBLES, HIGH);
        DoubleVector both = DoubleVector.broadcast(DOUBLES, HIGH + LOW);
        LongVector low0 = LongVector.broadcast(LONGS, 0L);
        LongVector high0 = low0;
        LongVector low1 = low0;
        LongVector high1 = low0;
        for (int j = 0; j < to - from; j++) {
            DoubleVector weight = DoubleVector.broadcast(DOUBLES, weights[START + from + j]);
            DoubleVector x0 = DoubleVector.fromArray(DOUBLES, rows, 2 * LANES * j);
            DoubleVector x1 = DoubleVector.fromArray(DOUBLES, rows, 2 * LANES * j + LANES);
            DoubleVector p0 = x0.fma(weight, high);
            DoubleVector p1 = x1.fma(weight, high);
            high0 = p0.reinterpretAsLongs().add(high0);
            high1 = p1.reinterpretAsLongs().add(high1);
            low0 = x0.fma(weight, both.sub(p0)).reinterpretAsLongs().add(low0);
            low1 = x1.fma(weight, both.sub(p1)).reinterpretAsLongs().add(low1);
        }
        LongVector.broadcast(LONGS, (from - to) * LOW_BITS).add(low0).intoArray(sums, LOWS + k);
        LongVector.broadcast(LONGS, (from - to) * LOW_BITS).add(low1).intoArray(sums, LOWS + k + LANES);
        LongVector.broadcast(LONGS, (from - to) * HIGH_BITS).add(high0).intoArray(sums, HIGHS + k + 1);
        LongVector.broadcast(LONGS, (from - to) * HIGH_BITS).add(high1).intoArray(sums, HIGHS + k + 1 + LANES);
    }
}
