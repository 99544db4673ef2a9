package org.numtower;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.numtower.kernel.radix.PowersOfTen;

/**
 * Converts between {@link BigDecimal} and fractions. The long arithmetic is done on {@link Int}, and nothing
 * is rounded more than once.
 */
final class BigDecimals {
    private BigDecimals() {}

    static Fraction toFraction(BigDecimal value) {
        return Decimal.of(value).toFraction();
    }

    static BigDecimal from(Fraction value) {
        return Decimal.from(value).toBigDecimal();
    }

    /** Returns how many places the decimal of a fraction has, and refuses one that does not end. */
    static int places(Fraction value) {
        if (value.isSmall()) {
            int twos = Long.numberOfTrailingZeros(value.smallDenominator());
            long odd = value.smallDenominator() >> twos;
            int fives = 0;
            for (; odd % 5 == 0; odd /= 5) {
                fives++;
            }
            if (odd != 1) {
                throw endless(value);
            }
            return Math.max(twos, fives);
        }
        Int denominator = value.denominator();
        // One remainder refuses most endless decimals, and the limit bounds the power that the full test needs.
        int twos = denominator.trailingZeros();
        if (denominator.bitLength() > twos + 1 && denominator.remainderOfMagnitude(5) != 0) {
            throw endless(value);
        }
        long places = PowersOfTen.placesOf(denominator.magnitude());
        Limits.checkDecimalExponent(places);
        if (!PowersOfTen.dividesPowerOfTen(denominator.magnitude())) {
            throw endless(value);
        }
        return (int) places;
    }

    static BigDecimal from(Fraction value, MathContext context) {
        int precision = context.getPrecision();
        if (precision == 0 || value.isZero()) {
            return from(value);
        }
        Limits.checkPrecision(precision);
        // The value is above 2^bits, so this scale gives a few digits more than are wanted.
        long bits = value.numerator().bitLength() - 1L - value.denominator().bitLength();
        int scale = precision + 1 - (int) Math.floor((double) bits * PowersOfTen.DIGITS_PER_BIT);
        BigDecimal guarded = cut(value.numerator(), value.denominator(), scale);
        if (guarded.scale() == scale) {
            // The decimal is exact, so the zeros that end it after its point are dropped.
            int places = (int) Math.min(PowersOfTen.placesOf(value.denominator().magnitude()), scale);
            guarded = cut(value.numerator(), value.denominator(), places);
        }
        return round(guarded, context);
    }

    static BigDecimal from(Fraction value, int scale, RoundingMode mode) {
        return Decimal.from(value, scale, mode).toBigDecimal();
    }

    /**
     * Returns a quotient to a number of places. If that is not exact, one more digit, a 1, stands for what was cut off,
     * so that a later rounding never takes it for a tie or for nothing.
     */
    static BigDecimal cut(Int numerator, Int denominator, int places) {
        DivMod<Int, Int> division = IntArithmetic.divModScaled(numerator.abs(), denominator, places);
        boolean isExact = division.remainder().isZero();
        Int digits =
                isExact ? division.quotient() : division.quotient().multiply(10).add(1);
        return new BigDecimal(digits.multiply(numerator.signum()).toBigInteger(), isExact ? places : places + 1);
    }

    private static BigDecimal round(BigDecimal value, MathContext context) {
        if (context.getRoundingMode() != RoundingMode.UNNECESSARY) {
            return value.round(context);
        }
        BigDecimal kept = value.round(new MathContext(context.getPrecision(), RoundingMode.DOWN));
        if (kept.compareTo(value) != 0) {
            throw new DomainException("rounding is necessary to fit " + context.getPrecision() + " digits");
        }
        return kept;
    }

    private static DomainException endless(Fraction value) {
        return new DomainException(Excerpt.of(value) + " has no exact decimal form; give a precision or a scale");
    }
}
