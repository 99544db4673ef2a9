package org.numtower.kernel.modular;

import java.io.Serial;

/** Thrown when every prime of a length has been used, so that the caller must do without them. */
public final class OutOfPrimesException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1L;

    OutOfPrimesException(int bits) {
        super("the primes of " + bits + " bits are used up");
    }
}
