package org.numtower.ieee;

/** The inverse hyperbolic functions, which Java lacks, arranged so that nothing cancels or overflows. */
public final class InverseHyperbolic {
    /** Above this, x * x + 1 rounds to x * x. */
    private static final double LARGE = 0x1p28;

    private InverseHyperbolic() {}

    /** Returns {@code ln(x + sqrt(x^2 + 1))}. */
    public static double asinh(double x) {
        double a = Math.abs(x);
        return Math.copySign(a > LARGE ? logOfTwice(a) : StrictMath.log1p(a + a * a / (1 + Math.sqrt(a * a + 1))), x);
    }

    /** Returns {@code ln(x + sqrt(x^2 - 1))}, which is NaN below 1. */
    public static double acosh(double x) {
        double t = x - 1;
        if (t < 0) {
            return Double.NaN;
        }
        return x > LARGE ? logOfTwice(x) : StrictMath.log1p(t + Math.sqrt(t * (t + 2)));
    }

    /** Returns {@code ln((1 + x) / (1 - x)) / 2}, and NaN at the poles and beyond them. */
    public static double atanh(double x) {
        double a = Math.abs(x);
        return a >= 1 ? Double.NaN : Math.copySign(StrictMath.log1p(2 * a / (1 - a)) / 2, x);
    }

    private static double logOfTwice(double x) {
        return Logarithm.of(x) + Logarithm.LN_2.high();
    }
}
