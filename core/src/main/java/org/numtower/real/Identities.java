package org.numtower.real;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.real.Atom.Kind;
import org.numtower.real.Monomial.Factor;

/** The elementary functions of polynomials: the identities that are applied before a value becomes a new atom. */
final class Identities {
    private static final Fraction HALF = Fraction.of(1, 2);

    /** The sines of multiples of pi over this are written in square roots. */
    private static final int PARTS = 12;

    private final Algebra algebra;
    private final Monomial pi;

    Identities(Algebra algebra) {
        this.algebra = algebra;
        this.pi = Monomial.of(algebra.atom(Kind.PI, new Polynomial()), Fraction.ONE);
    }

    Polynomial pi(Fraction multiple) {
        return Polynomial.of(multiple, pi);
    }

    /** Applies a function of one argument, which lies strictly inside its domain. */
    Polynomial apply(Operation function, Polynomial x) {
        return switch (function) {
            case EXP -> exp(x);
            case EXPM1 -> exp(x).plus(-1);
            case LOG -> log(x);
            case LOG1P -> log(x.plus(1));
            case SIN -> sin(x);
            case COS -> cos(x);
            case TAN -> algebra.divide(sin(x), cos(x));
            case ASIN -> arc(Kind.ASIN, x);
            case ACOS -> pi(HALF).absorb(arc(Kind.ASIN, x).times(-1));
            case ATAN -> arc(Kind.ATAN, x);
            case SINH -> hyperbolic(x, -1);
            case COSH -> hyperbolic(x, 1);
            case TANH -> algebra.divide(hyperbolic(x, -1), hyperbolic(x, 1));
            case ASINH -> log(x.plus(algebra.sqrt(square(x).plus(1))));
            case ACOSH -> log(x.plus(algebra.sqrt(square(x).plus(-1))));
            case ATANH ->
                log(x.plus(1)).absorb(log(x.times(-1).plus(1)).times(-1)).times(HALF);
            default -> Polynomial.of(algebra.atom(Kind.ABS, x.times(x.leadingSign())));
        };
    }

    /** The exponential of a sum is a product, in which each logarithm gives a power. */
    Polynomial exp(Polynomial x) {
        Polynomial product = Polynomial.of(Fraction.ONE);
        for (Map.Entry<Monomial, Fraction> term : x.terms().entrySet()) {
            Atom log = term.getKey().asAtom(Kind.LOG);
            Polynomial base = log != null
                    ? log.argument
                    : Polynomial.of(algebra.atom(Kind.EXP, Polynomial.of(Fraction.ONE, term.getKey())));
            product = algebra.multiply(product, algebra.power(base, term.getValue()));
        }
        return product;
    }

    /** The logarithm of a product of positive factors is a sum. */
    Polynomial log(Polynomial x) {
        Fraction content = x.content();
        Polynomial sum = new Polynomial();
        for (Map.Entry<Int, Long> factor : algebra.factor(content).entrySet()) {
            sum.absorb(logAtom(Polynomial.of(Fraction.of(factor.getKey()))).times(Fraction.of(factor.getValue())));
        }
        if (x.size() > 1 || !x.leader().hasOnlyPositiveAtoms()) {
            return sum.absorb(logAtom(x.times(content.reciprocal())));
        }
        for (Factor factor : x.leader().factors()) {
            Atom atom = factor.atom();
            Polynomial log = switch (atom.kind) {
                case EXP -> atom.argument;
                case RADICAND, GROUP -> logAtom(atom.argument);
                case SEALED -> atom.argument.constant() != null ? log(atom.argument) : logAtom(Polynomial.of(atom));
                default -> logAtom(Polynomial.of(atom));
            };
            sum.absorb(log.times(factor.exponent()));
        }
        return sum;
    }

    private Polynomial logAtom(Polynomial x) {
        return Polynomial.of(algebra.atom(Kind.LOG, x));
    }

    private Polynomial hyperbolic(Polynomial x, int sign) {
        return exp(x).plus(exp(x.times(-1)).times(sign)).times(HALF);
    }

    private Polynomial cos(Polynomial x) {
        return sin(x.plus(pi(HALF)));
    }

    /** Brings the angle to {@code rest + r pi}, with a positive first term in the rest and r from 0 up to 1. */
    private Polynomial sin(Polynomial x) {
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
            return r.isZero() ? sine : algebra.sqrt(square(sine).times(-1).plus(1));
        } else if (tangent != null) {
            Polynomial cosine = algebra.power(square(tangent).plus(1), HALF.negate());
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
    private Polynomial arc(Kind kind, Polynomial x) {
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

    private Polynomial square(Polynomial x) {
        return algebra.multiply(x, x);
    }
}
