package org.numtower.text;

/**
 * A spec in Python's format mini-language, checked for one kind of number and with its defaults filled in. The syntax
 * is {@code [[fill]align][sign][z][#][0][width][grouping][.[precision][grouping]][type]}.
 *
 * @param padding how the text is brought to its width
 * @param plus what stands before a number that is not negative: nothing, a plus or a space
 * @param unsignedZero whether a value that rounds to zero loses its minus sign
 * @param alternate whether {@code #} was given
 * @param wholeSeparator what goes between groups of digits before the point; may be empty
 * @param precision the precision, or {@link #NO_PRECISION}
 * @param placeSeparator what goes between groups of digits after the point; may be empty
 * @param type the presentation type, or {@link #NO_TYPE}
 */
public record FormatSpec(
        Padding padding,
        String plus,
        boolean unsignedZero,
        boolean alternate,
        String wholeSeparator,
        int precision,
        String placeSeparator,
        char type) {
    /** The precision of a spec that gives none. */
    public static final int NO_PRECISION = -1;

    /** The type of a spec that gives none. */
    public static final char NO_TYPE = ' ';

    /** The empty spec. */
    public static final FormatSpec PLAIN =
            new FormatSpec(Padding.NONE, "", false, false, "", NO_PRECISION, "", NO_TYPE);

    private static final int DEFAULT_PRECISION = 6;

    /** Tells whether the spec gives a precision. */
    public boolean hasPrecision() {
        return precision != NO_PRECISION;
    }

    /** Returns the precision, or the 6 that floats and fractions take by default. */
    public int precisionOrDefault() {
        return hasPrecision() ? precision : DEFAULT_PRECISION;
    }

    /** Tells whether the type counts places after the point, rather than significant digits. */
    public boolean isFixed() {
        return type == 'f' || type == 'F' || type == '%';
    }

    /** Tells whether the type is one of those that show a point or an exponent. */
    public boolean hasFloatType() {
        return isFixed() || isScientific() || type == 'g' || type == 'G';
    }

    /** Returns the radix in which the type shows an integer. */
    public int radix() {
        return switch (type) {
            case 'b' -> 2;
            case 'o' -> 8;
            case 'x', 'X' -> 16;
            default -> 10;
        };
    }

    boolean isScientific() {
        return type == 'e' || type == 'E';
    }

    boolean isUpperCase() {
        return type >= 'A' && type <= 'Z';
    }

    String sign(boolean negative) {
        return negative ? "-" : plus;
    }
}
