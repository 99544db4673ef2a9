package org.numtower.decimal;

import java.util.function.IntBinaryOperator;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.radix.PowersOfTen;
import org.numtower.kernel.radix.RadixParser;

/** The operations that take a coefficient as a row of as many digits as the precision. */
public final class Digitwise {
    private Digitwise() {}

    /** Combines the digits, all 0 or 1, of two integers. The operator must take two zeros to zero. */
    public static UnpackedDecimal logical(
            UnpackedDecimal a, UnpackedDecimal b, IntBinaryOperator operator, Context context) {
        String x = a.coefficientText();
        String y = b.coefficientText();
        if (!isLogical(a, x) || !isLogical(b, y)) {
            return context.invalid("a logical operand has only the digits 0 and 1, and no sign or exponent");
        }
        char[] digits = new char[Math.min(context.precision, Math.max(x.length(), y.length()))];
        for (int place = 0; place < digits.length; place++) {
            digits[digits.length - 1 - place] = (char) ('0' + operator.applyAsInt(digit(x, place), digit(y, place)));
        }
        return UnpackedDecimal.of(false, RadixParser.parse(new String(digits), 10), 0);
    }

    /** Turns each 0 into 1 and each 1 into 0. */
    public static UnpackedDecimal invert(UnpackedDecimal x, Context context) {
        long[] ones = Division.divide(context.largest(false).coefficient(), Naturals.of(9))
                .quotient();
        return logical(x, UnpackedDecimal.of(false, ones, 0), (a, b) -> a ^ b, context);
    }

    private static boolean isLogical(UnpackedDecimal x, String digits) {
        return x.isFinite() && !x.negative && x.exponent == 0 && digits.chars().allMatch(digit -> digit <= '1');
    }

    private static int digit(String digits, int place) {
        return place < digits.length() ? digits.charAt(digits.length() - 1 - place) - '0' : 0;
    }

    /** Moves the digits left by {@code n} places. Those that leave are lost, or come in at the other end. */
    public static UnpackedDecimal shift(UnpackedDecimal x, UnpackedDecimal n, boolean rotates, Context context) {
        if (x.isNaN() || n.isNaN()) {
            return context.propagateNaN(x, n);
        } else if (!Quantization.isCount(n, context.precision)) {
            return context.invalid(
                    "the places to move must be an integer of at most " + context.precision + " either way");
        } else if (x.isInfinite()) {
            return x;
        }
        long left = Quantization.count(n);
        long lowDigits = left < 0 ? -left : context.precision - left;
        Division.Result parts = split(split(x.coefficient(), context.precision).remainder(), lowDigits);
        long[] high =
                rotates || left >= 0 ? context.padded(parts.remainder(), context.precision - lowDigits) : Naturals.ZERO;
        long[] low = rotates || left < 0 ? parts.quotient() : Naturals.ZERO;
        return UnpackedDecimal.of(x.negative, Naturals.add(high, low), x.exponent);
    }

    private static Division.Result split(long[] a, long lowDigits) {
        return lowDigits >= Tens.digits(a)
                ? new Division.Result(Naturals.ZERO, a)
                : Division.divide(a, PowersOfTen.of((int) lowDigits));
    }
}
