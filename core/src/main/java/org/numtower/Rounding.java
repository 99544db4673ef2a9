package org.numtower;

import java.math.RoundingMode;
import java.util.Objects;
import org.numtower.decimal.LostFraction;
import org.numtower.decimal.RoundingDirection;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.radix.PowersOfTen;

/** Rounds exact quotients to integers, to decimal places and to multiples, under any {@link RoundingMode}. */
final class Rounding {
    private Rounding() {}

    /**
     * Returns {@code n / d} rounded to an integer. The terms need not be coprime; {@code d} is positive.
     *
     * @throws DomainException if the mode is {@code UNNECESSARY} and {@code d} does not divide {@code n}
     */
    static Int divide(Int n, Int d, RoundingMode mode) {
        if (n.isSmall() && d.isSmall()) {
            return Int.of(divide(n.longValue(), d.longValue(), mode));
        }
        return divide(n.signum(), n.magnitude(), d.magnitude(), mode);
    }

    /**
     * Returns {@code (a * b) / (c * d)} rounded to an integer. Only the result is held to the size limit, and not the
     * products.
     *
     * @throws DivisionByZeroException if {@code c} or {@code d} is zero
     */
    static Int divideProducts(Int a, Int b, Int c, Int d, RoundingMode mode) {
        c.requireDivisor();
        d.requireDivisor();
        int sign = c.signum() * d.signum();
        if (a.isSmall() && b.isSmall() && c.isSmall() && d.isSmall()) {
            return divide(a.multiply(sign * b.longValue()), c.multiply(d).abs(), mode);
        }
        Limits.checkBits((long) a.bitLength() + b.bitLength() - c.bitLength() - d.bitLength() - 1);
        return divide(
                sign * a.signum() * b.signum(),
                Multiplication.multiply(a.magnitude(), b.magnitude()),
                Multiplication.multiply(c.magnitude(), d.magnitude()),
                mode);
    }

    private static Int divide(int sign, long[] n, long[] d, RoundingMode mode) {
        Division.Result split = Division.divide(n, d);
        long[] kept = split.quotient();
        int increment = increment(mode, sign, Naturals.limb(kept, 0), LostFraction.of(split.remainder(), d));
        return Int.ofMagnitude(sign, increment == 0 ? kept : Naturals.add(kept, Naturals.ONE));
    }

    /** The one-word form of {@link #divide(Int, Int, RoundingMode)}. */
    static long divide(long n, long d, RoundingMode mode) {
        long kept = n / d;
        // A remainder means d >= 2, so the quotient has room for one more.
        return kept + (n >> 63 | 1) * increment(mode, n, kept, LostFraction.of(Math.abs(n - kept * d), d));
    }

    /** Returns {@code value} rounded to a multiple of {@code 10^-digits}. */
    static Int toDigits(Int value, int digits, RoundingMode mode) {
        Objects.requireNonNull(mode, "mode");
        return digits >= 0 ? value : toPowerOfTen(value, Int.ONE, -(long) digits, mode);
    }

    /** Returns {@code value} rounded to a multiple of {@code 10^-digits}. */
    static Fraction toDigits(Fraction value, int digits, RoundingMode mode) {
        Objects.requireNonNull(mode, "mode");
        long unscaled = DecimalWordArithmetic.roundToWord(value, digits, mode);
        if (unscaled != DecimalWordArithmetic.OVERFLOW) {
            return DecimalWordArithmetic.toFraction(unscaled, digits);
        }
        Int n = value.numerator();
        Int d = value.denominator();
        if (digits <= 0) {
            return Fraction.of(toPowerOfTen(n, d, -(long) digits, mode));
        }
        // A decimal that ends at all ends within as many places as its denominator has bits.
        if (digits >= d.bitLength()) {
            if (PowersOfTen.dividesPowerOfTen(d.magnitude())) {
                return value;
            }
            if (mode == RoundingMode.UNNECESSARY) {
                throw roundingNecessary();
            }
        }
        Limits.checkBits(Math.max(0, n.bitLength() - d.bitLength()) + (long) (digits * PowersOfTen.BITS_PER_DIGIT));
        Int scale = Int.powerOfTen(digits);
        return Fraction.of(divideProducts(n, scale, d, Int.ONE, mode), scale);
    }

    /** Returns {@code value * 10^scale} rounded to an integer, for a scale within the limit. */
    static Int toUnscaled(Fraction value, int scale, RoundingMode mode) {
        Limits.checkDecimalExponent(scale);
        Int power = Int.powerOfTen(Math.abs(scale));
        return divideProducts(
                value.numerator(), scale < 0 ? Int.ONE : power, value.denominator(), scale < 0 ? power : Int.ONE, mode);
    }

    /**
     * Returns the multiple of {@code step} that {@code mode} picks for {@code value}.
     *
     * @throws DomainException if {@code step} is not positive
     */
    static Fraction toMultiple(Fraction value, Fraction step, RoundingMode mode) {
        if (step.signum() <= 0) {
            throw new DomainException("the step to round to must be positive, not " + Excerpt.of(step));
        }
        return step.multiply(
                divideProducts(value.numerator(), step.denominator(), value.denominator(), step.numerator(), mode));
    }

    /** Rounds {@code n / d} to a multiple of {@code 10^exponent}, forming that power only if the result needs it. */
    private static Int toPowerOfTen(Int n, Int d, long exponent, RoundingMode mode) {
        long unitBits = (long) ((double) exponent * PowersOfTen.BITS_PER_DIGIT);
        // |n / d| is below 2^(bits of n - bits of d + 1).
        boolean belowHalfAUnit = (long) n.bitLength() - d.bitLength() + 2 <= unitBits;
        if (n.isZero() || (belowHalfAUnit && increment(mode, n.signum(), 0, LostFraction.BELOW_HALF) == 0)) {
            return Int.ZERO;
        }
        Limits.checkBits(unitBits + 1);
        Int unit = Int.powerOfTen((int) exponent);
        return divideProducts(n, Int.ONE, d, unit, mode).multiply(unit);
    }

    /** Returns 1 if a quotient, which has the sign of a word, is rounded away from zero, and otherwise 0. */
    static int increment(RoundingMode mode, long sign, long kept, int lost) {
        if (mode == RoundingMode.UNNECESSARY && lost != LostFraction.NONE) {
            throw roundingNecessary();
        }
        return RoundingDirection.increment(mode, sign, kept, lost);
    }

    static DomainException roundingNecessary() {
        return new DomainException("rounding is necessary, but the mode is UNNECESSARY");
    }
}
