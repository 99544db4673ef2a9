package org.numtower.ball;

import static org.numtower.kernel.limbs.Limbs.BITS;

import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;

/** Sums, products and quotients of balls. Here a and b are the midpoints of x and y, and r and s their radii. */
final class BallArithmetic {
    private BallArithmetic() {}

    /** Adds to x a ball that is y with the given sign on its midpoint. */
    static Ball add(Ball x, Ball y, int ySign, long bits) {
        Bound radius = x.radius.add(y.radius);
        if (x.signum == 0 || ySign == 0) {
            Ball other = ySign == 0 ? x : y;
            return Ball.of(x.signum + ySign, other.limbs, other.exponent, radius, bits);
        }
        long unit = Math.min(x.exponent, y.exponent);
        long xTop = x.top();
        long yTop = y.top();
        // Unless the leading bits cancel, the sum is over a quarter of the larger term, and the far limbs cannot
        // matter.
        if (x.signum == ySign || Math.abs(xTop - yTop) > 1) {
            long idle = Math.max(xTop, yTop) - Math.max(bits, 1) - 3 - unit;
            if (idle >= BITS) {
                unit += idle / BITS * BITS;
                radius = radius.add(Bound.powerOfTwo(unit + 1));
            }
        }
        long[] a = x.inUnitsOf(unit);
        long[] b = y.inUnitsOf(unit);
        if (x.signum == ySign) {
            return Ball.of(ySign, Naturals.add(a, b), unit, radius, bits);
        }
        return Naturals.compare(a, b) >= 0
                ? Ball.of(x.signum, Naturals.subtract(a, b), unit, radius, bits)
                : Ball.of(ySign, Naturals.subtract(b, a), unit, radius, bits);
    }

    // |xy - ab| <= |a| s + r (|b| + s).
    static Ball multiply(Ball left, Ball right, long bits) {
        Ball x = left.round(bits + 2);
        Ball y = right.round(bits + 2);
        int sign = x.signum * y.signum;
        long unit = x.exponent + y.exponent;
        if (x.isExact() && y.isExact()) {
            return Ball.of(sign, Multiplication.multiply(x.limbs, y.limbs), unit, Bound.ZERO, bits);
        }
        Bound radius = x.midpointAbove().multiply(y.radius).add(x.radius.multiply(y.above()));
        long idle = Naturals.bitLength(x.limbs) + Naturals.bitLength(y.limbs) - Math.max(bits, 1) - 2;
        if (idle < BITS || sign == 0) {
            return Ball.of(sign, Multiplication.multiply(x.limbs, y.limbs), unit, radius, Ball.EXACT);
        }
        // The high product is less than 2 units short.
        int dropped = (int) (idle / BITS);
        unit += (long) dropped * BITS;
        long[] product = Multiplication.multiplyHigh(x.limbs, y.limbs, dropped);
        return Ball.of(sign, product, unit, radius.add(Bound.powerOfTwo(unit + 1)), Ball.EXACT);
    }

    // x/y - a/b = ((x - a) - (a/b)(y - b)) / y, which is at most (r + |a/b| s) / |y|.
    static Ball divide(Ball x, Ball divisor, long bits) {
        boolean isExact = x.isExact() && divisor.isExact();
        Ball y = isExact ? divisor : divisor.round(bits + 2);
        if (y.containsZero()) {
            return Ball.UNBOUNDED;
        }
        Ball quotient = x.signum == 0 ? Ball.ZERO : divideMidpoints(x, y, bits, isExact);
        if (isExact) {
            return quotient;
        }
        Bound drift = y.isExact() ? x.radius : x.radius.add(quotient.above().multiply(y.radius));
        return quotient.widen(drift.divide(y.below()));
    }

    // Cutting the dividend loses less than a unit, and an approximate quotient less than 2 more.
    private static Ball divideMidpoints(Ball x, Ball y, long bits, boolean mayBeExact) {
        long wanted = Math.max(bits, 1) + 3 + Naturals.bitLength(y.limbs) - Naturals.bitLength(x.limbs);
        long unit = x.exponent + Math.floorDiv(-wanted, BITS) * BITS;
        long[] dividend = x.inUnitsOf(unit);
        long exponent = unit - y.exponent;
        Bound error = Bound.powerOfTwo(exponent + 2);
        if (!mayBeExact || unit > x.exponent) {
            return Ball.of(x.signum * y.signum, Division.approximate(dividend, y.limbs), exponent, error, Ball.EXACT);
        }
        Division.Result result = Division.divide(dividend, y.limbs);
        error = result.remainder().length == 0 ? Bound.ZERO : error;
        return Ball.of(x.signum * y.signum, result.quotient(), exponent, error, Ball.EXACT);
    }
}
