package org.numtower;

import org.numtower.decimal.UnpackedDecimal;
import org.numtower.ieee.DoubleParts;
import org.numtower.kernel.powers.PythonHash;
import org.numtower.kernel.radix.PowersOfTen;

/**
 * A {@code hashCode} that depends on a number's value and not on its type, and the way to Python's own hash.
 *
 * <p>Write a value as 2^t n/d, with n and d odd and coprime, and let f be the power of five nearest to d in length.
 * The hash mixes t with n/f and d/f modulo a prime. For every integer, float and decimal, d is f, so d/f is 1 and n/f
 * can be had from the digits and the exponent, without reducing or expanding anything. Any other fraction equals no
 * value of those types, so it needs no inverse of its denominator either.
 */
final class Hashing {
    /** Below 2^31, so that a product of residues fits a long. Powers of 2 and of 5 have long periods modulo it. */
    static final long PRIME = 2_147_483_629L;

    private static final long HALF = (PRIME + 1) / 2;
    private static final long FIFTH = (PRIME + 1) / 5;

    /** 2^64 over the golden ratio: multiplying by it carries every bit into the high half. */
    private static final long SPREADER = 0x9E3779B97F4A7C15L;

    /** 1/f, by the bit length of a one-word d. */
    private static final long[] INVERSE_FIVES = new long[Long.SIZE];

    static {
        for (int bits = 1; bits < Long.SIZE; bits++) {
            INVERSE_FIVES[bits] = pow(FIFTH, PowersOfTen.fivesOfLength(bits));
        }
    }

    private Hashing() {}

    static int hashCode(Numeric number) {
        return switch (Level.of(number)) {
            case INTEGRAL -> hashCode(((Integral) number).toInt());
            case RATIONAL -> hashCode(((Rational) number).toFraction());
            case REAL -> hashCode(((Real) number).doubleValue());
            case COMPLEX ->
                ofParts(
                        ((Complex) number).real().hashCode(),
                        ((Complex) number).imag().hashCode());
            case DECIMAL -> hashCode((Decimal) number);
            case NONE -> System.identityHashCode(number);
        };
    }

    static int hashCode(Int value) {
        if (value.isSmall()) {
            return ofWord(value.longValue(), 0);
        }
        return mix(oddResidue(value), 1, value.trailingZeros());
    }

    static int hashCode(Fraction value) {
        if (value.isSmall()) {
            return ofWords(value.smallNumerator(), value.smallDenominator());
        }
        Int numerator = value.numerator();
        Int denominator = value.denominator();
        long twos = denominator.trailingZeros();
        long inverse = pow(FIFTH, PowersOfTen.fivesOfLength(denominator.bitLength() - twos));
        return mix(
                oddResidue(numerator) * inverse % PRIME,
                oddResidue(denominator) * inverse % PRIME,
                numerator.trailingZeros() - twos);
    }

    static int hashCode(double value) {
        if (!Double.isFinite(value)) {
            return Double.hashCode(value);
        }
        long significand = DoubleParts.significand(value);
        return ofWord(value < 0 ? -significand : significand, DoubleParts.exponent(value));
    }

    static int hashCode(Decimal value) {
        if (!value.isFinite() || value.isZero()) {
            return hashCode(value.isNaN() ? Double.NaN : value.doubleValue());
        }
        Int unscaled = value.unscaledValue();
        long scale = -value.exponent();
        long fives = scale < 0 ? pow(5, -scale) : pow(FIFTH, scale);
        return mix(oddResidue(unscaled) * fives % PRIME, 1, unscaled.trailingZeros() - scale);
    }

    /** Combines the hashes of a complex number's parts. Zero hashes to 0, so a real value keeps its hash. */
    static int ofParts(int real, int imag) {
        return real + (int) ((imag * SPREADER) >>> Integer.SIZE);
    }

    static long pythonHash(Numeric number) {
        long hash = switch (Level.of(number)) {
            case INTEGRAL, RATIONAL -> pythonHash(((Rational) number).toFraction());
            case REAL -> pythonHash(((Real) number).doubleValue());
            case COMPLEX ->
                PythonHash.ofComplex(
                        ((Complex) number).real().pythonHash(),
                        ((Complex) number).imag().pythonHash());
            case DECIMAL -> pythonHash(((Decimal) number).unpack());
            case NONE -> number.hashCode();
        };
        return hash == -1 ? -2 : hash; // CPython keeps -1 to signal an error.
    }

    private static long pythonHash(Fraction value) {
        return value.signum()
                * PythonHash.ofRatio(
                        value.numerator().magnitude(), value.denominator().magnitude());
    }

    private static long pythonHash(double value) {
        long size = Double.isFinite(value)
                ? PythonHash.ofBinary(DoubleParts.significand(value), DoubleParts.exponent(value))
                : PythonHash.INFINITY;
        return (long) Math.signum(value) * size;
    }

    private static long pythonHash(UnpackedDecimal value) {
        if (value.isSignaling()) {
            throw new UnsupportedOperandException("a signalling NaN has no Python hash");
        }
        long size =
                value.isFinite() ? PythonHash.ofDecimal(value.coefficient(), value.exponent()) : PythonHash.INFINITY;
        return value.isNaN() ? 0 : value.signum() * size;
    }

    /** Hashes {@code word * 2^exponent}. */
    private static int ofWord(long word, int exponent) {
        int twos = Long.numberOfTrailingZeros(word);
        return word == 0 ? 0 : mix((word >> twos) % PRIME, 1, twos + (long) exponent);
    }

    private static int ofWords(long numerator, long denominator) {
        if (numerator == 0) {
            return 0;
        }
        int twosAbove = Long.numberOfTrailingZeros(numerator);
        int twosBelow = Long.numberOfTrailingZeros(denominator);
        long d = denominator >> twosBelow;
        long inverse = INVERSE_FIVES[Long.SIZE - Long.numberOfLeadingZeros(d)];
        long n = numerator >> twosAbove;
        return mix(n % PRIME * inverse % PRIME, d % PRIME * inverse % PRIME, (long) twosAbove - twosBelow);
    }

    /** Returns the odd part of a value that is not zero, reduced as Java's {@code %} does, keeping its sign. */
    private static long oddResidue(Int value) {
        return value.signum() * value.remainderOfMagnitude(PRIME) * pow(HALF, value.trailingZeros()) % PRIME;
    }

    private static int mix(long numerator, long denominator, long twos) {
        long bits = ((denominator << Integer.SIZE) + numerator) * SPREADER + twos;
        bits = (bits ^ (bits >>> Integer.SIZE)) * SPREADER;
        return (int) (bits >>> Integer.SIZE);
    }

    private static long pow(long base, long exponent) {
        long power = 1;
        long square = base;
        for (long bits = exponent; bits != 0; bits >>= 1) {
            if ((bits & 1) != 0) {
                power = power * square % PRIME;
            }
            square = square * square % PRIME;
        }
        return power;
    }
}
