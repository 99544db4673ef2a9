package org.numtower;

import org.jspecify.annotations.Nullable;
import org.numtower.decimal.Tens;
import org.numtower.text.DecimalLayout;

/** Reads and writes the commonest text of a decimal: a minus sign or none, up to 18 ASCII digits, and a point or none. */
final class DecimalWordText {
    /** Room for a sign, 19 digits and a point, and for a leading zero that is written and then left out. */
    private static final int MAX_LENGTH = 24;

    private DecimalWordText() {}

    /** Returns the value of such a text, and null for any other. */
    static @Nullable Decimal parse(String text) {
        int length = text.length();
        if (length == 0 || length > Tens.WORD_DIGITS + 2) {
            return null;
        }
        int start = text.charAt(0) == '-' ? 1 : 0;
        int point = -1;
        long digits = 0;
        for (int i = start; i < length; i++) {
            char next = text.charAt(i);
            if (next >= '0' && next <= '9') {
                digits = 10 * digits + (next - '0');
            } else if (next == '.' && point < 0) {
                point = i;
            } else {
                return null;
            }
        }
        int count = length - start - (point < 0 ? 0 : 1);
        return count == 0 || count > Tens.WORD_DIGITS
                ? null
                : Decimal.of(start == 0 ? digits : -digits, point < 0 ? 0 : length - 1 - point);
    }

    /** Returns the standard's text of {@code digits / 10^scale}, for a scale from 0 to 18, or null if it is not plain. */
    static @Nullable String standard(long digits, int scale) {
        if (scale == 2 && digits >= 0 && digits <= Integer.MAX_VALUE) {
            return cents((int) digits);
        }
        return digits != Long.MIN_VALUE && DecimalLayout.isPlain(Tens.digits(Math.abs(digits)), -scale)
                ? plain(digits, scale)
                : null;
    }

    // The compiler writes such a concatenation straight into its string, where an array of ours would be copied.
    private static String cents(int digits) {
        int whole = digits / 100;
        int cents = digits - 100 * whole;
        char tens = (char) ('0' + tenth(cents));
        char ones = (char) ('0' + cents - 10 * tenth(cents));
        return whole + "." + tens + ones;
    }

    /** Returns {@code digits / 10^scale} with no exponent, for digits that can be negated and a scale from 0 to 18. */
    @SuppressWarnings("deprecation") // That constructor is right for ASCII, and is a plain copy.
    static String plain(long digits, int scale) {
        byte[] text = new byte[MAX_LENGTH];
        long rest = Math.abs(digits);
        int at = MAX_LENGTH;
        for (int left = scale; left > 0; left -= 2) {
            at -= Math.min(left, 2);
            writePair(rest % 100, text, left == 1 ? at - 1 : at);
            rest = left == 1 ? rest / 10 : rest / 100;
        }
        if (scale > 0) {
            text[--at] = '.';
        }
        for (; rest >= 100; rest /= 100) {
            at -= 2;
            writePair(rest % 100, text, at);
        }
        writePair(rest, text, at - 2);
        at -= 2 + (int) ((rest - 10) >> 63);
        text[at - 1] = '-';
        at -= (int) (digits >>> 63);
        return new String(text, 0, at, MAX_LENGTH - at);
    }

    private static void writePair(long pair, byte[] text, int at) {
        int tens = tenth((int) pair);
        text[at] = (byte) ('0' + tens);
        text[at + 1] = (byte) ('0' + (int) pair - 10 * tens);
    }

    // Right for anything below 100.
    private static int tenth(int pair) {
        return (pair * 103) >> 10;
    }
}
