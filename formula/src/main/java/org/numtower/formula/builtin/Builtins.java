package org.numtower.formula.builtin;

import java.util.List;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Type;

/** The names that need no import. */
public final class Builtins {
    /** A family is loaded only if those before it lack the name, so the most used come first. */
    private static final List<Family> FAMILIES = List.of(
            Family.NUMBER,
            Family.TYPES,
            Family.SEQUENCE,
            Family.EXACT,
            Family.ELEMENTARY,
            Family.TEXT,
            Family.FLOAT,
            Family.APPROXIMATION);

    private Builtins() {}

    /** Returns a value, a {@link Contextual}, or null if the name is not built in. */
    public static @Nullable Object find(String name) {
        Object found = switch (name) {
            case "True" -> true;
            case "False" -> false;
            case "None" -> None.VALUE;
            case "Decimal" -> Type.DECIMAL;
            default -> MathConstant.named(name);
        };
        found = found != null ? found : PythonModule.named(name);
        found = found != null ? found : Family.lookUp(name, FAMILIES);
        return found != null ? found : Habits.find(name);
    }

    /** Returns the name under which a function is declared and allowed: {@code log} for {@code ln}. */
    public static String declaredName(String name) {
        return Habits.declaredName(name);
    }

    public static SortedSet<String> names() {
        SortedSet<String> names = Family.names(FAMILIES);
        names.addAll(PythonModule.MATH.names());
        names.addAll(Habits.NAMES);
        names.addAll(List.of("True", "False", "None", "Decimal"));
        for (PythonModule module : PythonModule.values()) {
            names.add(module.pythonName());
        }
        return names;
    }

    /** Returns the bare name of everything that can be called, methods and the members of modules included. */
    public static SortedSet<String> functionNames() {
        return Family.names(List.of(Family.values()));
    }
}
