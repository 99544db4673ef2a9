package org.numtower.cli.shell;

import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Errors;

/**
 * Why a line failed.
 *
 * @param kind Python's name for the class of error
 * @param column where the caret goes, in code points from 1
 */
record Failure(String kind, String message, int column) {
    static Failure of(CalculatorException error) {
        return new Failure(error.kind().pythonName(), error.getMessage(), error.column());
    }

    static Failure outOfMemory() {
        return of(ErrorKind.LIMIT.error(Errors.outOfMemoryMessage()));
    }

    /** A fault of ours should cost the user one line, not the rest of a batch or the prompt's variables. */
    static Failure unforeseen(RuntimeException fault) {
        return new Failure("SystemError", "this is a bug in Numtower: " + fault, 1);
    }
}
