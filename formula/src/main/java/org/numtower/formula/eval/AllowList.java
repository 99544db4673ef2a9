package org.numtower.formula.eval;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.numtower.formula.builtin.Modes;
import org.numtower.formula.builtin.PythonModule;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.call.Mode;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.syntax.Spelling;

/** Finds the built-ins that a host means by the names that it allows. */
public final class AllowList {
    /** The one built-in that acts on the world outside. */
    static final String PRINT = "print";

    private static final String CMATH = "cmath.";

    private AllowList() {}

    /**
     * Returns the built-ins of every mode that have these names. A name with a prefix, such as {@code cmath.sqrt}, means
     * one function. A bare name means the functions and methods that have it, but not the complex twin of a real one.
     *
     * @throws IllegalArgumentException if a name is not built in
     */
    public static Set<Builtin> of(Collection<String> names) {
        Map<String, Set<Builtin>> known = new HashMap<>();
        for (Mode mode : List.of(Modes.exact(), Modes.business())) {
            for (List<Builtin> family : mode.builtins().values()) {
                for (Builtin builtin : family) {
                    for (String name : namesOf(builtin)) {
                        known.computeIfAbsent(name, key -> new HashSet<>()).add(builtin);
                    }
                }
            }
        }
        known.remove(PRINT);
        Set<Builtin> allowed = new HashSet<>();
        for (String name : names) {
            // Business mode's names are in capitals, and stand for a function in any letter case.
            Set<Builtin> named = new HashSet<>(known.getOrDefault(name.toUpperCase(Locale.ROOT), Set.of()));
            named.addAll(known.getOrDefault(named.isEmpty() ? name : name.toLowerCase(Locale.ROOT), Set.of()));
            if (named.isEmpty()) {
                throw new IllegalArgumentException("formulas have no built-in function " + Quoting.excerpt(name)
                        + Spelling.suggestion(name, known.keySet()));
            }
            allowed.addAll(named);
        }
        return Set.copyOf(allowed);
    }

    private static List<String> namesOf(Builtin builtin) {
        Object real = PythonModule.MATH.find(builtin.name());
        if (real != null && builtin.qualifiedName().startsWith(CMATH)) {
            return List.of(builtin.qualifiedName());
        }
        return List.of(builtin.name(), builtin.equals(real) ? "math." + builtin.name() : builtin.qualifiedName());
    }
}
