package org.numtower.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.statistics.Statistics.QuantileMethod.EXCLUSIVE;
import static org.numtower.statistics.Statistics.QuantileMethod.INCLUSIVE;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.numtower.Complex128;
import org.numtower.Decimal;
import org.numtower.DomainException;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.Numeric;
import org.numtower.UnsupportedOperandException;
import org.numtower.real.ExactReal;

class StatisticsTest {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final double NAN = Double.NaN;

    private final Random random = new Random(23);

    @Test
    void momentsAreThoseOfTheDefinitionRoundedOnce() {
        for (int round = 0; round < 200; round++) {
            int n = round % 50 == 0 ? 2 * ExponentBins.MIN_LENGTH : random.nextInt(2, 12);
            double[] values = Samples.column(random, n);
            List<Fraction> exact = Samples.fractions(values);
            Fraction squares = Samples.deviations(exact, exact);
            String label = "round " + round;
            assertEquals(Samples.mean(exact), Statistics.mean(exact), label);
            assertEquals(Samples.mean(exact).doubleValue(), Statistics.mean(values), 0, label);
            assertEquals(squares.divide(n - 1), Statistics.variance(exact), label);
            assertEquals(squares.divide(n - 1).doubleValue(), Statistics.variance(values), label);
            assertEquals(squares.divide(n).doubleValue(), Statistics.pvariance(values), label);
            assertTrue(Samples.isNearestRoot(Statistics.stdev(values), squares.divide(n - 1), 2), label);
            assertTrue(Samples.isNearestRoot(Statistics.pstdev(values), squares.divide(n), 2), label);
            Moments merged =
                    Samples.splitAndMerge(random, n, Moments::new, (part, i) -> part.add(values[i]), Moments::combine);
            assertArrayEquals(Moments.of(values).toByteArray(), merged.toByteArray(), label);
        }
    }

    @Test
    void momentsOfPairsAreThoseOfTheDefinitionRoundedOnce() {
        for (int round = 0; round < 150; round++) {
            int n = random.nextInt(2, 10);
            double[] x = Samples.column(random, n);
            double[] y = Samples.column(random, n);
            List<Fraction> xs = Samples.fractions(x);
            List<Fraction> ys = Samples.fractions(y);
            Fraction xy = Samples.deviations(xs, ys);
            Fraction xx = Samples.deviations(xs, xs);
            Fraction yy = Samples.deviations(ys, ys);
            String label = "round " + round;
            assertEquals(xy.divide(n - 1), Statistics.covariance(xs, ys), label);
            assertEquals(xy.divide(n - 1).doubleValue(), Statistics.covariance(x, y), label);
            if (!xx.isZero() && !yy.isZero()) {
                double r = Statistics.correlation(x, y);
                assertTrue(
                        Samples.isNearestRoot(Math.abs(r), xy.pow(2).divide(xx).divide(yy), 2), label);
                assertTrue(r * xy.signum() >= 0, label);
                Fraction slope = xy.divide(xx);
                Fraction intercept = Samples.mean(ys).subtract(slope.multiply(Samples.mean(xs)));
                assertEquals(new LinearRegression<>(slope, intercept), Statistics.linearRegression(xs, ys), label);
                assertEquals(
                        new LinearRegression<>(slope.doubleValue(), intercept.doubleValue()),
                        Statistics.linearRegression(x, y),
                        label);
            }
            PairMoments merged = Samples.splitAndMerge(
                    random, n, PairMoments::new, (part, i) -> part.add(x[i], y[i]), PairMoments::combine);
            assertArrayEquals(PairMoments.of(x, y).toByteArray(), merged.toByteArray(), label);
        }
    }

    @Test
    void otherMeansAreRoundedOnce() {
        for (int round = 0; round < 200; round++) {
            int n = random.nextInt(1, 9);
            double[] values = positive(n);
            double[] weights = positive(n);
            List<Fraction> x = Samples.fractions(values);
            List<Fraction> w = Samples.fractions(weights);
            Fraction harmonic = Fraction.sum(w)
                    .divide(Fraction.dot(w, x.stream().map(Fraction::reciprocal).toList()));
            String label = Arrays.toString(values) + Arrays.toString(weights);
            assertEquals(harmonic, Statistics.harmonicMean(x, w), label);
            assertEquals(harmonic.doubleValue(), Statistics.harmonicMean(values, weights), label);
            assertEquals(
                    Fraction.dot(x, w).divide(Fraction.sum(w)).doubleValue(), Statistics.mean(values, weights), label);
            assertTrue(Samples.isNearestRoot(Statistics.geometricMean(values), Fraction.product(x), n), label);
        }
    }

