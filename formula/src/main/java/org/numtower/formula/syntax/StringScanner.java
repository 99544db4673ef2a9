package org.numtower.formula.syntax;

import java.util.Locale;

/** Reads a string literal and decodes its escapes. */
final class StringScanner {
    private static final String ESCAPE_LETTERS = "\\'\"abfnrtv";
    private static final String ESCAPED = "\\'\"\007\b\f\n\r\t\013";
    private static final String OCTAL_DIGITS = "01234567";

    private final LineCursor cursor;
    private final StringBuilder content = new StringBuilder();

    private StringScanner(LineCursor cursor) {
        this.cursor = cursor;
    }

    static boolean isAtQuote(LineCursor cursor) {
        return cursor.peek() == '\'' || cursor.peek() == '"';
    }

    /** Tells whether a word before a quote belongs to the string. */
    static boolean isPrefix(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "r", "u", "f", "rf", "fr", "b", "rb", "br" -> true;
            default -> false;
        };
    }

    /** Reads from the opening quote. The token's column is that of the prefix. */
    static Token scan(LineCursor cursor, String prefix, int column) {
        String flags = prefix.toLowerCase(Locale.ROOT);
        if (flags.contains("b")) {
            throw ErrorKind.SYNTAX.error("the calculator has no bytes", column);
        }
        String content = new StringScanner(cursor).content(flags.contains("r"), column);
        return new Token(flags.contains("f") ? Token.Kind.F_STRING : Token.Kind.STRING, content, column, cursor);
    }

    private String content(boolean isRaw, int column) {
        String quote = Character.toString(cursor.next());
        if (cursor.skip(quote.repeat(2))) {
            quote = quote.repeat(3);
        }
        while (!cursor.skip(quote)) {
            if (cursor.peek() == LineCursor.END) {
                throw ErrorKind.SYNTAX.error("this string is never closed", column);
            }
            int character = cursor.next();
            if (character != '\\' || cursor.peek() == LineCursor.END) {
                content.appendCodePoint(character);
            } else if (isRaw) {
                content.append('\\').appendCodePoint(cursor.next());
            } else {
                content.appendCodePoint(escape());
            }
        }
        return content.toString();
    }

    /** Returns the character that the text after a backslash stands for. An unknown escape keeps its backslash. */
    private int escape() {
        int column = cursor.column() - 1;
        if (cursor.isAtAnyOf(ESCAPE_LETTERS)) {
            return ESCAPED.charAt(ESCAPE_LETTERS.indexOf(cursor.next()));
        } else if (cursor.isAtAnyOf(OCTAL_DIGITS)) {
            return octal();
        } else if (cursor.skip("x")) {
            return hexadecimal(2, column);
        } else if (cursor.skip("u")) {
            return hexadecimal(4, column);
        } else if (cursor.skip("U")) {
            return hexadecimal(8, column);
        }
        return cursor.skip("N") ? named(column) : '\\';
    }

    private int octal() {
        int value = 0;
        for (int i = 0; i < 3 && cursor.isAtAnyOf(OCTAL_DIGITS); i++) {
            value = value * 8 + (cursor.next() - '0');
        }
        return value;
    }

    private int hexadecimal(int digits, int column) {
        long value = 0;
        for (int i = 0; i < digits; i++) {
            if (!cursor.isAtAnyOf("0123456789abcdefABCDEF")) {
                throw ErrorKind.SYNTAX.error("this escape needs " + digits + " hexadecimal digits", column);
            }
            value = value * 16 + Character.digit(cursor.next(), 16);
        }
        if (value > Character.MAX_CODE_POINT) {
            throw ErrorKind.SYNTAX.error("this escape is past the last Unicode character", column);
        }
        return (int) value;
    }

    private int named(int column) {
        boolean opened = cursor.skip("{");
        int start = cursor.offset();
        while (cursor.peek() != '}' && cursor.peek() != LineCursor.END) {
            cursor.next();
        }
        String name = cursor.textSince(start);
        if (!opened || !cursor.skip("}")) {
            throw ErrorKind.SYNTAX.error("this escape needs a character's name in braces", column);
        }
        try {
            return Character.codePointOf(name);
        } catch (IllegalArgumentException e) {
            throw ErrorKind.SYNTAX.error("unknown Unicode character name", column);
        }
    }
}
