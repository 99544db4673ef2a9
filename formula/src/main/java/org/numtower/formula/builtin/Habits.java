package org.numtower.formula.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.math.Totals;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Sequence;

/** The names that people bring from pocket calculators. Python has none of them, so only exact mode does. */
final class Habits {
    static final List<String> NAMES = List.of("ln", "mean", "π");

    static final Builtin[] ALL = {
        new Builtin(
                "mean(first, /, *others)",
                Cost.LINEAR,
                "The average of several values, or of one iterable. Only exact mode has it.",
                "mean([1, 2, 2])") {
            @Override
            Object call(Arguments arguments) {
                List<Object> values = new ArrayList<>(List.of(arguments.get(0)));
                values.addAll(arguments.rest());
                return Totals.mean(values.size() == 1 ? values.get(0) : Sequence.list(values), arguments.arithmetic());
            }
        },
    };

    private Habits() {}

    /** The parser writes {@code 5!} and {@code √2} as calls of functions that have those signs for names. */
    static @Nullable Object find(String name) {
        return switch (name) {
            case "!" -> Builtins.find("factorial");
            case "√" -> Builtins.find("sqrt");
            case "ln" -> new InExactMode(name, Objects.requireNonNull(Builtins.find("log")), "log");
            case "π" -> new InExactMode(name, MathConstant.PI, "pi");
            case "mean" -> new InExactMode(name, ALL[0], "sum(x) / len(x)");
            default -> null;
        };
    }

    private record InExactMode(String name, Object meaning, String inPython) implements Contextual {
        @Override
        public Object valueIn(Environment environment) {
            if (!environment.isExact()) {
                throw ErrorKind.NAME.error("name '" + name + "' is not defined; Python writes " + inPython);
            }
            return environment.resolve(meaning);
        }
    }
}
