package org.numtower;

import static org.numtower.HashResidues.FIFTH;
import static org.numtower.HashResidues.HALF;
import static org.numtower.HashResidues.multiply;
import static org.numtower.HashResidues.pow;

import org.numtower.decimal.UnpackedDecimal;
import org.numtower.ieee.DoubleParts;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.powers.PythonHash;
import org.numtower.kernel.radix.PowersOfTen;

/**
 * A {@code hashCode} that depends on a number's value and not on its type, and the way to Python's own hash.
 *
 * <p>The denominator of an integer, a float or a decimal is 2^a 5^b, which has an inverse modulo a prime. Such a value
 * hashes to its residue, which can be had from the digits and the exponent, without reducing or expanding anything. Any
 * other fraction equals no value of those types, so its terms are simply mixed, and no inverse is needed.
 */
final class Hashing {
    /** 2^64 over the golden ratio: multiplying by it carries every bit into the high half. */
    private static final long SPREADER = 0x9E3779B97F4A7C15L;

    /** The power of five that has so many bits, where there is one, and its inverse. */
    private static final long[] FIVES = new long[Long.SIZE];

    private static final int[] INVERSE_FIVES = new int[Long.SIZE];

    static {
        int inverse = 1;
        for (long power = 1; power > 0; power = Math.multiplyHigh(power, 5) == 0 ? 5 * power : 0) {
            FIVES[Words.bitLength(power)] = power;
            INVERSE_FIVES[Words.bitLength(power)] = inverse;
            inverse = multiply(inverse, FIFTH);
        }
    }

    private Hashing() {}

    static int hashCode(Numeric number) {
        return switch (Level.of(number)) {
            case INTEGRAL -> ((Integral) number).toInt().hashCode();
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

    static int hashCode(Fraction value) {
        if (value.isSmall()) {
            return ofWords(value.smallNumerator(), value.smallDenominator());
        }
        // If the denominator is 2^a 5^b at all, its length tells b.
        Int denominator = value.denominator();
        int twos = denominator.trailingZeros();
        long fives = PowersOfTen.fivesOfLength(denominator.bitLength() - twos);
        int inverse = multiply(pow(HALF, twos), pow(FIFTH, fives));
        int above = multiply(value.numerator().hashCode(), inverse);
        int below = multiply(denominator.hashCode(), inverse);
        return below == 1 ? above : mix(above, below);
    }

    private static int ofWords(long numerator, long denominator) {
        int twos = Long.numberOfTrailingZeros(denominator);
        int bits = Words.bitLength(denominator) - twos;
        return denominator >> twos == FIVES[bits]
                ? HashResidues.ofBinary((long) HashResidues.of(numerator) * INVERSE_FIVES[bits], -twos)
                : mix(numerator, denominator);
    }

    static int hashCode(double value) {
        if (!Double.isFinite(value)) {
            return Double.hashCode(value);
        }
        long significand = DoubleParts.significand(value);
        return HashResidues.ofBinary(value < 0 ? -significand : significand, DoubleParts.exponent(value));
    }

    static int hashCode(Decimal value) {
        int scale = value.packedScale();
        if (scale < 0 || scale >= HashResidues.TABLED_SCALES) {
            return ofAnyDecimal(value);
        } else if (value.isShort()) {
            return HashResidues.ofDecimal(0, value.word(), scale);
        }
        return value.isPacked() ? HashResidues.ofDecimal(value.upper(), value.lower(), scale) : ofAnyDecimal(value);
    }

    private static int ofAnyDecimal(Decimal value) {
        if (!value.isFinite()) {
            return hashCode(value.isNaN() ? Double.NaN : value.doubleValue());
        }
        long exponent = value.exponent();
        return multiply(
                value.unscaledValue().hashCode(), pow(exponent < 0 ? multiply(HALF, FIFTH) : 10, Math.abs(exponent)));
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

    private static int mix(long numerator, long denominator) {
        long bits = numerator * SPREADER + denominator;
        return (int) (((bits ^ (bits >>> Integer.SIZE)) * SPREADER) >>> Integer.SIZE);
    }
}
