package org.numtower.formula.builtin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.builtin.floats.MathConstant;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.math.Mean;
import org.numtower.formula.value.Sequence;

/** The names that people bring from pocket calculators. Python has none of them, so only exact mode does. */
final class CalculatorAliases {
    static final List<String> NAMES = List.of("ln", "mean", "π");

    static final List<Builtin> ALL = List.of(Builtin.of(
            "mean(first, /, *others)",
            "The average of several values, or of one iterable. Only exact mode has it.",
            "mean([1, 2, 2])",
            a -> {
                List<Object> values = a.withRest(0);
                return Mean.of(values.size() == 1 ? values.get(0) : Sequence.list(values), a.arithmetic());
            }));

    private CalculatorAliases() {}

    /** The parser writes {@code 5!} and {@code √2} as calls of functions that have those signs for names. */
    static @Nullable Object find(String name) {
        return switch (name) {
            case "!" -> Builtins.find("factorial");
            case "√" -> Builtins.find("sqrt");
            case "ln" -> Builtins.find("log");
            case "π" -> MathConstant.PI;
            case "mean" -> ALL.get(0);
            default -> null;
        };
    }

    /** Returns the end of the message for one of these names in Python mode. */
    static String adviceOn(String name) {
        return switch (name) {
            case "ln" -> "; Python writes log";
            case "π" -> "; Python writes pi";
            case "mean" -> "; Python writes sum(x) / len(x)";
            default -> "";
        };
    }
}
