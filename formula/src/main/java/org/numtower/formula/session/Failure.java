package org.numtower.formula.session;

import java.util.function.Supplier;
import org.numtower.Interruptible;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Errors;

/** Why a line failed. It is the user's to read, so it carries no stack trace. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String kind;
    private final int column;

    /** Takes Python's name for the class of error, such as {@code ValueError}. The caret goes at the start of the line. */
    public Failure(String kind, String message) {
        this(kind, message, 1);
    }

    private Failure(String kind, String message, int column) {
        super(message, null, false, false);
        this.kind = kind;
        this.column = column;
    }

    private static Failure of(CalculatorException error) {
        return error.getCause() instanceof Failure own
                ? new Failure(own.kind, own.getMessage(), error.column())
                : new Failure(error.kind().pythonName(), error.getMessage(), error.column());
    }

    /** Runs work that stops when its thread is interrupted, and whose every failure reaches the user as one of these. */
    static <T> T guarding(Supplier<T> work) {
        try {
            return Interruptible.call(work);
        } catch (RuntimeException e) {
            throw of(Errors.translate(e));
        } catch (OutOfMemoryError e) {
            throw outOfMemory();
        } catch (StackOverflowError e) {
            throw of(Errors.stackIsFull());
        }
    }

    /** Returns what to tell a user when Java's heap is full. */
    public static Failure outOfMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return of(ErrorKind.LIMIT.error("out of memory: this needs more than the heap limit of " + megabytes
                + " MB; JAVA_OPTS=-Xmx8g gives more"));
    }

    public String kind() {
        return kind;
    }

    /** Returns where the caret goes, in code points from 1. */
    public int column() {
        return column;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
