package org.numtower.ball;

import static org.numtower.ball.Ball.ONE;
import static org.numtower.ball.Ball.ROUGH;

import org.numtower.kernel.limbs.Words;

/** Exponentials, logarithms, powers and roots of balls. Here r is the radius of the argument. */
public final class Exponentials {
    /** Bits that cover the roundings of a few steps. */
    static final int GUARD_BITS = 6;

    /** Past the table, taking out a power of two below 2 to this power would not repay computing log 2. */
    private static final int UNREDUCED_LOG2 = 10;

    private static final double LOG_2 = Math.log(2);
    private static final double SQRT_2 = Math.sqrt(2);

    private Exponentials() {}

    public static Ball exp(Ball x, long bits) {
        if (x.isZero()) {
            return ONE;
        }
        if (x.radiusLog2() > Monotone.WIDE_LOG2) {
            return Monotone.image(x, Exponentials::exp);
        }
        // The slope is at most exp(midpoint + r), and exp r <= 1 + 2r.
        Ball power = expOfExact(x.midpoint(), bits + GUARD_BITS);
        return x.isExact()
                ? power
                : power.widen(power.above().multiply(x.radius).multiply(onePlusTwice(x.radius)));
    }

    private static Bound onePlusTwice(Bound r) {
        return Bound.ONE.add(r.shift(1));
    }

    private static Ball expOfExact(Ball x, long bits) {
        long size = x.upperLog2();
        if (size < -bits) {
            return ONE.widen(x.shift(1));
        }
        if (size > Words.bitLength(Ball.MAX_LOG2)) {
            // As |x| >= 2^61, the result is further out of range than this.
            return ONE.shift(2 * Ball.MAX_LOG2 * x.signum);
        }
        if (size < (bits > AngleTable.MAX_BITS ? UNREDUCED_LOG2 : -1)) {
            return HyperbolaPoints.exp(x, bits);
        }
        // exp x = 2^k exp(x - k log 2).
        long working = bits + Math.max(size, 0) + 2;
        Ball log2 = Constants.log2(working + (size < 40 ? 0 : ROUGH));
        long k = size < 40
                ? Math.round(x.doubleValue() / LOG_2)
                : x.divide(log2, 2 * ROUGH).nearestInteger().longValue();
        return HyperbolaPoints.exp(x.subtract(log2.multiply(Ball.of(k), working), bits), bits)
                .shift(k);
    }

    /** Returns {@code exp(x) - 1}. */
    public static Ball expm1(Ball x, long bits) {
        long size = x.upperLog2();
        if (size < -bits) {
            // |exp x - 1 - x| <= x^2 for |x| <= 1.
            return x.round(bits).widen(x.square(ROUGH));
        }
        if (x.signum < 0 && x.lowerLog2() > Words.bitLength(bits)) {
            return ONE.negate().widen(exp(x, ROUGH));
        }
        return exp(x, bits - Math.min(size, 0) + 2).subtract(ONE, bits);
    }

    /** Returns the natural logarithm. */
    public static Ball log(Ball x, long bits) {
        // The slope is 1/x.
        return x.sign() <= 0
                ? Ball.UNBOUNDED
                : logOfExact(x.midpoint(), bits + GUARD_BITS).widen(x.radius.divide(x.below()));
    }

    // log x = k log 2 + log(x / 2^k), where the second term is at most half of the first.
    private static Ball logOfExact(Ball x, long bits) {
        long k = x.top() - (x.shift(1 - x.top()).doubleValue() < SQRT_2 ? 1 : 0);
        if (k == 0 || (bits > AngleTable.MAX_BITS && Math.abs(k) < UNREDUCED_LOG2 && x.significantBits() > 1)) {
            return HyperbolaPoints.log(x, bits);
        }
        return Constants.log2(bits).multiply(Ball.of(k), bits).add(HyperbolaPoints.log(x.shift(-k), bits), bits);
    }

    /** Returns {@code log(1 + x)}. */
    public static Ball log1p(Ball x, long bits) {
        long size = x.upperLog2();
        if (size < -bits) {
            // |log(1 + x) - x| <= x^2 for |x| <= 1/2.
            return x.round(bits).widen(x.square(ROUGH));
        }
        return log(ONE.add(x, bits - Math.min(size, 0) + GUARD_BITS), bits);
    }

    /** Returns the logarithm to a base. */
    public static Ball log(Ball x, Ball base, long bits) {
        return log(x, bits + 2).divide(log(base, bits + 2), bits);
    }

    /** Returns x to the power y. A negative x needs an exact integer for y. */
    public static Ball pow(Ball x, Ball y, long bits) {
        if (y.isExact() && y.containsInteger()) {
            if (y.upperLog2() < Long.SIZE) {
                return x.pow(y.longValue(), bits);
            }
            Ball power = powOfMagnitude(x.abs(), y, bits);
            return x.signum >= 0 || y.shift(-1).containsInteger() ? power : power.negate();
        }
        return powOfMagnitude(x, y, bits);
    }

    private static Ball powOfMagnitude(Ball x, Ball y, long bits) {
        if (x.sign() == 0 && y.sign() > 0 && x.isBounded() && y.isBounded()) {
            // The power grows with |x|, from zero.
            return x.isZero() ? x : Ball.ZERO.widen(powOfMagnitude(x.abs().upper(ROUGH), y, ROUGH));
        }
        // The product needs as many more bits as it has before the point. Past 64 of them the result is out of range.
        long size = y.upperLog2() + Words.bitLength(Math.abs(x.top()) + 1);
        long working = bits + Math.max(0, Math.min(size, Long.SIZE)) + 2;
        return exp(log(x, working).multiply(y, working), bits);
    }

    /** Returns the n-th root, for a positive n. If n is odd, x may be negative. */
    public static Ball root(Ball x, long n, long bits) {
        if (n <= 2) {
            return n == 1 ? x.round(bits) : x.sqrt(bits);
        }
        boolean isOdd = n % 2 != 0;
        if (x.sign() < 0) {
            return isOdd ? root(x.negate(), n, bits).negate() : Ball.UNBOUNDED;
        }
        if (x.sign() == 0) {
            return x.isZero() || !x.isBounded()
                    ? x
                    : Ball.ZERO.widen(root(x.abs().upper(ROUGH), n, ROUGH));
        }
        // The slope is root(x) / nx. That falls as x grows, so it is below the midpoint's root over n times the least
        // x.
        Ball root = rootOfExact(x.midpoint(), n, bits + GUARD_BITS);
        return root.widen(root.above().multiply(x.radius).divide(x.below()).divide(Bound.below((double) n, 0)));
    }

    // With a rough root y and x / y^n = 1 + d, the root is y (1 + d/n) to within y d^2, for |d| <= 1/2.
    private static Ball rootOfExact(Ball x, long n, long bits) {
        long roughBits = bits / 2 + Words.bitLength(n) + 2;
        if (roughBits + 2 * ROUGH > bits) {
            long working = bits + Words.bitLength(Math.abs(x.top()) + 1);
            return exp(log(x, working).divide(Ball.of(n), working), bits);
        }
        Ball y = rootOfExact(x, n, roughBits).midpoint();
        Ball power = y.pow(n, bits + 2);
        Ball d = x.subtract(power, bits).divide(power, roughBits);
        return y.add(y.multiply(d.divide(Ball.of(n), roughBits).widen(d.square(ROUGH)), roughBits), bits);
    }
}
