package org.numtower.text;

/**
 * An integer in the grammar of Python's {@code int(text, radix)}.
 *
 * @param negative whether a minus sign was written
 * @param digits one or more ASCII digits and letters
 * @param radix from 2 to 36
 */
public record IntegerLiteral(boolean negative, String digits, int radix) {
    /**
     * Scans all of {@code text}. A radix of 0 stands for the one that a prefix names, or else for 10.
     *
     * @throws MalformedTextException if the text is not an integer, or the radix is neither 0 nor from 2 to 36
     */
    public static IntegerLiteral scan(String text, int radix) {
        if (radix != 0 && (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX)) {
            throw new MalformedTextException(0, "the base must be 0 or from 2 to 36, not " + radix);
        }
        Cursor cursor = new Cursor(text);
        cursor.skipSpaces();
        boolean negative = cursor.acceptSign();
        int start = cursor.position();
        int written = radixAfterPrefix(cursor, radix);
        int actual = written == 0 ? 10 : written;
        String digits = cursor.requireDigits(actual);
        cursor.skipSpaces();
        cursor.requireEnd();
        if (written == 0 && digits.charAt(0) == '0' && Characters.endOfZeros(digits, 0) < digits.length()) {
            throw new MalformedTextException(start, "base 0 allows no leading zero; octal is written with 0o");
        }
        return new IntegerLiteral(negative, digits, actual);
    }

    /** Steps over a prefix that agrees with {@code radix}. One that does not may be digits, as 0b is in base 16. */
    private static int radixAfterPrefix(Cursor cursor, int radix) {
        int start = cursor.position();
        if (cursor.accept('0')) {
            int named = radixNamedBy(cursor.peek());
            if (named != 0 && (radix == 0 || radix == named)) {
                cursor.next();
                cursor.accept('_');
                return named;
            }
        }
        cursor.moveTo(start);
        return radix;
    }

    private static int radixNamedBy(int letter) {
        return switch (letter) {
            case 'b', 'B' -> 2;
            case 'o', 'O' -> 8;
            case 'x', 'X' -> 16;
            default -> 0;
        };
    }
}
