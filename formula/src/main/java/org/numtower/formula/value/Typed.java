package org.numtower.formula.value;

/** Any value of the language other than a number, a bool, a string or a date, which are held in classes that are not ours. */
public interface Typed {
    /** Returns what Python's {@code type} gives for this value. */
    Type type();
}
