package org.numtower.matrix;

import java.io.InvalidObjectException;
import java.io.Serial;
import java.io.Serializable;

/**
 * The proxy through which a matrix is serialized. Its name and its field are promised for good: see docs/stored-forms.md.
 *
 * @param text what {@link Matrix#toString} gives
 */
record SerialMatrix(String text) implements Serializable {
    @Serial
    private static final long serialVersionUID = 1L;

    @Serial
    private Object readResolve() throws InvalidObjectException {
        try {
            return Matrix.parse(String.valueOf(text));
        } catch (NumberFormatException | ArithmeticException e) {
            throw new InvalidObjectException("a stored matrix is damaged: " + e.getMessage());
        }
    }
}
