package org.numtower.ball;

import java.util.function.DoubleUnaryOperator;

/** Each function of one ball, beside the same in doubles. */
enum Elementary {
    EXP(Exponentials::exp, StrictMath::exp, -40, 40),
    EXPM1(Exponentials::expm1, StrictMath::expm1, -40, 40),
    LOG(Exponentials::log, StrictMath::log, 0, Double.POSITIVE_INFINITY),
    LOG1P(Exponentials::log1p, StrictMath::log1p, -1, Double.POSITIVE_INFINITY),
    CUBE_ROOT((x, bits) -> Exponentials.root(x, 3, bits), StrictMath::cbrt),
    SIN(Circular::sin, StrictMath::sin),
    COS(Circular::cos, StrictMath::cos),
    TAN(Circular::tan, StrictMath::tan),
    ASIN(Circular::asin, StrictMath::asin, -1, 1),
    ACOS(Circular::acos, StrictMath::acos, -1, 1),
    ATAN(Circular::atan, StrictMath::atan),
    SINH(Hyperbolic::sinh, StrictMath::sinh, -40, 40),
    COSH(Hyperbolic::cosh, StrictMath::cosh, -40, 40),
    TANH(Hyperbolic::tanh, StrictMath::tanh),
    ASINH(Hyperbolic::asinh, x -> Math.copySign(Math.log1p(Math.abs(x) + x * x / (1 + Math.hypot(1, x))), x)),
    ACOSH(Hyperbolic::acosh, x -> Math.log1p(x - 1 + Math.sqrt((x - 1) * (x + 1))), 1, Double.POSITIVE_INFINITY),
    ATANH(Hyperbolic::atanh, x -> (Math.log1p(x) - Math.log1p(-x)) / 2, -1, 1);

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    private final Monotone onBalls;

    @SuppressWarnings("ImmutableEnumChecker")
    private final DoubleUnaryOperator onDoubles;

    private final double from;
    private final double to;

    Elementary(Monotone onBalls, DoubleUnaryOperator onDoubles) {
        this(onBalls, onDoubles, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    Elementary(Monotone onBalls, DoubleUnaryOperator onDoubles, double from, double to) {
        this.onBalls = onBalls;
        this.onDoubles = onDoubles;
        this.from = from;
        this.to = to;
    }

    Ball at(Ball x, long bits) {
        return onBalls.at(x, bits);
    }

    double at(double x) {
        return onDoubles.applyAsDouble(x);
    }

    /** Tells whether a ball is strictly inside the domain, and gives a result of a moderate size. */
    boolean accepts(Ball x) {
        return (Double.isInfinite(from) || x.subtract(Ball.of(from), Ball.ROUGH).sign() > 0)
                && (Double.isInfinite(to) || x.subtract(Ball.of(to), Ball.ROUGH).sign() < 0);
    }
}
