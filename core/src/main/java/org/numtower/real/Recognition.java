package org.numtower.real;

import org.jspecify.annotations.Nullable;
import org.numtower.Approximations;
import org.numtower.Fraction;
import org.numtower.ball.Ball;
import org.numtower.ball.Constants;

/**
 * Finds the parts of a recipe that are a short fraction, or a short fraction of pi, in disguise. Digits only suggest
 * the simple value. It replaces the formula only when a {@link ZeroProof} shows that their difference is zero.
 */
final class Recognition {
    /** The nodes at the start of a recipe that are looked at. The last one is too. */
    static final int MAX_NODES = 500;

    /** A value that is this near to a fraction with a one-word denominator is so by chance once in 2^32 times. */
    private static final int PLACES = 160;

    /** A value with more bits than this before its point is not looked at. */
    private static final int MAX_WHOLE_BITS = 4096;

    private final Sines sines;
    private final ZeroProof proof;

    Recognition(Sines sines, ZeroProof proof) {
        this.sines = sines;
        this.proof = proof;
    }

    /** Returns a simpler polynomial with the value of a node's formula, or the formula itself. */
    Polynomial simplify(Recipe node, Polynomial formula) {
        if (formula.constant() != null) {
            return formula;
        }
        Ball value = Evaluation.of(node, Signs.SECOND_BITS);
        Fraction fraction = value.containsZero() && !isFineEnough(value) ? Fraction.ZERO : shortFractionIn(value);
        if (fraction != null && isProved(formula, Polynomial.of(fraction))) {
            return Polynomial.of(fraction);
        }
        Fraction halfTurns = shortFractionIn(value.divide(Constants.pi(Signs.SECOND_BITS), Signs.SECOND_BITS));
        return halfTurns != null && !halfTurns.isZero() && isProved(formula, sines.pi(halfTurns))
                ? sines.pi(halfTurns)
                : formula;
    }

    private boolean isProved(Polynomial formula, Polynomial guess) {
        return proof.vanishes(formula.plus(guess.times(-1)));
    }

    /** Returns the fraction with a one-word denominator that a recipe seems to be, if there is one. */
    static @Nullable Fraction shortFractionNear(Recipe x) {
        return Evaluation.of(x, Signs.FIRST_BITS).lowerLog2() > MAX_WHOLE_BITS
                ? null
                : shortFractionIn(Refinement.either(x, MAX_WHOLE_BITS + 2 * PLACES, PLACES + 2));
    }

    /** Tells whether a ball is narrow enough to suggest a fraction. */
    static boolean isFineEnough(Ball ball) {
        return ball.radiusLog2() <= -PLACES - 2 && ball.upperLog2() <= MAX_WHOLE_BITS;
    }

    /** Returns the fraction with a one-word denominator that a ball suggests, if there is one. */
    static @Nullable Fraction shortFractionIn(Ball ball) {
        if (!isFineEnough(ball)) {
            return null;
        }
        Refinement.Interval interval = Refinement.Interval.around(ball, PLACES);
        Fraction simplest = Approximations.simplestBetween(interval.low(), interval.high());
        return simplest.denominator().bitLength() <= Long.SIZE ? simplest : null;
    }
}
