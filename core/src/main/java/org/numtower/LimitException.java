package org.numtower;

import java.io.Serial;

/** Thrown, before the work starts, when a result would pass one of the library's size limits. */
public final class LimitException extends ArithmeticException {
    @Serial
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param message the limit and its value
     */
    public LimitException(String message) {
        super(message);
    }
}
