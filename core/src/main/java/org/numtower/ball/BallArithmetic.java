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
        Bound radius = x.isExact() && y.isExact()
                ? Bound.ZERO
                : x.midpointAbove().multiply(y.radius).add(x.radius.multiply(y.above()));
        long[] product = Multiplication.multiply(x.limbs, left.limbs == right.limbs ? x.limbs : y.limbs);
        return Ball.of(x.signum * y.signum, product, x.exponent + y.exponent, radius, bits);
    }

    // x/y - a/b = ((x - a) - (a/b)(y - b)) / y, which is at most (r + |a/b| s) / |y|.
    static Ball divide(Ball x, Ball divisor, long bits) {
        boolean isExact = x.isExact() && divisor.isExact();
        Ball y = isExact ? divisor : divisor.round(bits + 2);
        if (y.containsZero()) {
            return Ball.UNBOUNDED;
        }
        Ball quotient = x.signum == 0 ? Ball.ZERO : divideMidpoints(x, y, bits);
        return isExact
                ? quotient
                : quotient.widen(
                        x.radius.add(quotient.above().multiply(y.radius)).divide(y.below()));
    }

    // Cutting the dividend and then the quotient is cutting the quotient, which loses less than a unit.
    private static Ball divideMidpoints(Ball x, Ball y, long bits) {
        long wanted = Math.max(bits, 1) + 1 + Naturals.bitLength(y.limbs) - Naturals.bitLength(x.limbs);
        long unit = x.exponent + Math.floorDiv(-wanted, BITS) * BITS;
        Division.Result result = Division.divide(x.inUnitsOf(unit), y.limbs);
        boolean isExact = result.remainder().length == 0 && unit <= x.exponent;
        long exponent = unit - y.exponent;
        Bound error = isExact ? Bound.ZERO : Bound.powerOfTwo(exponent);
        return Ball.of(x.signum * y.signum, result.quotient(), exponent, error, Ball.EXACT);
    }
}
