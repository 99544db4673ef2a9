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
    static final DoubleWord LN_2 = new DoubleWord(0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56);

    /** Each term of the series is at most 2^-5 of the one before it. */
    private static final int TERMS = 16;

    /** Later terms are under 2^-30 of the sum, so that a double is precise enough for them. */
    private static final int PRECISE_TERMS = 6;

    /** 2/1, 2/3, 2/5 and so on. */
    private static final DoubleWord[] COEFFICIENTS = new DoubleWord[TERMS];

    static {
        for (int i = 0; i < TERMS; i++) {
            COEFFICIENTS[i] = DoubleWord.of(i + 0.5).reciprocal();
        }
    }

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
        DoubleWord wanted = log(base).multiply(DoubleWord.of(exponent));
        DoubleWord found = log(estimate);
        double d = (wanted.high() - found.high()) + (wanted.low() - found.low());
        // Working near 1 keeps the correction of a tiny estimate from underflowing.
        double unit = Math.scalb(1.0, Math.getExponent(estimate));
        double scaled = estimate / unit;
        return (scaled + scaled * d) * unit;
    }

    // With x = m 2^k and m within a factor of sqrt(2) of 1, ln x = k ln 2 + 2 (s + s^3/3 + s^5/5 + ...),
    // where s = (m - 1) / (m + 1).
    private static DoubleWord log(double x) {
        double whole = (double) DoubleParts.significand(x); // It is normal even where x is not.
        int shift = Math.getExponent(whole * Math.sqrt(2));
        double m = Math.scalb(whole, -shift);
        int k = DoubleParts.exponent(x) + shift;
        DoubleWord s = DoubleWord.of(m - 1).multiply(DoubleWord.sum(m, 1).reciprocal());
        DoubleWord square = s.multiply(s);
        double tail = 0;
        for (int i = TERMS - 1; i >= PRECISE_TERMS; i--) {
            tail = tail * square.high() + COEFFICIENTS[i].high();
        }
        DoubleWord series = DoubleWord.of(tail);
        for (int i = PRECISE_TERMS - 1; i >= 0; i--) {
            series = series.multiply(square).add(COEFFICIENTS[i]);
        }
        return LN_2.multiply(DoubleWord.of(k)).add(series.multiply(s));
    }
}
