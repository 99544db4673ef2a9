package org.numtower.formula.builtin;

import org.jspecify.annotations.Nullable;
import org.numtower.Numeric;

/** What functions and constants give in digits mode, in place of a float. */
final class DigitsFunctions {
    private DigitsFunctions() {}

    /** Returns the exact result of a call, or null to leave it to the function itself. */
    static @Nullable Object call(Builtin function, Arguments arguments) {
        return null;
    }

    static Numeric constant(MathConstant constant) {
        return constant.nearestFloat();
    }
}
