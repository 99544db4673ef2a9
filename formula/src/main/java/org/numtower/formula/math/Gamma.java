package org.numtower.formula.math;

import org.numtower.Fraction;
import org.numtower.Int;

/** The gamma function and the logarithm of its magnitude, by Stirling's series. A pole gives a NaN. */
public final class Gamma {
    /** From here on, the terms of the series below leave less than 2^-56. */
    private static final double STIRLING_FROM = 10;

    /** B(2k) / (2k (2k - 1)), where B is a Bernoulli number. */
    private static final double[] STIRLING_TERMS = {
        1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360_360, 1.0 / 156, -3617.0 / 122_400
    };

    /** Beyond this magnitude, gamma overflows on the right and underflows on the left. */
    private static final double OUT_OF_RANGE = 200;

    /** Below this magnitude, gamma(x) rounds to 1 / x. */
    private static final double TINY = 1e-20;

    private static final double SQRT_TAU = 2.5066282746310007;

    private Gamma() {}

    public static double gamma(double x) {
        if (Double.isNaN(x) || isPole(x)) {
            return Double.NaN;
        } else if (Math.abs(x) > OUT_OF_RANGE) {
            return x > 0 ? Double.POSITIVE_INFINITY : Math.copySign(0, sinPi(x));
        } else if (x == Math.rint(x)) {
            return Int.factorial((int) x - 1).doubleValue();
        } else if (Math.abs(x) < STIRLING_FROM) {
            return Math.abs(x) < TINY ? 1 / x : shifted(x);
        }
        // With y = |x|, gamma(y) is scale * root^2. The power is split so that no factor overflows early.
        double y = Math.abs(x);
        double root = Math.pow(y, y / 2 - 0.25);
        double scale = SQRT_TAU * Math.exp(correction(y)) * Math.exp(-y);
        return x > 0 ? scale * root * root : Math.PI / (y * sinPi(x)) / scale / root / root;
    }

    public static double logGamma(double x) {
        double y = Math.abs(x);
        if (!Double.isFinite(x)) {
            return y;
        } else if (y < STIRLING_FROM || isPole(x)) {
            return y < TINY && !isPole(x) ? -Math.log(y) : Math.log(Math.abs(gamma(x)));
        }
        double logarithm = (y - 0.5) * (Math.log(y) - 1) + (Math.log(SQRT_TAU) - 0.5 + correction(y));
        return x > 0 ? logarithm : Math.log(Math.PI / Math.abs(y * sinPi(x))) - logarithm;
    }

    private static boolean isPole(double x) {
        return x <= 0 && x == Math.rint(x);
    }

    /** Uses gamma(x) = gamma(x + n) / (x (x + 1) ... (x + n - 1)), with that product exact. */
    private static double shifted(double x) {
        Fraction argument = Fraction.from(x);
        Fraction product = Fraction.ONE;
        while (argument.doubleValue() < STIRLING_FROM + 0.5) {
            product = product.multiply(argument);
            argument = argument.add(1);
        }
        // x + n is rounded, and the slope of ln gamma, about ln(y - 1/2), makes up for that.
        double y = argument.doubleValue();
        double lost = argument.subtract(Fraction.from(y)).doubleValue();
        Fraction corrected = Fraction.from(gamma(y))
                .multiply(Fraction.from(lost * Math.log(y - 0.5)).add(1));
        return corrected.divide(product).doubleValue();
    }

    /** Returns ln gamma(y) less (y - 1/2) ln y - y + ln sqrt(2 pi). */
    private static double correction(double y) {
        double sum = 0;
        for (int k = STIRLING_TERMS.length - 1; k >= 0; k--) {
            sum = sum / (y * y) + STIRLING_TERMS[k];
        }
        return sum / y;
    }

    /** Returns sin(pi x), accurate near every zero, because the nearest integer is taken off exactly. */
    private static double sinPi(double x) {
        double nearest = Math.rint(x);
        double sine = Math.sin(Math.PI * (x - nearest));
        return nearest % 2 == 0 ? sine : -sine;
    }
}
