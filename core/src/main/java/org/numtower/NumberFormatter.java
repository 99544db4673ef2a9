package org.numtower;

import java.util.FormattableFlags;
import java.util.Formatter;
import java.util.Locale;
import org.numtower.decimal.Context;
import org.numtower.kernel.radix.PowersOfTen;
import org.numtower.text.DecimalDigits;
import org.numtower.text.DecimalLayout;
import org.numtower.text.FloatLayout;
import org.numtower.text.FormatDialect;
import org.numtower.text.FormatSpec;
import org.numtower.text.FormatSpecScanner;
import org.numtower.text.IntegerLayout;
import org.numtower.text.MalformedTextException;
import org.numtower.text.Padding;

/**
 * Python 3.14's {@code format(value, spec)} for the value types. A spec that Python refuses is a {@link
 * NumberParseException}, and a width or precision past the limit is a {@link LimitException}.
 */
final class NumberFormatter {
    static final int MAX_WIDTH_OR_PRECISION = 10_000_000;

    private NumberFormatter() {}

    /** Under a float type an integer is first converted to a float, as in Python, and so may overflow. */
    static String format(Int value, String text) {
        FormatSpec spec = scan(text, FormatDialect.INTEGER);
        if (spec.hasFloatType()) {
            return FloatLayout.real(Float64.from(value).doubleValue(), spec);
        }
        if (spec.type() == 'c') {
            return spec.padding().apply("", character(value));
        }
        return IntegerLayout.integer(value.signum() < 0, value.abs().toString(spec.radix()), spec);
    }

    static String format(Fraction value, String text) {
        FormatSpec spec = scan(text, FormatDialect.FRACTION);
        boolean negative = value.signum() < 0;
        Int numerator = value.numerator().abs();
        return spec.hasFloatType()
                ? FloatLayout.fraction(negative, digitsToRound(numerator, value.denominator(), spec), spec)
                : IntegerLayout.ratio(
                        negative, numerator.toString(), value.denominator().toString(), spec);
    }

    static String format(Float64 value, String text) {
        return FloatLayout.real(value.doubleValue(), scan(text, FormatDialect.FLOAT));
    }

    static String format(Complex128 value, String text) {
        FormatSpec spec = scan(text, FormatDialect.COMPLEX);
        return FloatLayout.complex(value.real().doubleValue(), value.imag().doubleValue(), spec);
    }

    /** The context says how to round. */
    static String format(Decimal value, String text, Context context) {
        FormatSpec spec = scan(text, FormatDialect.DECIMAL);
        long zeros = value.impliedZeros();
        // A fixed type writes out the zeros that the exponent stands for, unless they round or multiply away.
        if (spec.isFixed() && (zeros > 0 ? !value.isZero() : !spec.hasPrecision())) {
            Limits.checkDecimalExponent(zeros);
        }
        return DecimalLayout.decimal(value.unpack(), spec, context);
    }

    /**
     * Writes {@code value} for {@code %s}. A precision counts places after the point, where a string would be cut off
     * and turn into another number. The formatter's locale is not used.
     */
    static void formatTo(Numeric value, Formatter formatter, int flags, int width, int precision) {
        checkLimit("width", width);
        String spec =
                ((flags & FormattableFlags.ALTERNATE) != 0 ? "#" : "") + (precision < 0 ? "" : "." + precision + "f");
        // As a fraction, an integer keeps all of its digits.
        Numeric exact = precision >= 0 && value instanceof Int n ? Fraction.of(n) : value;
        write(exact.format(spec), formatter, flags, width);
    }

    static void write(String text, Formatter formatter, int flags, int width) {
        checkLimit("width", width);
        String cased = (flags & FormattableFlags.UPPERCASE) != 0 ? text.toUpperCase(Locale.ROOT) : text;
        char align = (flags & FormattableFlags.LEFT_JUSTIFY) != 0 ? '<' : '>';
        formatter.format("%s", new Padding(' ', align, Math.max(width, 0), false).apply("", cased));
    }

    static FormatSpec scan(String text, FormatDialect dialect) {
        try {
            FormatSpec spec = FormatSpecScanner.scan(text, dialect);
            checkLimit("width", spec.padding().width());
            checkLimit("precision", spec.precision());
            return spec;
        } catch (MalformedTextException e) {
            throw NumberParser.failure(text, "a format spec for " + dialect.noun(), e);
        }
    }

    private static void checkLimit(String field, int count) {
        if (count > MAX_WIDTH_OR_PRECISION) {
            throw new LimitException("the " + field + " of a format is beyond the limit of 10,000,000");
        }
    }

    private static String character(Int value) {
        if (!value.isSmall() || value.signum() < 0 || value.longValue() > Character.MAX_CODE_POINT) {
            throw new OverflowException(
                    "the type 'c' needs a code point, from 0 to 0x10ffff, not " + Excerpt.of(value));
        }
        return Character.toString(value.intValue());
    }

    /**
     * Returns digits that round under {@code spec} just as {@code numerator / denominator} does: more of its own than
     * the spec keeps, and then a 1 in place of any remainder.
     */
    private static DecimalDigits digitsToRound(Int numerator, Int denominator, FormatSpec spec) {
        // The ratio exceeds 2^(bits - 1), so at least this many digits stand before its point.
        long bits = (long) numerator.bitLength() - denominator.bitLength();
        long wholeDigits = (long) Math.floor((bits - 1) * PowersOfTen.DIGITS_PER_BIT);
        // Beyond the precision: one digit to round by, and two for a percentage or one before a scientific point.
        int places = (int) (spec.precisionOrDefault() + 3 - (spec.isFixed() ? 0 : wholeDigits));
        DivMod<Int, Int> division = IntArithmetic.divModScaled(numerator, denominator, places);
        if (division.remainder().isZero()) {
            return new DecimalDigits(division.quotient().toString(), -places);
        }
        return new DecimalDigits(division.quotient().multiply(10).add(1).toString(), -places - 1L);
    }
}
