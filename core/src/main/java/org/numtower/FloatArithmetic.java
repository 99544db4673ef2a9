package org.numtower;

import org.numtower.ieee.ExactPowers;
import org.numtower.ieee.FractionalPower;
import org.numtower.ieee.WholePower;

/** Python's rules for doubles, where they are not Java's. */
final class FloatArithmetic {
    /** At this many places, a step is under half the least gap between doubles, so rounding changes nothing. */
    private static final int PLACES_THAT_KEEP_ALL = 324;

    /** At this many places, half a step is above every finite double, so all round to zero. */
    private static final int PLACES_THAT_KEEP_NONE = -309;

    private FloatArithmetic() {}

    static double divide(double dividend, double divisor) {
        requireDivisor(divisor);
        return dividend / divisor;
    }

    /** Returns the remainder with the divisor's sign. Java's {@code %} is exact, and has the dividend's. */
    static double floorMod(double dividend, double divisor) {
        requireDivisor(divisor);
        double remainder = dividend % divisor;
        if (remainder == 0) {
            return Math.copySign(0.0, divisor);
        }
        return signsDiffer(remainder, divisor) ? remainder + divisor : remainder;
    }

    /** Returns the quotient that goes with {@link #floorMod}: {@code 1 // 0.1} is 9, though {@code 1 / 0.1} is 10. */
    static double floorDivide(double dividend, double divisor) {
        requireDivisor(divisor);
        double remainder = dividend % divisor;
        double quotient = (dividend - remainder) / divisor;
        if (remainder != 0 && signsDiffer(remainder, divisor)) {
            quotient -= 1;
        }
        if (quotient == 0) {
            return Math.copySign(0.0, dividend / divisor);
        }
        // The quotient is whole but for rounding errors. Take the nearest whole number, a tie going down.
        double floor = Math.floor(quotient);
        return quotient - floor > 0.5 ? floor + 1 : floor;
    }

    /** Returns whether the power is off the real line. */
    static boolean hasComplexPower(double base, double exponent) {
        return base < 0 && Double.isFinite(base) && Double.isFinite(exponent) && !isInteger(exponent);
    }

    /** Returns a power that is not {@linkplain #hasComplexPower complex}. */
    static double pow(double base, double exponent) {
        if (base == 0 && exponent < 0 && Double.isFinite(exponent)) {
            throw new DivisionByZeroException("zero to a negative power");
        }
        double power = ieeePow(base, exponent);
        if (Double.isInfinite(power) && Double.isFinite(base) && Double.isFinite(exponent)) {
            throw new OverflowException("the power is too large for a float");
        }
        return power;
    }

    /** IEEE 754's pow, for a power that is not complex. It never throws, and is the same on every JVM. */
    static double ieeePow(double base, double exponent) {
        if (base == 1 || (base == -1 && Double.isInfinite(exponent))) {
            return 1; // Java gives NaN if the exponent is not finite.
        } else if (base == 0 || !Double.isFinite(base) || !Double.isFinite(exponent)) {
            return StrictMath.pow(base, exponent);
        } else if (exponent == 0.5) {
            return Math.sqrt(base);
        }
        return isInteger(exponent) ? WholePower.of(base, exponent) : FractionalPower.of(base, exponent);
    }

    /** Returns the double nearest to the exact value rounded half to even at a decimal place. */
    static double round(double value, int digits) {
        if (!Double.isFinite(value) || digits >= PLACES_THAT_KEEP_ALL) {
            return value;
        } else if (digits <= PLACES_THAT_KEEP_NONE) {
            return Math.copySign(0.0, value);
        } else if (digits >= 0 && digits <= ExactPowers.MAX_EXPONENT) {
            // Below 2^52 every halfway point is a double, so rounding the product can reach one but never cross it.
            double scaled = value * ExactPowers.ofTen(digits);
            double nearest = Math.rint(scaled);
            if (Math.abs(scaled) < 0x1p52 && Math.abs(scaled - nearest) < 0.5) {
                return nearest / ExactPowers.ofTen(digits);
            }
        }
        double rounded = Fraction.from(value).round(digits).doubleValue();
        if (Double.isInfinite(rounded)) {
            throw new OverflowException("the rounded value is too large for a float");
        }
        return Math.copySign(rounded, value);
    }

    static boolean isInteger(double value) {
        return Double.isFinite(value) && value == Math.rint(value);
    }

    private static boolean signsDiffer(double a, double b) {
        return (a < 0) != (b < 0);
    }

    private static void requireDivisor(double divisor) {
        if (divisor == 0) {
            throw new DivisionByZeroException("division by zero");
        }
    }
}
