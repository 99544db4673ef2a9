package org.numtower.real;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.real.Atom.Kind;
import org.numtower.real.Monomial.Factor;

/** What a recipe's formula proves about its value. If it proves the value rational, the recipe learns that. */
final class Verdict {
    /** The first pass finds the coprime base, nearly always, and the second uses it. */
    private static final int MAX_PASSES = 3;

    private static final int MAX_DENOMINATORS_CLEARED = 16;
    private static final int MAX_PARTS = 8;
    private static final int MAX_PART_DEPTH = 20;

    private final Algebra algebra;
    private final Identities identities;
    private final Polynomial formula;

    // The value is their quotient.
    private Polynomial numerator;
    private Polynomial denominator = Polynomial.of(Fraction.ONE);

    private Verdict(List<Recipe> nodes, CoprimeBase base) {
        algebra = new Algebra(base, nodes.size());
        identities = new Identities(algebra);
        formula = new Translation(algebra, identities).of(nodes);
        numerator = formula;
    }

    static Verdict on(Recipe x) {
        List<Recipe> nodes = x.nodes();
        examineAlgebraicParts(nodes);
        CoprimeBase base = new CoprimeBase();
        Verdict verdict = new Verdict(nodes, base);
        for (int pass = 1; pass < MAX_PASSES && base.startAgain(); pass++) {
            verdict = new Verdict(nodes, base);
        }
        verdict.clearDenominators();
        Fraction value = verdict.numerator.ratioTo(verdict.denominator);
        if (value != null) {
            x.learn(value);
        }
        return verdict;
    }

    /** Nested roots can hide a fraction from the formula, and only by themselves do they have a separation bound. */
    private static void examineAlgebraicParts(List<Recipe> nodes) {
        int examined = 0;
        for (Recipe node : nodes) {
            for (Recipe part : Arrays.asList(node.left, node.right)) {
                boolean mayNest = part != null && part.isAlgebraic && part.depth > 2 && part.depth < MAX_PART_DEPTH;
                if (mayNest && !node.isAlgebraic && examined++ < MAX_PARTS) {
                    Rationality.find(Objects.requireNonNull(part));
                }
            }
        }
    }

    /** Returns the sign if the formula shows it, and otherwise 0. */
    int sign() {
        int sign = formula.evidentSign();
        return sign != 0 ? sign : numerator.evidentSign() * denominator.evidentSign();
    }

    /**
     * Tells whether a value that was not found to be rational is shown not to be: with independent monomials, no
     * multiple of the denominator can cancel the numerator.
     */
    boolean isIrrational() {
        return algebra.hasCoprimeRadicands() && Independence.holds(numerator, denominator);
    }

    /** Returns a {@code b} such that the value is zero or at least {@code 2^-b} in size. It may be infinite. */
    double separationBits() {
        for (Monomial monomial : formula.terms().keySet()) {
            if (monomial.asAtom(Kind.LOG) == null) {
                return new SeparationBound(formula).bits();
            }
        }
        // A sum x of logarithms is zero just when exp(x) - 1 is, and near zero it is at least half of that.
        return new SeparationBound(identities.exp(formula).plus(-1)).bits() + 1;
    }

    /** Returns a {@code b} such that the value is irrational or has a denominator of at most {@code 2^b}. */
    double denominatorBits() {
        return new SeparationBound(formula).denominatorBits();
    }

    private void clearDenominators() {
        for (int round = 0; round < MAX_DENOMINATORS_CLEARED; round++) {
            Factor worst = outermostDivisor(denominator, outermostDivisor(numerator, null));
            if (worst == null) {
                return;
            }
            Monomial multiplier = Monomial.of(
                    worst.atom(), Fraction.of(worst.exponent().floor().negate()));
            numerator = algebra.multiply(numerator, multiplier);
            denominator = algebra.multiply(denominator, multiplier);
        }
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
