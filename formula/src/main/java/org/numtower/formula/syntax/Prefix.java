package org.numtower.formula.syntax;

/** The operators that take one operand. */
public enum Prefix {
    PLUS("+"),
    MINUS("-"),
    INVERT("~"),
    NOT("not"),
    /** It stands after its operand, in the one notation that has it. */
    PERCENT("%");

    private final String symbol;

    Prefix(String symbol) {
        this.symbol = symbol;
    }

    /** Returns Python's spelling. */
    public String symbol() {
        return symbol;
    }
}
