package org.numtower;

import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;

/** The size limits on exact values. Callers check them before the work starts. */
final class Limits {
    /** The most bits in an integer, a numerator or a denominator: as many as a {@code BigInteger} can have. */
    static final int MAX_BITS = Integer.MAX_VALUE;

    /** The largest power of ten, either way, that a short text or a scale may ask to have written out. */
    static final int MAX_DECIMAL_EXPONENT = 1_000_000;

    /** The same within JSON. A document holds many numbers, and may not grow to far more than its own length. */
    private static final int MAX_JSON_EXPONENT = 1_000;

    /** This many limbs cannot have too many bits. */
    private static final int SAFE_LIMBS = MAX_BITS / Limbs.BITS;

    private Limits() {}

    /** Refuses a result that would have at least the given number of bits, if that is too many. */
    static void checkBits(long bits) {
        if (bits > MAX_BITS) {
            throw new LimitException("the result would pass the limit of 2,147,483,647 bits in an integer");
        }
    }

    /** Refuses a natural that is too long. Counting its bits would add a tenth to the time of a short operation. */
    static void checkMagnitude(long[] natural) {
        if (natural.length > SAFE_LIMBS) {
            checkBits(Naturals.bitLength(natural));
        }
    }

    /** Refuses a product of two naturals that is sure to be too long. */
    static void checkProduct(long[] a, long[] b) {
        if (a.length + b.length > SAFE_LIMBS) {
            checkBits(Naturals.bitLength(a) + Naturals.bitLength(b) - 1);
        }
    }

    /** Refuses a power of a non-negative exponent that would have too many bits. */
    static void checkPower(Int base, long exponent) {
        // The top bits give a logarithm that is never too large. What it lets through is refused once it is computed.
        int cut = Math.max(0, base.bitLength() - 53);
        if (base.bitLength() * exponent > MAX_BITS) {
            long top = base.abs().shiftRight(cut).longValue();
            double log2 = Long.bitCount(top) == 1 ? Long.numberOfTrailingZeros(top) : log2RoundedDown(top);
            checkBits(cut * exponent + (long) (log2 * (double) exponent) + 1);
        }
    }

    /** Refuses a decimal exponent that is too far from zero. */
    static void checkDecimalExponent(long exponent) {
        if (exponent > MAX_DECIMAL_EXPONENT || exponent < -MAX_DECIMAL_EXPONENT) {
            throw new LimitException("a decimal exponent is beyond the limit of 1,000,000 either way");
        }
    }

    /** Refuses a {@code BigDecimal} of too many significant digits. */
    static void checkPrecision(int digits) {
        if (digits > MAX_DECIMAL_EXPONENT) {
            throw new LimitException("the precision of a BigDecimal is beyond the limit of 1,000,000 digits");
        }
    }

    /** Refuses the exponent of a fraction in a JSON document, if it is too far from zero. */
    static void checkJsonExponent(long exponent) {
        if (Math.abs(exponent) > MAX_JSON_EXPONENT) {
            throw new LimitException(
                    "the exponent of a fraction in JSON or in a matrix is beyond the limit of 1,000 either way");
        }
    }

    private static double log2RoundedDown(long word) {
        return Math.log((double) word) / Math.log(2) * (1 - 0x1p-50);
    }
}
