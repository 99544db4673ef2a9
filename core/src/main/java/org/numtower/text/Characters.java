package org.numtower.text;

import java.util.Arrays;
import java.util.Locale;

/** Python 3.14's classes of characters, which do not vary with the Unicode version of the running JDK. */
public final class Characters {
    /** The zero of each run of ten decimal digits in Unicode 16, in ascending order. */
    private static final int[] ZEROS = {
        0x30, 0x660, 0x6f0, 0x7c0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xde6, 0xe50, 0xed0,
        0xf20, 0x1040, 0x1090, 0x17e0, 0x1810, 0x1946, 0x19d0, 0x1a80, 0x1a90, 0x1b50, 0x1bb0, 0x1c40, 0x1c50, 0xa620,
        0xa8d0, 0xa900, 0xa9d0, 0xa9f0, 0xaa50, 0xabf0, 0xff10, 0x104a0, 0x10d30, 0x10d40, 0x11066, 0x110f0, 0x11136,
        0x111d0, 0x112f0, 0x11450, 0x114d0, 0x11650, 0x116c0, 0x116d0, 0x116da, 0x11730, 0x118e0, 0x11950, 0x11bf0,
        0x11c50, 0x11d50, 0x11da0, 0x11f50, 0x16130, 0x16a60, 0x16ac0, 0x16b50, 0x16d70, 0x1ccf0, 0x1d7ce, 0x1d7d8,
        0x1d7e2, 0x1d7ec, 0x1d7f6, 0x1e140, 0x1e2f0, 0x1e4f0, 0x1e5f1, 0x1e950, 0x1fbf0
    };

    private Characters() {}

    /** Returns the index at which the run of ASCII digits in {@code radix} that starts at {@code from} ends. */
    public static int endOfAsciiDigits(String text, int from, int radix) {
        int end = from;
        if (radix <= 10) {
            while (end < text.length() && (char) (text.charAt(end) - '0') < radix) {
                end++;
            }
        } else {
            while (end < text.length() && isDigit(text.charAt(end), radix)) {
                end++;
            }
        }
        return end;
    }

    /** Returns the index of the first character from {@code from} on that is not {@code '0'}, or else the length. */
    public static int endOfZeros(String digits, int from) {
        int end = from;
        while (end < digits.length() && digits.charAt(end) == '0') {
            end++;
        }
        return end;
    }

    /** Tells whether a character shows as itself in a message, unlike a control, a mark or an unusual space. */
    public static boolean isVisible(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR,
                    Character.NON_SPACING_MARK -> false;
            case Character.SPACE_SEPARATOR -> codePoint == ' ';
            default -> true;
        };
    }

    /** Names a character for a message: {@code 'x'}, or {@code U+00A0} if it would not show. */
    static String describe(int codePoint) {
        return isVisible(codePoint)
                ? "'" + Character.toString(codePoint) + "'"
                : String.format(Locale.ROOT, "U+%04X", codePoint);
    }

    /** Returns the ASCII digit for a decimal digit of any script, and any other character as it is. */
    static int foldDigit(int codePoint) {
        if (codePoint < ZEROS[1]) {
            return codePoint;
        }
        int found = Arrays.binarySearch(ZEROS, codePoint);
        int value = codePoint - ZEROS[found >= 0 ? found : -found - 2];
        return value < 10 ? '0' + value : codePoint;
    }

    /** Tells whether a character is an ASCII digit, or an ASCII letter of either case, that {@code radix} allows. */
    static boolean isDigit(int codePoint, int radix) {
        if (codePoint <= '9') {
            return codePoint >= '0' && codePoint - '0' < radix;
        }
        int letter = (codePoint | 0x20) - 'a';
        return letter >= 0 && letter + 10 < radix;
    }

    /** Tells whether {@code int}, {@code float} and {@code complex} strip a character. */
    static boolean isSpace(int codePoint) {
        if (codePoint < 0x80) {
            return codePoint == ' ' || (codePoint >= '\t' && codePoint <= '\r');
        }
        return codePoint == 0x85 || Character.isSpaceChar(codePoint);
    }

    /** Tells whether {@code Fraction} and {@code Decimal} strip a character: they add ASCII's four separators. */
    static boolean isSpaceOrSeparator(int codePoint) {
        return isSpace(codePoint) || (codePoint >= 0x1c && codePoint <= 0x1f);
    }
}
