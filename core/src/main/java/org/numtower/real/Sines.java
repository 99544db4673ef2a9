package org.numtower.real;

import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.real.Atom.Kind;

/**
 * The circular functions of polynomials, by the rules that never make a formula longer: symmetry, periods, the values at
 * multiples of pi/12, and a function of its inverse. {@link AngleSums} adds the others.
 */
class Sines {
    static final Fraction HALF = Fraction.of(1, 2);

    /** The sines of multiples of pi over this are written in square roots. */
    private static final int PARTS = 12;

    final Algebra algebra;
    final Monomial pi;

    Sines(Algebra algebra) {
        this.algebra = algebra;
        this.pi = Monomial.of(algebra.atom(Kind.PI, new Polynomial()), Fraction.ONE);
    }

    final Polynomial pi(Fraction multiple) {
        return Polynomial.of(multiple, pi);
    }

    final Polynomial cos(Polynomial x) {
        return sin(x.plus(pi(HALF)));
    }

    /** Brings the angle to {@code rest + r pi}, with a positive first term in the rest and r from 0 up to 1. */
    Polynomial sin(Polynomial x) {
        Polynomial rest = x.plus(pi(x.coefficient(pi).negate()));
        int side = rest.leadingSign() < 0 ? -1 : 1;
        Fraction halfTurns = x.coefficient(pi).multiply(side);
        Int whole = halfTurns.floor();
        return reducedSin(rest.times(side), halfTurns.subtract(whole)).times(whole.testBit(0) ? -side : side);
    }

    private Polynomial reducedSin(Polynomial rest, Fraction r) {
        if (rest.isZero()) {
            return sinOfPi(r.compareTo(HALF) > 0 ? Fraction.ONE.subtract(r) : r);
        }
        boolean isSinOrCos = r.isZero() || r.equals(HALF);
        Polynomial sine = isSinOrCos ? argumentOf(Kind.ASIN, rest) : null;
        Polynomial tangent = isSinOrCos ? argumentOf(Kind.ATAN, rest) : null;
        if (sine != null) {
            return r.isZero()
                    ? sine
                    : algebra.sqrt(algebra.square(sine).times(-1).plus(1));
        } else if (tangent != null) {
            Polynomial cosine = algebra.power(algebra.square(tangent).plus(1), HALF.negate());
            return r.isZero() ? algebra.multiply(tangent, cosine) : cosine;
        }
        return Polynomial.of(algebra.atom(Kind.SIN, rest.plus(pi(r))));
    }

    /** Returns sin(r pi), for r from 0 to 1/2. */
    private Polynomial sinOfPi(Fraction r) {
        Fraction parts = r.multiply(PARTS);
        if (!parts.isInteger()) {
            return Polynomial.of(algebra.atom(Kind.SINE_OF_PI, Polynomial.of(r)));
        }
        return switch (parts.intValue()) {
            case 0 -> new Polynomial();
            case 1 -> root(3, 8).absorb(root(1, 8).times(-1));
            case 2 -> Polynomial.of(HALF);
            case 3 -> root(1, 2);
            case 4 -> root(3, 4);
            case 5 -> root(3, 8).absorb(root(1, 8));
            default -> Polynomial.of(Fraction.ONE);
        };
    }

    /** Returns asin or atan, which are odd, and which are multiples of pi at the values of {@link #sinOfPi}. */
    final Polynomial arc(Kind kind, Polynomial x) {
        if (x.isZero()) {
            return new Polynomial();
        }
        int side = x.leadingSign();
        Polynomial argument = x.times(side);
        for (int parts = 1; parts < PARTS / 2 && x.size() <= 2 && x.isRadical(); parts++) {
            Fraction r = Fraction.of(parts, PARTS);
            Polynomial value = kind == Kind.ASIN ? sinOfPi(r) : tanOfPi(parts);
            if (argument.equals(value.times(value.leadingSign()))) {
                return pi(r.multiply((long) side * value.leadingSign()));
            }
        }
        return Polynomial.of(algebra.atom(kind, argument)).times(side);
    }

    private Polynomial tanOfPi(int parts) {
        return switch (parts) {
            case 1 -> root(3, 1).times(-1).plus(2);
            case 2 -> root(1, 3);
            case 3 -> Polynomial.of(Fraction.ONE);
            case 4 -> root(3, 1);
            default -> root(3, 1).plus(2);
        };
    }

    private static @Nullable Polynomial argumentOf(Kind kind, Polynomial x) {
        Atom atom = x.leader().asAtom(kind);
        return atom != null && x.equals(Polynomial.of(atom)) ? atom.argument : null;
    }

    private Polynomial root(int numerator, int denominator) {
        return algebra.sqrt(Polynomial.of(Fraction.of(numerator, denominator)));
    }
}
