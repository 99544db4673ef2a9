package org.numtower.formula.syntax;

/** The operators that stand before one operand. */
public enum Prefix {
    PLUS("+"),
    MINUS("-"),
    INVERT("~"),
    NOT("not");

    private final String symbol;

    Prefix(String symbol) {
        this.symbol = symbol;
    }

    /** Returns Python's spelling. */
    public String symbol() {
        return symbol;
    }
}
