package org.numtower.text;

/**
 * A number in the grammar of Python's {@code Fraction}: a ratio of integers, or a decimal.
 *
 * @param numerator the signed value above the slash, or all of a decimal
 * @param denominator the ASCII digits below the slash, or "1" where there is none
 */
public record FractionLiteral(DecimalLiteral numerator, String denominator) {
    /**
     * Scans all of {@code text}.
     *
     * @throws MalformedTextException if the text is not a fraction
     */
    public static FractionLiteral scan(String text) {
        Cursor cursor = new Cursor(text);
        cursor.skipSpacesAndSeparators();
        boolean negative = cursor.acceptSign();
        String whole = cursor.digits(10);
        FractionLiteral literal = !whole.isEmpty() && cursor.acceptBetweenSpaces("/")
                ? new FractionLiteral(new DecimalLiteral(negative, whole, 0, 0), cursor.requireDigits(10))
                : new FractionLiteral(DecimalLiteral.scanRest(cursor, negative, whole), "1");
        cursor.skipSpacesAndSeparators();
        cursor.requireEnd();
        return literal;
    }
}
