package org.numtower.real;

import java.util.Objects;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.ball.Ball;
import org.numtower.kernel.work.Metering;

/** Raises the precision of a recipe until its ball is as narrow as a caller needs. */
final class Refinement {
    static final double BITS_PER_DIGIT = 3.321928094887362;

    /** The bits of 20,000,000 digits, and the few more that rounding asks for. */
    private static final long MAX_BITS_ASKED = 66_438_562 + 128;

    /** From here on a look at the value's size, and at how many bits it loses, is cheap beside a second try. */
    private static final int MIN_BITS_WORTH_A_PROBE = 2048;

    private static final int PROBE_BITS = 128;
    private static final int GUARD_BITS = 12;

    /** A ball with fewer good bits than this says little of how many more bits are needed. */
    private static final int MIN_TELLING_BITS = 4;

    /** A goal that no ball meets, and with which sums do not overflow. */
    private static final long NEVER = Long.MAX_VALUE / 4;

    private Refinement() {}

    /** Two fractions that a value lies between. */
    record Interval(Fraction low, Fraction high) {
        /** Returns one that is {@code 2^-places} wide, around a ball whose radius is below a quarter of that. */
        static Interval around(Ball ball, long places) {
            Int center = Balls.toInt(ball.shift(places + 1).nearestInteger());
            Int unit = Int.ONE.shiftLeft(places + 1);
            Metering.charge(2 * Effort.gcd(Math.max(center.bitLength(), places)));
            return new Interval(Fraction.of(center.subtract(1), unit), Fraction.of(center.add(1), unit));
        }
    }

    /** Returns a ball whose radius is below {@code 2^-places}. */
    static Ball absolute(Recipe x, long places) {
        Ball ball = either(x, NEVER, places);
        checkLength(ball.lowerLog2() + places);
        return ball;
    }

    /** Returns a ball with so many good bits, or an exact zero. */
    static Ball relative(Recipe x, long goodBits) {
        return either(x, goodBits, NEVER);
    }

    /** Returns an interval around the value that is {@code 2^-places} wide. */
    static Interval interval(Recipe x, long places) {
        return Interval.around(absolute(x, checkLength(places) + 2), places);
    }

    /** Returns a ball that has so many good bits, or else a radius below {@code 2^-places}. */
    static Ball either(Recipe x, long goodBits, long places) {
        long guard = GUARD_BITS + 2L * (Integer.SIZE - Integer.numberOfLeadingZeros(x.depth));
        long guess = Math.max(Math.min(goodBits, places), Integer.SIZE);
        long bits = guess < MIN_BITS_WORTH_A_PROBE ? guess + guard : PROBE_BITS;
        Ball ball = Evaluation.of(x, (int) bits);
        return missing(ball, goodBits, places) <= 0 ? ball : refine(x, ball, bits, goodBits, places);
    }

    private static Ball refine(Recipe x, Ball first, long firstBits, long goodBits, long places) {
        PrecisionLimit limit = new PrecisionLimit(x, Effort.FOR_DIGITS);
        long bits = firstBits;
        Ball ball = first;
        if (x.depth >= Recipe.DEEP) {
            bits = limit.makeUpForLoss(ball, bits, asked(ball, goodBits, places));
            ball = Evaluation.of(x, (int) bits);
        }
        if (places == NEVER && ball.containsZero() && Signs.isZero(x, "the first digit of a number")) {
            return Ball.ZERO;
        }
        boolean hasVerdict = false;
        while (missing(ball, goodBits, places) > 0) {
            long target = bits + Math.max(missing(ball, goodBits, places) + Long.SIZE, bits / 8);
            // The error of a rough ball can shrink much faster than the precision grows, so that is at most doubled.
            long next = isRough(ball) ? Math.min(target, 2 * bits) : target;
            long asked = asked(ball, goodBits, places);
            if (!hasVerdict && isRough(ball) && next > MIN_BITS_WORTH_A_PROBE) {
                // The parts that cancel may be equal as formulas.
                Verdict.on(x, Verdict.Rules.PLAIN);
                hasVerdict = true;
            } else {
                bits = limit.next(ball, bits, next, asked);
            }
            if (bits == 0) {
                throw refusal(limit);
            }
            ball = Evaluation.of(x, (int) bits);
        }
        return ball;
    }

    private static LimitException refusal(PrecisionLimit limit) {
        String cause = Objects.requireNonNullElse(limit.cause(), "too many of its digits cancel");
        return new LimitException("an exact real passes the limit on precision: " + cause);
    }

    /** Returns the bits by which a ball falls short of the nearer goal. */
    private static long missing(Ball ball, long goodBits, long places) {
        if (ball.isExact()) {
            return 0;
        }
        long belowPoint = places == NEVER ? NEVER : ball.radiusLog2() + places;
        return Math.min(isRough(ball) ? NEVER : goodBits - ball.accuracy(), belowPoint);
    }

    static boolean isRough(Ball ball) {
        return ball.accuracy() < MIN_TELLING_BITS;
    }

    /** Returns the bits that the answer is sure to have, and refuses an answer that is too long or too small. */
    private static long asked(Ball ball, long goodBits, long places) {
        if (ball.upperLog2() < -Evaluation.MAX_LOG2) {
            throw tooSmall();
        }
        return checkLength(Math.max(0, Math.min(goodBits, places + Math.max(ball.lowerLog2(), 0))));
    }

    static long checkLength(long bits) {
        if (bits > MAX_BITS_ASKED) {
            throw new LimitException("the answer would pass the limit of 20,000,000 digits of an exact real");
        }
        return bits;
    }

    static LimitException tooSmall() {
        return new LimitException("an exact real is below the limit of 10^-(10^12) for significant digits");
    }
}
