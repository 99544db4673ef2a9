package org.numtower;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;

/** Brings the JDK's numbers into the tower, exactly, and gives the errors for values that cannot go back exactly. */
final class Conversions {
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
        throw unknown(number);
    }

    static Fraction toFraction(Number number) {
        Numeric value = toNumeric(number);
        if (value instanceof Rational rational) {
            return rational.toFraction();
        } else if (value instanceof Float64 real) {
            return real.toFraction();
        } else if (value instanceof Decimal decimal) {
            return decimal.toFraction();
        }
        throw unknown(number);
    }

    static DomainException notWhole(Numeric value) {
        return new DomainException(Excerpt.of(value) + " is not a whole number");
    }

    /** Returns the error for a whole value beyond a type, which is named with its article. */
    static OverflowException tooLarge(Numeric value, String type) {
        return new OverflowException(Excerpt.of(value) + " does not fit " + type);
    }

    private static UnsupportedOperandException unknown(Number number) {
        return new UnsupportedOperandException(
                "cannot know the exact value of a " + number.getClass().getName());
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
