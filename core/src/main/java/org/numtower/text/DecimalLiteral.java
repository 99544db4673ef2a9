package org.numtower.text;

/**
 * A number in positional notation, such as {@code -12.50e3}.
 *
 * @param negative whether a minus sign was written
 * @param digits the ASCII digits on both sides of the point
 * @param places how many of the digits follow the point
 * @param exponent the exponent as written, held at 10^17 either way
 */
public record DecimalLiteral(boolean negative, String digits, int places, long exponent) {
    /**
     * Scans all of {@code text} in the grammar of Python's {@code Decimal}, which ignores every underscore.
     *
     * @throws MalformedTextException if the text is not a finite decimal
     */
    public static DecimalLiteral scan(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && Characters.isSpaceOrSeparator(text.charAt(start))) {
            start++;
        }
        while (start < end && Characters.isSpaceOrSeparator(text.charAt(end - 1))) {
            end--;
        }
        try {
            return scanBare(new Cursor(text.substring(start, end).replace("_", "")));
        } catch (MalformedTextException e) {
            throw new MalformedTextException(indexAmongUnderscores(text, start, e.index()), e.reason());
        }
    }

    /** Returns the power of ten by which {@link #digits}, read as an integer, is multiplied. */
    public long powerOfTen() {
        return exponent - places;
    }

    /** Reads the point, the places and the exponent that may follow the digits {@code whole}, which may be none. */
    static DecimalLiteral scanRest(Cursor cursor, boolean negative, String whole) {
        String places = cursor.accept('.') ? cursor.digits(10) : "";
        if (whole.isEmpty() && places.isEmpty()) {
            throw cursor.expected("a digit");
        }
        return new DecimalLiteral(negative, whole.concat(places), places.length(), cursor.exponent("e"));
    }

    private static DecimalLiteral scanBare(Cursor cursor) {
        boolean negative = cursor.acceptSign();
        int start = cursor.position();
        if (cursor.acceptWord("inf") || cursor.acceptWord("nan") || cursor.acceptWord("snan")) {
            throw new MalformedTextException(start, "a Decimal has no infinity or NaN");
        }
        DecimalLiteral literal = scanRest(cursor, negative, cursor.digits(10));
        cursor.requireEnd();
        return literal;
    }

    /** Returns the index that lies {@code count} characters after {@code start}, underscores not counted. */
    private static int indexAmongUnderscores(String text, int start, int count) {
        int index = start;
        int left = count;
        while (index < text.length() && (left > 0 || text.charAt(index) == '_')) {
            if (text.charAt(index++) != '_') {
                left--;
            }
        }
        return index;
    }
}
