package org.numtower.text;

import java.util.Optional;
import java.util.function.LongFunction;

/**
 * Finds the places of a fraction's exact decimal, with the part that repeats in parentheses.
 *
 * <p>Long division would compare remainders, at the cost of a full division for each digit. But if the denominator d is
 * below 10^w, two different remainders differ within their next w digits. So the digits repeat from wherever a window
 * of w of them recurs, and the period is found by a string search in digits that come from one large division.
 */
public final class RepeatingDecimal {
    private static final int FIRST_PERIOD_TRIED = 32;

    private RepeatingDecimal() {}

    /** Tells, by size alone, that a fraction whose denominator has so many bits needs more than {@code maxDigits} places. */
    public static boolean isSurelyLonger(int denominatorBits, int maxDigits) {
        // With s places and then a period of p, the denominator divides 10^s * (10^p - 1).
        return denominatorBits > maxDigits * 10L / 3 + 1;
    }

    /**
     * Returns the places of a positive ratio below 1, such as "58(3)"; or nothing if they have more than
     * {@code maxDigits} digits. {@code firstPlaces} gives any number of the ratio's places, unrounded.
     */
    public static Optional<String> places(LongFunction<String> firstPlaces, int denominatorBits, int maxDigits) {
        // The places before the period number as many as the denominator's factors of 2, or of 5.
        int start = Math.min(denominatorBits, maxDigits);
        int window = denominatorBits / 3 + 1;
        for (long tried = Math.max(FIRST_PERIOD_TRIED, window); ; tried *= 4) {
            String digits = firstPlaces.apply((long) start + window + Math.min(tried, maxDigits));
            int period = distanceToRecurrence(digits, start, window);
            if (period > 0) {
                return mark(digits, start, period, maxDigits);
            }
            if (tried >= maxDigits) {
                return Optional.empty();
            }
        }
    }

    /**
     * Returns how far on the {@code window} digits at {@code start} next occur, or 0. This is Knuth, Morris and Pratt's
     * search, since {@code indexOf} is quadratic on the long runs of zeros that 1/(10^n + 1) has.
     */
    private static int distanceToRecurrence(String digits, int start, int window) {
        int[] fallback = new int[window];
        int matched = 0;
        for (int i = 1; start + i < digits.length(); i++) {
            char digit = digits.charAt(start + i);
            while (matched > 0 && digits.charAt(start + matched) != digit) {
                matched = fallback[matched - 1];
            }
            if (digits.charAt(start + matched) == digit) {
                matched++;
            }
            if (matched == window) {
                return i + 1 - window;
            }
            if (i < window) {
                fallback[i] = matched;
            }
        }
        return 0;
    }

    /** Moves the period back as far as it goes. A decimal that ends is one whose period is a zero. */
    private static Optional<String> mark(String digits, int start, int period, int maxDigits) {
        int first = start;
        while (first > 0 && digits.charAt(first - 1) == digits.charAt(first - 1 + period)) {
            first--;
        }
        String fixed = digits.substring(0, first);
        String repetend = digits.substring(first, first + period);
        if (repetend.equals("0")) {
            return Optional.of(fixed);
        }
        return first + period <= maxDigits ? Optional.of(fixed + "(" + repetend + ")") : Optional.empty();
    }
}
