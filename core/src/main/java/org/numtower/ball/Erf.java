package org.numtower.ball;

import static org.numtower.ball.Ball.ONE;
import static org.numtower.ball.Ball.ROUGH;
import static org.numtower.ball.TermSizes.LOG2_OF_E;

/**
 * The error function of a ball, and its complement. With f = exp(-x^2) / sqrt(pi) and a positive x, there are two series:
 *
 * <pre>
 * erf x  = 2 x f (1 + 2x^2/3 + (2x^2)^2/(3 5) + ...)
 * erfc x = (f / x) (1 - 1/(2x^2) + (1 3)/(2x^2)^2 - ...)
 * </pre>
 *
 * The first converges, and has no terms that cancel. The second does not, but its error is below the first term left
 * out (Abramowitz and Stegun, 7.1.6 and 7.1.23), and its least term is about exp(-x^2).
 */
public final class Erf {
    private static final int GUARD_BITS = 12;

    /** Above 2 / sqrt(pi), the greatest slope. */
    private static final Bound SLOPE = Bound.above(1.13, 0);

    private Erf() {}

    public static Ball erf(Ball x, long bits) {
        if (x.signum < 0) {
            return erf(x.negate(), bits).negate();
        }
        return x.isBounded() ? erfOfExact(x.midpoint(), bits).widen(drift(x)) : x;
    }

    /** Returns {@code 1 - erf(x)}. */
    public static Ball erfc(Ball x, long bits) {
        if (x.signum <= 0) {
            return ONE.subtract(erf(x, bits + 2), bits);
        }
        return erfcOfExact(x.midpoint(), bits).widen(drift(x));
    }

    /** The slope is 2 exp(-x^2) / sqrt(pi), and so is greatest at the point nearest to zero. No value is 2 from another. */
    private static Bound drift(Ball x) {
        if (x.isExact()) {
            return Bound.ZERO;
        }
        Bound drift = x.radius.multiply(SLOPE);
        if (x.lowerLog2() > 0) {
            long bits = 2 * Math.min(x.top(), ROUGH) + 8;
            Ball nearest = x.abs().lower(bits);
            drift = nearest.signum > 0
                    ? drift.multiply(
                            Exponentials.exp(nearest.square(bits).negate(), 8).above())
                    : drift;
        }
        return drift.exponent() < 1 ? drift : Bound.powerOfTwo(1);
    }

    private static Ball erfOfExact(Ball x, long bits) {
        if (x.isZero()) {
            return x;
        }
        double fall = fall(x);
        if (fall > (double) (bits + GUARD_BITS)) {
            // erfc x <= exp(-x^2), and the estimate of that is good to far less than a bit.
            return ONE.widen(Bound.powerOfTwo(1 - (long) Math.min(fall * (1 - 1e-12), 1e18)));
        }
        long rest = bits - (long) fall;
        return isFar(fall, rest) ? ONE.subtract(asymptotic(x, rest), bits) : convergent(x, bits);
    }

    private static Ball erfcOfExact(Ball x, long bits) {
        double fall = fall(x);
        return isFar(fall, bits)
                ? asymptotic(x, bits)
                : ONE.subtract(convergent(x, bits + (long) fall + Math.max(x.top(), 0) + 2), bits);
    }

    /** Returns about -log2 exp(-x^2). */
    private static double fall(Ball x) {
        double value = x.doubleValue();
        return value * value * LOG2_OF_E;
    }

    /** Tells whether the terms of the second series fall far enough for so many bits. */
    private static boolean isFar(double fall, long bits) {
        return fall > (double) (Math.max(bits, 0) + 3 * GUARD_BITS);
    }

    private static Ball convergent(Ball x, long bits) {
        long working = bits + GUARD_BITS + 2 * Math.max(x.top(), 0);
        Ball square = x.square(working);
        Ball sum = ErfSeries.convergent(square.shift(1), working);
        return sum.multiply(x.shift(1), working).multiply(density(square, working), bits);
    }

    private static Ball asymptotic(Ball x, long bits) {
        long working = Math.max(bits, 0) + GUARD_BITS;
        Ball square = x.square(working + 2 * Math.min(x.top(), ROUGH));
        Ball density = density(square, working);
        if (density.containsZero()) {
            // The result is below the range, and below this bound.
            return Ball.ZERO.widen(ONE.shift(-Ball.MAX_LOG2 / 2));
        }
        Ball sum = ErfSeries.asymptotic(ONE.divide(square.shift(1), working), working);
        return sum.multiply(density, working).divide(x, working);
    }

    private static Ball density(Ball square, long bits) {
        return Exponentials.exp(square.negate(), bits).multiply(Constants.inverseSqrtOfPi(bits), bits);
    }
}
