package org.numtower.formula.syntax;

import org.jspecify.annotations.Nullable;

/** The operators of a comparison. */
public enum Relation {
    EQUAL("=="),
    NOT_EQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    IN("in"),
    NOT_IN("not in"),
    IS("is"),
    IS_NOT("is not");

    private static final Relation[] ALL = values();

    private final String symbol;

    Relation(String symbol) {
        this.symbol = symbol;
    }

    /** Returns Python's spelling. */
    public String symbol() {
        return symbol;
    }

    static @Nullable Relation of(String symbol) {
        for (Relation relation : ALL) {
            if (relation.symbol.equals(symbol)) {
                return relation;
            }
        }
        return null;
    }

    /** Tells whether this is an order or an equality, and not a test of membership or identity. */
    public boolean comparesValues() {
        return compareTo(AT_LEAST) <= 0;
    }
}
