package org.numtower.ieee;

/** The natural logarithm to about 80 bits, the same on every JVM. */
public final class Logarithm {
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

    private Logarithm() {}

    /**
     * Finds a natural logarithm.
     *
     * @param x any double
     * @return the nearest double, unless the logarithm is extremely close to a tie
     */
    public static double of(double x) {
        return x > 0 && Double.isFinite(x) ? precise(x).high() : StrictMath.log(x);
    }

    // For a positive, finite x. With x = m 2^k and m within a factor of sqrt(2) of 1,
    // ln x = k ln 2 + 2 (s + s^3/3 + s^5/5 + ...), where s = (m - 1) / (m + 1).
    static DoubleWord precise(double x) {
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
