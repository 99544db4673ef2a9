package org.numtower.formula.builtin;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Quoting;

/** The names of the rounding modes. */
final class RoundingModes {
    private static final String DECIMAL_PREFIX = "ROUND_";

    private RoundingModes() {}

    /** Returns the mode with a name such as {@code half_up}, or with decimal's name for it, {@code ROUND_HALF_UP}. */
    static RoundingMode named(String name) {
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
}
