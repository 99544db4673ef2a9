package org.numtower.formula.call;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.numtower.Numeric;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.syntax.Notation;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.WordRegister;

/** A variant of the language: how its text is read, what its operators do, which built-ins it has, and how it prints. */
public interface Mode {
    /** Returns what the mode is called, such as {@code exact}. */
    String name();

    Notation notation();

    Arithmetic arithmetic(Arithmetic.State state);

    /** Returns the numbers that may take the evaluator's short cut. */
    WordRegister.Intake intake();

    /** Tells whether a line whose value is {@code None} shows it. */
    default boolean showsNone() {
        return false;
    }

    /** Returns the text of a number other than an exact real or a {@code Decimal}. */
    default String text(Numeric number) {
        return number.toString();
    }

    /** Tells whether a result is shown as Python's prompt shows it. */
    boolean echoesPython();

    /** Returns what a built-in name stands for: a value, a {@link Contextual}, or null if there is no such name. */
    @Nullable
    Object find(String name);

    /** Returns what a name stands for where it is called. */
    default @Nullable Object function(String name) {
        return find(name);
    }

    /** Tells whether two spellings name one function. */
    default boolean isSameFunction(String name, String other) {
        return name.equals(other);
    }

    /** Tells whether a function is not a value. Then no variable hides one, and a call can be checked before it runs. */
    default boolean separatesFunctions() {
        return false;
    }

    /** Tells whether a built-in name is free for a formula's variables, except where it is called. */
    boolean yieldsToVariables(String name);

    SortedSet<String> names();

    /** Returns the end of the message for a name that this mode lacks, or nothing if it has no advice. */
    String adviceOn(String name);

    /** Returns the functions and methods under the headings of the help. */
    Map<String, List<Builtin>> builtins();

    /** Returns what follows a dot, or throws an error that suggests what was meant. */
    Object attribute(Object value, String name, Environment environment);

    /** Returns what calling a type does, or throws a {@code TypeError}. */
    Builtin constructor(Type type);

    /** Applies an operator. Some stand for a built-in function, as {@code %} on a string does. */
    default Object apply(Infix operator, Object left, Object right, Environment environment) {
        return environment.arithmetic().apply(operator, left, right);
    }

    /** Returns the mode that PEP 240's import turns this one into. */
    default Mode withRationalLiterals() {
        return this;
    }
}
