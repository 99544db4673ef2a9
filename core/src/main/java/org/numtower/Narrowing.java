package org.numtower;

/** The errors of {@code longValueExact} and {@code intValueExact}, which are the same for every type. */
final class Narrowing {
    private Narrowing() {}

    static DomainException notWhole(Numeric value) {
        return new DomainException(Excerpt.of(value) + " is not a whole number");
    }

    /** Returns the error for a whole value beyond a type, which is named with its article. */
    static OverflowException tooLarge(Numeric value, String type) {
        return new OverflowException(Excerpt.of(value) + " does not fit " + type);
    }
}
