package org.numtower.formula.value;

import org.numtower.Decimal;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Real;
import org.numtower.kernel.work.Steps;

/** Rounding of any real number, {@code Decimal} included. */
public final class Roundings {
    private Roundings() {}

    public static Int floor(Object value) {
        return value instanceof Decimal number ? number.floor() : real(value).floor();
    }

    public static Int ceil(Object value) {
        return value instanceof Decimal number ? number.ceil() : real(value).ceil();
    }

    public static Int trunc(Object value) {
        return value instanceof Decimal number ? number.trunc() : real(value).trunc();
    }

    public static Int round(Object value) {
        return value instanceof Decimal number ? number.round() : real(value).round();
    }

    public static Numeric round(Object value, Int digits, Arithmetic arithmetic) {
        if (value instanceof Decimal number) {
            return arithmetic.decimals().round(number, digits);
        }
        int places = Values.saturatedInt(digits);
        if (value instanceof Fraction fraction) {
            arithmetic.meter().charge(Steps.gcd(Sizes.words(value) + Sizes.wordsOfDigits(Math.max(places, 0))));
            arithmetic.digits().checkRounding(fraction, places);
        }
        return real(value).round(places);
    }

    private static Real real(Object value) {
        if (Values.widened(value) instanceof Real number) {
            return number;
        }
        throw Errors.expected("a real number", value);
    }
}
