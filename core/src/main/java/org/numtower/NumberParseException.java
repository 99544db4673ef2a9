package org.numtower;

/** Thrown for text that is not a number of the expected form, or not a format spec: Python's {@code ValueError}. */
public final class NumberParseException extends NumberFormatException {
    private static final long serialVersionUID = 1;

    /** Where the fault lies. */
    private final int index;

    /**
     * Creates an exception.
     *
     * @param message the whole message, which should name the cause
     * @param index where in the text the fault lies
     */
    public NumberParseException(String message, int index) {
        super(message);
        this.index = index;
    }

    /**
     * Returns where the fault lies.
     *
     * @return the index of a {@code char} in the text, or the text's length if it ended too soon
     */
    public int index() {
        return index;
    }
}
