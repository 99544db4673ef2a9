package org.numtower.text;

/**
 * A non-negative decimal, {@code digits * 10^exponent}. Zeros that the exponent implies are not stored, so rounding
 * costs no more than the digits that are there.
 *
 * @param digits ASCII digits with no leading zero, or "0"
 * @param exponent the power of ten of the last digit
 */
public record DecimalDigits(String digits, long exponent) {
    boolean isZero() {
        return digits.charAt(0) == '0';
    }

    /** Returns how many digits stand before the point: 3 for 123.4, 0 for 0.5 and -1 for 0.05. */
    long pointPosition() {
        return digits.length() + exponent;
    }

    /** Returns the number of digits after the point. */
    long places() {
        return Math.max(-exponent, 0);
    }

    DecimalDigits timesPowerOfTen(long power) {
        return new DecimalDigits(digits, exponent + power);
    }

    /** Rounds half to even so that at most {@code places} digits follow the point. */
    DecimalDigits roundToPlaces(long places) {
        long kept = pointPosition() + places;
        if (kept >= digits.length()) {
            return this;
        }
        if (kept < 0) {
            return new DecimalDigits("0", -places);
        }
        String head = digits.substring(0, (int) kept);
        return new DecimalDigits(roundsUp((int) kept) ? increment(head) : head.isEmpty() ? "0" : head, -places);
    }

    /** Rounds half to even so that at most {@code figures} digits, one or more, are left. */
    DecimalDigits roundToFigures(int figures) {
        DecimalDigits rounded = roundToPlaces(figures - pointPosition());
        // A carry out of 99...9 leaves one zero too many.
        return rounded.digits.length() > figures
                ? new DecimalDigits(rounded.digits.substring(0, figures), rounded.exponent + 1)
                : rounded;
    }

    DecimalDigits withoutTrailingZeros() {
        int end = digits.length();
        while (end > 1 && digits.charAt(end - 1) == '0') {
            end--;
        }
        return new DecimalDigits(digits.substring(0, end), exponent + digits.length() - end);
    }

    private boolean roundsUp(int kept) {
        char firstDropped = digits.charAt(kept);
        if (firstDropped != '5') {
            return firstDropped > '5';
        }
        boolean tie = Characters.endOfZeros(digits, kept + 1) == digits.length();
        return !tie || (kept > 0 && (digits.charAt(kept - 1) - '0') % 2 == 1);
    }

    private static String increment(String digits) {
        int last = digits.length() - 1;
        while (last >= 0 && digits.charAt(last) == '9') {
            last--;
        }
        String head = last < 0 ? "1" : digits.substring(0, last) + (char) (digits.charAt(last) + 1);
        return head + "0".repeat(digits.length() - 1 - last);
    }
}
