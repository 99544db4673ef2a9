package org.numtower.formula.value;

import org.jspecify.annotations.Nullable;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Rational;
import org.numtower.kernel.work.Steps;

/** The sizes of values in 64-bit words, from which their costs are estimated. */
public final class Sizes {
    private static final double DIGITS_PER_WORD = 19;

    private Sizes() {}

    /** Returns the length of a number's longer term or its coefficient, or of the number that a text could spell. */
    public static double words(Object value) {
        if (value instanceof Rational number) {
            return Steps.words((double) Magnitudes.bitLength(number));
        } else if (value instanceof Decimal number) {
            return wordsOfDigits(Decimals.digits(number));
        }
        return value instanceof String text ? wordsOfDigits(text.length()) : 1;
    }

    /** As {@link #words}, once the value is a fraction, so with any exponent written out. */
    public static double expandedWords(Object value) {
        if (value instanceof Decimal number) {
            return wordsOfDigits(Decimals.expandedDigits(number));
        } else if (value instanceof String text) {
            return wordsOfDigits(text.length() + largestNumberAfter("eEdD", text));
        }
        return value instanceof Float64 number && !number.isZero()
                ? Steps.words(Math.abs(Math.getExponent(number.doubleValue())))
                : words(value);
    }

    public static double wordsOfDigits(double digits) {
        return 1 + digits / DIGITS_PER_WORD;
    }

    /** Returns the largest run of digits in a text, such as the width or the precision in a format spec. */
    public static double largestNumber(String text) {
        return largestNumberAfter(null, text);
    }

    /** Counts only runs that follow one of the marks, if there are marks. Signs and underscores are passed over. */
    private static double largestNumberAfter(@Nullable String marks, String text) {
        double largest = 0;
        double run = 0;
        boolean counts = marks == null;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int character = text.codePointAt(i);
            if (Character.isDigit(character)) {
                run = counts ? 10 * run + Character.digit(character, 10) : 0;
                largest = Math.max(largest, run);
            } else if (marks == null || "+-−_".indexOf(character) < 0) {
                run = 0;
                counts = marks == null || marks.indexOf(character) >= 0;
            }
        }
        return largest;
    }
}
