package org.numtower.ball;

/**
 * A bound on a magnitude: {@code fraction * 2^exponent}, with a fraction from 1 up to 2, or else zero or infinity.
 * Operations round up, but for those that are named for rounding down.
 */
record Bound(double fraction, long exponent) {
    static final Bound ZERO = new Bound(0, Long.MIN_VALUE / 2);
    static final Bound ONE = new Bound(1, 0);
    static final Bound INFINITE = new Bound(Double.POSITIVE_INFINITY, Long.MAX_VALUE / 2);

    /** Two exponents within this range can be added. */
    private static final long RANGE = 3L << 60;

    /** Outweighs seven roundings of a double, its own included. */
    private static final double SLACK = 0x1p-50;

    private static final int FRACTION_BITS = 52;

    static Bound powerOfTwo(long exponent) {
        return inRange(1, exponent);
    }

    /** Returns a bound above {@code value * 2^exponent}, for a positive value that is a few roundings from the truth. */
    static Bound above(double value, long exponent) {
        return normalize(value * (1 + SLACK), exponent);
    }

    /** Returns a bound below the same, well within the range. It is zero if the value is not positive. */
    static Bound below(double value, long exponent) {
        return value <= 0 ? ZERO : normalize(value * (1 - SLACK), exponent);
    }

    private static Bound normalize(double value, long exponent) {
        long raw = Double.doubleToRawLongBits(value);
        long excess = (raw >> FRACTION_BITS) - Double.MAX_EXPONENT;
        return inRange(Double.longBitsToDouble(raw - (excess << FRACTION_BITS)), exponent + excess);
    }

    private static Bound inRange(double fraction, long exponent) {
        return exponent > RANGE ? INFINITE : new Bound(fraction, Math.max(exponent, -RANGE));
    }

    /** Returns 2 to a power of at most 1023. It stops at 2^-1000, which the slack of any sum outweighs. */
    private static double twoTo(long exponent) {
        return Double.longBitsToDouble((Math.max(exponent, -1000) + Double.MAX_EXPONENT) << FRACTION_BITS);
    }

    boolean isZero() {
        return fraction == 0;
    }

    boolean isInfinite() {
        return exponent > RANGE;
    }

    boolean isBelow(Bound other) {
        return exponent != other.exponent ? exponent < other.exponent : fraction < other.fraction;
    }

    /** Returns the least power of two that is above this bound, as its exponent. Zero and infinity keep their own. */
    long log2Above() {
        return isZero() || isInfinite() ? exponent : exponent + 1;
    }

    /** Multiplies by 2 to a power of at most 2^62 either way. */
    Bound shift(long count) {
        return isZero() || isInfinite() ? this : inRange(fraction, exponent + count);
    }

    Bound add(Bound other) {
        Bound large = exponent >= other.exponent ? this : other;
        Bound small = exponent >= other.exponent ? other : this;
        if (small.isZero() || large.isInfinite()) {
            return large;
        }
        return above(large.fraction + small.fraction * twoTo(small.exponent - large.exponent), large.exponent);
    }

    /** Returns a bound below the difference, or zero. This bound is finite. */
    Bound subtractDown(Bound other) {
        if (other.isZero()) {
            return this;
        }
        return isBelow(other) ? ZERO : below(fraction - other.fraction * twoTo(other.exponent - exponent), exponent);
    }

    Bound multiply(Bound other) {
        if (isInfinite() || other.isInfinite()) {
            return INFINITE;
        }
        return isZero() || other.isZero() ? ZERO : above(fraction * other.fraction, exponent + other.exponent);
    }

    /** Returns a bound below the sum of the squares of two finite bounds, which are not both zero. */
    Bound sumOfSquaresDown(Bound other) {
        if (exponent < other.exponent) {
            return other.sumOfSquaresDown(this);
        }
        double small = other.fraction * twoTo(other.exponent - exponent);
        return below(fraction * fraction + small * small, 2 * exponent);
    }

    /** Divides by a finite bound from below. */
    Bound divide(Bound other) {
        if (isInfinite() || other.isZero()) {
            return INFINITE;
        }
        return isZero() ? ZERO : above(fraction / other.fraction, exponent - other.exponent);
    }
}
