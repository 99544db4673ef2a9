package org.numtower.real;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.real.Atom.Kind;

/** What a recipe's formula proves about its value. If it proves the value rational, the recipe learns that. */
final class Verdict {
    /** The first pass finds the coprime base, nearly always, and the second uses it. */
    private static final int MAX_PASSES = 3;

    private static final int QUICK_ALLOWANCE = 1000;
    private static final int MAX_PARTS = 8;
    private static final int MAX_PART_DEPTH = 20;

    /** The atoms about which {@link Rules#ALL} can prove more than {@link Rules#PLAIN}. */
    private static final List<Kind> RELATED =
            List.of(Kind.SIN, Kind.SINE_OF_PI, Kind.ASIN, Kind.ATAN, Kind.LOG, Kind.GROUP);

    /** How hard to try. */
    enum Rules {
        /** The rules that keep a formula short. */
        PLAIN(200_000),

        /**
         * Also {@link AngleSums} and {@link Recognition}. They can make a formula too long for what the plain rules
         * prove at once, so they come second.
         */
        ALL(100_000);

        /** The products of two terms that {@link Algebra} may spend. */
        final int allowance;

        Rules(int allowance) {
            this.allowance = allowance;
        }
    }

    private final Algebra algebra;
    private final Identities identities;
    private final Polynomial formula;
    private final Quotient quotient;

    private Verdict(Algebra algebra, Identities identities, Polynomial formula) {
        this.algebra = algebra;
        this.identities = identities;
        this.formula = formula;
        this.quotient = Quotient.of(formula, algebra);
    }

    static Verdict on(Recipe x, Rules rules) {
        List<Recipe> nodes = x.nodes();
        if (rules == Rules.PLAIN) {
            nodes = DeferredFractions.workOutIn(nodes) ? x.nodes() : nodes;
            examineAlgebraicParts(nodes);
        }
        return Objects.requireNonNull(on(x, nodes, rules, false));
    }

    /** Returns the verdict of the plain rules, unless the formula grows long. */
    static @Nullable Verdict ifQuick(Recipe x) {
        return on(x, x.nodes(), Rules.PLAIN, true);
    }

    private static @Nullable Verdict on(Recipe x, List<Recipe> nodes, Rules rules, boolean mustBeQuick) {
        CoprimeBase base = new CoprimeBase();
        for (int pass = 1; ; pass++) {
            Algebra algebra =
                    new Algebra(base, mustBeQuick ? QUICK_ALLOWANCE : rules.allowance, mustBeQuick ? 0 : nodes.size());
            Sines sines = rules == Rules.ALL ? AngleSums.installedIn(algebra) : new Sines(algebra);
            Identities identities = new Identities(algebra, sines);
            Recognition recognition =
                    rules == Rules.ALL ? new Recognition(sines, new ZeroProof(algebra, sines, identities)) : null;
            Polynomial formula = new Translation(algebra, identities, recognition).of(nodes, mustBeQuick);
            if (formula == null) {
                return null;
            } else if (pass == MAX_PASSES || !base.startAgain()) {
                Verdict verdict = new Verdict(algebra, identities, formula);
                Fraction value = verdict.quotient.numerator().ratioTo(verdict.quotient.denominator());
                if (value != null) {
                    x.learn(value);
                }
                return verdict;
            }
        }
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
        return sign != 0
                ? sign
                : quotient.numerator().evidentSign() * quotient.denominator().evidentSign();
    }

    /**
     * Tells whether a value that was not found to be rational is shown not to be: with independent monomials, no
     * multiple of the denominator can cancel the numerator.
     */
    boolean isIrrational() {
        return algebra.hasCoprimeRadicands() && Independence.holds(quotient.numerator(), quotient.denominator());
    }

    /** Tells whether the value is shown to be transcendental, as a sum of logarithms and arcs that is not zero. */
    boolean isTranscendental() {
        return Transcendence.ofLinearForm(formula, algebra.valuation());
    }

    /** Tells whether more rules might prove more. */
    boolean isOpenToMoreRules() {
        for (Kind kind : RELATED) {
            if (algebra.hasAtomOf(kind)) {
                return true;
            }
        }
        return false;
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
}
