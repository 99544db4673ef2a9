package org.numtower.formula.value;

/**
 * A text to search for, by the method of Knuth, Morris and Pratt.
 *
 * <p>A search takes linear time. {@code String.indexOf} can take the product of the two lengths, which is hours for
 * the digits of large numbers, and Ctrl-C cannot stop it.
 */
public final class Substring {
    private final String part;

    /** For each length of a match, that of the longest shorter match which ends in the same place. */
    private final int[] fallback;

    /** Prepares to search for a part. */
    public Substring(String part) {
        this.part = part;
        this.fallback = new int[part.length() + 1];
        for (int length = 2; length <= part.length(); length++) {
            fallback[length] = extend(fallback[length - 1], part.charAt(length - 1));
        }
    }

    /** Returns what {@code text.indexOf(part, from)} would, for an offset within the text or at its end. */
    public int indexIn(String text, int from) {
        int matched = 0;
        int end = from;
        while (matched < part.length() && end < text.length()) {
            matched = extend(matched, text.charAt(end++));
        }
        return matched == part.length() ? end - matched : -1;
    }

    /** Returns the length of the match after one more character. */
    private int extend(int matched, char next) {
        int length = matched;
        while (length > 0 && part.charAt(length) != next) {
            length = fallback[length];
        }
        return part.charAt(length) == next ? length + 1 : 0;
    }
}
