package org.numtower.formula.value;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.numtower.DecimalContext;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Quoting;

/** The names of the rounding modes. */
public final class RoundingModes {
    private static final String DECIMAL_PREFIX = "ROUND_";

    private RoundingModes() {}

    /** Returns the mode with a name such as {@code half_up}, or with decimal's name for it, {@code ROUND_HALF_UP}. */
    public static RoundingMode named(String name) {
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

    /** Returns a decimal context with the mode that has such a name, or with the one that only decimals have. */
    public static DecimalContext applied(String name, DecimalContext context) {
        return name.equals(PythonContext.ZERO_FIVE_UP) ? context.withRounding05Up() : context.withRounding(named(name));
    }
}
