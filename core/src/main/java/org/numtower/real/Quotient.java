package org.numtower.real;

import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.real.Atom.Kind;
import org.numtower.real.Monomial.Factor;

/** A polynomial with its divisors cleared: the quotient of two others, of which the second is not zero in value. */
record Quotient(Polynomial numerator, Polynomial denominator) {
    private static final int MAX_DIVISORS_CLEARED = 16;

    /** An atom with a negative exponent is not zero, so both terms may be multiplied by it. */
    static Quotient of(Polynomial p, Algebra algebra) {
        Polynomial numerator = p;
        Polynomial denominator = Polynomial.of(Fraction.ONE);
        for (int round = 0; round < MAX_DIVISORS_CLEARED; round++) {
            Factor worst = outermostDivisor(denominator, outermostDivisor(numerator, null));
            if (worst == null) {
                break;
            }
            Monomial multiplier = Monomial.of(
                    worst.atom(), Fraction.of(worst.exponent().floor().negate()));
            numerator = algebra.multiply(numerator, multiplier);
            denominator = algebra.multiply(denominator, multiplier);
        }
        return new Quotient(numerator, denominator);
    }

    /** Returns the lowest power of the latest atom that has a negative one. Exponentials need no clearing. */
    private static @Nullable Factor outermostDivisor(Polynomial p, @Nullable Factor soFar) {
        Factor worst = soFar;
        for (Monomial monomial : p.terms().keySet()) {
            for (Factor factor : monomial.factors()) {
                if (factor.exponent().signum() < 0 && factor.atom().kind != Kind.EXP && goesBefore(factor, worst)) {
                    worst = factor;
                }
            }
        }
        return worst;
    }

    private static boolean goesBefore(Factor factor, @Nullable Factor other) {
        return other == null
                || factor.atom().number > other.atom().number
                || (factor.atom().equals(other.atom()) && factor.exponent().compareTo(other.exponent()) < 0);
    }
}
