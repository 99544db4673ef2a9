package org.numtower;

import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.numtower.kernel.work.BalancedFold;

/**
 * Converts between a rational and its continued fraction, {@code a0 + 1/(a1 + 1/(a2 + ...))}.
 *
 * <pre>{@code
 * ContinuedFraction.terms(Fraction.of(415, 93)).toList();        // [4, 2, 6, 7]
 * ContinuedFraction.convergents(Fraction.of(415, 93)).toList();  // [4, 9/2, 58/13, 415/93]
 * }</pre>
 */
public final class ContinuedFraction {
    private ContinuedFraction() {}

    /**
     * Returns the terms of a value's continued fraction. The first is the floor of the value, the others are positive,
     * and the last of those is at least 2: {@code -7/3} gives {@code -3, 1, 2}.
     *
     * <p>The stream is lazy, so the first few terms of a long value are cheap. All of them cost about as much as a gcd.
     *
     * @param value the value to expand
     * @return a finite stream of at least one term
     */
    public static Stream<Int> terms(Rational value) {
        return stream(termsOf(value.toFraction()));
    }

    /**
     * Returns the values of ever longer beginnings of a value's continued fraction. They lie on alternate sides of the
     * value, each closer than the one before, and end with the value itself. The stream is lazy.
     *
     * @param value the value to approach
     * @return a finite stream of one convergent for each of the {@linkplain #terms terms}
     */
    public static Stream<Fraction> convergents(Rational value) {
        Iterator<Int> terms = termsOf(value.toFraction());
        return stream(new Iterator<>() {
            private Matrix product = Matrix.IDENTITY;

            @Override
            public boolean hasNext() {
                return terms.hasNext();
            }

            @Override
            public Fraction next() {
                product = product.append(terms.next());
                return product.value();
            }
        });
    }

    /**
     * Returns the value of a continued fraction. Any rational terms are allowed. Where all but the first are positive
     * integers, as {@link #terms} gives them, the cost is that of a product tree and no gcd is needed.
     *
     * @param terms the terms, outermost first
     * @return {@code a0 + 1/(a1 + 1/(a2 + ...))}
     * @throws DomainException if there are no terms
     * @throws DivisionByZeroException if one of the nested denominators is zero
     */
    public static Fraction evaluate(List<? extends Rational> terms) {
        List<Fraction> fractions = terms.stream().map(Rational::toFraction).toList();
        if (fractions.isEmpty()) {
            throw new DomainException("a continued fraction needs at least one term");
        }
        int last = fractions.size() - 1;
        int start = fractions.size();
        while (start > 0 && isPositiveInteger(fractions.get(start - 1))) {
            start--;
        }
        Fraction value = start > last ? fractions.get(last) : evaluateRegular(fractions.subList(start, last + 1));
        // A matrix product would pass over a zero denominator in silence, so other terms go one at a time.
        for (int i = Math.min(start, last) - 1; i >= 0; i--) {
            value = fractions.get(i).add(value.reciprocal());
        }
        return value;
    }

    private static boolean isPositiveInteger(Fraction term) {
        return term.isInteger() && term.signum() > 0;
    }

    private static Fraction evaluateRegular(List<Fraction> positiveIntegers) {
        BalancedFold<Matrix> tree = new BalancedFold<>(Matrix.IDENTITY, Matrix::multiply);
        Matrix leaf = Matrix.IDENTITY;
        for (Fraction term : positiveIntegers) {
            leaf = leaf.append(term.numerator());
            if (!leaf.p.isSmall()) {
                tree.add(leaf);
                leaf = Matrix.IDENTITY;
            }
        }
        tree.add(leaf);
        return tree.result().value();
    }

    private static Iterator<Int> termsOf(Fraction value) {
        DivMod<Int, Int> split = value.numerator().divMod(value.denominator());
        // The quotients of the fractional part start with a zero, which the floor replaces.
        Iterator<Int> quotients = FractionExpansion.quotients(split.remainder(), value.denominator());
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return quotients.hasNext();
            }

            @Override
            public Int next() {
                Int quotient = quotients.next();
                return quotient.isZero() ? split.quotient() : quotient;
            }
        };
    }

    private static <T> Stream<T> stream(Iterator<T> items) {
        int characteristics = Spliterator.ORDERED | Spliterator.NONNULL | Spliterator.IMMUTABLE;
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(items, characteristics), false);
    }

    /**
     * The product of the matrices {@code [a 1; 1 0]} over a run of terms a. Its columns are the run's last two
     * convergents, and its determinant is 1 or -1, so they are in lowest terms.
     */
    private record Matrix(Int p, Int previousP, Int q, Int previousQ) {
        static final Matrix IDENTITY = new Matrix(Int.ONE, Int.ZERO, Int.ZERO, Int.ONE);

        Matrix append(Int term) {
            return new Matrix(
                    p.multiply(term).add(previousP), p, q.multiply(term).add(previousQ), q);
        }

        Matrix multiply(Matrix right) {
            return new Matrix(
                    p.multiply(right.p).add(previousP.multiply(right.q)),
                    p.multiply(right.previousP).add(previousP.multiply(right.previousQ)),
                    q.multiply(right.p).add(previousQ.multiply(right.q)),
                    q.multiply(right.previousP).add(previousQ.multiply(right.previousQ)));
        }

        Fraction value() {
            return Fraction.ofCoprime(p, q);
        }
    }
}
