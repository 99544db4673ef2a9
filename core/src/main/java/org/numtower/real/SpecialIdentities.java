package org.numtower.real;

import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.ball.Ball;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;
import org.numtower.real.Atom.Kind;

/** Gamma and the error function of polynomials: the identities that are applied before a value becomes a new atom. */
final class SpecialIdentities {
    private static final Fraction HALF = Fraction.of(1, 2);

    /** Gamma has its closed form up to here, where the factorial has some 3,000,000 bits. */
    private static final int MAX_CLOSED_FORM = 200_000;

    /** The same under a logarithm, which must take the factorial apart again. */
    private static final int MAX_CLOSED_FORM_IN_A_LOGARITHM = 5000;

    /** A factorial takes about as long as one product of terms for each so many of its factors. */
    private static final int FACTORS_PER_TERM = 16;

    /** How far the argument of gamma is shifted at most: if it is a fraction, and if it is not. */
    private static final int MAX_SHIFT_OF_FRACTION = 1000;

    private static final int MAX_SHIFT = 32;

    private final Algebra algebra;
    private final Sines sines;

    SpecialIdentities(Algebra algebra, Sines sines) {
        this.algebra = algebra;
        this.sines = sines;
    }

    /**
     * Returns gamma(x) for an integer, and gamma(x) / sqrt(pi) for a half-integer, up to a limit on |x|. Otherwise it
     * returns null. The argument is not a pole.
     */
    static @Nullable Fraction gammaFactor(Fraction x, int limit) {
        if (!hasClosedForm(x, limit)) {
            return null;
        }
        int n = x.floor().intValue();
        int m = Math.abs(n);
        Metering.charge(Steps.radix(Steps.words(m * (Steps.log2(m) + 1))));
        if (x.isInteger()) {
            return Fraction.of(Int.factorial(n - 1));
        }
        // With r = (2m)! / (4^m m!), gamma(1/2 + m) = r sqrt(pi), and gamma(1/2 - m) = (-1)^m sqrt(pi) / r.
        Fraction r = Fraction.of(Int.permutations(2L * m, m), Int.ONE.shiftLeft(2L * m));
        return n >= 0 ? r : r.reciprocal().multiply(m % 2 == 0 ? 1 : -1);
    }

    private static boolean hasClosedForm(Fraction x, int limit) {
        return x.multiply(2).isInteger() && x.abs().compareTo(Fraction.of(limit)) <= 0;
    }

    /** Returns gamma at an argument that is not a pole. */
    Polynomial gamma(Polynomial x) {
        return gamma(x, MAX_CLOSED_FORM);
    }

    /** Returns the same, in a form whose logarithm is quick to take. */
    Polynomial gammaForLogarithm(Polynomial x) {
        return gamma(x, MAX_CLOSED_FORM_IN_A_LOGARITHM);
    }

    private Polynomial gamma(Polynomial x, int maxClosedForm) {
        Fraction constant = x.constant();
        if (constant != null && constant.multiply(2).isInteger()) {
            boolean isWorthIt = hasClosedForm(constant, maxClosedForm)
                    && algebra.affords(constant.abs().longValue() / FACTORS_PER_TERM);
            Fraction factor = isWorthIt ? gammaFactor(constant, maxClosedForm) : null;
            if (factor == null) {
                return atom(x);
            }
            return constant.isInteger()
                    ? Polynomial.of(factor)
                    : algebra.sqrt(sines.pi(Fraction.ONE)).times(factor);
        } else if (constant == null && !isClearOfIntegers(algebra.valuation().of(x))) {
            return atom(x);
        }
        // From here on x is not an integer. So neither x + n nor n - x is a pole or zero, and sin(pi x) is not zero.
        Fraction offset = x.coefficient(Monomial.ONE);
        boolean isReflected = constant != null
                ? offset.subtract(offset.floor()).compareTo(HALF) > 0
                : x.plus(Polynomial.of(offset.negate())).leadingSign() < 0;
        if (!isReflected) {
            return shifted(x);
        }
        // gamma(x) gamma(1 - x) = pi / sin(pi x).
        Polynomial pi = sines.pi(Fraction.ONE);
        return algebra.divide(
                algebra.divide(pi, sines.sin(algebra.multiply(pi, x))),
                shifted(x.times(-1).plus(1)));
    }

    private static boolean isClearOfIntegers(Ball ball) {
        return ball.radiusLog2() < 0 && !ball.containsInteger();
    }

    /** Brings the constant term of an argument that is no integer to lie from 0 up to 1, by gamma(y + 1) = y gamma(y). */
    private Polynomial shifted(Polynomial x) {
        Int whole = x.coefficient(Monomial.ONE).floor();
        if (whole.abs().compareTo(Int.of(x.constant() != null ? MAX_SHIFT_OF_FRACTION : MAX_SHIFT)) > 0) {
            return atom(x);
        }
        int n = whole.intValue();
        Polynomial y = x.plus(-n);
        Polynomial gamma = atom(y);
        for (int k = 0; k < n; k++) {
            gamma = algebra.multiply(gamma, y.plus(k));
        }
        for (int k = -1; k >= n; k--) {
            gamma = algebra.divide(gamma, y.plus(k));
        }
        return gamma;
    }

    private Polynomial atom(Polynomial x) {
        return Polynomial.of(algebra.atom(Kind.GAMMA, x));
    }

    // erfc(-x) = 2 - erfc(x), and so erfc(0) = 1.
    Polynomial erfc(Polynomial x) {
        int side = x.leadingSign();
        if (side == 0) {
            return Polynomial.of(Fraction.ONE);
        }
        return Polynomial.of(algebra.atom(Kind.ERFC, x.times(side))).times(side).plus(1 - side);
    }
}