    private double[] positive(int length) {
        return Arrays.stream(Samples.column(random, length))
                .map(x -> Math.max(Math.abs(x), Double.MIN_VALUE))
                .toArray();
    }

    @Test
    void aHarmonicMeanHalfwayBetweenDoublesGoesToTheEvenOne() {
        // With weights in proportion to the values, it is their arithmetic mean.
        for (double low = 3; low < 3 + 1e-14; low = Math.nextUp(low)) {
            double[] pair = {low, Math.nextUp(low)};
            assertEquals((pair[0] + pair[1]) / 2, Statistics.harmonicMean(pair, pair));
        }
    }

    @Test
    void orderStatisticsAreThoseOfTheSortedData() {
        for (int round = 0; round < 150; round++) {
            int n = random.nextInt(1, round % 3 == 0 ? 600 : 40);
            long[] longs = switch (round % 4) {
                case 0 -> random.longs(n).toArray();
                case 1 -> random.longs(n, -2, 3).toArray();
                case 2 ->
                    random.longs(n, 0, 3000)
                            .map(x -> Long.MAX_VALUE - x / 2 * (x % 2))
                            .toArray();
                default -> LongStream.range(0, n).map(i -> Math.min(i, n - i)).toArray();
            };
            long[] before = longs.clone();
            long[] sorted = Arrays.stream(longs).sorted().toArray();
            List<Int> ints = Arrays.stream(longs).mapToObj(Int::of).toList();
            assertEquals(sorted[(n - 1) / 2], Statistics.medianLow(longs));
            assertEquals(Fraction.of(sorted[n / 2]), Statistics.medianHigh(ints));
            assertEquals(Fraction.of(sorted[(n - 1) / 2]).add(sorted[n / 2]).divide(2), Statistics.median(longs));
            int parts = random.nextInt(1, 30);
            List<Fraction> expected =
                    inclusive(Arrays.stream(sorted).mapToObj(Fraction::of).toList(), parts);
            assertEquals(expected, Statistics.quantiles(longs, parts, INCLUSIVE));
            assertEquals(expected, Statistics.quantiles(ints, parts, INCLUSIVE));
            assertArrayEquals(before, longs);

            double[] doubles = Samples.column(random, n);
            List<Fraction> exact = Samples.fractions(doubles);
            assertArrayEquals(
                    inclusive(exact.stream().sorted().toList(), parts).stream()
                            .mapToDouble(Fraction::doubleValue)
                            .toArray(),
                    Statistics.quantiles(doubles, parts, INCLUSIVE),
                    0);
            assertArrayEquals(
                    Statistics.quantiles(exact, parts, EXCLUSIVE).stream()
                            .mapToDouble(Fraction::doubleValue)
                            .toArray(),
                    Statistics.quantiles(doubles, parts, EXCLUSIVE),
                    0);
        }
    }

    private static List<Fraction> inclusive(List<Fraction> sorted, int parts) {
        return IntStream.range(1, parts)
                .mapToObj(i -> Fraction.of(i * (sorted.size() - 1L), parts))
                .map(at -> {
                    Fraction low = sorted.get(at.floor().intValue());
                    return low.add(
                            sorted.get(at.ceil().intValue()).subtract(low).multiply(at.floorMod(1)));
                })
                .toList();
    }

