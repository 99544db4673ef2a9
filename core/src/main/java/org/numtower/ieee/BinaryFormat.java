package org.numtower.ieee;

import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;

/**
 * Rounds exact non-negative values to a floating-point format: once, to the nearest value, ties to even. Results are
 * doubles in both formats, and a cast of a {@link #FLOAT} result to {@code float} rounds no further. A value too large
 * for the format gives infinity, at the latest in that cast.
 */
public enum BinaryFormat {
    FLOAT(24, -149),
    DOUBLE(53, -1074);

    /** Quotients are taken to this many bits, or one more. */
    private static final int QUOTIENT_BITS = 62;

    /** Cutting two terms to 63 bits moves such a quotient by less than this. */
    private static final int CUT_ERROR = 3;

    private final int precision;
    private final int leastExponent;

    BinaryFormat(int precision, int leastExponent) {
        this.precision = precision;
        this.leastExponent = leastExponent;
    }

    /** Returns the value nearest to a natural. */
    public double nearest(long[] value) {
        int last = value.length - 1;
        if (last > Double.MAX_EXPONENT / Limbs.BITS) {
            return Double.POSITIVE_INFINITY;
        } else if (this == DOUBLE && last >= 1) {
            // The leading 61 bits round as the whole does, unless they end in what may be a tie.
            int topBits = Words.bitLength(value[last]);
            long leading = value[last] << (Limbs.BITS + 1 - topBits) | value[last - 1] >> (topBits - 1);
            if ((leading & 0xFF) != 0x80) {
                return scale(leading, (last - 1L) * Limbs.BITS + topBits - 1);
            }
        }
        return last < 0 ? 0 : nearestByAllBits(value);
    }

    private double nearestByAllBits(long[] value) {
        long exponent = Naturals.bitLength(value) - 63;
        return round(Naturals.bitsAt(value, exponent), Naturals.trailingZeros(value) < exponent, exponent);
    }

    /** Returns the value nearest to the ratio of a non-negative word to a positive one. */
    public double nearest(long numerator, long denominator) {
        if (this == DOUBLE && (numerator | denominator) >> precision == 0) {
            return (double) numerator / (double) denominator;
        }
        if (numerator == 0) {
            return 0;
        }
        int numeratorShift = Long.numberOfLeadingZeros(numerator) - 1;
        int denominatorShift = Long.numberOfLeadingZeros(denominator) - 1;
        long top = numerator << numeratorShift;
        long bottom = denominator << denominatorShift;
        long quotient = scaledQuotient(top, bottom);
        boolean isInexact = quotient * bottom != top << QUOTIENT_BITS;
        return round(quotient, isInexact, denominatorShift - numeratorShift - QUOTIENT_BITS);
    }

    /** Returns the value nearest to the ratio of a natural to a positive one, nearly always in constant time. */
    public double nearest(long[] numerator, long[] denominator) {
        if (numerator.length == 0) {
            return 0;
        }
        long numeratorCut = Naturals.bitLength(numerator) - 63;
        long denominatorCut = Naturals.bitLength(denominator) - 63;
        long exponent = numeratorCut - denominatorCut - QUOTIENT_BITS;
        long estimate =
                scaledQuotient(Naturals.bitsAt(numerator, numeratorCut), Naturals.bitsAt(denominator, denominatorCut));
        double below = round(estimate - CUT_ERROR, false, exponent);
        if (estimate <= Long.MAX_VALUE - CUT_ERROR && below == round(estimate + CUT_ERROR, false, exponent)) {
            return below;
        }
        Division.Result exact = exponent < 0
                ? Division.divide(Naturals.shiftLeft(numerator, -exponent), denominator)
                : Division.divide(numerator, Naturals.shiftLeft(denominator, exponent));
        return round(Naturals.lowWord(exact.quotient()), exact.remainder().length != 0, exponent);
    }

    // Returns the floor of 2^62 * top / bottom, for two words of exactly 63 bits.
    private static long scaledQuotient(long top, long bottom) {
        return Words.divide(top >> (Long.SIZE - QUOTIENT_BITS), top << QUOTIENT_BITS, bottom);
    }

    // Rounds bits * 2^exponent, or a little more than that if it is inexact. There are 61 to 63 bits.
    private double round(long bits, boolean isInexact, long exponent) {
        long dropped = Math.max(Words.bitLength(bits) - precision, leastExponent - exponent);
        if (dropped >= Long.SIZE) {
            return 0;
        }
        // Adding just under a half carries out of the dropped bits unless they tie; the last term settles a tie.
        long tieGoesUp = isInexact ? 1 : (bits >> dropped) & 1;
        long kept = (bits + (1L << (dropped - 1)) - 1 + tieGoesUp) >>> dropped;
        return scale(kept, exponent + dropped);
    }

    // Rounds a significand of over 53 bits, and may overflow. A normal power of two is built from its bits, which is
    // much faster than scalb.
    private static double scale(long significand, long exponent) {
        if (exponent >= Double.MIN_EXPONENT && exponent <= Double.MAX_EXPONENT) {
            return (double) significand * Double.longBitsToDouble((exponent + Double.MAX_EXPONENT) << 52);
        }
        return exponent > 0 ? Double.POSITIVE_INFINITY : Math.scalb((double) significand, (int) exponent);
    }
}
