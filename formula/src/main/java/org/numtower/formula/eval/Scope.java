package org.numtower.formula.eval;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.call.Mode;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.syntax.Spelling;

/** The variables of a session or of one comprehension. The built-in names lie behind the outermost scope. */
sealed class Scope permits Bindings {
    private final @Nullable Scope parent;
    private final int depth;
    private final Mode mode;
    private final Map<String, Object> variables = new HashMap<>();

    Scope(Mode mode) {
        this.mode = mode;
        this.parent = null;
        this.depth = 0;
    }

    Scope(Scope parent) {
        this.mode = parent.mode;
        this.parent = parent;
        this.depth = parent.depth + 1;
    }

    /** Returns how many scopes lie around this one. */
    int depth() {
        return depth;
    }

    void put(String name, Object value) {
        variables.put(name, value);
    }

    @Nullable
    Object find(String name) {
        Object value = variables.get(name);
        if (value != null) {
            return value;
        } else if (parent != null) {
            return parent.find(name);
        }
        // A built-in name is kept once it is found, so that a loop searches the families only once.
        Object builtin = mode.find(name);
        if (builtin != null) {
            variables.put(name, builtin);
        }
        return builtin;
    }

    /** Returns a name's value, or throws a {@code NameError} that suggests what was meant. */
    Object get(String name) {
        Object value = find(name);
        if (value != null) {
            return value;
        }
        throw ErrorKind.NAME.error(whyUndefined(name, this));
    }

    /** The outermost scope words the error, and may suggest any name of the innermost. */
    String whyUndefined(String name, Scope innermost) {
        return parent != null
                ? parent.whyUndefined(name, innermost)
                : "name " + Quoting.excerpt(name) + " is not defined" + innermost.hint(name);
    }

    SortedSet<String> names() {
        SortedSet<String> names = parent == null ? mode.names() : parent.names();
        names.addAll(variables.keySet());
        return names;
    }

    private String hint(String name) {
        if (name.equals("_")) {
            return "; there is no earlier result";
        } else if (name.equals("help")) {
            return "; see numtower --help, or type help alone at the prompt";
        }
        String advice = mode.adviceOn(name);
        return advice.isEmpty() ? Spelling.suggestion(name, names()) : advice;
    }
}
