package org.numtower.formula.syntax;

import org.jspecify.annotations.Nullable;
import org.numtower.Numeric;

/**
 * A word of the language.
 *
 * @param text a string's decoded content, a symbol in Python's spelling, or else the text as it was written
 * @param number the value of a number
 */
record Token(
        Kind kind,
        String text,
        int column,
        int end,
        @Nullable Numeric number) {
    /** The symbol of a percent sign that is not the remainder. */
    static final String PERCENT = "percent";

    enum Kind {
        NUMBER,
        STRING,
        F_STRING,
        NAME,
        /** An operator, a bracket, a separator or a reserved word. */
        SYMBOL,
        END
    }

    /** Makes a token that ends where the cursor is. */
    Token(Kind kind, String text, int column, LineCursor cursor) {
        this(kind, text, column, cursor.column(), null);
    }

    Span span() {
        return new Span(column, end);
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    boolean isString() {
        return kind == Kind.STRING || kind == Kind.F_STRING;
    }

    /** Returns the text of a symbol, and an empty string for any other token. */
    String symbol() {
        return kind == Kind.SYMBOL ? text : "";
    }
}
