package org.numtower.formula;

import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Position;

/** A formula cannot be compiled or evaluated. The message names the cause in words fit for the formula's author. */
public final class FormulaException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What went wrong. */
    public enum Kind {
        /** The text is not one expression of the language. */
        SYNTAX,
        /** A variable has no value, or a function or an attribute is unknown or not allowed. */
        NAME,
        /** An operand, a bound value or the result is of the wrong type. */
        TYPE,
        /** There is no answer for these values, as for {@code sqrt(-1)} or an index out of range. */
        VALUE,
        /** A divisor is zero. */
        DIVISION_BY_ZERO,
        /** A value is too large for its type, such as a float. */
        OVERFLOW,
        /** The formula would pass its budget or another limit. */
        LIMIT,
        /** One of the caller's own functions, converters or accessors threw an exception, which is the cause of this one. */
        FUNCTION
    }

    /** What went wrong. */
    private final Kind kind;

    /** Where it went wrong. */
    private final int column;

    /** The line of that place. */
    private final int line;

    /** The column of that place within its line. */
    private final int columnInLine;

    FormulaException(CalculatorException error, String text) {
        super(error.getMessage(), error.getCause());
        this.kind = error.getCause() != null ? Kind.FUNCTION : kindOf(error.kind());
        this.column = error.column();
        Position position = Position.of(text, column);
        this.line = position.line();
        this.columnInLine = position.column();
    }

    /** {@return what went wrong} */
    public Kind kind() {
        return kind;
    }

    /** {@return where in the formula's text, counted in code points from 1} An error of the whole is at column 1. */
    public int column() {
        return column;
    }

    /** {@return the line of the formula's text in which {@link #column} lies, counted from 1} */
    public int line() {
        return Math.max(line, 1);
    }

    /** {@return where in its {@link #line} the error lies, counted in code points from 1} */
    public int columnInLine() {
        return line == 0 ? column : columnInLine; // One that was serialized without a line has only the column.
    }

    private static Kind kindOf(ErrorKind kind) {
        return switch (kind) {
            case SYNTAX -> Kind.SYNTAX;
            case NAME, ATTRIBUTE -> Kind.NAME;
            case TYPE -> Kind.TYPE;
            case ZERO_DIVISION -> Kind.DIVISION_BY_ZERO;
            case OVERFLOW -> Kind.OVERFLOW;
            case LIMIT -> Kind.LIMIT;
            default -> Kind.VALUE;
        };
    }
}
