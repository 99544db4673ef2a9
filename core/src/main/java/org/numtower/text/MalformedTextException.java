package org.numtower.text;

/** Says where and why a scanner stopped. It never reaches a user: the caller rethrows it as the public exception. */
public final class MalformedTextException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int index;
    private final String reason;

    MalformedTextException(int index, String reason) {
        super(reason, null, false, false);
        this.index = index;
        this.reason = reason;
    }

    /** Returns the index of the first {@code char} at fault, or the text's length if it ended too soon. */
    public int index() {
        return index;
    }

    /** Returns the cause, as a phrase in lower case. */
    public String reason() {
        return reason;
    }
}
