package org.numtower.real;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;

/**
 * A sum of monomials with rational coefficients, none of them zero. Only {@link #add} and {@link #absorb} change one,
 * and only its sole owner calls them: a long sum would take quadratic time if each step copied it.
 */
final class Polynomial {
    /** A coefficient of this many bits takes about as long to work with as one more term does. */
    private static final int BITS_PER_TERM = 512;

    /** Beside a short coefficient, a long one takes only a pass over its bits, which is this much quicker. */
    private static final int PASSES_PER_TERM = 16;

    private final SortedMap<Monomial, Fraction> terms;

    Polynomial() {
        this(new TreeMap<>());
    }

    private Polynomial(SortedMap<Monomial, Fraction> terms) {
        this.terms = terms;
    }

    static Polynomial of(Fraction constant) {
        return of(constant, Monomial.ONE);
    }

    static Polynomial of(Atom atom) {
        return of(Fraction.ONE, Monomial.of(atom, Fraction.ONE));
    }

    static Polynomial of(Fraction coefficient, Monomial monomial) {
        Polynomial polynomial = new Polynomial();
        polynomial.add(coefficient, monomial);
        return polynomial;
    }

    SortedMap<Monomial, Fraction> terms() {
        return terms;
    }

    int size() {
        return terms.size();
    }

    boolean isZero() {
        return terms.isEmpty();
    }

    /** Returns the first monomial, of a polynomial that is not zero. */
    Monomial leader() {
        return terms.firstKey();
    }

    Fraction coefficient(Monomial monomial) {
        return terms.getOrDefault(monomial, Fraction.ZERO);
    }

    /** Returns the sign of the first coefficient, by which a polynomial is told from its negative. */
    int leadingSign() {
        return isZero() ? 0 : coefficient(leader()).signum();
    }

    /** Returns the value, if no atom is in it. */
    @Nullable
    Fraction constant() {
        return isZero() || (size() == 1 && leader().isOne()) ? coefficient(Monomial.ONE) : null;
    }

    /** Returns the constant that this is a multiple of the other by, if there is one. The other is not zero. */
    @Nullable
    Fraction ratioTo(Polynomial other) {
        if (size() != other.size()) {
            return isZero() ? Fraction.ZERO : null;
        }
        Fraction ratio = coefficient(other.leader()).divide(other.coefficient(other.leader()));
        return equals(other.times(ratio)) ? ratio : null;
    }

    /** Returns the positive fraction that leaves whole coefficients with no common factor. */
    Fraction content() {
        Fraction content = Fraction.ZERO;
        for (Fraction coefficient : terms.values()) {
            content = content.gcd(coefficient);
        }
        return content;
    }

    /** Returns the sign that all of the terms are known to have, or 0. */
    int evidentSign() {
        int sign = leadingSign();
        for (Map.Entry<Monomial, Fraction> term : terms.entrySet()) {
            if (term.getValue().signum() != sign || !term.getKey().hasOnlyPositiveAtoms()) {
                return 0;
            }
        }
        return sign;
    }

    /** Tells whether this is made of fractions and roots of integers alone. */
    boolean isRadical() {
        for (Monomial monomial : terms.keySet()) {
            if (!monomial.isRadical()) {
                return false;
            }
        }
        return true;
    }

    boolean isAlgebraic() {
        for (Monomial monomial : terms.keySet()) {
            if (!monomial.isAlgebraic()) {
                return false;
            }
        }
        return true;
    }

    /** Returns the sum of the terms whose monomials pass a test. */
    Polynomial only(Predicate<Monomial> test) {
        Polynomial part = copy();
        part.terms.keySet().removeIf(test.negate());
        return part;
    }

    /** Returns a measure of length, which is 1 for one short term. */
    long weight() {
        return termWeight() + coefficientWeight();
    }

    /** Returns the work of a product, in products of two short terms. */
    long workOfProduct(Polynomial other) {
        long passes = termWeight() * other.coefficientWeight() + coefficientWeight() * other.termWeight();
        return termWeight() * other.termWeight()
                + passes / PASSES_PER_TERM
                + coefficientWeight() * other.coefficientWeight();
    }

    private long termWeight() {
        long weight = 0;
        for (Monomial monomial : terms.keySet()) {
            weight += 1 + monomial.factors().size() / 4;
        }
        return weight;
    }

    private long coefficientWeight() {
        long weight = 0;
        for (Fraction coefficient : terms.values()) {
            weight += Effort.length(coefficient) / BITS_PER_TERM;
        }
        return weight;
    }

    Polynomial copy() {
        return new Polynomial(new TreeMap<>(terms));
    }

    Polynomial times(Fraction factor) {
        if (factor.isZero()) {
            return new Polynomial();
        }
        Polynomial product = copy();
        for (Map.Entry<Monomial, Fraction> term : product.terms.entrySet()) {
            term.setValue(term.getValue().multiply(factor));
        }
        return product;
    }

    Polynomial times(int sign) {
        return times(Fraction.of(sign));
    }

    Polynomial plus(Polynomial other) {
        return copy().absorb(other);
    }

    Polynomial plus(int constant) {
        return plus(of(Fraction.of(constant)));
    }

    /** Adds a polynomial to this one in place, and returns this one. */
    Polynomial absorb(Polynomial other) {
        for (Map.Entry<Monomial, Fraction> term : other.terms.entrySet()) {
            add(term.getValue(), term.getKey());
        }
        return this;
    }

    /** Adds a term in place. */
    void add(Fraction coefficient, Monomial monomial) {
        Fraction before = coefficient.isZero() ? null : terms.put(monomial, coefficient);
        if (before != null) {
            Fraction sum = before.add(coefficient);
            if (sum.isZero()) {
                terms.remove(monomial);
            } else {
                terms.put(monomial, sum);
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial polynomial && terms.equals(polynomial.terms);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (Map.Entry<Monomial, Fraction> term : terms.entrySet()) {
            for (Monomial.Factor factor : term.getKey().factors()) {
                hash = 31 * (31 * hash + factor.atom().number)
                        + factor.exponent().hashCode();
            }
            hash = 31 * hash + term.getValue().hashCode();
        }
        return hash;
    }
}
