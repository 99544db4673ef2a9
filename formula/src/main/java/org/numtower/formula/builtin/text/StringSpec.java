package org.numtower.formula.builtin.text;

import org.numtower.Int;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.Strings;
import org.numtower.formula.value.Values;

/** The part of the format mini-language that applies to strings: {@code [[fill]align][0][width][.precision][s]}. */
final class StringSpec {
    private static final String ALIGNMENTS = "<^>";

    private final String spec;
    private int offset;

    private StringSpec(String spec) {
        this.spec = spec;
    }

    /** Formats by a spec that is not empty. */
    static String format(String text, String spec, Meter meter) {
        return new StringSpec(spec).apply(text, meter);
    }

    private String apply(String text, Meter meter) {
        int fillLength = Character.charCount(spec.codePointAt(0));
        offset = isAlignment(fillLength) ? fillLength : 0;
        String fill = spec.substring(0, offset);
        char alignment = isAlignment(offset) ? spec.charAt(offset++) : '<';
        if (fill.isEmpty()) {
            fill = spec.startsWith("0", offset) ? "0" : " ";
        }
        int width = meter.reserve(Math.max(0, number()));
        int precision = skip(".") ? number() : Integer.MAX_VALUE;
        skip("s");
        if (precision < 0 || offset < spec.length()) {
            throw ErrorKind.VALUE.error("invalid format spec for a string: " + Quoting.excerpt(spec));
        }
        int length = Math.min(precision, Strings.length(text));
        int padding = Math.max(0, width - length);
        int before = padding * ALIGNMENTS.indexOf(alignment) / 2;
        return fill.repeat(before) + Strings.select(text, 0, length, 1) + fill.repeat(padding - before);
    }

    private boolean isAlignment(int index) {
        return index < spec.length() && ALIGNMENTS.indexOf(spec.charAt(index)) >= 0;
    }

    private boolean skip(String text) {
        boolean found = spec.startsWith(text, offset);
        offset += found ? text.length() : 0;
        return found;
    }

    /** Reads digits, or returns -1 if there are none. */
    private int number() {
        int start = offset;
        while (offset < spec.length() && Character.isDigit(spec.charAt(offset))) {
            offset++;
        }
        return offset == start ? -1 : Values.saturatedInt(Int.parse(spec.substring(start, offset)));
    }
}
