package org.numtower;

import java.io.Serial;

/** Thrown when a value is too large for the type that must hold it. Python's {@code OverflowError}. */
public final class OverflowException extends ArithmeticException {
    @Serial
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param message what did not fit, and in which type
     */
    public OverflowException(String message) {
        super(message);
    }
}
