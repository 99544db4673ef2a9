package org.numtower.formula.math;

import java.util.ArrayList;
import java.util.List;
import org.numtower.Float64;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;

/** The two ways in which a function of {@code math} fails, where IEEE 754 would give a NaN or an infinity. */
public final class FloatErrors {
    private FloatErrors() {}

    public static CalculatorException domain(String function, double... arguments) {
        List<String> texts = new ArrayList<>();
        for (double argument : arguments) {
            texts.add(Float64.of(argument).toString());
        }
        return ErrorKind.VALUE.error(
                "math domain error: " + function + "(" + String.join(", ", texts) + ") is not defined");
    }

    public static CalculatorException overflow(String function) {
        return ErrorKind.OVERFLOW.error("math range error: the result of " + function + "() is too large for a float");
    }

    /** Returns a result, unless it is a NaN or an infinity that no argument accounts for. */
    public static double checked(String function, double result, double... arguments) {
        boolean hasNaN = false;
        boolean allFinite = true;
        for (double argument : arguments) {
            hasNaN |= Double.isNaN(argument);
            allFinite &= Double.isFinite(argument);
        }
        if (Double.isNaN(result) && !hasNaN) {
            throw domain(function, arguments);
        } else if (Double.isInfinite(result) && allFinite) {
            throw overflow(function);
        }
        return result;
    }
}
