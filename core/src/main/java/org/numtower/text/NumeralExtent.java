package org.numtower.text;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;

/**
 * How much a {@link DecimalFormat} could read at a place in a text. It has no limits of its own: it takes quadratic time
 * over long digits, and JDK 17 lets a long exponent wrap round.
 *
 * @param length the number of digits and marks between them
 * @param exponent the size of the exponent after them, held short of overflow, or 0
 */
public record NumeralExtent(int length, long exponent) {
    /** Returns bounds that hold whichever of the format's prefixes it takes. */
    public static NumeralExtent measure(String text, int start, DecimalFormat format) {
        DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
        NumeralExtent positive = afterPrefix(text, start, format.getPositivePrefix(), symbols);
        NumeralExtent negative = afterPrefix(text, start, format.getNegativePrefix(), symbols);
        return new NumeralExtent(
                Math.max(positive.length, negative.length), Math.max(positive.exponent, negative.exponent));
    }

    /** Tells whether a format writes an exponent, for which it has no getter. */
    public static boolean hasExponent(DecimalFormat format) {
        DecimalFormat probe = (DecimalFormat) format.clone();
        probe.setMinimumIntegerDigits(1);
        probe.setMinimumFractionDigits(0);
        return probe.formatToCharacterIterator(BigDecimal.ZERO)
                .getAllAttributeKeys()
                .contains(NumberFormat.Field.EXPONENT);
    }

    private static NumeralExtent afterPrefix(String text, int start, String prefix, DecimalFormatSymbols symbols) {
        if (!text.startsWith(prefix, start)) {
            return new NumeralExtent(0, 0);
        }
        int first = start + prefix.length();
        int end = first;
        while (end < text.length() && (digit(text.charAt(end), symbols) >= 0 || isMark(text.charAt(end), symbols))) {
            end++;
        }
        String marker = symbols.getExponentSeparator();
        return new NumeralExtent(
                end - first, text.startsWith(marker, end) ? exponent(text, end + marker.length(), symbols) : 0);
    }

    private static long exponent(String text, int start, DecimalFormatSymbols symbols) {
        int index = start;
        // Some locales put direction marks around the minus sign.
        while (index < text.length()
                && (text.charAt(index) == symbols.getMinusSign()
                        || Character.getType(text.charAt(index)) == Character.FORMAT)) {
            index++;
        }
        long size = 0;
        for (; index < text.length() && digit(text.charAt(index), symbols) >= 0; index++) {
            size = Cursor.saturate(size, '0' + digit(text.charAt(index), symbols));
        }
        return size;
    }

    private static int digit(char c, DecimalFormatSymbols symbols) {
        int value = c - symbols.getZeroDigit();
        return value >= 0 && value <= 9 ? value : Character.digit(c, 10);
    }

    private static boolean isMark(char c, DecimalFormatSymbols symbols) {
        return c == symbols.getDecimalSeparator()
                || c == symbols.getGroupingSeparator()
                || c == symbols.getMonetaryDecimalSeparator()
                || c == symbols.getMonetaryGroupingSeparator();
    }
}
