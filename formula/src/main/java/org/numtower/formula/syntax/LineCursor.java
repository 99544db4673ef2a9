package org.numtower.formula.syntax;

import java.util.regex.Pattern;

/** A position in a line, which moves forward by code points. */
final class LineCursor {
    /** What {@link #peek} gives past the end. */
    static final int END = -1;

    private final String line;
    private int offset;
    private int column;

    LineCursor(String line, int firstColumn) {
        this.line = line;
        this.column = firstColumn;
    }

    int column() {
        return column;
    }

    int offset() {
        return offset;
    }

    int peek() {
        return offset < line.length() ? line.codePointAt(offset) : END;
    }

    /** Returns the UTF-16 unit at a distance, ahead or behind. */
    int peek(int distance) {
        int index = offset + distance;
        return index >= 0 && index < line.length() ? line.charAt(index) : END;
    }

    boolean startsWith(String text) {
        return line.startsWith(text, offset);
    }

    int next() {
        int codePoint = line.codePointAt(offset);
        offset += Character.charCount(codePoint);
        column++;
        return codePoint;
    }

    /** Moves past a text that has no surrogates, if it comes next. */
    boolean skip(String text) {
        if (!startsWith(text)) {
            return false;
        }
        offset += text.length();
        column += text.length();
        return true;
    }

    boolean isAtAnyOf(String characters) {
        return peek() != END && characters.indexOf(peek()) >= 0;
    }

    /** Moves past one of the characters, if one comes next. */
    boolean skipAnyOf(String characters) {
        boolean found = isAtAnyOf(characters);
        if (found) {
            next();
        }
        return found;
    }

    String textSince(int startOffset) {
        return line.substring(startOffset, offset);
    }

    CalculatorException error(String message) {
        return ErrorKind.SYNTAX.error(message, column);
    }

    static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    /** Tells whether a pattern matches the text that starts at a distance, ahead or behind. */
    boolean matchesFrom(int distance, Pattern pattern) {
        return pattern.matcher(line).region(offset + distance, line.length()).lookingAt();
    }
}
