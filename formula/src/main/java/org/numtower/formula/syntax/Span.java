package org.numtower.formula.syntax;

/** A stretch of the text, in code points from 1. It ends before the column {@code end}. */
public record Span(int start, int end) {
    /** Returns this stretch of a text. */
    public String in(String text) {
        int length = text.codePointCount(0, text.length());
        return text.substring(
                text.offsetByCodePoints(0, Math.min(start - 1, length)),
                text.offsetByCodePoints(0, Math.min(end - 1, length)));
    }
}
