package org.numtower.ieee;

import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.radix.PowersOfTen;

/** Python's rules for doubles, where they are not Java's. Nothing here throws: callers refuse a zero divisor. */
public final class FloatArithmetic {
    /** At this many places, a step is under half the least gap between doubles, so rounding changes nothing. */
    private static final int PLACES_THAT_KEEP_ALL = 324;

    /** At this many places, half a step is above every finite double, so all round to zero. */
    private static final int PLACES_THAT_KEEP_NONE = -309;

    private FloatArithmetic() {}

    /** Returns the remainder with the divisor's sign. Java's {@code %} is exact, and has the dividend's. */
    public static double floorMod(double dividend, double divisor) {

        double remainder = dividend % divisor;
        if (remainder == 0) {
            return Math.copySign(0.0, divisor);
        }
        return signsDiffer(remainder, divisor) ? remainder + divisor : remainder;
    }

    /** Returns the quotient that goes with {@link #floorMod}: {@code 1 // 0.1} is 9, though {@code 1 / 0.1} is 10. */
    public static double floorDivide(double dividend, double divisor) {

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
    public static boolean hasComplexPower(double base, double exponent) {
        return base < 0 && Double.isFinite(base) && Double.isFinite(exponent) && !isInteger(exponent);
    }

    /** IEEE 754's pow, for a power that is not complex. It is the same on every JVM. */
    public static double pow(double base, double exponent) {
        if (base == 1 || (base == -1 && Double.isInfinite(exponent))) {
            return 1; // Java gives NaN if the exponent is not finite.
        } else if (base == 0 || !Double.isFinite(base) || !Double.isFinite(exponent)) {
            return StrictMath.pow(base, exponent);
        } else if (exponent == 0.5) {
            return Math.sqrt(base);
        }
        return isInteger(exponent) ? WholePower.of(base, exponent) : FractionalPower.of(base, exponent);
    }

    /** Returns the double nearest to the exact value rounded half to even at a decimal place, or an infinity. */
    public static double round(double value, int digits) {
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
        return Math.copySign(roundMagnitude(value, digits), value);
    }

    // Counts the magnitude in units of 10^-digits, exactly, and rounds the count.
    private static double roundMagnitude(double value, int digits) {
        int exponent = DoubleParts.exponent(value);
        long[] numerator = Naturals.shiftLeft(Naturals.of(DoubleParts.significand(value)), Math.max(exponent, 0));
        long[] up = PowersOfTen.of(Math.max(digits, 0));
        long[] down = PowersOfTen.of(Math.max(-digits, 0));
        long[] unit = Naturals.shiftLeft(down, Math.max(-exponent, 0));
        Division.Result split = Division.divide(Multiplication.multiply(numerator, up), unit);
        int againstHalf = Naturals.compare(Naturals.shiftLeft(split.remainder(), 1), unit);
        boolean goesUp = againstHalf > 0 || (againstHalf == 0 && Naturals.testBit(split.quotient(), 0));
        long[] units = goesUp ? Naturals.add(split.quotient(), Naturals.ONE) : split.quotient();
        return BinaryFormat.DOUBLE.nearest(Multiplication.multiply(units, down), up);
    }

    public static boolean isInteger(double value) {
        return Double.isFinite(value) && value == Math.rint(value);
    }

    private static boolean signsDiffer(double a, double b) {
        return (a < 0) != (b < 0);
    }
}
