package org.numtower.ieee;

/** The error function and its complement, each to a few units in the last place. */
public final class ErrorFunction {
    /** The series serves below this, and the continued fraction from it on. */
    private static final double CROSSOVER = 1;

    /** The complement underflows to zero before this. */
    private static final double VANISHING = 28;

    /** At the crossover, where each converges most slowly, these leave less than 2^-56. */
    private static final int SERIES_TERMS = 20;

    private static final int FRACTION_TERMS = 240;

    private static final double SQRT_PI = 1.772453850905516;

    private ErrorFunction() {}

    /** Returns the error function of any double. */
    public static double erf(double x) {
        return Math.abs(x) < CROSSOVER ? series(x) : Math.copySign(1 - tail(Math.abs(x)), x);
    }

    /** Returns {@code 1 - erf(x)}, with all its digits also where it is tiny. */
    public static double erfc(double x) {
        if (Math.abs(x) < CROSSOVER) {
            return 1 - series(x);
        }
        return x > 0 ? tail(x) : 2 - tail(-x);
    }

    /** Taylor's series, (2 / sqrt(pi)) times the sum of (-x^2)^n x / (n! (2n + 1)), by Horner's rule. */
    private static double series(double x) {
        double sum = 0;
        for (int n = SERIES_TERMS; n > 0; n--) {
            sum = -x * x / n * (1.0 / (2 * n + 1) + sum);
        }
        return 2 / SQRT_PI * (1 + sum) * x;
    }

    /** Laplace's continued fraction, exp(-x^2) / sqrt(pi) / (x + (1/2) / (x + (2/2) / (x + (3/2) / ...))). */
    private static double tail(double x) {
        if (x >= VANISHING) {
            return 0;
        }
        double denominator = x;
        for (int n = FRACTION_TERMS; n > 0; n--) {
            denominator = x + 0.5 * n / denominator;
        }
        // The rounding of x * x would be magnified by exp. The square of a short head is exact.
        double head = (float) x;
        return Exponential.of((head - x) * (head + x)) / (SQRT_PI * denominator) * Exponential.of(-head * head);
    }
}
