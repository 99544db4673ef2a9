package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.numtower.ExactAssertions.assertFraction;
import static org.numtower.ExactAssertions.assertRefused;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.Collector;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.numtower.kernel.work.BalancedFold;

class FractionAggregatesTest {
    private final Random random = new Random(13);

    @Test
    void totalsOfEveryLengthMatchRunningTotals() {
        for (int length = 0; length <= 33; length++) {
            for (int bits : new int[] {5, 31, 66}) {
                List<Ratio> left = randomTerms(length, bits);
                List<Ratio> right = randomTerms(length, 8);
                List<Ratio> products = IntStream.range(0, length)
                        .mapToObj(i -> left.get(i).multiply(right.get(i)))
                        .toList();
                assertFraction(sum(left), Fraction.sum(convert(left)), "sum", left);
                assertFraction(product(left), Fraction.product(convert(left)), "product", left);
                assertFraction(sum(products), Fraction.dot(convert(left), convert(right)), "dot", left, right);
            }
        }
    }

    @Test
    void sumsOfEdgeValuesDoNotOverflow() {
        for (Ratio x : TowerOperands.FRACTIONS) {
            for (Ratio y : TowerOperands.FRACTIONS) {
                assertFraction(x.add(y), Fraction.sum(convert(List.of(x, y))), x, y);
            }
        }
        for (long term : TowerOperands.LONGS) {
            for (long denominator : new long[] {1, 7}) {
                List<Ratio> terms = Collections.nCopies(9, Ratio.of(term, denominator));
                assertFraction(sum(terms), Fraction.sum(convert(terms)), terms);
            }
        }
    }

    @Test
    void sumsAStreamThatIsNeverHeldWhole() {
        int n = 50_000;
        Stream<Fraction> telescoping = IntStream.rangeClosed(1, n).mapToObj(k -> Fraction.of(1, k * (k + 1L)));
        Iterable<Fraction> once = telescoping::iterator;
        assertFraction(n, n + 1, Fraction.sum(once));
    }

    @Test
    void aZeroFactorAnywhereGivesZero() {
        for (int position = 0; position <= 4; position++) {
            List<Rational> factors = new ArrayList<>(convert(randomTerms(4, 100)));
            factors.add(position, Int.ZERO);
            assertEquals(Fraction.ZERO, Fraction.product(factors));
            assertEquals(Fraction.ZERO, collectInTwoParts(FractionCollectors.product(), factors, 2));
        }
    }

    @Test
    void refusesADotProductOfUnequalLengths() {
        List<Int> two = List.of(Int.ONE, Int.TWO);
        List<Int> three = List.of(Int.ONE, Int.TWO, Int.TEN);
        assertRefused(DomainException.class, "first ends after 2", () -> Fraction.dot(two, three));
        assertRefused(DomainException.class, "second ends after 2", () -> Fraction.dot(three, two));
    }

    @Test
    void collectorsGiveOneResultWhereverTheStreamIsSplit() {
        List<Ratio> terms = randomTerms(20, 40);
        List<Rational> values = convert(terms);
        Ratio mean = sum(terms).divide(Ratio.of(terms.size(), 1));
        for (int split = 0; split <= terms.size(); split++) {
            assertFraction(sum(terms), collectInTwoParts(FractionCollectors.sum(), values, split), split);
            assertFraction(product(terms), collectInTwoParts(FractionCollectors.product(), values, split), split);
            assertFraction(
                    mean,
                    collectInTwoParts(FractionCollectors.mean(), values, split).orElseThrow(),
                    split);
        }
    }

    @Test
    void collectorsWorkInParallelStreams() {
        List<Ratio> terms = randomTerms(500, 8);
        List<Rational> values = convert(terms);
        assertFraction(sum(terms), values.parallelStream().collect(FractionCollectors.sum()));
        assertFraction(product(terms), values.parallelStream().collect(FractionCollectors.product()));
        assertFraction(
                sum(terms).divide(Ratio.of(500, 1)),
                values.parallelStream().collect(FractionCollectors.mean()).orElseThrow());
    }

    @Test
    void anEmptyStreamHasASumAndAProductButNoMean() {
        assertEquals(Fraction.ZERO, Stream.<Int>empty().collect(FractionCollectors.sum()));
        assertEquals(Fraction.ONE, Stream.<Int>empty().collect(FractionCollectors.product()));
        assertEquals(Optional.empty(), Stream.<Int>empty().collect(FractionCollectors.mean()));
    }

    @Test
    void anInterruptStopsAProductOfShortFactors() {
        List<Int> ones = Collections.nCopies(100, Int.ONE);
        Thread.currentThread().interrupt();
        try {
            assertEquals(Fraction.ONE, Fraction.product(ones));
            assertThrows(CancellationException.class, () -> Interruptible.call(() -> Fraction.product(ones)));
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void longTotalsAreTheSameInALentPool() {
        List<Fraction> terms = IntStream.range(1, 6000)
                .mapToObj(n -> Fraction.of(n % 7 - 3, 100_000 + n))
                .toList();
        List<Fraction> factors = terms.stream().map(term -> term.add(1)).toList();
        Fraction sum = terms.stream().reduce(Fraction.ZERO, Fraction::add);
        Fraction product = factors.stream().reduce(Fraction.ONE, Fraction::multiply);
        assertEquals(sum, Fraction.sum(terms));
        assertEquals(product, Fraction.product(factors));
        assertEquals(sum, inPool(() -> Fraction.sum(terms)));
        assertEquals(product, inPool(() -> Fraction.product(factors)));
    }

    @Test
    void theFoldKeepsItsOrderAcrossBatches() {
        List<String> letters = List.of("abcdefghijklmnopqrstuvwxyz".split(""));
        for (long bits : new long[] {0, 1 << 14, 1 << 23, 1 << 25}) {
            assertEquals(String.join("", letters), inPool(() -> {
                BalancedFold<String> fold = new BalancedFold<>("", String::concat, letter -> bits);
                letters.forEach(fold::add);
                return fold.result();
            }));
        }
    }

    private static <T> T inPool(Supplier<T> work) {
        ForkJoinPool pool = new ForkJoinPool(3);
        try {
            return Parallel.call(pool, work);
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void theFoldIsBalancedAndKeepsItsOrder() {
        BalancedFold<String> fold = new BalancedFold<>("", (left, right) -> "(" + left + right + ")", String::length);
        List.of("a", "b", "c", "d", "e", "f", "g").forEach(fold::add);
        assertEquals("(((ab)(cd))((ef)g))", fold.result());
    }

    private List<Ratio> randomTerms(int length, int bits) {
        return Stream.generate(() -> TowerOperands.fraction(random, bits))
                .limit(length)
                .toList();
    }

    /** Gives whole values as {@code Int}, so that both types are met. */
    private static List<Rational> convert(List<Ratio> terms) {
        return terms.stream()
                .<Rational>map(term -> term.isInteger() ? Int.of(term.n()) : term.toFraction())
                .toList();
    }

    private static Ratio sum(List<Ratio> terms) {
        return terms.stream().reduce(Ratio.ZERO, Ratio::add);
    }

    private static Ratio product(List<Ratio> factors) {
        return factors.stream().reduce(Ratio.of(1, 1), Ratio::multiply);
    }

    private static <A, R> R collectInTwoParts(Collector<Rational, A, R> collector, List<Rational> items, int split) {
        A left = collector.supplier().get();
        A right = collector.supplier().get();
        for (int i = 0; i < items.size(); i++) {
            collector.accumulator().accept(i < split ? left : right, items.get(i));
        }
        return collector.finisher().apply(collector.combiner().apply(left, right));
    }
}