    @Test
    void givesExactAnswersForExactData() {
        List<Numeric> mixed =
                List.of(Decimal.parse("0.10"), Int.ONE, Fraction.of(2, 5), Float64.of(0.5), ExactReal.of(3));
        assertEquals(Fraction.ONE, Statistics.mean(mixed));
        assertEquals(Fraction.of(1, 2), Statistics.variance(new long[] {Long.MAX_VALUE, Long.MAX_VALUE - 1}));
        assertEquals(ExactReal.of(2), Statistics.pstdev(new long[] {2, 4, 4, 4, 5, 5, 7, 9}));
        assertEquals(ExactReal.of(36), Statistics.geometricMean(new long[] {54, 24, 36}));
        assertEquals(Fraction.of(48), Statistics.harmonicMean(new long[] {40, 60}));
        assertEquals(Fraction.of(7, 4), Statistics.mean(new long[] {1, 2}, new long[] {1, 3}));
        assertEquals(
                Stream.of("-63/4", "33/2", "195/4").map(Fraction::parse).toList(),
                Statistics.quantiles(new long[] {38, -5}, 4, EXCLUSIVE));
        assertEquals(Fraction.of(7, 2), Statistics.medianGrouped(new long[] {1, 3, 3, 5, 7}, 2));
        assertEquals(3.25, Statistics.medianGrouped(new double[] {1, 3, 3, 5, 7}, 1));
        assertEquals(Fraction.of(11, 5), Statistics.proportionalSlope(new long[] {1, 2}, new long[] {3, 4}));
        assertEquals(2.2, Statistics.proportionalSlope(new double[] {1, 2}, new double[] {3, 4}));
        assertEquals(ExactReal.of(-1), Statistics.rankCorrelation(new long[] {1, 5, 5, 90}, new long[] {8, 7, 7, 0}));
        assertEquals(Math.sqrt(0.75), Statistics.rankCorrelation(new double[] {-0.0, 0, INF}, new double[] {1, 2, 3}));
        assertArrayEquals(new long[] {3, 1}, Statistics.multimode(new long[] {3, 1, 1, 2, 3}));
        assertEquals(0.0, Statistics.mode(new double[] {5, 0.0, -0.0}));
        assertEquals("b", Statistics.mode(List.of("a", "b", "b")));
    }

    @Test
    void followsIeeeForInfinitiesAndNan() {
        assertEquals(INF, Statistics.mean(new double[] {INF, 1}));
        assertEquals(-INF, Statistics.mean(new double[] {INF, 1}, new double[] {1, -2}));
        assertEquals(NAN, Statistics.variance(new double[] {INF, 1}));
        assertEquals(NAN, Statistics.correlation(new double[] {1, 2}, new double[] {NAN, 1}));
        assertEquals(NAN, Statistics.median(new double[] {1, 2, NAN}));
        assertEquals(NAN, Statistics.medianLow(new double[] {1, 2, NAN}));
        assertEquals(2.0, Statistics.median(new double[] {-INF, 2, INF}));
        assertEquals(-0.0, Statistics.median(new double[] {-0.0, -0.0}));
        assertEquals(2.0, Statistics.harmonicMean(new double[] {INF, 1}));
        assertEquals(0.0, Statistics.harmonicMean(new double[] {0, 1}));
        assertEquals(NAN, Statistics.geometricMean(new double[] {INF, 0}));
        assertEquals(0.0, Statistics.geometricMean(new double[] {-0.0, 3}));
    }

    @Test
    void refusesDataThatHasNoAnswer() {
        double[] none = {};
        double[] pair = {1, 2};
        Stream.<Executable>of(
                        () -> Statistics.mean(none),
                        () -> Statistics.median(none),
                        () -> Statistics.medianLow(none),
                        () -> Statistics.mode(none),
                        () -> Statistics.pvariance(new long[0]),
                        () -> Statistics.variance(new double[] {NAN}),
                        () -> Statistics.covariance(pair, new double[3]),
                        () -> Statistics.correlation(pair, new double[2]),
                        () -> Statistics.linearRegression(new double[2], pair),
                        () -> Statistics.mean(pair, new double[] {1, -1}),
                        () -> Statistics.harmonicMean(new double[] {0, -1}),
                        () -> Statistics.geometricMean(new long[] {-1, -1}),
                        () -> Statistics.quantiles(pair, 0, INCLUSIVE),
                        () -> Statistics.mean(List.of(ExactReal.PI)))
                .forEach(call -> assertThrows(DomainException.class, call));
        assertThrows(LimitException.class, () -> Statistics.quantiles(pair, 1_000_001, INCLUSIVE));
        assertThrows(UnsupportedOperandException.class, () -> Statistics.mean(List.of(Complex128.of(1, 1))));
    }

    @Test
    void collectsMoments() {
        List<Integer> items = IntStream.rangeClosed(1, 1000).boxed().toList();
        assertEquals(
                500.5, items.parallelStream().collect(Moments.collector(i -> i)).mean());
        PairMoments pairs = items.parallelStream().collect(PairMoments.collector(i -> i, i -> 3 - 2 * i));
        assertEquals(new LinearRegression<>(-2.0, 3.0), pairs.linearRegression());
        assertEquals(-998, pairs.y().mean());
    }
}
