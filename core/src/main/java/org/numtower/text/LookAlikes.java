package org.numtower.text;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import org.jspecify.annotations.Nullable;

/**
 * Respells a typed number with the characters that a {@link DecimalFormat} expects. French groups digits with a narrow
 * no-break space and Swiss German with a curly apostrophe, but people type the plain ones, at which the format would
 * stop. Each character is replaced by one, so indices keep their meaning.
 */
public final class LookAlikes {
    private static final String SPACES = " \u00a0\u202f\u2009";
    private static final String APOSTROPHES = "'\u2019";

    private final String text;
    private final int start;
    private final DecimalFormat format;
    private final DecimalFormatSymbols symbols;
    private final StringBuilder out = new StringBuilder();

    private LookAlikes(String text, int start, DecimalFormat format) {
        this.text = text;
        this.start = start;
        this.format = format;
        symbols = format.getDecimalFormatSymbols();
    }

    /** Returns the respelled number at a place in a text, with the character after it, or null if nothing changes. */
    public static @Nullable String respell(String text, int start, DecimalFormat format) {
        if (start < 0 || start >= text.length()) {
            return null;
        }
        String respelled = new LookAlikes(text, start, format).respell();
        return text.startsWith(respelled, start) ? null : respelled;
    }

    private String respell() {
        copyAffix(format.getPositivePrefix(), format.getNegativePrefix());
        copyGroups();
        copyUpTo(NumeralExtent.endOfNumeral(text, index(), symbols));
        copyAffix(format.getPositiveSuffix(), format.getNegativeSuffix());
        // The format must see all that it could take for a suffix, and whether anything follows.
        int suffix = Math.max(
                format.getPositiveSuffix().length(), format.getNegativeSuffix().length());
        copyUpTo(Math.min(text.length(), index() + suffix + 1));
        return out.toString();
    }

    private void copyAffix(String positive, String negative) {
        String found = isAt(positive) ? positive : "";
        out.append(negative.length() > found.length() && isAt(negative) ? negative : found);
    }

    private boolean isAt(String affix) {
        int from = index();
        for (int i = 0; i < affix.length(); i++) {
            if (from + i >= text.length() || !areAlike(text.charAt(from + i), affix.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    // A space also ends a number, as in "12 34". So it joins digits only where the format itself would write a
    // separator.
    private void copyGroups() {
        int size = format.getGroupingSize();
        int first = digitsAt(index());
        copyUpTo(index() + first);
        while (first > 0 && first <= size && digitsAt(index() + 1) == size) {
            char typed = text.charAt(index());
            if (areAlike(typed, symbols.getGroupingSeparator())) {
                out.append(symbols.getGroupingSeparator());
            } else if (areAlike(typed, symbols.getMonetaryGroupingSeparator())) {
                out.append(symbols.getMonetaryGroupingSeparator());
            } else {
                return;
            }
            copyUpTo(index() + size);
        }
    }

    private int digitsAt(int from) {
        return NumeralExtent.endOfDigits(text, from, symbols) - from;
    }

    private void copyUpTo(int end) {
        out.append(text, index(), end);
    }

    private int index() {
        return start + out.length();
    }

    private static boolean areAlike(char a, char b) {
        return a == b
                || (SPACES.indexOf(a) >= 0 && SPACES.indexOf(b) >= 0)
                || (APOSTROPHES.indexOf(a) >= 0 && APOSTROPHES.indexOf(b) >= 0);
    }
}
