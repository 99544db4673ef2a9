package org.numtower.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;
import org.numtower.formula.FormulaException.Kind;

/** Assertions on the errors of formulas. */
final class Failures {
    private Failures() {}

    static FormulaException assertFails(Kind kind, int column, String cause, Executable work) {
        FormulaException error = assertThrows(FormulaException.class, work);
        assertEquals(kind + " at " + column, error.kind() + " at " + error.column(), error.getMessage());
        assertTrue(error.getMessage().contains(cause), error.getMessage());
        return error;
    }
}
