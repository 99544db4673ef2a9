package org.numtower.real;

import java.util.Map;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.real.Atom.Kind;
import org.numtower.real.Monomial.Factor;

/** The elementary functions of polynomials: the identities that are applied before a value becomes a new atom. */
final class Identities {
    private static final Fraction HALF = Fraction.of(1, 2);

    private final Algebra algebra;
    private final Sines sines;
    private final SpecialIdentities special;

    Identities(Algebra algebra, Sines sines) {
        this.algebra = algebra;
        this.sines = sines;
        this.special = new SpecialIdentities(algebra, sines);
    }

    /** Applies a function of one argument, which lies strictly inside its domain. Pi ignores the argument. */
    Polynomial apply(Operation function, Polynomial x) {
        return switch (function) {
            case EXP -> exp(x);
            case EXPM1 -> exp(x).plus(-1);
            case LOG -> log(x);
            case LOG1P -> log(x.plus(1));
            case PI -> sines.pi(Fraction.ONE);
            case SIN -> sines.sin(x);
            case COS -> sines.cos(x);
            case TAN -> algebra.divide(sines.sin(x), sines.cos(x));
            case ASIN -> sines.arc(Kind.ASIN, x);
            case ACOS -> sines.pi(HALF).absorb(sines.arc(Kind.ASIN, x).times(-1));
            case ATAN -> sines.arc(Kind.ATAN, x);
            case SINH -> hyperbolic(x, -1);
            case COSH -> hyperbolic(x, 1);
            case TANH -> algebra.divide(hyperbolic(x, -1), hyperbolic(x, 1));
            case ASINH -> log(x.plus(algebra.sqrt(algebra.square(x).plus(1))));
            case ACOSH -> log(x.plus(algebra.sqrt(algebra.square(x).plus(-1))));
            case ATANH ->
                log(x.plus(1)).absorb(log(x.times(-1).plus(1)).times(-1)).times(HALF);
            case GAMMA -> special.gamma(x);
            case LGAMMA -> log(magnitude(special.gammaForLogarithm(x)));
            case ERF -> special.erfc(x).times(-1).plus(1);
            case ERFC -> special.erfc(x);
            default -> abs(x);
        };
    }

    private Polynomial abs(Polynomial x) {
        return x.isZero() ? x : Polynomial.of(algebra.atom(Kind.ABS, x.times(x.leadingSign())));
    }

    /** Returns the absolute value, with no new atom if the sign can be seen. */
    private Polynomial magnitude(Polynomial x) {
        int sign = x.evidentSign() != 0
                ? x.evidentSign()
                : algebra.valuation().of(x).sign();
        return sign == 0 ? abs(x) : x.times(sign);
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
}
