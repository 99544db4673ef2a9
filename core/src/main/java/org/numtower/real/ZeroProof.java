package org.numtower.real;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.ball.Ball;
import org.numtower.real.Atom.Kind;
import org.numtower.real.Monomial.Factor;

/**
 * Proves that a polynomial's value is zero, where its terms do not simply cancel. Each rule reduces the claim to others
 * that imply it, and states why. None assumes that any numbers are independent, and a failed proof shows nothing.
 *
 * <p>Digits enter only as proven balls: to show that a number is not zero, or is below a bound.
 */
final class ZeroProof {
    /** How many rules may stand on one another. */
    private static final int MAX_DEPTH = 6;

    /** What the algebra is charged for a claim, beside its terms. It is no trifle, so the allowance ends the search. */
    private static final int WORK_OF_A_CLAIM = 16;

    /** Sines of multiples of pi with up to this denominator are left to the separation bound. */
    private static final Int SHORT_DENOMINATOR = Int.of(360);

    private static final Fraction HALF = Fraction.of(1, 2);

    private final Algebra algebra;
    private final Sines sines;
    private final Identities identities;

    /** The work left for the digits that separation bounds call for. */
    private double workLeft = Effort.FOR_A_QUESTION;

    ZeroProof(Algebra algebra, Sines sines, Identities identities) {
        this.algebra = algebra;
        this.sines = sines;
        this.identities = identities;
    }

    /** Tells whether the value could be proved to be zero. */
    boolean vanishes(Polynomial p) {
        return vanishes(p, 0);
    }

    private boolean vanishes(Polynomial p, int depth) {
        if (p.isZero()) {
            return true;
        } else if (depth > MAX_DEPTH
                || !algebra.affords(WORK_OF_A_CLAIM + p.size())
                || !ballOf(p).containsZero()) {
            return false;
        }
        // A quotient is zero if its numerator is, and a product is if one factor is.
        Polynomial q = withoutCommonFactor(Quotient.of(p, algebra).numerator());
        if (q.isZero()) {
            return true;
        } else if (q.isAlgebraic()) {
            return byFarAngle(q, depth + 1) || bySeparation(q) || byConjugate(q, depth + 1);
        }
        return byCoefficients(q, depth + 1)
                || bySine(q, depth + 1)
                || byExponential(q, depth + 1)
                || byConjugate(q, depth + 1);
    }

    private Ball ballOf(Polynomial p) {
        return algebra.valuation().of(p);
    }

    /** Divides by the power of each atom that all of the terms have. No positive exponent becomes negative. */
    private static Polynomial withoutCommonFactor(Polynomial p) {
        Monomial inverse = Monomial.ONE;
        for (Factor factor : p.isZero() ? List.<Factor>of() : p.leader().factors()) {
            Fraction least = factor.exponent();
            for (Monomial monomial : p.terms().keySet()) {
                least = least.min(monomial.exponentOf(factor.atom()));
            }
            inverse = least.signum() > 0 ? inverse.multiply(Monomial.of(factor.atom(), least.negate())) : inverse;
        }
        Polynomial quotient = new Polynomial();
        for (Map.Entry<Monomial, Fraction> term : p.terms().entrySet()) {
            quotient.add(term.getValue(), term.getKey().multiply(inverse));
        }
        return quotient;
    }

    /** An algebraic number that is nearer to zero than its {@link SeparationBound} is zero. */
    private boolean bySeparation(Polynomial p) {
        double separation = new SeparationBound(p).bits();
        Ball ball = ballOf(p);
        double bits = Signs.SECOND_BITS;
        while (ball.containsZero() && !ball.isZero() && (double) -ball.upperLog2() <= separation) {
            bits += Math.max(separation + (double) ball.upperLog2() + Long.SIZE, bits / 2);
            Valuation finer = new Valuation((int) Math.min(bits, 1 << 28));
            double cost = finer.cost(p);
            if (cost > workLeft) {
                return false;
            }
            workLeft -= cost;
            ball = finer.of(p);
        }
        return ball.containsZero();
    }

    /**
     * Deals with sin(t pi) for a t with a long denominator, whose degree is too high for a separation bound. The sines
     * whose angles are t pi or -t pi plus a short multiple d of pi are written by the addition formula:
     *
     * <pre>sin((d + s t) pi) = s cos(d pi) sin(t pi) + sin(d pi) cos(t pi), for s = 1 or -1.</pre>
     *
     * That gives p = a sin(t pi) + b cos(t pi) + c, which is zero if a, b and c are.
     */
    private boolean byFarAngle(Polynomial p, int depth) {
        Fraction t = farAngleIn(p);
        if (t == null) {
            return false;
        }
        Polynomial a = new Polynomial();
        Polynomial b = new Polynomial();
        Polynomial c = new Polynomial();
        for (Map.Entry<Monomial, Fraction> term : p.terms().entrySet()) {
            Atom sine = sineOfPiIn(term.getKey());
            int s = sine == null
                    ? 0
                    : isShort(sine.constant().subtract(t))
                            ? 1
                            : isShort(sine.constant().add(t)) ? -1 : 0;
            if (sine == null || s == 0) {
                c.add(term.getValue(), term.getKey());
            } else {
                Polynomial d = sines.pi(sine.constant().subtract(t.multiply(s)));
                Polynomial cofactor =
                        Polynomial.of(term.getValue(), term.getKey().without(sine));
                a.absorb(algebra.multiply(cofactor, sines.cos(d)).times(s));
                b.absorb(algebra.multiply(cofactor, sines.sin(d)));
            }
        }
        return vanishes(a, depth) && vanishes(b, depth) && vanishes(c, depth);
    }

