package org.numtower.formula.syntax;

/** The variants of the language. */
public enum Notation {
    /** Python as it is. */
    PYTHON,
    /** Python after {@code from __future__ import rational_literals}. */
    RATIONAL_PYTHON,
    /** Exact mode, which also reads the notations that people type. */
    EXACT;

    /** Tells whether a point literal, and the quotient of two integers, is a fraction. */
    public boolean isRational() {
        return this != PYTHON;
    }
}
