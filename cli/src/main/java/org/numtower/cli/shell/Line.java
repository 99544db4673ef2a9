package org.numtower.cli.shell;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of input.
 *
 * @param source the file's name or "standard input"; null for an argument or a line typed at the prompt
 * @param number counted from 1
 */
record Line(@Nullable String source, long number, String text) {
    /** How many characters of a long line are shown on each side of the caret. */
    private static final int CONTEXT = 60;

    private static final String INDENT = "  ";

    /** Returns the lines of an argument or of pasted text. Empty text is one blank line. */
    static List<String> split(String text) {
        return text.indexOf('\n') < 0 && text.indexOf('\r') < 0
                ? List.of(text)
                : text.lines().toList();
    }

    /** Returns what leads a message about this line, such as "rates.txt, line 3: ". */
    String place() {
        return source == null ? "" : source + ", line " + number + ": ";
    }

    /** Returns the text around a column, counted in code points from 1, as an indented row. */
    String excerpt(int column) {
        int at = offsetOf(column);
        boolean cut = text.codePointCount(at, text.length()) > CONTEXT;
        int to = cut ? text.offsetByCodePoints(at, CONTEXT) : text.length();
        return before(at) + visible(text.substring(at, to)) + (cut ? "…" : "");
    }

    /** Returns the spaces that bring a caret under that column of {@link #excerpt}. */
    String padding(int column) {
        return " ".repeat(before(offsetOf(column)).codePoints().map(Line::width).sum());
    }

    private int offsetOf(int column) {
        return text.offsetByCodePoints(0, Math.min(column - 1, text.codePointCount(0, text.length())));
    }

    private String before(int at) {
        boolean cut = text.codePointCount(0, at) > CONTEXT;
        int from = cut ? text.offsetByCodePoints(at, -CONTEXT) : 0;
        return INDENT + (cut ? "…" : "") + visible(text.substring(from, at));
    }

    // A tab or an escape sequence would move the text away from its caret.
    private static String visible(String part) {
        return part.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }

    /** The cells that a terminal gives a character: none for a mark, two for East Asian scripts and emoji. */
    private static int width(int c) {
        int type = Character.getType(c);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean eastAsian = Character.isIdeographic(c)
                || (c >= 0x3000 && c <= 0x33FF)
                || (c >= 0xAC00 && c <= 0xD7A3)
                || (c >= 0xFF01 && c <= 0xFF60);
        return eastAsian || (c >= 0x1F300 && c <= 0x1FAFF) ? 2 : 1;
    }
}
