package org.numtower.decimal;

/** The standard's signals, as bits in the order in which they are trapped, and the way out of this package for them. */
public interface Signals {
    int INVALID_OPERATION = 1;
    int DIVISION_BY_ZERO = 1 << 1;
    int OVERFLOW = 1 << 2;
    int UNDERFLOW = 1 << 3;
    int SUBNORMAL = 1 << 4;
    int INEXACT = 1 << 5;
    int ROUNDED = 1 << 6;
    int CLAMPED = 1 << 7;

    /** Takes the signals of one result, and throws to trap one. Only an invalid operation or a pole has a cause. */
    void raise(int signals, String cause);

    /** Returns the exception for work that is past a limit. */
    RuntimeException pastLimit(String message);
}
