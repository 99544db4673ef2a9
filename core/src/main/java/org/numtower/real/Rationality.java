package org.numtower.real;

import java.util.Optional;
import java.util.OptionalInt;
import org.numtower.Approximations;
import org.numtower.Fraction;
import org.numtower.LimitException;

/** Decides whether a recipe is a fraction, which its hash depends on. */
final class Rationality {
    private Rationality() {}

    /** Returns the value if it can be shown to be rational, with an effort that suits printing it. */
    static Optional<Fraction> find(Recipe x) {
        // A formula costs some ten times what a few digits do, so those of a long recipe are looked at first.
        if (x.depth < Recipe.DEEP || mayBeShortFraction(x)) {
            settle(x);
        }
        return Optional.ofNullable(x.fraction());
    }

    /** Returns the value if it is rational, and nothing if it is irrational. */
    static Optional<Fraction> decide(Recipe x) {
        if (!settle(x)) {
            throw new LimitException("cannot decide whether " + RealText.toString(x)
                    + " is rational, which its hash and its exact decimal form depend on");
        }
        return Optional.ofNullable(x.fraction());
    }

    private static boolean mayBeShortFraction(Recipe x) {
        if (Evaluation.of(x, 4 * Long.SIZE).radiusLog2() > -3 * Long.SIZE || x.fraction() != null) {
            return true;
        }
        return simplestNear(x, 160).denominator().bitLength() <= Long.SIZE;
    }

    /** Returns the simplest fraction in an interval around the value that is {@code 2^-places} wide. */
    private static Fraction simplestNear(Recipe x, long places) {
        Refinement.Interval interval = Refinement.interval(x, places);
        return Approximations.simplestBetween(interval.low(), interval.high());
    }

    /** Tells whether the question could be settled. If the value is rational, the recipe has then learnt it. */
    private static boolean settle(Recipe x) {
        Boolean isSettled = x.isSettled;
        if (x.fraction() != null) {
            return true;
        } else if (isSettled == null) {
            isSettled = examine(x);
            x.isSettled = isSettled;
        }
        return isSettled;
    }

    private static boolean examine(Recipe x) {
        Verdict verdict = Verdict.on(x);
        if (x.fraction() != null || verdict.isIrrational()) {
            return true;
        }
        // An interval this narrow holds at most one fraction with a denominator that the formula allows.
        double places = 2 * verdict.denominatorBits() + Long.SIZE;
        double bits =
                places + (double) Math.max(Evaluation.of(x, Signs.FIRST_BITS).upperLog2(), 0);
        if (!new Effort(x, Effort.FOR_A_QUESTION).allows((long) bits, 0)
                || Effort.gcd((long) bits) > Effort.FOR_A_QUESTION) {
            return false;
        }
        Fraction candidate = simplestNear(x, (long) places);
        if (candidate.denominator().bitLength() - 1 > verdict.denominatorBits()) {
            return true;
        }
        OptionalInt side = Signs.attempt(RecipeArithmetic.subtract(x, Recipe.of(candidate)), 0);
        if (side.equals(OptionalInt.of(0))) {
            x.learn(candidate);
        }
        return side.isPresent();
    }
}
