package org.numtower.ieee;

import org.numtower.ball.Ball;
import org.numtower.ball.Constants;
import org.numtower.ball.Exponentials;

/**
 * The gamma function and the logarithm of its magnitude, almost always correctly rounded. A pole gives NaN.
 *
 * <p>Both come from Stirling's series, {@code ln gamma(y) = (y - 1/2) ln y - y + ln sqrt(2 pi) + sum c(k) / y^(2k-1)},
 * after {@code gamma(x) = gamma(x + n) / (x (x + 1) ... (x + n - 1))} has made the argument large. In pairs of doubles
 * that errs by about 2^-70. Beside a zero of the logarithm (1, 2, and two between each pair of poles left of -2) such
 * an error would show, so there the same sum is taken in balls.
 */
public final class Gamma {
    /** The numerator and denominator of each c(k) = B(2k) / (2k (2k - 1)), where B is a Bernoulli number. */
    private static final long[][] STIRLING = {
        {1, 12}, {-1, 360}, {1, 1260}, {-1, 1680}, {1, 1188},
        {-691, 360_360}, {1, 156}, {-3617, 122_400}, {43_867, 244_188}, {-174_611, 125_400}
    };

    /** From here on, the series leaves less than 2^-72. */
    private static final double PAIRS_FROM = 13;

    /** From here on, it leaves less than 2^-125. */
    private static final double BALLS_FROM = 72;

    private static final int BALL_BITS = 160;

    /** A logarithm below this magnitude is beside a zero. */
    private static final double CANCELLED = 0x1p-8;

    /** Below this magnitude, gamma(x) is 1 / x to more bits than a double has. */
    private static final double TINY = 0x1p-80;

    /** Above this, ln gamma(y) is y (ln y - 1) to more bits than a double has. */
    private static final double HUGE = 0x1p80;

    private static final DoubleWord LN_PI = new DoubleWord(0x1.250d048e7a1bdp0, 0x1.7abf2ad8d5088p-57);
    private static final DoubleWord LN_SQRT_TAU = new DoubleWord(0x1.d67f1c864beb5p-1, -0x1.65b5a1b7ff5dfp-55);

    private Gamma() {}

    /** Returns the gamma function of any double. */
    public static double of(double x) {
        if (Double.isNaN(x) || isPole(x)) {
            return Double.NaN;
        } else if (x > HUGE) {
            return Double.POSITIVE_INFINITY;
        } else if (Math.abs(x) < TINY) {
            return 1 / x;
        }
        DoubleWord logarithm = byPairs(x);
        double estimate = StrictMath.exp(logarithm.high());
        // The low half is worth many last places, so it is applied even to an estimate that is too small to correct.
        double magnitude = estimate < Double.MIN_NORMAL
                ? estimate + estimate * logarithm.low()
                : Exponential.corrected(estimate, logarithm);
        return x < 0 && Math.floor(x) % 2 != 0 ? -magnitude : magnitude;
    }

    /** Returns {@code ln |gamma(x)|} for any double. */
    public static double logarithm(double x) {
        if (!Double.isFinite(x)) {
            return Math.abs(x);
        } else if (isPole(x)) {
            return Double.NaN;
        } else if (x == 1 || x == 2) {
            return 0;
        } else if (Math.abs(x) < TINY) {
            return -Logarithm.of(Math.abs(x));
        } else if (x > HUGE) {
            DoubleWord factor = Logarithm.precise(x).subtract(DoubleWord.of(1));
            return factor.multiply(DoubleWord.of(x / HUGE)).high() * HUGE; // A pair cannot split the largest doubles.
        }
        double logarithm = byPairs(x).high();
        return Math.abs(logarithm) < CANCELLED ? byBalls(x) : logarithm;
    }

    private static boolean isPole(double x) {
        return x <= 0 && x == Math.rint(x);
    }

    private static DoubleWord byPairs(double x) {
        if (x < 0) {
            // Reflection: gamma(x) gamma(-x) = -pi / (x sin(pi x)).
            DoubleWord divisor = Trigonometry.sinPi(x).multiply(DoubleWord.of(x));
            return LN_PI.subtract(Logarithm.precise(divisor.abs())).subtract(byPairs(-x));
        }
        DoubleWord y = DoubleWord.of(x);
        DoubleWord product = DoubleWord.of(1);
        for (int n = 1; y.high() < PAIRS_FROM; n++) {
            product = product.multiply(y);
            y = DoubleWord.sum(x, n);
        }
        double tail = 0;
        for (int k = STIRLING.length - 1; k > 0; k--) {
            tail = (tail + (double) STIRLING[k][0] / (double) STIRLING[k][1]) / (y.high() * y.high());
        }
        DoubleWord first = DoubleWord.of((double) STIRLING[0][1]).reciprocal();
        DoubleWord series = first.add(DoubleWord.of(tail)).multiply(y.reciprocal());
        DoubleWord leading = y.subtract(DoubleWord.of(0.5)).multiply(Logarithm.precise(y));
        return leading.subtract(y).add(LN_SQRT_TAU).add(series).subtract(Logarithm.precise(product));
    }

    // Left of -20, no double is near enough to a zero to come here, so the product is short.
    private static double byBalls(double x) {
        int bits = BALL_BITS;
        Ball y = Ball.of(x);
        Ball product = Ball.ONE;
        for (int n = 0; x + n < BALLS_FROM; n++) {
            product = product.multiply(y, bits);
            y = y.add(Ball.ONE, bits);
        }
        Ball square = y.square(bits);
        Ball series = Ball.ZERO;
        for (int k = STIRLING.length - 1; k >= 0; k--) {
            series = series.divide(square, bits)
                    .add(Ball.of(STIRLING[k][0]).divide(Ball.of(STIRLING[k][1]), bits), bits);
        }
        Ball leading = y.subtract(Ball.of(0.5), bits).multiply(Exponentials.log(y, bits), bits);
        Ball factor = Constants.pi(bits).shift(1).sqrt(bits).divide(product.abs(), bits);
        return Midpoint.nearest(
                leading.subtract(y, bits).add(series.divide(y, bits), bits).add(Exponentials.log(factor, bits), bits));
    }
}
