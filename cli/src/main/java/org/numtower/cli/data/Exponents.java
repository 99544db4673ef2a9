package org.numtower.cli.data;

/** The limit on an exponent in a file, which keeps a few bytes from standing for a number of a million digits. */
final class Exponents {
    static final String BEYOND_LIMIT = "has an exponent beyond the limit of 1,000 either way";

    private static final int LIMIT = 1000;

    private Exponents() {}

    /** Tells whether a text has the letter of an exponent after a digit or a mark, and then a number beyond the limit. */
    static boolean isBeyondLimit(String text) {
        for (int i = 1; i < text.length(); i++) {
            if ("eEdD".indexOf(text.charAt(i)) >= 0 && !Character.isLetter(text.charAt(i - 1))) {
                int exponent = 0;
                for (int at = i + 1; at < text.length() && exponent <= LIMIT; at = text.offsetByCodePoints(at, 1)) {
                    int digit = Character.digit(text.codePointAt(at), 10);
                    if (digit < 0 && Character.isLetter(text.codePointAt(at))) {
                        break;
                    }
                    exponent = digit < 0 ? exponent : 10 * exponent + digit;
                }
                return exponent > LIMIT;
            }
        }
        return false;
    }
}
