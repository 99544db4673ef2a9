package org.numtower.formula.value;

/**
 * How the work on a value grows with its size. A list counts as one word, since its items are charged as they are
 * drawn.
 */
public enum Cost {
    /** A pass over the value, as in a copy, a hash or a conversion to a float. */
    LINEAR,
    /** A few long divisions, as in rounding or a square root. A {@code Decimal} counts as if it were written out. */
    DIVISION,
    /** A conversion between a number and its digits. The exponent of a {@code Decimal} is not written out. */
    RADIX,
    /** Euclid's algorithm, on the value as a fraction. Text counts as the number that it would be read as. */
    GCD;

    /** Returns the steps for this work on a value. */
    public double of(Object value) {
        double pass = Steps.pass(value);
        return switch (this) {
            case LINEAR -> pass;
            case DIVISION -> pass + Steps.division(Sizes.expandedWords(value));
            case RADIX -> pass + Steps.radix(Sizes.words(value));
            case GCD -> pass + Steps.gcd(Sizes.expandedWords(value));
        };
    }
}
