package org.numtower.text;

/** The kinds of number, each of which accepts its own variant of Python's format mini-language. */
public enum FormatDialect {
    /** Python's {@code int}. */
    INTEGER("an integer", "bcdnoxXeEfFgG%"),
    /** Python's {@code Fraction}. */
    FRACTION("a fraction", "eEfFgG%"),
    /** Python's {@code float}. */
    FLOAT("a float", "neEfFgG%"),
    /** Python's {@code complex}. */
    COMPLEX("a complex number", "neEfFgG"),
    /** Python's {@code Decimal}. */
    DECIMAL("a decimal", "nNeEfFgG%");

    private final String noun;
    private final String types;

    FormatDialect(String noun, String types) {
        this.noun = noun;
        this.types = types;
    }

    /** Returns the kind of number with its article, for messages. */
    public String noun() {
        return noun;
    }

    /** Returns the presentation types that the dialect knows. */
    String types() {
        return types;
    }
}
