package org.numtower;

import java.util.Iterator;
import java.util.function.DoubleBinaryOperator;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.work.BalancedFold;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/** Sums and products of many rationals, in one pass and without holding the terms. Each charges for its work. */
final class FractionAggregates {
    private FractionAggregates() {}

    static Fraction sum(Iterable<? extends Rational> terms) {
        Sum sum = new Sum();
        for (Rational term : terms) {
            sum.add(term);
        }
        return sum.total();
    }

    static Fraction product(Iterable<? extends Rational> factors) {
        Product product = new Product();
        for (Rational factor : factors) {
            product.multiply(factor);
        }
        return product.total();
    }

    /**
     * Returns the sum of the products of corresponding items.
     *
     * @throws DomainException if the lengths differ
     */
    static Fraction dot(Iterable<? extends Rational> left, Iterable<? extends Rational> right) {
        Sum sum = new Sum();
        Iterator<? extends Rational> lefts = left.iterator();
        Iterator<? extends Rational> rights = right.iterator();
        while (lefts.hasNext() && rights.hasNext()) {
            sum.add(multiply(lefts.next().toFraction(), rights.next().toFraction()));
        }
        if (lefts.hasNext() || rights.hasNext()) {
            throw new DomainException("a dot product needs sequences of one length, but the "
                    + (lefts.hasNext() ? "second" : "first") + " ends after " + sum.count + " items");
        }
        return sum.total();
    }

    private static Fraction add(Fraction a, Fraction b) {
        charge(a, b, Steps::sum);
        return a.add(b);
    }

    private static Fraction multiply(Fraction a, Fraction b) {
        charge(a, b, Steps::product);
        return a.multiply(b);
    }

    private static void charge(Fraction a, Fraction b, DoubleBinaryOperator priceForIntegers) {
        if (Metering.isEnabled()) {
            double m = words(a);
            double n = words(b);
            Metering.charge(
                    a.isInteger() && b.isInteger() ? priceForIntegers.applyAsDouble(m, n) : Steps.ofFractions(m, n));
        }
    }

    private static double words(Fraction value) {
        return Steps.words(
                Math.max(value.numerator().bitLength(), value.denominator().bitLength()));
    }

    private static long bits(Fraction value) {
        return (long) value.numerator().bitLength() + value.denominator().bitLength();
    }

    /**
     * A sum in progress. One-word terms gather over a common one-word denominator, unreduced, until the word is
     * full. Integers and amounts in cents thus cost no gcd and no allocation. Full words are added to a
     * running sum while that is short, since a gcd with a word costs much less than one of two longer halves.
     */
    static final class Sum {
        private static final int LEAF_BITS = 6000;

        /** For adding a fraction to the running sum. */
        private static final int LEAF_STEPS = 5 * Steps.ITEM;

        private final BalancedFold<Fraction> tree =
                new BalancedFold<>(Fraction.ZERO, FractionAggregates::add, FractionAggregates::bits);
        private Fraction leaf = Fraction.ZERO;
        private long numerator;
        private long denominator = 1;
        private long count;

        void add(Rational term) {
            count++;
            Fraction fraction = term.toFraction();
            if (!fraction.isSmall()) {
                tree.add(fraction);
            } else if (!gather(fraction.smallNumerator(), fraction.smallDenominator())) {
                addToLeaf(Fraction.of(numerator, denominator));
                numerator = fraction.smallNumerator();
                denominator = fraction.smallDenominator();
            }
        }

        private void addToLeaf(Fraction word) {
            Metering.charge(word.isInteger() ? Steps.WORD : LEAF_STEPS);
            leaf = leaf.add(word);
            if (bits(leaf) > LEAF_BITS) {
                tree.add(leaf);
                leaf = Fraction.ZERO;
            }
        }

        /** Takes in all the terms of another sum, and returns this one. */
        Sum merge(Sum other) {
            tree.add(other.total());
            count += other.count;
            return this;
        }

        long count() {
            return count;
        }

        Fraction total() {
            Fraction rest = leaf.add(Fraction.of(numerator, denominator));
            Fraction joined = tree.result();
            return joined.isZero() ? rest : FractionAggregates.add(joined, rest);
        }

        /** Adds {@code n / d} to the gathered terms if the result is sure to fit, and tells whether it did. */
        private boolean gather(long n, long d) {
            long scale = 1;
            long termScale = denominator / d;
            if (termScale * d != denominator) {
                long common = Words.gcd(denominator, d);
                scale = d / common;
                termScale = denominator / common;
            }
            if (!isShortProduct(numerator, scale)
                    || !isShortProduct(n, termScale)
                    || !isShortProduct(denominator, scale)) {
                return false;
            }
            numerator = numerator * scale + n * termScale;
            denominator *= scale;
            return true;
        }

        /** Tells whether the product is sure to be below 2^59 in magnitude, so that two of them add up in a limb. */
        private static boolean isShortProduct(long value, long positive) {
            return Words.bitLength(Math.abs(value)) + Words.bitLength(positive) < Limbs.BITS;
        }
    }

    /** A product in progress. After a zero it does no more arithmetic. */
    static final class Product {
        private final BalancedFold<Fraction> tree =
                new BalancedFold<>(Fraction.ONE, FractionAggregates::multiply, FractionAggregates::bits);
        private boolean zero;

        void multiply(Rational factor) {
            zero |= factor.isZero();
            if (!zero) {
                tree.add(factor.toFraction());
            }
        }

        /** Takes in all the factors of another product, and returns this one. */
        Product merge(Product other) {
            multiply(other.total());
            return this;
        }

        Fraction total() {
            return zero ? Fraction.ZERO : tree.result();
        }
    }
}
