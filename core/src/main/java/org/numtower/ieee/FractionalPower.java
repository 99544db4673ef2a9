package org.numtower.ieee;

/**
 * A double to a fractional power, almost always correctly rounded.
 *
 * <p>{@link StrictMath#pow} is corrected as {@link Exponential} describes. The logarithms are taken to about 80 bits,
 * of which {@code y ln x} loses ten at most, so the result can be wrong only within a small fraction of a last place
 * from a tie.
 */
public final class FractionalPower {
    private FractionalPower() {}

    /**
     * Raises a double to a power.
     *
     * @param base positive and finite
     * @param exponent finite and not whole
     * @return the power, which may be zero or infinite
     */
    public static double of(double base, double exponent) {
        return Exponential.corrected(
                StrictMath.pow(base, exponent), Logarithm.precise(base).multiply(DoubleWord.of(exponent)));
    }
}
