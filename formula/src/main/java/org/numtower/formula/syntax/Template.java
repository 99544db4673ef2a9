package org.numtower.formula.syntax;

import java.util.ArrayList;
import java.util.List;

/** Splits the text of an f-string, or of {@code str.format}, into plain text and fields in braces. */
public final class Template {
    /** A piece of a template. */
    public sealed interface Part {
        /** Returns the plain text, or what a field has before its conversion and spec. */
        String text();
    }

    /** Text that stands for itself. */
    public record Plain(String text) implements Part {}

    /** <code>{text!conversion:spec}</code>, whose text starts at a column of the template. */
    public record Field(String text, String conversion, List<Part> spec, int column) implements Part {}

    private final LineCursor cursor;

    private Template(String text) {
        this.cursor = new LineCursor(text, 1);
    }

    /**
     * Returns the parts of a template.
     *
     * @throws CalculatorException a {@code ValueError}, if the braces do not match
     */
    public static List<Part> split(String text) {
        return new Template(text).parts(0);
    }

    /** Reads to the end, or at a depth above zero to the brace that closes the spec. */
    private List<Part> parts(int depth) {
        List<Part> parts = new ArrayList<>();
        StringBuilder plain = new StringBuilder();
        while (cursor.peek() != LineCursor.END && !(depth > 0 && cursor.peek() == '}')) {
            if (depth == 0 && (cursor.skip("{{") || cursor.skip("}}"))) {
                plain.append((char) cursor.peek(-1));
            } else if (cursor.skip("{")) {
                flush(plain, parts);
                parts.add(field(depth));
            } else if (cursor.peek() == '}') {
                throw ErrorKind.VALUE.error("a single '}' in a format string must be doubled");
            } else {
                plain.appendCodePoint(cursor.next());
            }
        }
        flush(plain, parts);
        return parts;
    }

    private Field field(int depth) {
        if (depth > 1) {
            throw ErrorKind.VALUE.error("the fields of a format string nest only once");
        }
        int column = cursor.column();
        String text = fieldText();
        String conversion = "";
        if (cursor.skip("!")) {
            if (!cursor.isAtAnyOf("rs")) {
                throw ErrorKind.VALUE.error("the conversion in a format string must be !r or !s");
            }
            conversion = Character.toString(cursor.next());
        }
        List<Part> spec = cursor.skip(":") ? parts(depth + 1) : List.of();
        if (!cursor.skip("}")) {
            throw ErrorKind.VALUE.error("a '{' in a format string is never closed");
        }
        return new Field(text, conversion, spec, column);
    }

    /** Reads to the first colon, conversion or closing brace that is outside brackets and quotes. */
    private String fieldText() {
        int start = cursor.offset();
        int brackets = 0;
        int quote = LineCursor.END;
        while (cursor.peek() != LineCursor.END) {
            if (quote != LineCursor.END) {
                quote = cursor.peek() == quote ? LineCursor.END : quote;
            } else if (StringScanner.isAtQuote(cursor)) {
                quote = cursor.peek();
            } else if (cursor.isAtAnyOf("([")) {
                brackets++;
            } else if (cursor.isAtAnyOf(")]")) {
                brackets--;
            } else if (brackets <= 0 && cursor.isAtAnyOf(":!}") && !cursor.startsWith("!=")) {
                break;
            }
            cursor.next();
        }
        return cursor.textSince(start);
    }

    private static void flush(StringBuilder plain, List<Part> parts) {
        if (!plain.isEmpty()) {
            parts.add(new Plain(plain.toString()));
            plain.setLength(0);
        }
    }
}
