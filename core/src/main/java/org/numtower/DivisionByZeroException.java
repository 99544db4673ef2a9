package org.numtower;

import java.io.Serial;

/** Thrown for a zero divisor, or for zero to a negative power. Python's {@code ZeroDivisionError}. */
public final class DivisionByZeroException extends ArithmeticException {
    @Serial
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param message the operation that met the zero
     */
    public DivisionByZeroException(String message) {
        super(message);
    }
}
