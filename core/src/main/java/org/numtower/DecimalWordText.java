package org.numtower;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.numtower.decimal.Tens;
import org.numtower.text.DecimalLayout;

/** Reads and writes the commonest text of a decimal: a minus sign or none, up to 18 ASCII digits, and a point or none. */
final class DecimalWordText {
    /** Three groups of eight digits, which leaves zeros before any word to make room for a sign and a point. */
    private static final int MAX_LENGTH = 24;

    private static final long GROUP = 100_000_000;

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
        long size = Math.abs(digits);
        long upper = size / GROUP;
        byte[] text = new byte[MAX_LENGTH];
        ByteBuffer.wrap(text)
                .putLong(0, eightDigits(upper / GROUP))
                .putLong(Long.BYTES, eightDigits(upper % GROUP))
                .putLong(2 * Long.BYTES, eightDigits(size - upper * GROUP));
        int start = MAX_LENGTH - Math.max(Tens.digits(size), scale + 1);
        if (scale > 0) {
            System.arraycopy(text, start, text, start - 1, MAX_LENGTH - scale - start);
            text[MAX_LENGTH - scale - 1] = '.';
            start--;
        }
        text[start - 1] = '-';
        start -= (int) (digits >>> 63);
        return new String(text, 0, start, MAX_LENGTH - start);
    }

    // Splits a group into two fields of four digits, then four of two and eight of one. Each product divides all the
    // fields at once: 10486 / 2^20 is a hundredth for anything below 10,000.
    private static long eightDigits(long group) {
        long fours = (group / 10_000) << 32 | group % 10_000;
        long hundreds = ((fours * 10_486) >> 20) & 0x7F_0000_007FL;
        long pairs = hundreds << 16 | (fours - 100 * hundreds);
        long tens = ((pairs * 103) >> 10) & 0x000F_000F_000F_000FL;
        return tens << 8 | (pairs - 10 * tens) | 0x3030_3030_3030_3030L;
    }

    // Right for anything below 100.
    private static int tenth(int pair) {
        return (pair * 103) >> 10;
    }
}
