package org.numtower.formula.syntax;

/** The kinds of error that a line can end in: Python's built-in classes, and one for the limits. */
public enum ErrorKind {
    SYNTAX("SyntaxError"),
    NAME("NameError"),
    ATTRIBUTE("AttributeError"),
    IMPORT("ImportError"),
    TYPE("TypeError"),
    VALUE("ValueError"),
    INDEX("IndexError"),
    KEY("KeyError"),
    STOP_ITERATION("StopIteration"),
    ZERO_DIVISION("ZeroDivisionError"),
    OVERFLOW("OverflowError"),
    LIMIT("LimitError");

    private final String pythonName;

    ErrorKind(String pythonName) {
        this.pythonName = pythonName;
    }

    /** Returns the name that messages show, such as {@code ZeroDivisionError}. */
    public String pythonName() {
        return pythonName;
    }

    /** Returns an error of this kind, which the evaluator will place at the operator or call that it came from. */
    public CalculatorException error(String message) {
        return new CalculatorException(this, message, CalculatorException.UNPLACED);
    }

    /** Returns an error of this kind at a column. */
    public CalculatorException error(String message, int column) {
        return new CalculatorException(this, message, column);
    }
}
