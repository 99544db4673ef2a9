package org.numtower.formula.eval;

/** The two ways in which the calculator reads and prints. */
public enum Mode {
    /** Point literals and integer division give fractions, and values print as {@code str} does. */
    EXACT,
    /** CPython's answers, printed as {@code repr} does. */
    PYTHON
}
