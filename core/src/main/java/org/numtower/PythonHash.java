package org.numtower;

import java.math.BigDecimal;
import org.numtower.ieee.DoubleParts;

/** The hash of 64-bit CPython: a number's magnitude modulo the prime 2^61 - 1, with the number's sign. */
final class PythonHash {
    private static final int BITS = 61;
    private static final long MODULUS = (1L << BITS) - 1;

    /** {@code sys.hash_info.inf}: the hash of infinity, and of a fraction whose denominator has no inverse. */
    private static final long INFINITY = 314_159;

    /** {@code sys.hash_info.imag}: the weight of an imaginary part. */
    private static final long IMAGINARY = 1_000_003;

    private static final long TENTH = inverse(10);

    private PythonHash() {}

    static long of(Numeric number) {
        long hash = switch (Level.of(number)) {
            case INTEGRAL, RATIONAL -> ofRational((Rational) number);
            case REAL -> ofDouble(((Real) number).doubleValue());
            case COMPLEX -> ofComplex((Complex) number);
            case DECIMAL -> ofDecimal(((Decimal) number).toBigDecimal());
            case NONE -> number.hashCode();
        };
        return hash == -1 ? -2 : hash; // CPython keeps -1 to signal an error.
    }

    private static long ofRational(Rational value) {
        Fraction fraction = value.toFraction();
        long numerator = fraction.numerator().remainderOfMagnitude(MODULUS);
        long denominator = fraction.denominator().remainderOfMagnitude(MODULUS);
        if (denominator == 0) {
            return fraction.signum() * INFINITY;
        }
        return fraction.signum() * (denominator == 1 ? numerator : multiply(numerator, inverse(denominator)));
    }

    private static long ofDouble(double value) {
        long sign = (long) Math.signum(value);
        if (!Double.isFinite(value)) {
            return sign * INFINITY;
        }
        // 2^61 is 1, so the exponent counts modulo 61.
        long power = 1L << Math.floorMod(DoubleParts.exponent(value), BITS);
        return sign * multiply(DoubleParts.significand(value), power);
    }

    private static long ofComplex(Complex value) {
        return value.real().pythonHash() + IMAGINARY * value.imag().pythonHash(); // It wraps round, as CPython's does.
    }

    private static long ofDecimal(BigDecimal value) {
        long scale = value.scale();
        long power = scale < 0 ? pow(10, -scale) : pow(TENTH, scale);
        return value.signum() * multiply(Int.of(value.unscaledValue()).remainderOfMagnitude(MODULUS), power);
    }

    /** By Fermat's little theorem. */
    private static long inverse(long residue) {
        return pow(residue, MODULUS - 2);
    }

    private static long pow(long base, long exponent) {
        long power = 1;
        long square = base;
        for (long bits = exponent; bits != 0; bits >>= 1) {
            if ((bits & 1) != 0) {
                power = multiply(power, square);
            }
            square = multiply(square, square);
        }
        return power;
    }

    // Since 2^61 is 1, the two 61-bit halves of the product are simply added.
    private static long multiply(long a, long b) {
        long low = a * b;
        long sum = (low & MODULUS) + (Math.multiplyHigh(a, b) << (Long.SIZE - BITS) | low >>> BITS);
        return sum >= MODULUS ? sum - MODULUS : sum;
    }
}
