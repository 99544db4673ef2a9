package org.numtower.formula.value;

import java.util.concurrent.CancellationException;
import org.numtower.DivisionByZeroException;
import org.numtower.DomainException;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.NumberParseException;
import org.numtower.OverflowException;
import org.numtower.UnsupportedOperandException;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;

/** Gives the library's exceptions their Python kinds. */
public final class Errors {
    private Errors() {}

    /**
     * Returns the calculator's form of an exception that the library throws for bad input. Any other exception, such
     * as a cancellation, is thrown again as it is.
     */
    public static CalculatorException translate(RuntimeException exception) {
        if (exception instanceof CalculatorException error) {
            return error;
        }
        return kindOf(exception).error(String.valueOf(exception.getMessage()));
    }

    private static ErrorKind kindOf(RuntimeException exception) {
        if (exception instanceof DivisionByZeroException) {
            return ErrorKind.ZERO_DIVISION;
        } else if (exception instanceof OverflowException) {
            return ErrorKind.OVERFLOW;
        } else if (exception instanceof LimitException) {
            return ErrorKind.LIMIT;
        } else if (exception instanceof UnsupportedOperandException) {
            return ErrorKind.TYPE;
        } else if (exception instanceof DomainException || exception instanceof NumberParseException) {
            return ErrorKind.VALUE;
        }
        throw exception;
    }

    /** Returns a {@code TypeError} such as "expected an integer, not 'float'". */
    public static CalculatorException expected(String what, Object actual) {
        return ErrorKind.TYPE.error("expected " + what + ", not " + Type.quotedName(actual) + None.cause(actual));
    }

    /** Returns the error for a thread that had less stack left than the limit on nesting counts on. */
    public static CalculatorException stackIsFull() {
        return ErrorKind.LIMIT.error("nesting is deeper than this thread's stack allows");
    }

    /** Called in each loop whose length the user controls. */
    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }

    /** Writes a limit as messages show it. */
    static String grouped(long limit) {
        return Int.of(limit).format(",");
    }
}
