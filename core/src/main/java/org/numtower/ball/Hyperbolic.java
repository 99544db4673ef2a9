package org.numtower.ball;

import static org.numtower.ball.Ball.ONE;
import static org.numtower.ball.Ball.ROUGH;
import static org.numtower.ball.Exponentials.GUARD_BITS;

/**
 * The hyperbolic functions of balls, and their inverses. Each is a formula in balls, arranged so that nothing cancels
 * for an argument that is not negative.
 */
public final class Hyperbolic {
    private static final Ball TWO = Ball.of(2);

    private Hyperbolic() {}

    // With d = exp x - 1, sinh x = (d + d / (d + 1)) / 2.
    public static Ball sinh(Ball x, long bits) {
        if (x.signum < 0) {
            return sinh(x.negate(), bits).negate();
        }
        if (x.radiusLog2() > Monotone.WIDE_LOG2) {
            return Monotone.image(x, Hyperbolic::sinh);
        }
        long working = bits + GUARD_BITS;
        Ball d = Exponentials.expm1(x, working);
        return d.add(d.divide(d.add(ONE, working), working), bits).shift(-1);
    }

    // cosh x = 1 + 2 sinh(x/2)^2.
    public static Ball cosh(Ball x, long bits) {
        long working = bits + GUARD_BITS;
        return ONE.add(sinh(x.shift(-1), working).square(working).shift(1), bits);
    }

    // With d = exp(-2x) - 1, tanh x = -d / (d + 2).
    public static Ball tanh(Ball x, long bits) {
        if (x.signum < 0) {
            return tanh(x.negate(), bits).negate();
        }
        if (Monotone.isWide(x)) {
            return Monotone.image(x, Hyperbolic::tanh);
        }
        long working = bits + GUARD_BITS;
        Ball d = Exponentials.expm1(x.shift(1).negate(), working);
        return d.negate().divide(d.add(TWO, working), bits);
    }

    // asinh x = log(1 + x + x^2 / (1 + sqrt(1 + x^2))).
    public static Ball asinh(Ball x, long bits) {
        if (x.signum < 0) {
            return asinh(x.negate(), bits).negate();
        }
        if (Monotone.isWide(x)) {
            return Monotone.image(x, Hyperbolic::asinh);
        }
        if (x.lowerLog2() > bits) {
            return logOfTwice(x, bits);
        }
        long working = bits + GUARD_BITS;
        Ball square = x.square(working);
        Ball excess = square.divide(ONE.add(ONE.add(square, working).sqrt(working), working), working);
        return Exponentials.log1p(x.add(excess, working), bits);
    }

    // With d = x - 1, acosh x = log(1 + d + sqrt(d) sqrt(d + 2)).
    public static Ball acosh(Ball x, long bits) {
        if (x.signum > 0 && x.lowerLog2() > bits) {
            return logOfTwice(x, bits);
        }
        long working = bits + GUARD_BITS;
        Ball d = x.subtract(ONE, working);
        if (d.sign() <= 0) {
            // acosh x lies between 0 and sqrt(2d).
            return d.shift(1).sqrt(bits);
        }
        if (Monotone.isWide(x)) {
            return Monotone.image(x, Hyperbolic::acosh);
        }
        Ball root = d.sqrt(working).multiply(d.add(TWO, working).sqrt(working), working);
        return Exponentials.log1p(d.add(root, working), bits);
    }

    // For x >= 2, asinh x and acosh x are within 1/x of log 2x. The square of x may be out of range.
    private static Ball logOfTwice(Ball x, long bits) {
        return Exponentials.log(x, bits).add(Constants.log2(bits), bits).widen(Bound.ONE.divide(x.below()));
    }

    // atanh x = log(1 + 2x / (1 - x)) / 2.
    public static Ball atanh(Ball x, long bits) {
        if (x.signum < 0) {
            return atanh(x.negate(), bits).negate();
        }
        long working = bits + GUARD_BITS;
        if (!x.isExact()) {
            // The slope is 1 / ((1 - x)(1 + x)), and greatest at the upper end.
            Ball gap = ONE.subtract(x.midpoint(), ROUGH).widen(x.radius);
            Bound change = x.radius
                    .divide(gap.below())
                    .divide(ONE.add(x.midpoint(), ROUGH).below());
            return atanh(x.midpoint(), bits).widen(change);
        }
        return Exponentials.log1p(x.shift(1).divide(ONE.subtract(x, working), working), bits)
                .shift(-1);
    }
}
