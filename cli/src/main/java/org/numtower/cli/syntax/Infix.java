package org.numtower.cli.syntax;

import org.jspecify.annotations.Nullable;

/** The arithmetic operators that stand between two operands. */
public enum Infix {
    OR("|", 1),
    XOR("^", 2),
    AND("&", 3),
    SHIFT_LEFT("<<", 4),
    SHIFT_RIGHT(">>", 4),
    ADD("+", 5),
    SUBTRACT("-", 5),
    MULTIPLY("*", 6),
    DIVIDE("/", 6),
    FLOOR_DIVIDE("//", 6),
    MODULO("%", 6),
    POWER("**", 7);

    private static final Infix[] ALL = values();

    private final String symbol;
    private final int precedence;

    Infix(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    /** Returns Python's spelling. */
    public String symbol() {
        return symbol;
    }

    /** A higher precedence binds tighter. */
    int precedence() {
        return precedence;
    }

    static @Nullable Infix of(String symbol) {
        for (Infix operator : ALL) {
            if (operator.symbol.equals(symbol)) {
                return operator;
            }
        }
        return null;
    }
}
