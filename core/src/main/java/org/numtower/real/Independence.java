package org.numtower.real;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.numtower.Fraction;
import org.numtower.real.Atom.Kind;
import org.numtower.real.Monomial.Factor;

/**
 * The theorems by which monomials are linearly independent over the fractions.
 *
 * <p>Distinct products of real roots of coprime integers, none of them a power, are independent (Besicovitch; Siegel).
 * So it is enough that what multiplies those roots is independent over the algebraic numbers, and it is if it is:
 *
 * <ul>
 *   <li>powers of one transcendental number;
 *   <li>exponentials of algebraic numbers, each times at most one sine or cosine of one (Lindemann and Weierstrass); or
 *   <li>1, pi, logarithms of coprime integers, and one arc sine or arc tangent of a fraction (Baker). Such an arc is
 *       no rational multiple of pi, but for the few that were worked out (Niven).
 * </ul>
 */
final class Independence {
    /** Logarithms of algebraic numbers, if their arguments are fractions: the last three but for a factor of i. */
    private static final List<Kind> LOGARITHMS = List.of(Kind.LOG, Kind.PI, Kind.ASIN, Kind.ATAN);

    private Independence() {}

    /** Tells whether the monomials of two polynomials are known to be independent, given coprime radicands. */
    static boolean holds(Polynomial p, Polynomial q) {
        List<Monomial> monomials = new ArrayList<>(p.terms().keySet());
        monomials.addAll(q.terms().keySet());
        Set<Atom> atoms = new HashSet<>();
        boolean areExponentials = true;
        boolean areLogarithms = true;
        for (Monomial monomial : monomials) {
            Monomial rest = withoutRoots(monomial);
            for (Factor factor : rest.factors()) {
                atoms.add(factor.atom());
            }
            areExponentials = areExponentials && isExponential(rest);
            areLogarithms = areLogarithms && isLogarithm(rest);
        }
        if (areExponentials
                || (atoms.size() == 1 && isTranscendental(atoms.iterator().next()))) {
            return true;
        }
        atoms.removeIf(atom -> !atom.isArc());
        return areLogarithms && atoms.size() <= 1;
    }

    private static Monomial withoutRoots(Monomial monomial) {
        return monomial.only(factor -> !factor.atom().isSimpleRadicand());
    }

    private static boolean isExponential(Monomial monomial) {
        Monomial rest = monomial.only(factor ->
                factor.atom().kind != Kind.EXP || !factor.atom().argument.isRadical());
        Atom sine = rest.asAtom(Kind.SIN);
        return rest.isOne() || (sine != null && isSineOrCosineOfRadical(sine));
    }

    private static boolean isLogarithm(Monomial monomial) {
        for (Kind kind : LOGARITHMS) {
            Atom atom = monomial.asAtom(kind);
            if (atom != null) {
                return atom.argument.constant() != null;
            }
        }
        return monomial.isOne();
    }

    /** No argument is one at which its function is algebraic: those were all worked out. */
    private static boolean isTranscendental(Atom atom) {
        return switch (atom.kind) {
            case PI -> true;
            case EXP -> isLogarithm(withoutRoots(atom.argument.leader())); // Gelfond and Schneider
            case LOG, ASIN, ATAN -> atom.argument.isRadical();
            case SIN -> isSineOrCosineOfRadical(atom);
            case RADICAND, GROUP, SEALED, SINE_OF_PI, ABS, GAMMA, ERFC -> false;
        };
    }

    private static boolean isSineOrCosineOfRadical(Atom sine) {
        for (Map.Entry<Monomial, Fraction> term : sine.argument.terms().entrySet()) {
            boolean isQuarterTurn =
                    term.getKey().asAtom(Kind.PI) != null && term.getValue().equals(Fraction.of(1, 2));
            if (!isQuarterTurn && !term.getKey().isRadical()) {
                return false;
            }
        }
        return true;
    }
}
