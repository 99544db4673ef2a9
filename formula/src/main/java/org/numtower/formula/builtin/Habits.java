package org.numtower.formula.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

    /** Returns a value, a {@link Contextual}, or null if the name is none of these. */
    static @Nullable Object find(String name) {
        return switch (name) {
            case "!", "√" -> Builtins.find(declaredName(name));
            case "ln" -> new ExactFunction(name, Objects.requireNonNull(Family.FLOAT.find("log")), "log");
            case "mean" -> new ExactFunction(name, ALL[0], "sum(x) / len(x)");
            case "π" -> new ExactPi();
            default -> null;
        };
    }

    /** The parser writes {@code 5!} and {@code √2} as calls of functions that have those signs for names. */
    static String declaredName(String name) {
        return switch (name) {
            case "!" -> "factorial";
            case "√" -> "sqrt";
            case "ln" -> "log";
            default -> name;
        };
    }

    private static void requireExactMode(Environment environment, String name, String inPython) {
        if (!environment.isExact()) {
            throw ErrorKind.NAME.error("name '" + name + "' is not defined; Python writes " + inPython);
        }
    }

    private static final class ExactPi implements Contextual {
        @Override
        public Object valueIn(Environment environment) {
            requireExactMode(environment, "π", "pi");
            return MathConstant.PI.valueIn(environment);
        }
    }

    /** It is invocable itself so that a formula, which binds its names before it runs, knows it for a function. */
    private record ExactFunction(String name, Builtin function, String inPython) implements Contextual, Invocable {
        @Override
        public Builtin valueIn(Environment environment) {
            requireExactMode(environment, name, inPython);
            return function;
        }

        @Override
        public Object invoke(Environment environment, List<Object> positional, Map<String, Object> keywords) {
            return valueIn(environment).invoke(environment, positional, keywords);
        }
    }
}
