package org.numtower;

import java.io.Serial;

/**
 * Thrown when an operation is not defined for the types of its operands, as with a {@link Fraction} plus a
 * {@link Decimal}, or the order of complex numbers. Python's {@code TypeError}.
 */
public final class UnsupportedOperandException extends IllegalArgumentException {
    @Serial
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param message the operation and the types
     */
    public UnsupportedOperandException(String message) {
        super(message);
    }
}
