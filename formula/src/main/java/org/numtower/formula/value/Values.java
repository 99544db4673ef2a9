package org.numtower.formula.value;

import java.util.Objects;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.Real;

/** Python's implicit conversions: what counts as true, as a number, as an integer, as a float. */
public final class Values {
    private Values() {}

    public static boolean isTrue(Object value) {
        if (value instanceof Boolean truth) {
            return truth;
        } else if (value instanceof Numeric number) {
            return !number.isZero();
        } else if (value instanceof String text) {
            return !text.isEmpty();
        } else if (value instanceof Sequence || value instanceof Range || value instanceof Fields) {
            return !length(value).isZero();
        }
        return !(value instanceof None);
    }

    public static Int length(Object value) {
        if (value instanceof String text) {
            return Int.of(Strings.length(text));
        } else if (value instanceof Sequence sequence) {
            return Int.of(sequence.size());
        } else if (value instanceof Range range) {
            return range.size();
        } else if (value instanceof Instance instance && instance.contents() != null) {
            return length(Objects.requireNonNull(instance.contents()));
        }
        throw Errors.expected("a string, list, tuple or range", value);
    }

    /** Returns a bool as the integer that it stands for, and any other value as it is. */
    public static Object widened(Object value) {
        return value instanceof Boolean truth ? (truth ? Int.ONE : Int.ZERO) : value;
    }

    /** Returns a named tuple as a plain one, and any other value as it is. */
    public static Object unnamed(Object value) {
        return value instanceof NamedTuple named ? named.contents() : value;
    }

    public static Numeric toNumber(Object value) {
        if (widened(value) instanceof Numeric number) {
            return number;
        }
        throw Errors.expected("a number", value);
    }

    public static Int toInt(Object value) {
        if (widened(value) instanceof Int integer) {
            return integer;
        } else if (DigitsMode.simplified(value) instanceof Int integer) {
            return integer;
        }
        throw Errors.expected("an integer", value);
    }

    /** Takes an integer or a fraction. */
    public static Fraction toRational(Object value) {
        if (DigitsMode.simplified(widened(value)) instanceof Rational rational) {
            return rational.toFraction();
        }
        throw Errors.expected("an integer or a fraction", value);
    }

    /** Takes any real number, at its exact value. */
    public static Fraction toFraction(Object value) {
        if (value instanceof Float64 number) {
            return number.toFraction();
        } else if (value instanceof Decimal number) {
            return number.toFraction();
        } else if (widened(value) instanceof Rational rational) {
            return rational.toFraction();
        } else if (DigitsMode.isExactReal(value)) {
            return DigitsMode.toFraction(value);
        }
        throw Errors.expected("a real number", value);
    }

    /** Takes any real number, as Python's {@code float} does. */
    public static double toDouble(Object value) {
        if (widened(value) instanceof Real number) {
            return Float64.from(number).doubleValue();
        } else if (value instanceof Decimal number) {
            return number.doubleValue();
        }
        throw Errors.expected("a real number", value);
    }

    public static String toText(Object value) {
        if (value instanceof String text) {
            return text;
        }
        throw Errors.expected("a string", value);
    }

    /** Returns the nearest {@code int} whose negation is one too, for a count of which any larger acts the same. */
    public static int saturatedInt(Int value) {
        return value.bitLength() < Integer.SIZE ? value.intValue() : value.signum() * Integer.MAX_VALUE;
    }

    static long saturatedLong(Int value) {
        return value.bitLength() < Long.SIZE ? value.longValue() : value.signum() * Long.MAX_VALUE;
    }

    /** Returns Python's {@code Fraction(value)}, which reads text too. */
    public static Fraction asFraction(Object value) {
        return value instanceof String text ? Fraction.parse(text) : toFraction(value);
    }
}
