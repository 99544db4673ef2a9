package org.numtower;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.numtower.Approximations.simplest;
import static org.numtower.Approximations.simplestBetween;
import static org.numtower.Approximations.simplestWithin;
import static org.numtower.ExactAssertions.assertFraction;
import static org.numtower.ExactAssertions.assertRefused;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SimplestFractionTest {
    private static final Ratio HALF = Ratio.of(1, 2);

    private final Random random = new Random(16);

    @Test
    void agreesWithASearchOfEveryDenominator() {
        List<Ratio> ends = TowerOperands.allFractions(3, 6);
        for (int i = 0; i < ends.size(); i++) {
            for (Ratio high : ends.subList(i, ends.size())) {
                assertSimplest(search(ends.get(i), high), ends.get(i), high);
            }
        }
    }

    @Test
    void agreesWithTheRecursiveDefinitionAtTheEdges() {
        for (Ratio low : TowerOperands.FRACTIONS) {
            for (int i = 0; i < 8; i++) {
                Ratio high = TowerOperands.FRACTIONS.get(random.nextInt(TowerOperands.FRACTIONS.size()));
                high = high.compareTo(low) < 0 ? low : high;
                assertSimplest(recursive(low, high), low, high);
            }
        }
    }

    @Test
    void agreesWithTheRecursiveDefinitionOnNarrowIntervals() {
        for (int i = 0; i < 400; i++) {
            int bits = i % 2 == 0 ? 62 : 250;
            Ratio low = TowerOperands.fraction(random, bits);
            Ratio high = i % 4 < 2
                    ? new Ratio(low.n().add(ONE), low.d())
                    : low.add(new Ratio(
                            ONE, TowerOperands.integer(random, 2 * bits).abs()));
            assertSimplest(recursive(low, high), low, high);
        }
    }

    @Test
    void includesAnEndThatIsTheSimplest() {
        for (int bits : new int[] {20, 64, 200, 15_000}) {
            Ratio end = new Ratio(TowerOperands.positive(random, bits), TowerOperands.positive(random, bits));
            Fraction exact = end.toFraction();
            // Any other fraction this near has a larger denominator.
            Fraction width = Fraction.of(ONE, end.d().pow(2).add(ONE));
            assertFraction(end, simplestBetween(exact, exact.add(width)), end);
            assertFraction(end, simplestBetween(exact.subtract(width), exact), end);
            assertFraction(end, simplestWithin(exact.add(width.divide(2)), width.divide(2)), end);
        }
    }

    @Test
    void recoversTheFractionThatADoubleWasDividedFrom() {
        for (int i = 0; i < 1000; i++) {
            long n = random.nextInt(-1_000_000, 1_000_000);
            long d = random.nextInt(1, 1_000_000);
            assertFraction(n, d, simplest((double) n / d));
        }
    }

    @Test
    void searchesHalfwayToEachAdjacentDouble() {
        for (int exponent = -1074; exponent < 52; exponent += exponent < -70 ? 17 : 1) {
            double power = Math.scalb(1.0, exponent);
            for (double x : new double[] {power, Math.nextUp(power), -power * (1 + random.nextDouble())}) {
                Ratio low = Ratio.of(Math.nextDown(x)).add(Ratio.of(x)).multiply(HALF);
                Ratio high = Ratio.of(Math.nextUp(x)).add(Ratio.of(x)).multiply(HALF);
                assertFraction(recursive(low, high), simplest(x), x);
                assertEquals(x, simplest(x).doubleValue());
            }
        }
    }

    @Test
    void aWholeDoubleGivesItself() {
        for (double whole : new double[] {0.0, -0.0, -7, 1e23, Double.MAX_VALUE}) {
            assertFraction(Ratio.of(whole), simplest(whole), whole);
        }
    }

    @Test
    void refusesEmptyIntervalsAndDoublesThatAreNotFinite() {
        assertRefused(DomainException.class, "2 is above 1", () -> simplestBetween(Int.TWO, Int.ONE));
        assertRefused(DomainException.class, "negative, but is -1", () -> simplestWithin(Int.TWO, Int.of(-1)));
        assertRefused(DomainException.class, "NaN", () -> simplest(Double.NaN));
        assertRefused(OverflowException.class, "nfinit", () -> simplest(Double.NEGATIVE_INFINITY));
    }

    private static void assertSimplest(Ratio expected, Ratio low, Ratio high) {
        Fraction center = low.add(high).multiply(HALF).toFraction();
        Fraction tolerance = high.subtract(low).multiply(HALF).toFraction();
        assertFraction(expected, simplestBetween(low.toFraction(), high.toFraction()), "between", low, high);
        assertFraction(expected, simplestWithin(center, tolerance), "within", center, tolerance);
    }

    private static Ratio search(Ratio low, Ratio high) {
        for (int d = 1; ; d++) {
            BigInteger least = low.multiply(Ratio.of(d, 1)).ceil();
            BigInteger greatest = high.multiply(Ratio.of(d, 1)).floor();
            if (least.compareTo(greatest) <= 0) {
                return new Ratio(BigInteger.ZERO.max(least).min(greatest), BigInteger.valueOf(d));
            }
        }
    }

    private static Ratio recursive(Ratio low, Ratio high) {
        if (low.ceil().compareTo(high.floor()) <= 0) {
            return search(low, high);
        }
        Ratio floor = Ratio.of(low.floor());
        Ratio rest =
                recursive(high.subtract(floor).reciprocal(), low.subtract(floor).reciprocal());
        return floor.add(rest.reciprocal());
    }
}
