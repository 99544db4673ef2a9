package org.numtower.formula.eval;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.numtower.Int;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.call.Environment;
import org.numtower.formula.call.Invocable;
import org.numtower.formula.call.Mode;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Output;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.syntax.Spelling;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.DigitLimit;
import org.numtower.formula.value.HostTypes;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.Type;

/**
 * What a formula may name, and what an evaluation of it may use.
 *
 * @param digits the significant digits to show of an exact real, or 0 for floats in their place
 * @param builtins the built-ins that may be called, or null for all
 */
public record FormulaRules(
        Mode mode,
        int digits,
        DigitLimit digitLimit,
        long maxSteps,
        int maxItems,
        @Nullable Set<Builtin> builtins,
        Map<String, HostFunction> functions,
        HostTypes types) {
    public FormulaRules {
        functions = Collections.unmodifiableMap(new LinkedHashMap<>(functions));
    }

    Environment newEnvironment(Meter meter) {
        Arithmetic.State state = new Arithmetic.State(digitLimit, meter);
        state.digitsMode().set(Int.of(digits));
        return new Environment(mode, state, Output.NONE, builtins, types);
    }

    /** Returns what a name that is not called stands for unless a value is bound to it, or null if that is nothing that is allowed. */
    @Nullable
    Object meaningOf(Expression.Name name) {
        return mode.separatesFunctions() ? null : find(name.name(), name.spelling());
    }

    /** Returns the function of a name, or null if there is none that is allowed. */
    @Nullable
    Object functionOrNull(Expression.Name name) {
        Object function = find(name.name(), name.spelling());
        return isCallable(function) ? function : null;
    }

    /** Returns the function of a name that is called, or throws a {@code NameError} that says why there is none. */
    Object function(Expression.Name name) {
        Object function = functionOrNull(name);
        if (function != null) {
            return function;
        } else if (isCallable(mode.function(name.name()))) {
            throw Environment.notAllowed(name.name()).at(name.column());
        }
        SortedSet<String> candidates = mode.names();
        candidates.addAll(functions.keySet());
        candidates.removeIf(candidate -> !isCallable(find(candidate, candidate)));
        String hint = mode.adviceOn(name.name());
        hint = hint.isEmpty() ? Spelling.suggestion(name.name(), candidates) : hint;
        throw ErrorKind.NAME.error(
                "there is no function " + Quoting.excerpt(name.spelling())
                        + (hint.isEmpty() ? "; a product needs its *, as in x*(3 + 4)" : hint),
                name.column());
    }

    private @Nullable Object find(String name, String spelling) {
        HostFunction own = functions.getOrDefault(spelling, functions.get(name));
        for (HostFunction function : functions.values()) {
            own = own == null && mode.isSameFunction(function.name(), name) ? function : own;
        }
        if (own != null) {
            return own;
        }
        Object builtin = name.equals(AllowList.PRINT) ? null : mode.function(name);
        boolean isAllowed = builtins == null
                || !isCallable(builtin)
                || builtins.contains(builtin instanceof Type type ? mode.constructor(type) : builtin);
        return isAllowed ? builtin : null;
    }

    private static boolean isCallable(@Nullable Object value) {
        return value instanceof Invocable || value instanceof Type;
    }
}
