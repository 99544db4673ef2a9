package org.numtower.ieee;

import java.math.BigInteger;
import org.numtower.kernel.limbs.Naturals;

/** The number {@code significand * 2^exponent}, never negative, for the rare cases that two doubles cannot decide. */
record Dyadic(BigInteger significand, int exponent) {
    static final Dyadic ZERO = new Dyadic(BigInteger.ZERO, 0);
    static final Dyadic ONE = new Dyadic(BigInteger.ONE, 0);

    /** Returns the exact value of a positive, finite double. */
    static Dyadic of(double value) {
        long significand = DoubleParts.significand(value);
        int zeros = Long.numberOfTrailingZeros(significand);
        return new Dyadic(BigInteger.valueOf(significand >> zeros), DoubleParts.exponent(value) + zeros);
    }

    Dyadic add(Dyadic other) {
        int least = Math.min(exponent, other.exponent);
        BigInteger aligned = other.significand.shiftLeft(other.exponent - least);
        return new Dyadic(significand.shiftLeft(exponent - least).add(aligned), least);
    }

    Dyadic multiply(Dyadic other) {
        return new Dyadic(significand.multiply(other.significand), exponent + other.exponent);
    }

    /** Returns a bound from above or from below with about {@code bits} bits: this number, if it has no more. */
    Dyadic bound(int bits, boolean above) {
        int excess = significand.bitLength() - bits;
        if (excess <= 0) {
            return this;
        }
        BigInteger kept = significand.shiftRight(excess);
        return new Dyadic(above ? kept.add(BigInteger.ONE) : kept, exponent + excess);
    }

    /** Returns the double nearest to this number over the other. */
    double nearestQuotient(Dyadic divisor) {
        int shift = exponent - divisor.exponent;
        return BinaryFormat.DOUBLE.nearest(
                Naturals.fromBigInteger(significand.shiftLeft(Math.max(shift, 0))),
                Naturals.fromBigInteger(divisor.significand.shiftLeft(Math.max(-shift, 0))));
    }
}
