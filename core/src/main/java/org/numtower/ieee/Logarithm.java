package org.numtower.ieee;

/**
 * Logarithms, the same on every JVM. Each is found to about 80 bits, so the result is the nearest double unless it is
 * extremely close to a tie.
 */
public final class Logarithm {
    static final DoubleWord LN_2 = new DoubleWord(0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56);
    private static final DoubleWord LOG2_E = new DoubleWord(0x1.71547652b82fep0, 0x1.777d0ffda0d24p-56);
    private static final DoubleWord LOG10_E = new DoubleWord(0x1.bcb7b1526e50ep-2, 0x1.95355baaafad3p-57);

    /** Up to this power of two, either way, the square of a double and its error are both in range. */
    private static final int SQUARABLE_EXPONENT = 400;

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

    /** Returns the natural logarithm of any double. */
    public static double of(double x) {
        return isOrdinary(x) ? precise(x).high() : StrictMath.log(x);
    }

    /** Returns the logarithm to base 2 of any double. */
    public static double binary(double x) {
        return isOrdinary(x) ? precise(x).multiply(LOG2_E).high() : StrictMath.log(x);
    }

    /** Returns the logarithm to base 10 of any double. */
    public static double common(double x) {
        return isOrdinary(x) ? precise(x).multiply(LOG10_E).high() : StrictMath.log(x);
    }

    /** Returns {@code ln sqrt(x^2 + y^2)} for any doubles. It neither overflows, nor cancels beside the unit circle. */
    public static double ofLength(double x, double y) {
        double longer = Math.max(Math.abs(x), Math.abs(y));
        if (!isOrdinary(longer)) {
            return of(Hypotenuse.of(x, y));
        }
        int k = Math.abs(Math.getExponent(longer)) > SQUARABLE_EXPONENT ? Math.getExponent(longer) : 0;
        double a = Math.scalb(x, -k);
        double b = Math.scalb(y, -k);
        DoubleWord squares = DoubleWord.product(a, a).add(DoubleWord.product(b, b));
        return precise(squares).add(LN_2.multiply(DoubleWord.of(2.0 * k))).high() / 2;
    }

    private static boolean isOrdinary(double x) {
        return x > 0 && Double.isFinite(x);
    }

    // For a positive, finite x. With x = m 2^k and m within a factor of sqrt(2) of 1,
    // ln x = k ln 2 + 2 (s + s^3/3 + s^5/5 + ...), where s = (m - 1) / (m + 1).
    static DoubleWord precise(double x) {
        double whole = (double) DoubleParts.significand(x); // It is normal even where x is not.
        int shift = Math.getExponent(whole * Math.sqrt(2));
        double m = Math.scalb(whole, -shift);
        int k = DoubleParts.exponent(x) + shift;
        DoubleWord s = DoubleWord.of(m - 1).multiply(DoubleWord.sum(m, 1).reciprocal());
        DoubleWord series = s.multiply(s).polynomial(COEFFICIENTS, PRECISE_TERMS);
        return LN_2.multiply(DoubleWord.of(k)).add(series.multiply(s));
    }

    static DoubleWord precise(DoubleWord x) {
        return precise(x.high()).add(DoubleWord.of(x.low() / x.high()));
    }
}
