package org.numtower.text;

/**
 * Lays out a {@code Decimal} as Python does. Unlike a float it keeps its trailing zeros, has no default precision, and
 * writes an exponent with as few digits as it needs.
 */
public final class DecimalLayout {
    /** The general types give a value an exponent once this many zeros follow its point. */
    private static final int FEWEST_ZEROS_FOR_EXPONENT = 6;

    private DecimalLayout() {}

    /** Lays out a decimal. Under a fixed type the caller must have bounded the zeros that the exponent stands for. */
    public static String decimal(boolean negative, DecimalDigits magnitude, FormatSpec spec) {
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
        return value.exponent() <= 0 && value.pointPosition() > -FEWEST_ZEROS_FOR_EXPONENT
                ? Numeral.positional(negative, value, 0, "")
                : Numeral.scientific(negative, value, 0, exponent(value.pointPosition() - 1, spec));
    }

    private static String exponent(long power, FormatSpec spec) {
        boolean upperCase = spec.isUpperCase() || spec.type() == FormatSpec.NO_TYPE;
        return (upperCase ? "E" : "e") + (power < 0 ? "" : "+") + power;
    }
}
