package org.numtower.cli.eval;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.numtower.Decimal;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Real;
import org.numtower.cli.syntax.ErrorKind;
import org.numtower.cli.syntax.Quoting;

/** Rounding of any real number, {@code Decimal} included, and the names of the rounding modes. */
final class Roundings {
    private static final String DECIMAL_PREFIX = "ROUND_";

    private Roundings() {}

    static Int floor(Object value) {
        return value instanceof Decimal number ? number.floor() : real(value).floor();
    }

    static Int ceil(Object value) {
        return value instanceof Decimal number ? number.ceil() : real(value).ceil();
    }

    static Int trunc(Object value) {
        return value instanceof Decimal number ? number.trunc() : real(value).trunc();
    }

    static Int round(Object value) {
        return value instanceof Decimal number ? number.round() : real(value).round();
    }

    static Numeric round(Object value, Int digits, Context context) {
        int places = Values.saturatedInt(digits);
        if (value instanceof Fraction fraction) {
            context.digits().checkRounding(fraction, places);
        }
        return value instanceof Decimal number
                ? number.round(places)
                : real(value).round(places);
    }

    /** Returns the mode with a name such as {@code half_up}, or with decimal's name for it, {@code ROUND_HALF_UP}. */
    static RoundingMode mode(String name) {
        List<String> names = new ArrayList<>();
        for (RoundingMode mode : RoundingMode.values()) {
            String lowerCase = mode.name().toLowerCase(Locale.ROOT);
            if (name.equals(lowerCase) || name.equals(DECIMAL_PREFIX + mode.name())) {
                return mode;
            }
            names.add(lowerCase);
        }
        throw ErrorKind.VALUE.error(
                "unknown rounding mode " + Quoting.excerpt(name) + "; the modes are " + String.join(", ", names));
    }

    /** Returns the names of decimal's rounding modes. As in Python, the value of each is its name. */
    static List<String> decimalConstants() {
        List<String> names = new ArrayList<>();
        for (RoundingMode mode : RoundingMode.values()) {
            if (mode != RoundingMode.UNNECESSARY) {
                names.add(DECIMAL_PREFIX + mode.name());
            }
        }
        return names;
    }

    static @Nullable String decimalConstant(String name) {
        return decimalConstants().contains(name) ? name : null;
    }

    private static Real real(Object value) {
        if (Values.widened(value) instanceof Real number) {
            return number;
        }
        throw Errors.expected("a real number", value);
    }
}
