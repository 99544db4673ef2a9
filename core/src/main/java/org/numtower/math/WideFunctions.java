package org.numtower.math;

import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.Real;
import org.numtower.ball.Ball;
import org.numtower.ball.Circular;
import org.numtower.ball.Exponentials;
import org.numtower.ball.Hyperbolic;
import org.numtower.ieee.Midpoint;

/**
 * Functions of exact arguments that are beyond the range of doubles. A ball's exponent has room for any of them, and
 * only their leading bits are read. Each argument is finite and within the function's domain.
 */
final class WideFunctions {
    /** The bits in the whole part of an angle. Taking off its turns needs as many bits of pi. */
    static final int MAX_ANGLE_BITS = 65_536;

    private static final int BITS = 128;

    /** An angle is read to so many bits after the point that even the least double comes out whole. */
    private static final int ANGLE_PLACES = 1074 + BITS;

    /** From 2 to this power on, either way, a logarithm is that of no double. */
    private static final int MAX_LOGARITHM_BITS = 12;

    private WideFunctions() {}

    static double root(Real x, int degree) {
        return Midpoint.nearest(Exponentials.root(ball(x), degree, BITS));
    }

    static double log(Real x) {
        return Midpoint.nearest(logarithm(x));
    }

    static double log(Real x, int base) {
        return Midpoint.nearest(logarithm(x).divide(Exponentials.log(Ball.of(base), BITS), BITS));
    }

    /** For a positive base. */
    static double pow(Real base, Real exponent) {
        Ball logarithm = logarithm(base).multiply(ball(exponent), BITS);
        if (logarithm.lowerLog2() >= MAX_LOGARITHM_BITS) {
            return logarithm.sign() > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        return Midpoint.nearest(Exponentials.exp(logarithm, BITS));
    }

    static double asinh(Real x) {
        return Midpoint.nearest(Hyperbolic.asinh(ball(x), BITS));
    }

    static double sin(Real x) {
        return Midpoint.nearest(Circular.sin(angle(x), BITS));
    }

    static double cos(Real x) {
        return Midpoint.nearest(Circular.cos(angle(x), BITS));
    }

    static double tan(Real x) {
        return Midpoint.nearest(Circular.tan(angle(x), BITS));
    }

    /** For a point on neither axis. */
    static double atan2(Real y, Real x) {
        return Midpoint.nearest(Circular.atan2(ball(y), ball(x), BITS));
    }

    /** Returns {@code x * 2^exponent}. */
    static double scale(Real x, long exponent) {
        return Midpoint.nearest(ball(x).shift(exponent));
    }

    /** Beside 1, the leading bits of x say little about its logarithm, and those of x - 1 say all. */
    private static Ball logarithm(Real x) {
        return Math.abs(x.doubleValue() - 1) < 0.5
                ? Exponentials.log1p(ball(FloatRange.exact(x).subtract(1)), BITS)
                : Exponentials.log(ball(x), BITS);
    }

    private static Ball angle(Real x) {
        Fraction angle = FloatRange.exact(x);
        long wholeBits = FloatRange.roughExponent(angle) + 1;
        if (wholeBits > MAX_ANGLE_BITS) {
            throw new LimitException("the angle passes the limit of 65,536 bits");
        }
        return ball(angle, (int) wholeBits + ANGLE_PLACES);
    }

    private static Ball ball(Real x) {
        return ball(FloatRange.exact(x), BITS);
    }

    private static Ball ball(Fraction x, int bits) {
        Ball magnitude = leadingBits(x.numerator().abs(), bits).divide(leadingBits(x.denominator(), bits), bits);
        return x.signum() < 0 ? magnitude.negate() : magnitude;
    }

    private static Ball leadingBits(Int natural, int bits) {
        int dropped = Math.max(natural.bitLength() - bits, 0);
        Ball kept = Ball.of(natural.shiftRight(dropped).toBigInteger());
        return dropped == 0 ? kept : kept.widen(Ball.ONE).shift(dropped);
    }
}
