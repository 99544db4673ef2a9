package org.numtower.text;

import org.numtower.decimal.Context;
import org.numtower.decimal.Quantization;
import org.numtower.decimal.UnpackedDecimal;

/**
 * Lays out a {@code Decimal} as Python does. Unlike a float it keeps its trailing zeros, has no default precision, and
 * writes an exponent with as few digits as it needs.
 */
public final class DecimalLayout {
    /** The general types give a value an exponent once this many zeros follow its point. */
    private static final int MIN_ZEROS_FOR_EXPONENT = 6;

    private DecimalLayout() {}

    /** Returns the standard's scientific string, or its engineering one, whose exponents are multiples of three. */
    public static String standard(UnpackedDecimal x, boolean engineering) {
        String sign = x.isSigned() ? "-" : "";
        if (!x.isFinite()) {
            return sign + name(x);
        }
        String digits = x.coefficientText();
        long point = digits.length() + x.exponent();
        long power = 0;
        if (!isPlain(digits.length(), x.exponent())) {
            // A zero has no digits to bring before the point, so it takes the next multiple up.
            power = !engineering ? point - 1 : 3 * Math.floorDiv(x.isZero() ? point + 1 : point - 1, 3);
        }
        int whole = (int) (point - power);
        StringBuilder text = new StringBuilder(digits.length() + 16).append(sign);
        if (whole <= 0) {
            text.append("0.").append("0".repeat(-whole)).append(digits);
        } else if (whole >= digits.length()) {
            text.append(digits).append("0".repeat(whole - digits.length()));
        } else {
            text.append(digits).insert(sign.length() + whole, '.');
        }
        return (power == 0 ? text : text.append(power < 0 ? "E" : "E+").append(power)).toString();
    }

    /** Tells whether the standard's strings have no exponent, for a coefficient of so many digits. */
    public static boolean isPlain(int digits, long exponent) {
        return exponent <= 0 && digits + exponent > -MIN_ZEROS_FOR_EXPONENT;
    }

    private static String name(UnpackedDecimal x) {
        String payload = x.coefficient().length == 0 ? "" : x.coefficientText();
        return x.isInfinite() ? "Infinity" : (x.isSignaling() ? "sNaN" : "NaN") + payload;
    }

    /**
     * Lays out a decimal, rounded as a context says. Under a fixed type the caller must have bounded the zeros that the
     * exponent stands for.
     */
    public static String decimal(UnpackedDecimal x, FormatSpec spec, Context context) {
        if (!x.isFinite()) {
            Padding padding = spec.padding();
            return (padding.extendsDigits() ? new Padding(' ', '>', padding.width(), false) : padding)
                    .apply(spec.sign(x.isSigned()), name(x) + (spec.type() == '%' ? "%" : ""));
        }
        UnpackedDecimal rounded = x;
        if (spec.hasPrecision() && !x.isZero()) {
            int figures = spec.isScientific() ? spec.precision() + 1 : Math.max(spec.precision(), 1);
            long last = spec.isFixed() ? -spec.precision() - (spec.type() == '%' ? 2L : 0) : x.adjusted() + 1 - figures;
            rounded = last > x.exponent() ? Quantization.rescale(x, last, context) : x;
        }
        return finite(x.isSigned(), new DecimalDigits(rounded.coefficientText(), rounded.exponent()), spec);
    }

    private static String finite(boolean negative, DecimalDigits magnitude, FormatSpec spec) {
        if (spec.isFixed()) {
            return fixed(negative, magnitude, spec).layOut(spec);
        }
        return (spec.isScientific() ? scientific(negative, magnitude, spec) : general(negative, magnitude, spec))
                .layOut(spec);
    }

    private static Numeral fixed(boolean negative, DecimalDigits magnitude, FormatSpec spec) {
        boolean percent = spec.type() == '%';
        DecimalDigits value = percent ? magnitude.timesPowerOfTen(2) : magnitude;
        long places = spec.hasPrecision() ? spec.precision() : value.places();
        return Numeral.positional(negative, value.roundToPlaces(places), places, percent ? "%" : "");
    }

    private static Numeral scientific(boolean negative, DecimalDigits magnitude, FormatSpec spec) {
        int places = spec.hasPrecision() ? spec.precision() : magnitude.digits().length() - 1;
        DecimalDigits value = magnitude.roundToFigures(places + 1);
        // A zero keeps the power of its last digit: 0 to two places is 0.00e+2.
        long power = value.isZero() ? value.exponent() + places : value.pointPosition() - 1;
        return Numeral.scientific(negative, value, places, exponent(power, spec));
    }

    private static Numeral general(boolean negative, DecimalDigits magnitude, FormatSpec spec) {
        DecimalDigits value = spec.hasPrecision() ? magnitude.roundToFigures(Math.max(spec.precision(), 1)) : magnitude;
        return value.exponent() <= 0 && value.pointPosition() > -MIN_ZEROS_FOR_EXPONENT
                ? Numeral.positional(negative, value, 0, "")
                : Numeral.scientific(negative, value, 0, exponent(value.pointPosition() - 1, spec));
    }

    private static String exponent(long power, FormatSpec spec) {
        boolean upperCase = spec.isUpperCase() || spec.type() == FormatSpec.NO_TYPE;
        return (upperCase ? "E" : "e") + (power < 0 ? "" : "+") + power;
    }
}
