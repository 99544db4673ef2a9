package org.numtower.formula.eval;

import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.builtin.Builtins;
import org.numtower.formula.builtin.Invocable;
import org.numtower.formula.builtin.Spelling;
import org.numtower.formula.syntax.Dialect;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.value.Type;

/**
 * What a formula may name, and what an evaluation of it may use.
 *
 * @param builtins the names of the built-ins that may be called, or null for all
 */
public record FormulaRules(
        Settings settings,
        long maxSteps,
        int maxItems,
        @Nullable Set<String> builtins,
        Map<String, HostFunction> functions) {
    /** The one built-in that acts on the world outside. */
    private static final String PRINT = "print";

    public FormulaRules {
        functions = Map.copyOf(functions);
    }

    /** Returns a copy of some names, or throws an {@code IllegalArgumentException} if one is not built in. */
    public static Set<String> checkedBuiltins(Collection<String> names) {
        Set<String> known = Builtins.functionNames();
        known.remove(PRINT);
        for (String name : names) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException("formulas have no built-in function " + Quoting.excerpt(name)
                        + Spelling.suggestion(name, known));
            }
        }
        return Set.copyOf(names);
    }

    Dialect dialect() {
        return settings.mode() == Mode.EXACT ? Dialect.EXACT : Dialect.PYTHON;
    }

    /** Returns what a name stands for unless a value is bound to it, or null if that is nothing that is allowed. */
    @Nullable
    Object meaningOf(String name) {
        if (functions.containsKey(name)) {
            return functions.get(name);
        }
        Object builtin = name.equals(PRINT) ? null : Builtins.find(name);
        return isCallable(builtin) && builtins != null && !builtins.contains(Builtins.declaredName(name))
                ? null
                : builtin;
    }

    /** Returns the function of a name that is called, or throws a {@code NameError} that says why there is none. */
    Object function(Expression.Name name) {
        Object function = meaningOf(name.name());
        if (function != null && isCallable(function)) {
            return function;
        }
        String quoted = Quoting.excerpt(name.name());
        if (isCallable(Builtins.find(name.name()))) {
            throw ErrorKind.NAME.error("the function " + quoted + " is not allowed here", name.column());
        }
        SortedSet<String> candidates = Builtins.names();
        candidates.addAll(functions.keySet());
        candidates.removeIf(candidate -> !isCallable(meaningOf(candidate)));
        String suggestion = Spelling.suggestion(name.name(), candidates);
        String hint = suggestion.isEmpty() ? "; a product needs its *, as in x*(3 + 4)" : suggestion;
        throw ErrorKind.NAME.error("there is no function " + quoted + hint, name.column());
    }

    private static boolean isCallable(@Nullable Object value) {
        return value instanceof Invocable || value instanceof Type;
    }
}
