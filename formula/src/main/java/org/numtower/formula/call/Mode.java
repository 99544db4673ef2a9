package org.numtower.formula.call;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.syntax.Notation;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.Type;

/** A variant of the language: how its text is read, what its operators do, which built-ins it has, and how it prints. */
public interface Mode {
    /** Returns what the mode is called, such as {@code exact}. */
    String name();

    Notation notation();

    Arithmetic arithmetic(Arithmetic.State state);

    /** Tells whether a result is shown as Python's prompt shows it. */
    boolean echoesPython();

    /** Returns what a built-in name stands for: a value, a {@link Contextual}, or null if there is no such name. */
    @Nullable
    Object find(String name);

    SortedSet<String> names();

    /** Returns the end of the message for a name that this mode lacks, or nothing if it has no advice. */
    String adviceOn(String name);

    /** Returns the functions and methods under the headings of the help. */
    Map<String, List<Builtin>> builtins();

    /** Returns what follows a dot, or throws an error that suggests what was meant. */
    Object attribute(Object value, String name, Environment environment);

    /** Returns what calling a type does, or throws a {@code TypeError}. */
    Builtin constructor(Type type);

    /** Returns the mode that PEP 240's import turns this one into. */
    default Mode withRationalLiterals() {
        return this;
    }
}
