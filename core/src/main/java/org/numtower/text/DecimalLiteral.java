package org.numtower.text;

/**
 * A number in positional notation, such as {@code -12.50e3}.
 *
 * @param negative whether a minus sign was written
 * @param digits the ASCII digits on both sides of the point
 * @param places how many of the digits follow the point
 * @param exponent the exponent as written, held at 2 * 10^18 either way
 */
public record DecimalLiteral(boolean negative, String digits, int places, long exponent) {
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
}
