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
        int end = endOfMantissa(text, first, symbols);
        long size = 0;
        for (int i = startOfExponent(text, end, symbols);
                i < text.length() && digit(text.charAt(i), symbols) >= 0;
                i++) {
            size = Cursor.saturate(size, '0' + digit(text.charAt(i), symbols));
        }
        return new NumeralExtent(end - first, size);
    }

    /** Returns the index after the digits, the marks and any exponent that begin at an index. */
    static int endOfNumeral(String text, int start, DecimalFormatSymbols symbols) {
        int mantissa = endOfMantissa(text, start, symbols);
        int exponent = startOfExponent(text, mantissa, symbols);
        int end = endOfDigits(text, exponent, symbols);
        return end > exponent ? end : mantissa;
    }

    /** Returns the index after the digits that begin at an index. */
    static int endOfDigits(String text, int start, DecimalFormatSymbols symbols) {
        int end = start;
        while (end < text.length() && digit(text.charAt(end), symbols) >= 0) {
            end++;
        }
        return end;
    }

    private static int endOfMantissa(String text, int start, DecimalFormatSymbols symbols) {
        int end = start;
        while (end < text.length() && (digit(text.charAt(end), symbols) >= 0 || isMark(text.charAt(end), symbols))) {
            end++;
        }
        return end;
    }

    /** Returns where an exponent's digits would begin. With no exponent that is the mantissa's end, which is no digit. */
    private static int startOfExponent(String text, int endOfMantissa, DecimalFormatSymbols symbols) {
        String marker = symbols.getExponentSeparator();
        if (!text.startsWith(marker, endOfMantissa)) {
            return endOfMantissa;
        }
        int index = endOfMantissa + marker.length();
        // Some locales put direction marks around the minus sign.
        while (index < text.length()
                && (text.charAt(index) == symbols.getMinusSign()
                        || Character.getType(text.charAt(index)) == Character.FORMAT)) {
            index++;
        }
        return index;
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
