package org.numtower.formula.syntax;

/** A place in a text of several lines. Both parts count from 1, and a column counts code points. */
public record Position(int line, int column) {
    /** Takes a column that was counted through the whole text. */
    public static Position of(String text, int columnInText) {
        String[] lines = new Span(1, columnInText).in(text).split("\r\n|\r|\n", -1);
        String last = lines[lines.length - 1];
        return new Position(lines.length, last.codePointCount(0, last.length()) + 1);
    }
}
