package org.numtower.ieee;

import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.powers.Powers;
import org.numtower.kernel.radix.RadixParser;

/**
 * Rounds a string of digits with an exponent to the nearest double, ties to even. The cost is one pass over the digits
 * and a bounded amount of arithmetic, whatever the exponent.
 */
public final class NearestDouble {
    /** So many decimal digits, plus one unit, fit a {@code long}. */
    private static final int WORD_DIGITS = 18;

    // No midpoint of two doubles has more significant digits, so of later digits it matters only whether all are zero.
    private static final int DECISIVE_DECIMAL_DIGITS = 768;
    private static final int DECISIVE_HEXADECIMAL_DIGITS = 15;

    private NearestDouble() {}

    /** Returns the double nearest {@code digits * 10^exponent}, for ASCII digits; infinity beyond the range. */
    public static double ofDecimal(String digits, long exponent) {
        String significant = withoutLeadingZeros(digits);
        // The value is below 10^order and at least a tenth of that. Half the least double is above 10^-324.
        long order = significant.length() + exponent;
        if (significant.isEmpty() || order <= -324) {
            return 0;
        }
        if (order > 309) {
            return Double.POSITIVE_INFINITY;
        }
        double estimate = fromLeadingDigits(significant, (int) order);
        if (!Double.isNaN(estimate)) {
            return estimate;
        }
        String decisive = shorten(significant, DECISIVE_DECIMAL_DIGITS);
        return exactly(RadixParser.parse(decisive, 10), 10, (int) order - decisive.length());
    }

    /** Returns the double nearest {@code digits * 2^exponent}, for hexadecimal digits; infinity beyond the range. */
    public static double ofHexadecimal(String digits, long exponent) {
        String significant = withoutLeadingZeros(digits);
        // The value is below 2^order and at least a sixteenth of that.
        long order = 4L * significant.length() + exponent;
        if (significant.isEmpty() || order < DoubleParts.MIN_EXPONENT) {
            return 0;
        }
        if (order - 4 > Double.MAX_EXPONENT) {
            return Double.POSITIVE_INFINITY;
        }
        String decisive = shorten(significant, DECISIVE_HEXADECIMAL_DIGITS);
        return exactly(RadixParser.parse(decisive, 16), 2, (int) order - 4 * decisive.length());
    }

    /** Returns the answer if the first 18 digits and one-word arithmetic settle it, and otherwise NaN. */
    private static double fromLeadingDigits(String digits, int order) {
        int count = Math.min(digits.length(), WORD_DIGITS);
        long head = 0;
        for (int i = 0; i < count; i++) {
            head = head * 10 + (digits.charAt(i) - '0');
        }
        int exponent = order - count;
        if (head <= 1L << 53 && Math.abs(exponent) <= ExactPowers.MAX_EXPONENT) {
            // No digit was dropped and both operands are exact, so the hardware rounds once.
            return exponent < 0 ? head / ExactPowers.ofTen(-exponent) : head * ExactPowers.ofTen(exponent);
        }
        return commonRounding(head, count < digits.length() ? head + 1 : head, exponent);
    }

    /** Returns the normal double to which all from {@code low} to {@code high} times 10^exponent rounds, or NaN. */
    private static double commonRounding(long low, long high, int exponent) {
        LeadingPowerOfTen power = LeadingPowerOfTen.of(exponent);
        int shift = Long.numberOfLeadingZeros(high) - 1;
        // Each product has some 60 bits and is off by less than 2. Converting a long to a double rounds correctly.
        double below = (double) (power.multiplyToOdd(low << shift) - 2);
        double above = (double) (power.multiplyToOdd(high << shift) + 2);
        double scaled = Math.scalb(below, power.log2() + 2 - shift);
        // Scaling into the subnormals would round a second time.
        return below == above && scaled > Double.MIN_NORMAL ? scaled : Double.NaN;
    }

    private static double exactly(long[] significand, int base, int exponent) {
        long[] power = Powers.pow(Naturals.of(base), Math.abs(exponent));
        return exponent < 0
                ? BinaryFormat.DOUBLE.nearest(significand, power)
                : BinaryFormat.DOUBLE.nearest(Multiplication.multiply(significand, power), Naturals.of(1));
    }

    /** Keeps {@code count} digits, and a 1 after them if any later digit is not zero. */
    private static String shorten(String digits, int count) {
        if (digits.length() <= count) {
            return digits;
        }
        return digits.substring(0, count) + (endOfZeros(digits, count) < digits.length() ? "1" : "");
    }

    private static String withoutLeadingZeros(String digits) {
        return digits.substring(endOfZeros(digits, 0));
    }

    private static int endOfZeros(String digits, int from) {
        int end = from;
        while (end < digits.length() && digits.charAt(end) == '0') {
            end++;
        }
        return end;
    }
}
