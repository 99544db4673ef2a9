package org.numtower.formula.builtin;

import java.util.List;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.builtin.floats.MathConstant;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Type;

/** Python's names that need no import. */
final class Builtins {
    /** A family is loaded only if those before it lack the name, so the most used come first. */
    private static final List<Family> FAMILIES = List.of(
            Family.NUMBER,
            Family.TYPES,
            Family.SEQUENCE,
            Family.EXACT,
            Family.ELEMENTARY,
            Family.TEXT,
            Family.FLOAT,
            Family.APPROXIMATION,
            Family.STATISTICS,
            Family.MATRICES,
            Family.NUMBER_THEORY,
            Family.IEEE);

    /** The families whose names a formula has never taken for variables. A new family goes after them. */
    private static final List<Family> RESERVED = FAMILIES.subList(0, FAMILIES.indexOf(Family.APPROXIMATION) + 1);

    private Builtins() {}

    /** Tells whether a name is that of a function or a module that a stored formula may have used as a variable. */
    static boolean yieldsToVariables(String name) {
        PythonModule module = PythonModule.named(name);
        return module != null
                ? module.compareTo(PythonModule.NUMBERS) > 0
                : find(name) instanceof Builtin && Family.lookUp(name, RESERVED) == null;
    }

    /** Returns a value, a {@link Contextual}, or null if the name is not built in. */
    static @Nullable Object find(String name) {
        Object found = switch (name) {
            case "True" -> true;
            case "False" -> false;
            case "None" -> None.VALUE;
            case "Decimal" -> Type.DECIMAL;
            default -> MathConstant.named(name);
        };
        found = found != null ? found : PythonModule.named(name);
        found = found != null ? found : likelyFamily(name).find(name);
        return found != null ? found : Family.lookUp(name, FAMILIES);
    }

    /** Loading a family takes a short run longer than its arithmetic, so the most typed names skip those that come first. */
    private static Family likelyFamily(String name) {
        return switch (name) {
            case "sum", "min", "max", "len" -> Family.SEQUENCE;
            case "gcd", "lcm", "factorial", "comb", "floor", "ceil" -> Family.EXACT;
            case "sqrt", "exp", "sin", "cos", "tan" -> Family.ELEMENTARY;
            case "format", "print", "read", "mixed", "repeating", "hex", "bin" -> Family.TEXT;
            case "log", "log2", "log10" -> Family.FLOAT;
            default -> Family.NUMBER;
        };
    }

    static SortedSet<String> names() {
        SortedSet<String> names = Family.names(FAMILIES);
        names.addAll(PythonModule.MATH.names());

        names.addAll(List.of("True", "False", "None", "Decimal"));
        for (PythonModule module : PythonModule.values()) {
            names.add(module.pythonName());
        }
        return names;
    }
}
