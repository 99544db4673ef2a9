package org.numtower.real;

import java.util.Optional;
import java.util.OptionalInt;
import org.numtower.Approximations;
import org.numtower.Fraction;
import org.numtower.LimitException;
import org.numtower.ball.Ball;
import org.numtower.real.Verdict.Rules;

/** Decides whether a recipe is a fraction, which its text and its hash depend on. */
final class Rationality {
    /** The work on digits that a {@link #glance} may spend. */
    private static final double FOR_A_GLANCE = 1_000_000;

    private Rationality() {}

    /** Returns the value if it is a short fraction, or is quickly seen to be a long one. */
    static Optional<Fraction> glance(Recipe x) {
        boolean isSettled = x.fraction() != null || Boolean.TRUE.equals(x.facts().isSettled);
        if (!isSettled && x.depth < Recipe.DEEP) {
            Verdict verdict = Verdict.ifQuick(x);
            isSettled =
                    verdict != null && (isSettledBy(verdict, x) || isSettledByDenominator(verdict, x, FOR_A_GLANCE));
        }
        if (!isSettled && Recognition.shortFractionNear(x) != null) {
            settle(x);
        }
        return Optional.ofNullable(x.fraction());
    }

    /** Returns the value if it can be shown to be rational. */
    static Optional<Fraction> find(Recipe x) {
        // A formula costs some ten times what a few digits do, so those of a long recipe are looked at first.
        if (x.depth < Recipe.DEEP || x.deferred != null || mayBeShortFraction(x)) {
            settle(x);
        }
        return Optional.ofNullable(x.fraction());
    }

    /** Returns the value if it is rational, and nothing if it is irrational. */
    static Optional<Fraction> decide(Recipe x) {
        if (!settle(x) && !isSettledByAllRules(x)) {
            throw new LimitException(
                    x.deferred != null
                            ? "the terms of a fraction would pass the limit of 2^27 bits in an exact real"
                            : "cannot decide whether " + RealText.toString(x)
                                    + " is rational, which its hash and its exact decimal form depend on");
        }
        return Optional.ofNullable(x.fraction());
    }

    private static boolean mayBeShortFraction(Recipe x) {
        Ball ball = Evaluation.of(x, Signs.SECOND_BITS);
        return x.fraction() != null || !Recognition.isFineEnough(ball) || Recognition.shortFractionIn(ball) != null;
    }

    /** Tells whether the question could be settled. If the value is rational, the recipe has then learnt it. */
    private static boolean settle(Recipe x) {
        Boolean isSettled = x.facts().isSettled;
        if (x.fraction() != null) {
            return true;
        } else if (isSettled == null) {
            isSettled = examine(x);
            x.facts().isSettled = isSettled;
        }
        return isSettled;
    }

    private static boolean examine(Recipe x) {
        Verdict verdict = Verdict.on(x, Rules.PLAIN);
        return isSettledBy(verdict, x)
                || isSettledByDenominator(verdict, x, Effort.FOR_A_QUESTION)
                || (verdict.isOpenToMoreRules() && mayBeShortFraction(x) && isSettledBy(Verdict.on(x, Rules.ALL), x));
    }

    /** These can only show that the value is irrational, so only a hash has need of them. */
    private static boolean isSettledByAllRules(Recipe x) {
        boolean isSettled = Transcendence.ofFunctionValue(x);
        if (!isSettled && x.deferred == null) {
            Verdict verdict = Verdict.on(x, Rules.ALL);
            isSettled = isSettledBy(verdict, x) || verdict.isTranscendental();
        }
        x.facts().isSettled = isSettled;
        return isSettled;
    }

    private static boolean isSettledBy(Verdict verdict, Recipe x) {
        return x.fraction() != null || verdict.isIrrational();
    }

    private static boolean isSettledByDenominator(Verdict verdict, Recipe x, double budget) {
        // An interval this narrow holds at most one fraction with a denominator that the formula allows.
        double denominatorBits = verdict.denominatorBits();
        double places = 2 * denominatorBits + Long.SIZE;
        double bits =
                places + (double) Math.max(Evaluation.of(x, Signs.FIRST_BITS).upperLog2(), 0);
        if (Effort.gcd((long) bits) > budget || !new PrecisionLimit(x, budget).allows((long) bits, 0)) {
            return false;
        }
        Refinement.Interval interval = Refinement.interval(x, (long) places);
        Fraction candidate = Approximations.simplestBetween(interval.low(), interval.high());
        if (candidate.denominator().bitLength() - 1 > denominatorBits) {
            return true;
        }
        OptionalInt side = Signs.attempt(RecipeArithmetic.subtract(x, Recipe.of(candidate)), 0);
        if (side.equals(OptionalInt.of(0))) {
            x.learn(candidate);
        }
        return side.isPresent();
    }
}
