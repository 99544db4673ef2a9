package org.numtower.text;

import java.util.Locale;
import org.numtower.decimal.BinaryConversion;
import org.numtower.decimal.UnpackedDecimal;
import org.numtower.ieee.ShortestDecimal;

/** Lays out floats, complex numbers, and fractions under a float type. Each is rounded once, half to even. */
public final class FloatLayout {
    /** Python's {@code repr} gives a value an exponent once more digits than this stand before its point. */
    private static final int MAX_WHOLE_DIGITS_IN_REPR = 16;

    /** The general types give a value an exponent once this many zeros follow its point. */
    private static final int MIN_ZEROS_FOR_EXPONENT = 4;

    private static final DecimalDigits ZERO = new DecimalDigits("0", 0);

    private FloatLayout() {}

    /** Lays out a float. */
    public static String real(double value, FormatSpec spec) {
        // Python scales a percentage in floating point, so it can overflow and does round.
        double shown = spec.type() == '%' ? value * 100 : value;
        return numeral(shown, spec, spec.type() == FormatSpec.NO_TYPE).layOut(spec);
    }

    /** Lays out a complex number. With no type it is in parentheses, or is the imaginary part alone. */
    public static String complex(double real, double imaginary, FormatSpec spec) {
        boolean untyped = spec.type() == FormatSpec.NO_TYPE;
        Numeral second = numeral(imaginary, spec, false);
        if (untyped && Double.doubleToRawLongBits(real) == 0) {
            return spec.padding().apply("", second.layOutPart(spec, spec.plus()) + "j");
        }
        String sum = numeral(real, spec, false).layOutPart(spec, spec.plus()) + second.layOutPart(spec, "+") + "j";
        return spec.padding().apply("", untyped ? "(" + sum + ")" : sum);
    }

    /** Lays out a fraction under a float type, given digits that round as its magnitude does. */
    public static String fraction(boolean negative, DecimalDigits magnitude, FormatSpec spec) {
        DecimalDigits shown = spec.type() == '%' ? magnitude.timesPowerOfTen(2) : magnitude;
        return rounded(negative, shown, spec, false).layOut(spec);
    }

    /** With {@code markAsFloat}, a whole value gets ".0" unless it has an exponent. */
    private static Numeral numeral(double value, FormatSpec spec, boolean markAsFloat) {
        if (!Double.isFinite(value)) {
            String name = (Double.isNaN(value) ? "nan" : "inf") + percentSign(spec);
            return new Numeral(value < 0, "", "", spec.isUpperCase() ? name.toUpperCase(Locale.ROOT) : name);
        }
        boolean negative = Double.doubleToRawLongBits(value) < 0;
        if (spec.type() != FormatSpec.NO_TYPE || spec.hasPrecision()) {
            return rounded(negative, exactDigits(Math.abs(value)), spec, markAsFloat);
        }
        DecimalDigits shortest = shortestDigits(Math.abs(value));
        return needsExponent(shortest, MAX_WHOLE_DIGITS_IN_REPR)
                ? scientific(negative, shortest, 0, spec)
                : Numeral.positional(negative, shortest, markAsFloat ? 1 : 0, "");
    }

    private static Numeral rounded(boolean negative, DecimalDigits magnitude, FormatSpec spec, boolean markAsFloat) {
        DecimalDigits exact = magnitude.isZero() ? ZERO : magnitude;
        int precision = spec.precisionOrDefault();
        if (spec.isFixed()) {
            return Numeral.positional(negative, exact.roundToPlaces(precision), precision, percentSign(spec));
        }
        if (spec.isScientific()) {
            return scientific(negative, exact.roundToFigures(precision + 1), precision, spec);
        }
        int figures = Math.max(precision, 1);
        DecimalDigits value = exact.roundToFigures(figures).withoutTrailingZeros();
        // The zero of ".0" counts as a figure, so that it never claims more precision than was asked for.
        if (needsExponent(value, markAsFloat ? figures - 1 : figures)) {
            return scientific(negative, value, spec.alternate() ? figures - 1 : 0, spec);
        }
        long leastPlaces = spec.alternate() ? figures - value.pointPosition() : markAsFloat ? 1 : 0;
        return Numeral.positional(negative, value, leastPlaces, "");
    }

    private static boolean needsExponent(DecimalDigits value, int mostWholeDigits) {
        return value.pointPosition() > mostWholeDigits || value.pointPosition() <= -MIN_ZEROS_FOR_EXPONENT;
    }

    private static Numeral scientific(boolean negative, DecimalDigits value, int leastPlaces, FormatSpec spec) {
        long power = value.pointPosition() - 1;
        String exponent = (spec.isUpperCase() ? "E" : "e")
                + (power < 0 ? "-" : "+")
                + (Math.abs(power) < 10 ? "0" : "")
                + Math.abs(power);
        return Numeral.scientific(negative, value, leastPlaces, exponent);
    }

    private static String percentSign(FormatSpec spec) {
        return spec.type() == '%' ? "%" : "";
    }

    private static DecimalDigits shortestDigits(double magnitude) {
        if (magnitude == 0) {
            return ZERO;
        }
        ShortestDecimal shortest = ShortestDecimal.of(magnitude);
        return new DecimalDigits(Long.toString(shortest.significand()), shortest.exponent());
    }

    private static DecimalDigits exactDigits(double magnitude) {
        UnpackedDecimal exact = BinaryConversion.exact(magnitude);
        return new DecimalDigits(exact.coefficientText(), exact.exponent());
    }
}
