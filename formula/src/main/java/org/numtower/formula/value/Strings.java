package org.numtower.formula.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.numtower.Int;
import org.numtower.kernel.work.Steps;

/** Java's strings as Python sees them: sequences of code points, within the limit on items. */
public final class Strings {
    private Strings() {}

    public static String of(int codePoint) {
        return Character.toString(codePoint);
    }

    /** Takes constant time for Latin-1 text, such as the digits of a number. */
    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    static int compare(String left, String right) {
        int offset = 0;
        while (offset < left.length() && offset < right.length()) {
            int character = left.codePointAt(offset);
            if (character != right.codePointAt(offset)) {
                return character - right.codePointAt(offset);
            }
            offset += Character.charCount(character);
        }
        return left.length() - right.length();
    }

    /** Returns a count of characters, from a first index onwards at a fixed distance. */
    public static String select(String text, int first, int count, int distance) {
        int[] codePoints =
                length(text) == text.length() ? null : text.codePoints().toArray();
        StringBuilder selected = new StringBuilder(count);
        for (int i = 0; i < count; i++) {
            int index = first + i * distance;
            selected.appendCodePoint(codePoints == null ? text.charAt(index) : codePoints[index]);
        }
        return selected.toString();
    }

    static String repeat(String text, Int times, Meter meter) {
        return meter.reserve(length(text), times) == 0 ? "" : text.repeat(times.intValue());
    }

    /** Joins values that must all be strings. */
    public static String join(String separator, List<Object> parts, Meter meter) {
        List<String> texts = new ArrayList<>(parts.size());
        long length = (long) length(separator) * (parts.size() - 1);
        for (Object part : parts) {
            String text = Values.toText(part);
            length += length(text);
            meter.checkItems(length);
            texts.add(text);
        }
        meter.reserve(length);
        return String.join(separator, texts);
    }

    /** Changes the letter case. Java passes over the whole text again for a sigma, and for each letter that becomes several. */
    public static String withCase(String text, boolean isUpper, Meter meter) {

        for (int i = 0; i < text.length() && meter.isCounting(); i++) {
            char letter = text.charAt(i);
            if (letter == 'Σ'
                    || letter == 'İ'
                    || (letter >= 'ß'
                            && String.valueOf(letter).toUpperCase(Locale.ROOT).length() > 1)) {
                meter.charge(Steps.ITEM * (double) text.length());
            }
        }
        return isUpper ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
    }
}
