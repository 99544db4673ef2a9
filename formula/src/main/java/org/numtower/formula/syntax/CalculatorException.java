package org.numtower.formula.syntax;

import org.jspecify.annotations.Nullable;

/** An error in a line of input. It is the user's to read, so it carries no stack trace. */
public final class CalculatorException extends RuntimeException {
    static final int UNPLACED = 0;

    private static final long serialVersionUID = 1;

    private final ErrorKind kind;
    private final int column;

    CalculatorException(ErrorKind kind, String message, int column) {
        this(kind, message, column, null);
    }

    private CalculatorException(ErrorKind kind, String message, int column, @Nullable Throwable cause) {
        super(message, cause, false, false);
        this.kind = kind;
        this.column = column;
    }

    /** Returns the kind of error. */
    public ErrorKind kind() {
        return kind;
    }

    /** Returns where the caret goes, in code points from 1. An error of the whole line is at column 1. */
    public int column() {
        return Math.max(column, 1);
    }

    /** Returns this error placed at a column, unless it has a place already: the innermost place is the best. */
    public CalculatorException at(int newColumn) {
        return column == UNPLACED ? new CalculatorException(kind, getMessage(), newColumn, getCause()) : this;
    }

    /** Returns this error with a cause, which only a function of a formula's caller has. */
    public CalculatorException causedBy(Throwable cause) {
        return new CalculatorException(kind, getMessage(), column, cause);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** Returns this error with no place, for one that lies in another line. */
    public CalculatorException unplaced() {
        return new CalculatorException(kind, getMessage(), UNPLACED, getCause());
    }
}
