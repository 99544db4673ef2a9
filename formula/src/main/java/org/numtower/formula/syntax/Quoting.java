package org.numtower.formula.syntax;

/** Writes text as a literal that reads back to it, so that no control character reaches a terminal. */
public final class Quoting {
    private static final int MAX_EXCERPT = 40;

    private Quoting() {}

    /** Returns Python's {@code repr} of a string. */
    public static String quote(String text) {
        char quote = text.indexOf('\'') >= 0 && text.indexOf('"') < 0 ? '"' : '\'';
        StringBuilder quoted = new StringBuilder(text.length() + 2).append(quote);
        int offset = 0;
        while (offset < text.length()) {
            int character = text.codePointAt(offset);
            offset += Character.charCount(character);
            if (character == quote || character == '\\') {
                quoted.append('\\').append((char) character);
            } else if (isPrintable(character)) {
                quoted.appendCodePoint(character);
            } else {
                quoted.append(escape(character));
            }
        }
        return quoted.append(quote).toString();
    }

    /** Quotes a text for a message, and cuts it short if it is long. */
    public static String excerpt(String text) {
        return quote(shorten(text));
    }

    /** Returns a text, or its start and three dots if it is too long for a message. */
    public static String shorten(String text) {
        return text.codePointCount(0, text.length()) <= MAX_EXCERPT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MAX_EXCERPT)) + "...";
    }

    static boolean isPrintable(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.PRIVATE_USE -> false;
            case Character.UNASSIGNED, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> false;
            case Character.SPACE_SEPARATOR -> character == ' ';
            default -> true;
        };
    }

    /** Returns a character as a backslash and its letter or its code. */
    public static String escape(int character) {
        return switch (character) {
            case '\t' -> "\\t";
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            default -> {
                String digits = Integer.toHexString(character);
                String zeros = character <= 0xFF ? "\\x00" : character <= 0xFFFF ? "\\u0000" : "\\U00000000";
                yield zeros.substring(0, zeros.length() - digits.length()) + digits;
            }
        };
    }
}
