package org.numtower;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.ExactAssertions.assertFraction;
import static org.numtower.ExactAssertions.assertRefused;
import static org.numtower.ExactAssertions.describe;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.numtower.Approximations.Neighbors;

/** Tests {@code limitDenominator} and {@code fareyNeighbors}. */
class NearestFractionTest {
    private final Random random = new Random(15);

    @Test
    void agreesWithASearchOfEveryDenominator() {
        // The offset takes the same cases, ties included, off the one-word path.
        for (Ratio offset : List.of(Ratio.ZERO, Ratio.of(TowerOperands.twoTo(70)))) {
            for (Ratio small : TowerOperands.allFractions(2, 14)) {
                Ratio x = small.add(offset);
                for (int bound = 1; bound <= 9; bound++) {
                    Ratio below = highestBelow(x, bound);
                    Ratio above = highestBelow(x.negate(), bound).negate();
                    Neighbors neighbors = Approximations.fareyNeighbors(x.toFraction(), bound);
                    assertFraction(below, neighbors.below(), x, bound);
                    assertFraction(above, neighbors.above(), x, bound);
                    Ratio closest = x.d().intValue() <= bound ? x : closer(x, below, above);
                    assertFraction(closest, x.toFraction().limitDenominator(bound), x, bound);
                }
            }
        }
    }

    @Test
    void bracketsEdgeValuesUnderEdgeBounds() {
        for (Ratio x : TowerOperands.FRACTIONS) {
            for (long bound : new long[] {1, 2, 1000, 1L << 31, 1L << 62, Long.MAX_VALUE - 1, Long.MAX_VALUE}) {
                assertBrackets(x, BigInteger.valueOf(bound));
            }
            assertBrackets(x, x.d());
            assertBrackets(x, x.d().subtract(ONE).max(ONE));
        }
    }

    @Test
    void bracketsRandomValues() {
        for (int i = 0; i < 1500; i++) {
            Ratio x = TowerOperands.fraction(random, i % 2 == 0 ? 63 : 400);
            assertBrackets(x, TowerOperands.positive(random, 1 + random.nextInt(x.d().bitLength() + 1)));
        }
    }

    @Test
    void bracketsLongValues() {
        Ratio x = new Ratio(TowerOperands.positive(random, 20_000).negate(), TowerOperands.positive(random, 20_000));
        for (int bits : new int[] {10, 10_000, 19_900}) {
            assertBrackets(x, TowerOperands.positive(random, bits));
        }
    }

    @Test
    void aBoundAtAConvergentsDenominatorPicksThatConvergent() {
        Fraction x = Fraction.of(TowerOperands.positive(random, 700), TowerOperands.positive(random, 700));
        ContinuedFraction.convergents(x)
                .skip(1)
                .forEach(convergent -> assertEquals(convergent, x.limitDenominator(convergent.denominator())));
    }

    @Test
    void bracketsAValueUnderBoundsJustShortOfEachConvergent() {
        Ratio x = new Ratio(TowerOperands.positive(random, 700), TowerOperands.positive(random, 700));
        ContinuedFraction.convergents(x.toFraction())
                .skip(2)
                .forEach(convergent ->
                        assertBrackets(x, convergent.denominator().subtract(1).toBigInteger()));
    }

    @Test
    void refusesABoundBelowOne() {
        for (long bound : new long[] {0, -1, Long.MIN_VALUE}) {
            String words = "at least 1, not " + bound;
            assertRefused(DomainException.class, words, () -> Fraction.ONE.limitDenominator(bound));
            assertRefused(DomainException.class, words, () -> Fraction.ONE.limitDenominator(Int.of(bound)));
            assertRefused(DomainException.class, words, () -> Approximations.fareyNeighbors(Int.ONE, bound));
        }
    }

    private static void assertBrackets(Ratio x, BigInteger bound) {
        Neighbors neighbors = Approximations.fareyNeighbors(x.toFraction(), Int.of(bound));
        Ratio below = ratio(neighbors.below());
        Ratio above = ratio(neighbors.above());
        assertTrue(below.compareTo(x) < 0 && x.compareTo(above) < 0, describe(x, bound, neighbors));
        boolean member = x.d().compareTo(bound) <= 0;
        assertAdjacent(below, member ? x : above, bound);
        assertAdjacent(member ? x : below, above, bound);
        assertFraction(member ? x : closer(x, below, above), x.toFraction().limitDenominator(Int.of(bound)), x, bound);
    }

    // With a cross product of 1, the simplest fraction between two others is their mediant.
    private static void assertAdjacent(Ratio left, Ratio right, BigInteger bound) {
        BigInteger cross = right.n().multiply(left.d()).subtract(left.n().multiply(right.d()));
        assertEquals(ONE, cross, describe(left, right));
        assertTrue(left.d().max(right.d()).compareTo(bound) <= 0, describe(left, right, bound));
        assertTrue(left.d().add(right.d()).compareTo(bound) > 0, describe(left, right, bound));
    }

    private static Ratio highestBelow(Ratio x, int bound) {
        return Collections.max(IntStream.rangeClosed(1, bound)
                .mapToObj(d -> new Ratio(x.multiply(Ratio.of(d, 1)).ceil().subtract(ONE), BigInteger.valueOf(d)))
                .toList());
    }

    /** Python's rule: the nearer, then the smaller denominator, then the lower. */
    private static Ratio closer(Ratio x, Ratio below, Ratio above) {
        Comparator<Ratio> byDistance = Comparator.comparing(y -> y.subtract(x).abs());
        return Stream.of(below, above)
                .min(byDistance.thenComparing(Ratio::d).thenComparing(Comparator.naturalOrder()))
                .orElseThrow();
    }

    private static Ratio ratio(Fraction value) {
        Ratio ratio =
                new Ratio(value.numerator().toBigInteger(), value.denominator().toBigInteger());
        assertFraction(ratio, value);
        return ratio;
    }
}
