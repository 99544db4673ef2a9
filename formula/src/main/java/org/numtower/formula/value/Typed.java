package org.numtower.formula.value;

/** Any value of the language other than a number, a bool or a string, which are held in classes that are not ours. */
public interface Typed {
    /** Returns what Python's {@code type} gives for this value. */
    Type type();
}
