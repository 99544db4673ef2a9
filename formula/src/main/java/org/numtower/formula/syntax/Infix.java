package org.numtower.formula.syntax;

import org.jspecify.annotations.Nullable;
import org.numtower.Operator;

/** The arithmetic operators that stand between two operands. */
public enum Infix {
    OR(Operator.OR, 1),
    XOR(Operator.XOR, 2),
    AND(Operator.AND, 3),
    SHIFT_LEFT(Operator.SHIFT_LEFT, 4),
    SHIFT_RIGHT(Operator.SHIFT_RIGHT, 4),
    ADD(Operator.ADD, 5),
    SUBTRACT(Operator.SUBTRACT, 5),
    MULTIPLY(Operator.MULTIPLY, 6),
    DIVIDE(Operator.DIVIDE, 6),
    FLOOR_DIVIDE(Operator.FLOOR_DIVIDE, 6),
    MODULO(Operator.FLOOR_MOD, 6),
    /** No number has this operator, and the one that it names is never applied. */
    MATRIX_MULTIPLY(Operator.MULTIPLY, 6),
    POWER(Operator.POW, 8);

    private static final Infix[] ALL = values();

    private final Operator onNumbers;
    private final int precedence;

    Infix(Operator onNumbers, int precedence) {
        this.onNumbers = onNumbers;
        this.precedence = precedence;
    }

    /** Returns Python's spelling. */
    public String symbol() {
        return this == MATRIX_MULTIPLY ? "@" : onNumbers.symbol();
    }

    /** Returns the library's operator. */
    public Operator onNumbers() {
        return onNumbers;
    }

    /** A higher precedence binds tighter. A sign comes between a product and a power. */
    int precedence() {
        return precedence;
    }

    static @Nullable Infix of(String symbol) {
        for (Infix operator : ALL) {
            if (operator.symbol().equals(symbol)) {
                return operator;
            }
        }
        return null;
    }
}
