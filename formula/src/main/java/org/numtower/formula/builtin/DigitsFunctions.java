package org.numtower.formula.builtin;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numtower.Numeric;
import org.numtower.formula.value.DigitsMode;
import org.numtower.real.ExactReal;

/** What functions and constants give in digits mode, in place of a float. */
final class DigitsFunctions {
    /** These take an exact real as it is, and may be called for each step of a long recipe. */
    private static final Set<String> TAKE_ANY_REAL = Set.of(
            "abs", "round", "divmod", "pow", "floor", "ceil", "trunc", "int", "float", "bool", "format", "min", "max",
            "sum");

    private DigitsFunctions() {}

    /** Returns the exact result of a call, or null to leave it to the function itself. */
    static @Nullable Object call(Builtin function, Arguments arguments) {
        Object result = PythonModule.MATH.find(function.name()) == function
                ? new ExactRealMath(arguments).call(function)
                : null;
        if (result != null || TAKE_ANY_REAL.contains(function.name())) {
            return result;
        }
        Arguments simplified = arguments;
        for (int i = 0; i < arguments.count(); i++) {
            if (DigitsMode.isExactReal(arguments.get(i))) {
                simplified = simplified.with(i, arguments.arithmetic().simplify(arguments.get(i)));
            }
        }
        result = function instanceof Member ? null : ExactRealApproximations.call(function, simplified);
        return result != null || simplified == arguments ? result : function.call(simplified);
    }

    static Numeric constant(MathConstant constant) {
        return switch (constant) {
            case PI -> ExactReal.PI;
            case TAU -> ExactReal.PI.multiply(2);
            case E -> ExactReal.E;
            default -> constant.nearestFloat();
        };
    }
}
