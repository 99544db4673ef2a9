package org.numtower;

import java.math.RoundingMode;
import org.numtower.decimal.LostFraction;
import org.numtower.decimal.Tens;
import org.numtower.kernel.limbs.Words;

/**
 * Arithmetic on the digits of decimals, where those fit a {@code long}. Nothing is allocated. A method returns {@link
 * #TOO_LONG} if an operand is that, or if its result does not fit, and the caller then takes the general way.
 */
final class DecimalWordArithmetic {
    /** Stands for digits that are not held in a word. Every other word can be negated. */
    static final long TOO_LONG = Long.MIN_VALUE;

    private DecimalWordArithmetic() {}

    /** Returns the digits of a sum, at the greater of the two scales. */
    static long add(long a, int aScale, long b, int bScale) {
        long x = aScale < bScale ? withZeros(a, bScale - aScale) : a;
        long y = bScale < aScale ? withZeros(b, aScale - bScale) : b;
        long sum = x + y;
        return x == TOO_LONG || y == TOO_LONG || ((x ^ sum) & (y ^ sum)) < 0 ? TOO_LONG : sum;
    }

    static long multiply(long a, long b) {
        long product = a * b;
        return a == TOO_LONG || b == TOO_LONG || Math.multiplyHigh(a, b) != product >> 63 ? TOO_LONG : product;
    }

    /** Returns {@code a * 10^zeros}, for a count that is not negative. */
    static long withZeros(long a, long zeros) {
        return zeros <= Tens.WORD_DIGITS ? multiply(a, Tens.word((int) zeros)) : TOO_LONG;
    }

    /** Returns {@code a * 10^places}, rounded to an integer. */
    static long round(long a, long places, RoundingMode mode) {
        if (places >= 0) {
            return withZeros(a, places);
        }
        return a == TOO_LONG || places < -Tens.WORD_DIGITS
                ? TOO_LONG
                : Rounding.divide(a, Tens.word((int) -places), mode);
    }

    /** Returns {@code a * b * 10^places / divisor}, rounded to an integer. A divisor of zero gives {@link #TOO_LONG}. */
    static long roundRatio(long a, long b, long divisor, long places, RoundingMode mode) {
        long x = Math.abs(a);
        long y = Math.abs(places > 0 ? withZeros(b, places) : b);
        long d = Math.abs(places < 0 ? withZeros(divisor, -places) : divisor);
        long high = Math.multiplyHigh(x, y);
        long low = x * y;
        // Only TOO_LONG has a negative magnitude. The quotient fits if the product over 2^63 is below the divisor.
        long top = high << 1 | low >>> 63;
        if ((x | y | d) < 0 || top >= d) {
            return TOO_LONG;
        }
        long kept = top == 0 ? low / d : Words.divide(high, low, d);
        long sign = (a ^ b ^ divisor) >> 63;
        // A carry out of the greatest word gives TOO_LONG, which is its own negation.
        return (sign | 1) * (kept + Rounding.increment(mode, sign < 0, kept, LostFraction.of(low - kept * d, d)));
    }

    /** Returns {@code a / 10^scale} in lowest terms, for a scale from 0 to 18. Only twos and fives can cancel. */
    static Fraction toFraction(long a, int scale) {
        int twos = Math.min(Long.numberOfTrailingZeros(a), scale);
        long numerator = a >> twos;
        int fives = scale;
        for (; fives > 0 && numerator % 5 == 0; fives--) {
            numerator /= 5;
        }
        return Fraction.ofCoprime(numerator, Tens.word(fives) >> fives << (scale - twos));
    }
}
