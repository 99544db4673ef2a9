package org.numtower.ieee;

/**
 * The exponential function, almost always correctly rounded.
 *
 * <p>{@link Math#exp} differs between JVMs. {@link StrictMath#exp} does not, but it often misses the nearest double,
 * even to e itself, which the C libraries under CPython seldom do. So its estimate p is corrected: e^x = p e^d, where
 * d = x - ln p is so small that e^d is 1 + d.
 */
public final class Exponential {
    private Exponential() {}

    /** Returns e to the power of any double. */
    public static double of(double x) {
        return corrected(StrictMath.exp(x), DoubleWord.of(x));
    }

    /** Returns 2 to the power of any double. */
    public static double ofTwo(double x) {
        return corrected(StrictMath.pow(2, x), Logarithm.LN_2.multiply(DoubleWord.of(x)));
    }

    /** Returns e^x from an estimate of it that has some 40 good bits. One that is not a normal double is kept. */
    static double corrected(double estimate, DoubleWord x) {
        if (estimate < Double.MIN_NORMAL || !Double.isFinite(estimate)) {
            return estimate;
        }
        DoubleWord found = Logarithm.precise(estimate);
        double d = (x.high() - found.high()) + (x.low() - found.low());
        // Working near 1 keeps the correction of a tiny estimate from underflowing.
        double unit = Math.scalb(1.0, Math.getExponent(estimate));
        double scaled = estimate / unit;
        return (scaled + scaled * d) * unit;
    }
}
