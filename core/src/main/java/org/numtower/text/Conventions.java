package org.numtower.text;

import java.text.DecimalFormatSymbols;
import java.util.Locale;

/**
 * How a person writes numbers and amounts of money. A few locales punctuate the two differently.
 *
 * @param numbers the marks in a number
 * @param money the marks in an amount
 * @param currency the sign of the writer's own currency, or nothing
 */
public record Conventions(Punctuation numbers, Punctuation money, String currency) {
    /** The conventions of an unknown writer. */
    public static final Conventions UNKNOWN = new Conventions(Punctuation.UNKNOWN, Punctuation.UNKNOWN, "");

    /** Returns the conventions of a locale. */
    public static Conventions of(Locale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        Punctuation numbers = Punctuation.of(locale);
        char decimal = Punctuation.fold(symbols.getMonetaryDecimalSeparator());
        char group = Punctuation.fold(symbols.getMonetaryGroupingSeparator());
        boolean hasOwnMarks = numbers.isKnown() && (decimal == '.' || decimal == ',');
        Punctuation money = hasOwnMarks ? new Punctuation(decimal, group, numbers.pairs()) : numbers;
        return new Conventions(numbers, money, withoutInvisibleEnds(symbols.getCurrencySymbol()));
    }

    private static String withoutInvisibleEnds(String sign) {
        int start = 0;
        int end = sign.length();
        while (start < end && Character.getType(sign.charAt(start)) == Character.FORMAT) {
            start++;
        }
        while (start < end && Character.getType(sign.charAt(end - 1)) == Character.FORMAT) {
            end--;
        }
        return sign.substring(start, end);
    }
}
