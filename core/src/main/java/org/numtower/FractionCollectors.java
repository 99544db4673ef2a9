package org.numtower;

import java.util.Optional;
import java.util.stream.Collector;
import org.numtower.FractionAggregates.Product;
import org.numtower.FractionAggregates.Sum;

/**
 * Collectors for exact totals of a stream of rationals.
 *
 * <pre>{@code
 * Fraction harmonic = IntStream.rangeClosed(1, 10_000)
 *         .parallel()
 *         .mapToObj(n -> Fraction.of(1, n))
 *         .collect(FractionCollectors.sum());
 * }</pre>
 *
 * <p>Like {@link Fraction#sum}, they combine the items in a balanced tree, which is far quicker than {@code reduce}
 * once the total grows long, and they hold only a logarithmic number of partial results. Nothing is rounded, so a
 * parallel stream gives the same result as a sequential one.
 */
public final class FractionCollectors {
    private FractionCollectors() {}

    /** {@return a collector of the sum, which is 0 for an empty stream} */
    public static Collector<Rational, ?, Fraction> sum() {
        return Collector.of(Sum::new, Sum::add, Sum::merge, Sum::total, Collector.Characteristics.UNORDERED);
    }

    /** {@return a collector of the product, which is 1 for an empty stream} */
    public static Collector<Rational, ?, Fraction> product() {
        return Collector.of(
                Product::new, Product::multiply, Product::merge, Product::total, Collector.Characteristics.UNORDERED);
    }

    /** {@return a collector of the arithmetic mean, which is absent for an empty stream} */
    public static Collector<Rational, ?, Optional<Fraction>> mean() {
        return Collector.of(
                Sum::new, Sum::add, Sum::merge, FractionCollectors::meanOf, Collector.Characteristics.UNORDERED);
    }

    private static Optional<Fraction> meanOf(Sum sum) {
        return sum.count() == 0 ? Optional.empty() : Optional.of(sum.total().divide(sum.count()));
    }
}