    private static @Nullable Fraction farAngleIn(Polynomial p) {
        for (Monomial monomial : p.terms().keySet()) {
            Atom sine = sineOfPiIn(monomial);
            if (sine != null && !isShort(sine.constant())) {
                return sine.constant();
            }
        }
        return null;
    }

    /** Returns a sine of a multiple of pi that a monomial has to the first power. */
    private static @Nullable Atom sineOfPiIn(Monomial monomial) {
        for (Factor factor : monomial.factors()) {
            if (factor.atom().kind == Kind.SINE_OF_PI && factor.exponent().equals(Fraction.ONE)) {
                return factor.atom();
            }
        }
        return null;
    }

    private static boolean isShort(Fraction halfTurns) {
        return halfTurns.denominator().compareTo(SHORT_DENOMINATOR) <= 0;
    }

    /** A sum of monomials with algebraic coefficients is zero if each coefficient is. */
    private boolean byCoefficients(Polynomial p, int depth) {
        SortedMap<Monomial, Polynomial> coefficients = new TreeMap<>();
        for (Map.Entry<Monomial, Fraction> term : p.terms().entrySet()) {
            coefficients
                    .computeIfAbsent(
                            term.getKey().only(factor -> !factor.atom().isAlgebraic), unused -> new Polynomial())
                    .add(term.getValue(), term.getKey().only(factor -> factor.atom().isAlgebraic));
        }
        for (Polynomial coefficient : coefficients.values()) {
            if (!vanishes(coefficient, depth)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Let t be a multiple of p. If sin t is zero, then t is a whole multiple of pi, and if also |t| is below 2, then it
     * is zero. That bound is what picks the branch. Two multiples are tried: the one in which all of the arcs have whole
     * coefficients, and the one in which the outermost arc has the coefficient 1.
     */
    private boolean bySine(Polynomial p, int depth) {
        Polynomial arcs = p.only(monomial -> monomial.asAtom(Kind.ASIN) != null || monomial.asAtom(Kind.ATAN) != null);
        if (arcs.isZero()) {
            return false;
        }
        Fraction common = arcs.content();
        Fraction outermost = arcs.coefficient(arcs.terms().lastKey()).abs();
        return isSmallWithZeroSine(p.times(common.reciprocal()), depth)
                || (!outermost.equals(common) && isSmallWithZeroSine(p.times(outermost.reciprocal()), depth));
    }

    private boolean isSmallWithZeroSine(Polynomial t, int depth) {
        return ballOf(t).upperLog2() <= 1 && vanishes(sines.sin(t), depth);
    }

    /**
     * Let t be the multiple of p in which the logarithms have whole coefficients. It is real, so it is zero if exp t is
     * 1.
     */
    private boolean byExponential(Polynomial p, int depth) {
        Polynomial logs = p.only(monomial -> monomial.asAtom(Kind.LOG) != null);
        return !logs.isZero()
                && vanishes(identities.exp(p.times(logs.content().reciprocal())).plus(-1), depth);
    }

    /**
     * If p q is zero and q is not, then p is zero, for any q. With p = a + b sqrt(g), taking q = a - b sqrt(g) makes the
     * product free of that root. The ball of q is what tells the root from its negative.
     */
    private boolean byConjugate(Polynomial p, int depth) {
        Atom g = outermostSquareRoot(p);
        if (g == null) {
            return false;
        }
        Polynomial q =
                p.plus(p.only(monomial -> monomial.exponentOf(g).equals(HALF)).times(-2));
        return !ballOf(q).containsZero() && vanishes(algebra.multiply(p, q), depth);
    }

    /** Algebraic roots wait until there are no others. */
    private static @Nullable Atom outermostSquareRoot(Polynomial p) {
        boolean isAlgebraic = p.isAlgebraic();
        Atom outermost = null;
        for (Monomial monomial : p.terms().keySet()) {
            for (Factor factor : monomial.factors()) {
                Atom atom = factor.atom();
                boolean isRoot = atom.isAlgebraic == isAlgebraic
                        && atom.kind == Kind.GROUP
                        && factor.exponent().equals(HALF);
                outermost = isRoot && (outermost == null || atom.number > outermost.number) ? atom : outermost;
            }
        }
        return outermost;
    }
}
