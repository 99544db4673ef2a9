package org.numtower.real;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.ball.Ball;
import org.numtower.real.Verdict.Rules;

/**
 * Decides the sign of a recipe, to which every question comes down. Digits can show that a value is not zero. That it
 * is zero takes a {@link Verdict}: either its formula vanishes, or it is nearer to zero than such a formula can come.
 */
final class Signs {
    static final int FIRST_BITS = 64;

    /** A second look costs less than a verdict, and settles most of what the first did not. */
    static final int SECOND_BITS = 320;

    /** Up to here, more digits are quicker to get than the further rules are to try. */
    private static final int MAX_BITS_BEFORE_ALL_RULES = 2560;

    private Signs() {}

    /**
     * Returns the sign of {@code x}.
     *
     * @param question what the caller wants to know, to follow "cannot decide" in a refusal
     */
    static int of(Recipe x, String question) {
        return of(x, 0, question);
    }

    /** As {@link #of(Recipe, String)}, for the difference of two numbers that agree in {@code asked} bits. */
    static int of(Recipe x, long asked, String question) {
        return decide(x, asked, true, question).orElseThrow();
    }

    static int compare(Recipe x, Recipe y, String question) {
        Fraction a = x.fraction();
        Fraction b = y.fraction();
        return a != null && b != null ? a.compareTo(b) : of(RecipeArithmetic.subtract(x, y), question);
    }

    /** Unlike a sign, this needs no digits where the formula is known to be irrational. */
    static boolean isZero(Recipe x, String question) {
        return decide(x, 0, false, question).orElseThrow() == 0;
    }

    /** Returns the sign, or nothing if it cannot be decided within the limit. */
    static OptionalInt attempt(Recipe x, long asked) {
        return decide(x, asked, true, null);
    }

    /** Given a question, this refuses it rather than return nothing. */
    private static OptionalInt decide(Recipe x, long asked, boolean needsSide, @Nullable String question) {
        OptionalInt sign = look(x, FIRST_BITS);
        sign = sign.isPresent() ? sign : look(x, SECOND_BITS);
        if (sign.isPresent()) {
            return sign;
        }
        PrecisionLimit limit = new PrecisionLimit(x, Effort.FOR_A_QUESTION);
        if (x.depth >= Recipe.DEEP) {
            sign = look(x, (int) limit.makeUpForLoss(Evaluation.of(x, SECOND_BITS), SECOND_BITS, asked));
            if (sign.isPresent()) {
                return sign;
            }
        }
        Verdict verdict = Verdict.on(x, Rules.PLAIN);
        sign = read(x, verdict, needsSide);
        sign = sign.isPresent() ? sign : search(x, asked, needsSide, verdict, limit);
        if (sign.isEmpty() && question != null) {
            throw undecided(x, question, limit);
        }
        return sign;
    }

    private static OptionalInt read(Recipe x, Verdict verdict, boolean needsSide) {
        if (x.fraction() != null) {
            return look(x, FIRST_BITS);
        } else if (verdict.sign() != 0) {
            return OptionalInt.of(verdict.sign());
        }
        return verdict.isIrrational() && !needsSide ? OptionalInt.of(1) : OptionalInt.empty();
    }

    private static OptionalInt look(Recipe x, int bits) {
        Fraction fraction = x.fraction();
        if (fraction != null) {
            return OptionalInt.of(fraction.signum());
        }
        Ball ball = Evaluation.of(x, bits);
        return ball.containsZero() && !ball.isZero() ? OptionalInt.empty() : OptionalInt.of(ball.sign());
    }

    private static OptionalInt search(Recipe x, long asked, boolean needsSide, Verdict verdict, PrecisionLimit limit) {
        double separationBits = verdict.separationBits();
        boolean hasMoreRules = verdict.isOpenToMoreRules();
        long bits = SECOND_BITS;
        while (true) {
            Ball ball = Evaluation.of(x, (int) bits);
            if (!ball.containsZero()) {
                return OptionalInt.of(ball.sign());
            } else if (ball.isZero() || (double) -ball.upperLog2() > separationBits) {
                x.learn(Fraction.ZERO);
                return OptionalInt.of(0);
            }
            bits = limit.next(ball, bits, Math.max(2 * bits, asked + SECOND_BITS), asked);
            boolean isAtLimit = bits == 0 || ball.upperLog2() < -Evaluation.MAX_LOG2;
            if (hasMoreRules && (isAtLimit || bits > MAX_BITS_BEFORE_ALL_RULES)) {
                hasMoreRules = false;
                OptionalInt sign = read(x, Verdict.on(x, Rules.ALL), needsSide);
                if (sign.isPresent()) {
                    return sign;
                }
            }
            if (isAtLimit) {
                return OptionalInt.empty();
            }
        }
    }

    private static LimitException undecided(Recipe x, String question, PrecisionLimit limit) {
        long places = (long) ((double) -Evaluation.of(x, FIRST_BITS).upperLog2() / Refinement.BITS_PER_DIGIT);
        String reason = limit.cause();
        if (reason == null) {
            reason = places > 0
                    ? "the two sides agree to " + Int.of(places).format(",") + " decimal places"
                    : "too many digits cancel";
        }
        return new LimitException("cannot decide " + question + " within the limit on precision: " + reason);
    }
}
