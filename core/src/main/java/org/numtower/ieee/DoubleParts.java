package org.numtower.ieee;

/** Takes the magnitude of a finite double apart as {@code significand * 2^exponent}, with both parts integers. */
public final class DoubleParts {
    /** The bits of the significand that a double stores; a normal one has a leading 1 above them. */
    public static final int STORED_BITS = 52;

    /** The exponent of zero, of the subnormals and of the least normal doubles. */
    static final int MIN_EXPONENT = Double.MIN_EXPONENT - STORED_BITS;

    private DoubleParts() {}

    /** Returns the significand, which is below 2^53, and below 2^52 only for zero and the subnormals. */
    public static long significand(double value) {
        long stored = Double.doubleToRawLongBits(value) & ((1L << STORED_BITS) - 1);
        return Math.getExponent(value) < Double.MIN_EXPONENT ? stored : stored | (1L << STORED_BITS);
    }

    /** Returns the e for which {@code value / 2^e} is from 1/2 up to 1 in magnitude. The value must not be zero. */
    public static int order(double value) {
        return exponent(value) + Long.SIZE - Long.numberOfLeadingZeros(significand(value));
    }

    /** Returns the power of two of the significand's last bit. */
    public static int exponent(double value) {
        return Math.max(Math.getExponent(value) - STORED_BITS, MIN_EXPONENT);
    }
}
