package org.numtower.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.numtower.DomainException;
import org.numtower.Fraction;
import org.numtower.Interruptible;
import org.numtower.OverflowException;

class ExactSumTest {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final double MAX = Double.MAX_VALUE;

    private final Random random = new Random(23);

    @Test
    void isTheSumOfTheFractionsForEverySplit() {
        for (int round = 0; round < 300; round++) {
            int length = round % 25 == 0 ? ExponentBins.MIN_LENGTH + random.nextInt(-1, 2) : random.nextInt(1, 30);
            double[] values = Samples.column(random, length);
            Fraction expected = Fraction.sum(Samples.fractions(values));
            ExactSum whole = ExactSum.of(values);
            assertEquals(expected, whole.toFraction(), "round " + round);
            assertEquals(expected.doubleValue(), whole.doubleValue(), 0, "round " + round);
            ExactSum merged = Samples.splitAndMerge(
                    random, length, ExactSum::new, (sum, i) -> sum.add(values[i]), ExactSum::combine);
            assertArrayEquals(whole.toByteArray(), merged.toByteArray(), "round " + round);
        }
    }

    @Test
    void carriesOutOfEveryBinAndEveryChunk() {
        double[] values = new double[2 * ExponentBins.MIN_LENGTH];
        for (long bin = 0; bin < 4096; bin++) {
            double fullest = Double.longBitsToDouble(((bin + 1) << 52) - 1);
            if (Double.isFinite(fullest)) {
                Arrays.fill(values, fullest);
                Fraction expected = Fraction.from(fullest).multiply(values.length);
                assertEquals(expected, ExactSum.of(values).toFraction(), "bin " + bin);
                Moments moments = Moments.of(values);
                assertEquals(expected, moments.sum().toFraction(), "bin " + bin);
                assertEquals(
                        expected.multiply(Fraction.from(fullest)),
                        moments.squares().toFraction(),
                        "bin " + bin);
                ExactSum single = new ExactSum();
                Arrays.stream(values).forEach(single::add);
                assertEquals(expected, single.toFraction(), "bin " + bin);
            }
        }
    }

    @Test
    void addsExactProducts() {
        for (int round = 0; round < 200; round++) {
            int length = round % 50 == 0 ? 1500 : 10;
            double[] x = Samples.column(random, length);
            double[] y = Samples.column(random, length);
            ExactSum sum = Samples.splitAndMerge(
                    random, length, ExactSum::new, (part, i) -> part.addProduct(x[i], y[i]), ExactSum::combine);
            assertEquals(Fraction.dot(Samples.fractions(x), Samples.fractions(y)), sum.toFraction(), "round " + round);
        }
    }

    @Test
    void keepsEveryDigitOfALong() {
        long[] edges = {Long.MIN_VALUE, Long.MAX_VALUE, -1, 0, 1L << 32, -(1L << 32), (1L << 53) + 1, random.nextLong()
        };
        for (long a : edges) {
            for (long b : edges) {
                ExactSum sum = ExactSum.of(a, b, b);
                sum.add(a);
                sum.addProduct(a, b);
                Fraction expected =
                        Fraction.of(a).add(b).multiply(2).add(Fraction.of(a).multiply(b));
                assertEquals(expected, sum.toFraction(), a + " and " + b);
            }
        }
    }

    @Test
    void overflowsOnlyAtTheEnd() {
        assertEquals(1.0, ExactSum.of(MAX, MAX, 1, -MAX, -MAX).doubleValue());
        assertEquals(MAX, ExactSum.of(MAX, 0x1p970, -Double.MIN_VALUE).doubleValue());
        assertEquals(INF, ExactSum.of(MAX, 0x1p970).doubleValue());
        assertEquals(Fraction.from(-MAX).multiply(2), ExactSum.of(-MAX, -MAX).toFraction());
    }

    @Test
    void addsZerosInfinitiesAndNanAsIeeeDoes() {
        double[] specials = {0.0, -0.0, 1, -1, Double.MIN_VALUE, INF, -INF, Double.NaN};
        for (double a : specials) {
            for (double b : specials) {
                assertEquals(a + b, ExactSum.of(a, b).doubleValue(), a + " + " + b);
                ExactSum stored = ExactSum.fromByteArray(ExactSum.of(a).toByteArray());
                assertEquals(a + b, stored.combine(ExactSum.of(b)).doubleValue(), a + " + " + b);
                double[] many = new double[ExponentBins.MIN_LENGTH];
                Arrays.fill(many, -0.0);
                many[7] = a;
                many[many.length - 1] = b;
                assertArrayEquals(stored.toByteArray(), ExactSum.of(many).toByteArray(), a + " + " + b);
                ExactSum product = new ExactSum();
                product.addProduct(a, b);
                assertEquals(a * b, product.doubleValue(), a + " * " + b);
            }
        }
        assertEquals(0.0, new ExactSum().doubleValue());
        assertFalse(ExactSum.of(INF).isFinite());
        assertThrows(OverflowException.class, ExactSum.of(INF)::toFraction);
        assertThrows(DomainException.class, ExactSum.of(INF, -INF)::toFraction);
    }

    @Test
    void doublesWhenCombinedWithItself() {
        ExactSum sum = ExactSum.of(0.1, -1e300);
        Fraction start = sum.toFraction();
        for (int i = 0; i < 2000; i++) {
            sum.combine(sum);
        }
        assertEquals(start.multiply(Fraction.of(2).pow(2000)), sum.toFraction());
    }

    @Test
    void collectsStreams() {
        double[] values = random.doubles(20_000).toArray();
        double expected = ExactSum.of(values).doubleValue();
        ExactSum sum = Arrays.stream(values).parallel().collect(ExactSum::new, ExactSum::add, ExactSum::combine);
        assertEquals(expected, sum.doubleValue());
        List<Double> boxed = Arrays.stream(values).boxed().toList();
        assertEquals(
                expected,
                boxed.parallelStream().collect(ExactSum.collector(x -> x)).doubleValue());
        ExactSum longs = LongStream.of(Long.MAX_VALUE, 2).collect(ExactSum::new, ExactSum::add, ExactSum::combine);
        assertEquals(Fraction.of(Long.MAX_VALUE).add(2), longs.toFraction());
    }

    @Test
    void stopsWhenInterrupted() {
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> Interruptible.call(() -> ExactSum.of(new double[5000])));
        } finally {
            Thread.interrupted();
        }
    }
}
