package org.numtower;

import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.work.BalancedFold;
import org.numtower.kernel.work.Cancellation;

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
     * Returns the value of a continued fraction. Any rational terms are allowed. The cost is that of a product tree,
     * and of one gcd unless they are all whole.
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
        if (fractions.stream().skip(1).anyMatch(term -> term.signum() <= 0) && hasZeroTail(fractions)) {
            throw new DivisionByZeroException("division by zero");
        }
        Matrix product = productOf(fractions);
        return fractions.stream().allMatch(Fraction::isInteger) ? product.value() : Fraction.of(product.p, product.q);
    }

    private static Matrix productOf(List<Fraction> terms) {
        BalancedFold<Matrix> tree =
                new BalancedFold<>(Matrix.IDENTITY, Matrix::multiply, matrix -> 4L * matrix.p.bitLength());
        Matrix leaf = Matrix.IDENTITY;
        for (Fraction term : terms) {
            leaf = term.isInteger() ? leaf.append(term.numerator()) : leaf.multiply(Matrix.of(term));
            if (!leaf.p.isSmall() || !leaf.q.isSmall()) {
                tree.add(leaf);
                leaf = Matrix.IDENTITY;
            }
        }
        tree.add(leaf);
        return tree.result();
    }

    // A product of matrices passes over a zero denominator in silence, and the exact tails would take quadratic time.
    // So they are found modulo a prime, and only one that is zero there is worked out. The prime is random so that no
    // terms can be built to raise false alarms; the answer does not depend on it.
    private static boolean hasZeroTail(List<Fraction> terms) {
        long prime = Int.of(ThreadLocalRandom.current().nextLong(1L << 58, 1L << 59))
                .nextProbablePrime()
                .longValue();
        long p = 1;
        long q = 0;
        for (int i = terms.size() - 1; i > 0; i--) {
            Cancellation.check();
            long n = terms.get(i).numerator().floorMod(prime).longValue();
            long d = terms.get(i).denominator().remainderOfMagnitude(prime);
            long nextP = (Words.multiplyMod(n, p, prime) + Words.multiplyMod(d, q, prime)) % prime;
            q = Words.multiplyMod(d, p, prime);
            p = nextP;
            if (p == 0) {
                return productOf(terms.subList(i, terms.size())).p.isZero() || hasZeroTail(terms);
            }
        }
        return false;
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
     * The product of the matrices {@code [n d; d 0]} over a run of terms n/d. Its columns are the run's last two
     * convergents. If the terms are whole its determinant is 1 or -1, so those are in lowest terms.
     */
    private record Matrix(Int p, Int previousP, Int q, Int previousQ) {
        static final Matrix IDENTITY = new Matrix(Int.ONE, Int.ZERO, Int.ZERO, Int.ONE);

        static Matrix of(Fraction term) {
            return new Matrix(term.numerator(), term.denominator(), term.denominator(), Int.ZERO);
        }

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
            return Fraction.ofCoprime(q.signum() < 0 ? p.negate() : p, q.abs());
        }
    }
}
