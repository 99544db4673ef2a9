package org.numtower;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;

/**
 * Arithmetic in Python's default decimal context: 28 digits, half even, and exponents within 999,999. Each result is
 * rounded once, and no operation takes longer for a larger exponent.
 *
 * <p>A value is its coefficient times 10 to its exponent, which is minus its scale. The adjusted exponent is that of its
 * leading digit.
 */
final class DecimalArithmetic {
    static final int PRECISION = 28;

    /** The greatest adjusted exponent of a result: Python's Emax. */
    static final int MAX_EXPONENT = 999_999;

    /** The least exponent of a result: Python's Etiny. Results near it lose digits, as subnormal doubles do. */
    static final int MIN_EXPONENT = -MAX_EXPONENT - (PRECISION - 1);

    private static final MathContext CONTEXT = new MathContext(PRECISION, RoundingMode.HALF_EVEN);
    private static final MathContext GUARDED = new MathContext(PRECISION + 1, RoundingMode.DOWN);

    private DecimalArithmetic() {}

    static BigDecimal add(BigDecimal left, BigDecimal right) {
        if (left.scale() > right.scale()) {
            return add(right, left);
        } else if (left.signum() == 0) {
            return round(right, 0);
        }
        // An addend far below every digit that can be kept only nudges the rounding, which a nearer one does as well.
        int nudge = PRECISION + 2;
        if (adjusted(right) < -(long) left.scale() - nudge) {
            return round(coefficient(left).add(BigDecimal.valueOf(right.signum(), nudge)), -(long) left.scale());
        }
        return round(left.add(right), 0);
    }

    static BigDecimal multiply(BigDecimal left, BigDecimal right) {
        return round(coefficient(left).multiply(coefficient(right)), -(long) left.scale() - right.scale());
    }

    static BigDecimal divide(BigDecimal left, BigDecimal right) {
        requireDivisor(left, right);
        BigDecimal dividend = coefficient(left);
        BigDecimal divisor = coefficient(right);
        BigDecimal quotient = dividend.divide(divisor, GUARDED);
        if (quotient.multiply(divisor).compareTo(dividend) != 0) {
            // A last digit of 1 stands for whatever was cut off, so that it is never taken for a tie.
            quotient = quotient.add(BigDecimal.valueOf(quotient.signum(), quotient.scale() + 1));
        }
        return round(quotient, (long) right.scale() - left.scale());
    }

    /** Returns the quotient rounded towards zero, which must fit the precision. */
    static BigDecimal wholeQuotient(BigDecimal left, BigDecimal right) {
        requireDivisor(left, right);
        long digits = adjusted(left) - adjusted(right);
        if (left.signum() == 0 || digits < 0) {
            return BigDecimal.ZERO;
        } else if (digits <= PRECISION) {
            BigDecimal dividend = coefficient(left).scaleByPowerOfTen(right.scale() - left.scale());
            BigDecimal quotient = dividend.divide(coefficient(right), 0, RoundingMode.DOWN);
            if (quotient.precision() <= PRECISION) {
                return quotient;
            }
        }
        throw tooManyDigits("the whole quotient");
    }

    /** Returns what {@link #wholeQuotient} leaves, which has the dividend's sign. */
    static BigDecimal remainder(BigDecimal left, BigDecimal right) {
        if (right.signum() == 0) {
            throw new DomainException("a Decimal has no remainder by zero");
        }
        return add(left, wholeQuotient(left, right).multiply(right).negate());
    }

    /** Returns the value with exactly this scale, as Python's {@code quantize} does. */
    static BigDecimal quantize(BigDecimal value, int scale, RoundingMode mode) {
        if (scale < -MAX_EXPONENT || scale > -MIN_EXPONENT) {
            throw new DomainException("a Decimal cannot be rounded at " + scale + " places");
        }
        if (value.signum() == 0 || adjusted(value) + scale < PRECISION) {
            BigDecimal rounded = new BigDecimal(unscaledAt(value, scale, mode).toBigInteger(), scale);
            if (rounded.precision() <= PRECISION && adjusted(rounded) <= MAX_EXPONENT) {
                return rounded;
            }
        }
        throw tooManyDigits("the rounded value");
    }

    /** Returns {@code value * 10^scale}, rounded to an integer of any length. */
    static Int unscaledAt(BigDecimal value, int scale, RoundingMode mode) {
        Objects.requireNonNull(mode, "mode");
        if (value.signum() == 0 || adjusted(value) + scale < -1) {
            // Every value below a tenth rounds as a hundredth does, and that needs no long power of ten.
            return Rounding.divide(Int.of(value.signum()), Int.of(100), mode);
        }
        Int unscaled = Int.of(value.unscaledValue());
        long places = (long) value.scale() - scale;
        if (places > 0) {
            return Rounding.divide(unscaled, Int.powerOfTen((int) places), mode);
        }
        Limits.checkDecimalExponent(places);
        return unscaled.multiply(Int.powerOfTen((int) -places));
    }

    /** Rounds {@code value * 10^shift} into the context. The shift is apart because it may not fit a scale. */
    static BigDecimal round(BigDecimal value, long shift) {
        long exponent = shift - value.scale();
        long adjusted = shift + adjusted(value);
        if (value.signum() == 0 || adjusted < MIN_EXPONENT - 1) {
            return BigDecimal.valueOf(0, (int) -Math.max(MIN_EXPONENT, Math.min(exponent, MAX_EXPONENT)));
        } else if (adjusted <= MAX_EXPONENT) {
            BigDecimal shifted = coefficient(value).scaleByPowerOfTen((int) exponent);
            BigDecimal rounded = exponent < MIN_EXPONENT && adjusted < -MAX_EXPONENT
                    ? shifted.setScale(-MIN_EXPONENT, RoundingMode.HALF_EVEN)
                    : shifted.round(CONTEXT);
            if (adjusted(rounded) <= MAX_EXPONENT) {
                return rounded;
            }
        }
        throw new OverflowException("the exponent of a Decimal result is above the limit of 999,999");
    }

    static boolean isInteger(BigDecimal value) {
        if (value.scale() <= 0 || value.signum() == 0) {
            return true;
        }
        return adjusted(value) >= 0 && value.setScale(0, RoundingMode.DOWN).compareTo(value) == 0;
    }

    static long adjusted(BigDecimal value) {
        return value.precision() - 1L - value.scale();
    }

    static BigDecimal coefficient(BigDecimal value) {
        return value.scaleByPowerOfTen(value.scale());
    }

    static DomainException tooManyDigits(String what) {
        return new DomainException(what + " does not fit the " + PRECISION + " digits of a Decimal");
    }

    private static void requireDivisor(BigDecimal dividend, BigDecimal divisor) {
        if (divisor.signum() == 0) {
            throw dividend.signum() == 0
                    ? new DomainException("a Decimal zero over zero is undefined")
                    : new DivisionByZeroException("division by zero");
        }
    }
}
