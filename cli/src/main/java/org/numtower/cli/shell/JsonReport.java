package org.numtower.cli.shell;

import java.util.HexFormat;
import org.numtower.formula.session.Failure;
import org.numtower.formula.session.Result;

/** Writes one JSON object for each line that shows something or fails. */
final class JsonReport implements Report {
    private final Channel out;
    private final Form form;

    /** What the running line has printed: it belongs in the line's one object. */
    private StringBuilder printed = new StringBuilder();

    JsonReport(Channel out, Form form) {
        this.out = out;
        this.form = form;
    }

    @Override
    public void printed(String text) {
        printed.append(text);
    }

    @Override
    public String render(Result result) {
        return form.text(result);
    }

    @Override
    public void answered(Line line, String type, String text) {
        String value = escape(printed.isEmpty() ? text : takePrinted() + text);
        out.write("{\"line\":" + line.number() + ",\"type\":\"" + escape(type) + "\",\"value\":\"", value, "\"}\n");
    }

    @Override
    public void finished(Line line) {
        if (!printed.isEmpty()) {
            String text = takePrinted();
            answered(line, "str", text.endsWith("\n") ? text.substring(0, text.length() - 1) : text);
        }
    }

    @Override
    public void failed(Line line, Failure error) {
        printed = new StringBuilder();
        out.write(
                "{\"line\":" + line.number() + ",\"error\":\"" + error.kind(),
                "\",\"message\":\"" + escape(error.getMessage()),
                "\",\"column\":" + error.column() + "}\n");
    }

    private String takePrinted() {
        String text = printed.toString();
        printed = new StringBuilder();
        return text;
    }

    /** Returns the inside of a JSON string. Text that needs no escape, as all numbers, is not copied. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        int copied = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (needsEscape(c)) {
                escaped.append(text, copied, i).append(escapeOf((char) c));
                copied = i + 1;
            }
            i += Character.charCount(c);
        }
        return copied == 0 ? text : escaped.append(text, copied, text.length()).toString();
    }

    // Beyond what JSON demands: some readers end a line at U+2028 or U+2029, and UTF-8 has no lone surrogate.
    private static boolean needsEscape(int c) {
        return c == '"'
                || c == '\\'
                || Character.isISOControl(c)
                || c == 0x2028
                || c == 0x2029
                || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE);
    }

    private static String escapeOf(char c) {
        return switch (c) {
            case '"', '\\' -> "\\" + c;
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> "\\u" + HexFormat.of().toHexDigits(c);
        };
    }
}
