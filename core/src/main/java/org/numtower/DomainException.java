package org.numtower;

import java.io.Serial;

/**
 * Thrown when an operation has no answer for the values given: an inverse that does not exist, a negative shift count,
 * NaN as an integer, or rounding where none was allowed. Python's {@code ValueError}.
 */
public final class DomainException extends ArithmeticException {
    @Serial
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param message why there is no answer
     */
    public DomainException(String message) {
        super(message);
    }
}
