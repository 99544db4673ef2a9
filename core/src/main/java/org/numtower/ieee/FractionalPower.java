package org.numtower.ieee;

/**
 * A double to a fractional power, almost always correctly rounded.
 *
 * <p>{@link Math#pow} differs between JVMs. {@link StrictMath#pow} does not, but it often misses the nearest double,
 * which the C libraries under CPython seldom do. So its estimate p of x^y is corrected: x^y = p e^d, where
 * d = y ln x - ln p is so small that e^d is 1 + d. The logarithms are taken to about 80 bits, of which d loses ten at
 * most, so the result can be wrong only within a small fraction of a last place from a tie.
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
        double estimate = StrictMath.pow(base, exponent);
        if (estimate < Double.MIN_NORMAL || Double.isInfinite(estimate)) {
            return estimate;
        }
        DoubleWord wanted = Logarithm.precise(base).multiply(DoubleWord.of(exponent));
        DoubleWord found = Logarithm.precise(estimate);
        double d = (wanted.high() - found.high()) + (wanted.low() - found.low());
        // Working near 1 keeps the correction of a tiny estimate from underflowing.
        double unit = Math.scalb(1.0, Math.getExponent(estimate));
        double scaled = estimate / unit;
        return (scaled + scaled * d) * unit;
    }
}
