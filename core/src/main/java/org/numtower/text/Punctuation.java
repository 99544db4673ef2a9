package org.numtower.text;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Locale;

/**
 * What the marks between digits mean to the person who typed them.
 *
 * @param decimal the folded mark that starts the places, or {@link #NONE} if it must be inferred from the text
 * @param group the folded mark that goes between groups of digits
 * @param pairs whether digits may be grouped in twos
 */
public record Punctuation(char decimal, char group, boolean pairs) {
    static final char NONE = 0;
    static final char ARABIC_DECIMAL = '\u066B';
    private static final char ARABIC_GROUP = '\u066C';

    /** The punctuation of an unknown writer. */
    static final Punctuation UNKNOWN = new Punctuation(NONE, NONE, false);

    /** Returns the punctuation of a locale. */
    static Punctuation of(Locale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        if (symbols.getDecimalSeparator() == ARABIC_DECIMAL) {
            // The Arabic marks are read everywhere. Such a locale says nothing of the point and comma on a keypad.
            return UNKNOWN;
        }
        boolean pairs = writesPairs(NumberFormat.getNumberInstance(locale))
                || writesPairs(NumberFormat.getPercentInstance(locale));
        return new Punctuation(fold(symbols.getDecimalSeparator()), fold(symbols.getGroupingSeparator()), pairs);
    }

    private static boolean writesPairs(NumberFormat format) {
        return format instanceof DecimalFormat pattern && pattern.getGroupingSize() == 2;
    }

    /** Returns one character for all the ways to type a mark, or {@link #NONE} for what is no mark. */
    static char fold(int codePoint) {
        return switch (codePoint) {
            case '.', '．' -> '.';
            case ',', '，', '\u060C' -> ',';
            case '\'', '’', '‘', 'ʼ', '´' -> '\'';
            case ARABIC_DECIMAL, ARABIC_GROUP -> (char) codePoint;
            default -> Character.getType(codePoint) == Character.SPACE_SEPARATOR ? ' ' : NONE;
        };
    }

    boolean isKnown() {
        return decimal != NONE;
    }

    boolean canBeDecimal(char mark) {
        return mark == ARABIC_DECIMAL || (isKnown() ? mark == decimal : mark == '.' || mark == ',');
    }

    boolean canBeGroup(String digits) {
        return digits.length() == 3 || (pairs && digits.length() == 2);
    }

    /** Only the point and the comma change their meaning from place to place. */
    boolean canGroup(char mark) {
        return (mark == '.' || mark == ',') ? !isKnown() || mark == group : mark != ARABIC_DECIMAL;
    }
}
