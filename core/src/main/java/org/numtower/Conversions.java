package org.numtower;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;

/** Carries values between the JDK's number types and the tower's. Nothing is rounded unless the caller asks. */
final class Conversions {
    private static final double DIGITS_PER_BIT = Math.log10(2);
    private static final double BITS_PER_FIVE = Math.log(5) / Math.log(2);

    private Conversions() {}

    static Numeric toNumeric(Number number) {
        if (number instanceof Numeric numeric) {
            return numeric;
        } else if (isWord(number)) {
            return Int.of(number.longValue());
        } else if (isFloating(number)) {
            return Float64.of(number.doubleValue());
        } else if (number instanceof BigInteger integer) {
            return Int.of(integer);
        } else if (number instanceof BigDecimal decimal) {
            return Decimal.of(decimal);
        }
        throw new UnsupportedOperandException(
                "cannot know the exact value of a " + number.getClass().getName());
    }

    static Fraction toFraction(Number number) {
        Numeric value = toNumeric(number);
        return switch (Level.of(value)) {
            case INTEGRAL, RATIONAL -> ((Rational) value).toFraction();
            case REAL -> Fraction.from(number.doubleValue());
            case DECIMAL -> ((Decimal) value).toFraction();
            case COMPLEX, NONE ->
                throw new UnsupportedOperandException(
                        "cannot convert a " + Dispatch.typeName(value) + " to a Fraction");
        };
    }

    static Fraction toFraction(BigDecimal value) {
        if (value.signum() == 0) {
            return Fraction.ZERO;
        }
        Limits.checkDecimalExponent(value.scale());
        Int unscaled = Int.of(value.unscaledValue());
        Int power = Int.powerOfTen(Math.abs(value.scale()));
        return value.scale() < 0 ? Fraction.of(unscaled.multiply(power)) : Fraction.of(unscaled, power);
    }

    // A decimal ends just when the denominator is 2^a 5^b, and then has max(a, b) places.
    static BigDecimal toBigDecimal(Fraction value) {
        Int denominator = value.denominator();
        long twos = denominator.trailingZeros();
        Int odd = denominator.shiftRight(twos);
        int fives = (int) fivesOfLength(odd.bitLength());
        if (fives > 0 && odd.remainderOfMagnitude(5) != 0) {
            throw endless(value);
        }
        long scale = Math.max(twos, fives);
        Limits.checkDecimalExponent(scale);
        Int five = Int.of(5);
        if (!odd.equals(five.pow(fives))) {
            throw endless(value);
        }
        Int unscaled = value.numerator().multiply(five.pow((int) scale - fives)).shiftLeft(scale - twos);
        return new BigDecimal(unscaled.toBigInteger(), (int) scale);
    }

    static BigDecimal toBigDecimal(Fraction value, MathContext context) {
        int precision = context.getPrecision();
        if (precision == 0 || value.isZero()) {
            return toBigDecimal(value);
        }
        Limits.checkDecimalExponent(precision);
        // The value is above 2^bits, so this scale gives a few digits more than are wanted.
        long bits = value.numerator().bitLength() - 1L - value.denominator().bitLength();
        int scale = precision + 1 - (int) Math.floor((double) bits * DIGITS_PER_BIT);
        Int power = Int.powerOfTen(Math.abs(scale));
        Int magnitude = value.numerator().abs();
        DivMod<Int, Int> digits = scale < 0
                ? magnitude.divMod(value.denominator().multiply(power))
                : magnitude.multiply(power).divMod(value.denominator());
        // A last digit of 1 stands for whatever was cut off, so that it is never taken for a tie or for nothing.
        Int marked = digits.quotient().multiply(10).add(digits.remainder().signum());
        BigDecimal guarded = new BigDecimal(marked.multiply(value.signum()).toBigInteger(), scale + 1);
        return round(digits.remainder().isZero() ? withoutPadding(guarded, value) : guarded, context);
    }

    static BigDecimal toBigDecimal(Fraction value, int scale, RoundingMode mode) {
        Limits.checkDecimalExponent(scale);
        Int power = Int.powerOfTen(Math.abs(scale));
        Int unscaled = scale < 0
                ? Rounding.divide(value.numerator(), value.denominator().multiply(power), mode)
                : Rounding.divide(value.numerator().multiply(power), value.denominator(), mode);
        return new BigDecimal(unscaled.toBigInteger(), scale);
    }

    /** Returns the k for which 5^k has this many bits, if there is one: k log2(5) is then within 1/2 of bits - 1/2. */
    static long fivesOfLength(long bits) {
        return Math.round(((double) bits - 0.5) / BITS_PER_FIVE);
    }

    /** Drops the zeros that end an exact decimal after its point. The denominator tells how many places are needed. */
    private static BigDecimal withoutPadding(BigDecimal exact, Fraction value) {
        long twos = value.denominator().trailingZeros();
        long places = Math.max(twos, fivesOfLength(value.denominator().bitLength() - twos));
        return exact.setScale((int) Math.min(places, exact.scale()), RoundingMode.UNNECESSARY);
    }

    private static BigDecimal round(BigDecimal value, MathContext context) {
        if (context.getRoundingMode() != RoundingMode.UNNECESSARY) {
            return value.round(context);
        }
        BigDecimal cut = value.round(new MathContext(context.getPrecision(), RoundingMode.DOWN));
        if (cut.compareTo(value) != 0) {
            throw new DomainException("rounding is necessary to fit " + context.getPrecision() + " digits");
        }
        return cut;
    }

    private static DomainException endless(Fraction value) {
        return new DomainException(Excerpt.of(value) + " has no exact decimal form; give a precision or a scale");
    }

    private static boolean isWord(Number number) {
        return number instanceof Integer
                || number instanceof Long
                || number instanceof Short
                || number instanceof Byte
                || number instanceof AtomicInteger
                || number instanceof AtomicLong
                || number instanceof LongAdder
                || number instanceof LongAccumulator;
    }

    private static boolean isFloating(Number number) {
        return number instanceof Double
                || number instanceof Float
                || number instanceof DoubleAdder
                || number instanceof DoubleAccumulator;
    }
}
