package org.numtower.formula.eval;

import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.Invocable;
import org.numtower.formula.call.Mode;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.syntax.Spelling;
import org.numtower.formula.value.Type;

/**
 * What a formula may name, and what an evaluation of it may use.
 *
 * @param builtins the built-ins that may be called, or null for all
 */
public record FormulaRules(
        Mode mode,
        int digits,
        int maxDigits,
        long maxSteps,
        int maxItems,
        @Nullable Set<Builtin> builtins,
        Map<String, HostFunction> functions) {

    public FormulaRules {
        functions = Map.copyOf(functions);
    }

    /** Returns what a name stands for unless a value is bound to it, or null if that is nothing that is allowed. */
    @Nullable
    Object meaningOf(String name) {
        if (functions.containsKey(name)) {
            return functions.get(name);
        }
        Object builtin = name.equals(AllowList.PRINT) ? null : mode.find(name);
        boolean isAllowed = builtins == null
                || !isCallable(builtin)
                || builtins.contains(builtin instanceof Type type ? mode.constructor(type) : builtin);
        return isAllowed ? builtin : null;
    }

    /** Returns the function of a name that is called, or throws a {@code NameError} that says why there is none. */
    Object function(Expression.Name name) {
        Object function = meaningOf(name.name());
        if (function != null && isCallable(function)) {
            return function;
        }
        String quoted = Quoting.excerpt(name.name());
        if (isCallable(mode.find(name.name()))) {
            throw Environment.notAllowed(name.name()).at(name.column());
        }
        SortedSet<String> candidates = mode.names();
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
