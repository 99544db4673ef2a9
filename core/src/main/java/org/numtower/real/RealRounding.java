package org.numtower.real;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import org.numtower.DomainException;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.ball.Ball;
import org.numtower.kernel.work.Metering;

/**
 * Rounds a recipe correctly. Each rounding takes a ball so narrow that it holds at most one point where the answer
 * changes. If it does hold one, the sign of the distance to that point settles the matter.
 */
final class RealRounding {
    private static final String QUESTION = "which way to round";

    /** Bits beyond the last digit. About one ball in 2^this holds a turning point by chance. */
    private static final int SPARE_BITS = 16;

    private static final int DOUBLE_BITS = 53;

    /** Half of the least double is 2^-this. */
    private static final int DOUBLE_PLACES = 1075;

    private static final Recipe TEN = Recipe.of(Int.TEN);

    private RealRounding() {}

    /** The number {@code whole * 10^-places}, where {@code whole} is an exact ball. */
    record Rounded(Ball whole, long places) {}

    /** Returns {@code x * 10^places}, rounded to an integer. */
    static Int toInt(Recipe x, long places, RoundingMode mode) {
        Fraction fraction = places == 0 ? x.fraction() : null;
        return fraction != null
                ? fraction.round(mode)
                : Balls.toInt(toPlaces(x, places, mode).whole());
    }

    static Fraction toFraction(Recipe x, int places, RoundingMode mode) {
        Fraction fraction = x.fraction();
        if (fraction != null) {
            return fraction.round(places, mode);
        }
        Int whole = toInt(x, places, mode);
        if (whole.isZero()) {
            return Fraction.ZERO;
        }
        Metering.charge(Effort.gcd(Refinement.checkLength(Math.abs(bitsOf(places)))));
        return Fraction.of(Int.TEN).pow(-places).multiply(whole);
    }

    static Rounded toPlaces(Recipe x, long places, RoundingMode mode) {
        return round(x, Refinement.absolute(x, bitsOf(places) + SPARE_BITS), places, mode);
    }

    /** Rounds to significant digits. A carry out of the first of them leaves one zero more at the end. */
    static Rounded toFigures(Recipe x, int figures, RoundingMode mode) {
        Ball ball = Refinement.relative(x, Math.max(bitsOf(figures + 1L) + SPARE_BITS, DOUBLE_BITS));
        if (ball.isZero()) {
            return new Rounded(ball, 0);
        }
        long twos = ball.upperLog2();
        if (twos < -Evaluation.MAX_LOG2) {
            throw Refinement.tooSmall();
        }
        double log10 =
                Math.log10(Math.abs(ball.shift(-twos).doubleValue())) + (double) twos / Refinement.BITS_PER_DIGIT;
        double error = 1e-12 + Math.abs(log10) * 1e-15;
        long places = figures - 1L - (long) Math.floor(log10 - error);
        Rounded rounded = round(x, ball, places, mode);
        // A value just above a power of ten may have been taken for one below it, and given one digit too many.
        boolean isTooLong = Math.floor(log10 + error) != Math.floor(log10 - error)
                && Balls.toInt(rounded.whole()).abs().compareTo(Int.TEN.pow(figures)) > 0;
        return isTooLong ? round(x, ball, places - 1, mode) : rounded;
    }

    static BigDecimal toBigDecimal(Recipe x, MathContext context) {
        int figures = context.getPrecision();
        Balls.TOWER.checkPrecision(figures);
        if (figures == 0) {
            return Rationality.decide(x)
                    .orElseThrow(() -> new DomainException(
                            "an irrational number has no exact decimal form; give a precision or a scale"))
                    .toBigDecimal();
        }
        Rounded rounded = toFigures(x, figures, context.getRoundingMode());
        Int unscaled = Balls.toInt(rounded.whole());
        if (Math.abs(rounded.places()) >= Integer.MAX_VALUE) {
            throw new LimitException("the scale of a BigDecimal would pass the limit of 2,147,483,647 either way");
        }
        BigDecimal decimal = new BigDecimal(unscaled.toBigInteger(), (int) rounded.places());
        if (!unscaled.floorMod(10).isZero()) {
            return decimal;
        }
        // A fraction drops the zeros that end an exact decimal, and equal values must give equal results.
        return Rationality.find(x).map(value -> value.toBigDecimal(context)).orElseGet(() -> decimal.round(context));
    }

    static BigDecimal toBigDecimal(Recipe x, int scale, RoundingMode mode) {
        Balls.TOWER.checkDecimalExponent(scale);
        return new BigDecimal(toInt(x, scale, mode).toBigInteger(), scale);
    }

    static double toDouble(Recipe x) {
        Fraction fraction = x.fraction();
        if (fraction != null) {
            return fraction.doubleValue();
        }
        int bits = DOUBLE_BITS + SPARE_BITS;
        Ball ball = Refinement.either(x, bits, DOUBLE_PLACES + SPARE_BITS);
        if (ball.lowerLog2() > Double.MAX_EXPONENT) {
            return ball.sign() * Double.POSITIVE_INFINITY;
        } else if (ball.upperLog2() <= -DOUBLE_PLACES) {
            return isNegative(x) ? -0.0 : 0.0;
        }
        double low = dyadic(ball.lower(bits)).doubleValue();
        double high = dyadic(ball.upper(bits)).doubleValue();
        if (low == high) {
            return low;
        }
        double inner = Math.abs(low) < Math.abs(high) ? low : high;
        Fraction tie = Fraction.from(inner).add(Fraction.from(Math.ulp(inner)).divide(2L * ball.sign()));
        int side = Signs.compare(x, Recipe.of(tie), QUESTION);
        return side < 0 ? low : side > 0 ? high : tie.doubleValue();
    }

    /** Tells whether a value that rounds to zero keeps a minus sign. It does only if it is shown to be negative. */
    static boolean isNegative(Recipe x) {
        return Signs.attempt(x, 0).orElse(0) < 0;
    }

    static Fraction limitDenominator(Recipe x, Int bound) {
        // Two fractions within the bound are further apart than this interval is wide.
        Refinement.Interval interval = Refinement.interval(x, 2L * bound.bitLength() + SPARE_BITS);
        Fraction low = interval.low().limitDenominator(bound);
        Fraction high = interval.high().limitDenominator(bound);
        if (low.equals(high)) {
            return low;
        }
        Fraction tie = low.add(high).divide(2);
        int side = Signs.of(RecipeArithmetic.subtract(x, Recipe.of(tie)), 2L * bound.bitLength(), QUESTION);
        return side < 0 ? low : side > 0 ? high : tie.limitDenominator(bound);
    }

    /** Rounds {@code x * 10^places}, given a ball around {@code x} that is narrow beside {@code 10^-places}. */
    private static Rounded round(Recipe x, Ball ball, long places, RoundingMode mode) {
        int bits = (int) Math.max(ball.upperLog2() + bitsOf(places), 0) + 2 * SPARE_BITS;
        Effort.chargeProducts(2, bits);
        Ball scaled = ball.scaleByPowerOfTen(places, bits);
        Ball halves = scaled.shift(1);
        boolean isToNearest = isToNearest(mode);
        boolean isClear = !halves.containsInteger();
        if (isClear && isToNearest) {
            return new Rounded(scaled.nearestInteger(), places);
        }
        Int half = Balls.toInt(isClear ? Objects.requireNonNull(halves.floor()) : halves.nearestInteger());
        int side = 1;
        if (!isClear && half.testBit(0) == isToNearest) {
            Recipe exact = RecipeArithmetic.multiply(x, RecipeArithmetic.power(TEN, Int.of(places)));
            side = Signs.of(RecipeArithmetic.subtract(exact, Recipe.of(Fraction.of(half, Int.TWO))), bits, QUESTION);
        }
        // This many quarters lie on the same side of every turning point as the value does.
        Int quarters = half.shiftLeft(1).add(side);
        return new Rounded(Balls.of(Fraction.of(quarters, Int.of(4)).round(mode)), places);
    }

    private static boolean isToNearest(RoundingMode mode) {
        return switch (mode) {
            case HALF_UP, HALF_DOWN, HALF_EVEN -> true;
            case UP, DOWN, CEILING, FLOOR, UNNECESSARY -> false;
        };
    }

    private static long bitsOf(long digits) {
        return (long) Math.ceil((double) digits * Refinement.BITS_PER_DIGIT);
    }

    private static Fraction dyadic(Ball exact) {
        Int mantissa = Int.of(exact.mantissa());
        long twos = exact.exponent();
        return twos < 0 ? Fraction.of(mantissa, Int.ONE.shiftLeft(-twos)) : Fraction.of(mantissa.shiftLeft(twos));
    }
}
