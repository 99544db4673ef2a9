package org.numtower.math;

import org.numtower.DomainException;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Real;
import org.numtower.ieee.DoubleParts;

/** Takes floats apart, and counts along them. */
final class FloatParts {
    private FloatParts() {}

    static RealMath.Scaled mantissaAndExponent(Real x) {
        long shift = FloatRange.isBeyond(x) ? FloatRange.roughExponent(FloatRange.exact(x)) : 0;
        double near = shift == 0 ? x.doubleValue() : WideFunctions.scale(x, -shift);
        int order = near == 0 || !Double.isFinite(near) ? 0 : DoubleParts.order(near);
        return new RealMath.Scaled(Float64.of(Math.scalb(near, -order)), shift + order);
    }

    static double scale(Real x, long exponent) {
        // No number is so far from 1 that a larger exponent would give another result.
        long bound = FloatRange.isBeyond(x) ? 1L << 40 : Integer.MAX_VALUE;
        long bounded = Math.max(-bound, Math.min(exponent, bound));
        return FloatRange.isBeyond(x) ? WideFunctions.scale(x, bounded) : Math.scalb(x.doubleValue(), (int) bounded);
    }

    /** Returns the double to head for. A tiny number is not zero, so it lies on one side of zero. */
    static double target(Real y) {
        return FloatRange.isHuge(y) ? y.doubleValue() : FloatRange.standIn(y);
    }

    static RealMath.Split fractionAndWhole(double x) {
        double whole = x < 0 ? Math.ceil(x) : Math.floor(x);
        double fraction = Double.isInfinite(x) ? 0 : x - whole;
        return new RealMath.Split(Float64.of(Math.copySign(fraction, x)), Float64.of(whole));
    }

    /** Moves a number of floats from x towards y, and no further than y. */
    static double stepTowards(double x, double y, Int steps) {
        if (steps.signum() < 0) {
            throw new DomainException("the number of steps cannot be negative");
        } else if (steps.isZero()) {
            return x;
        } else if (Double.isNaN(x) || Double.isNaN(y)) {
            return Double.NaN;
        }
        Int distance = rank(y).subtract(rank(x));
        if (distance.abs().compareTo(steps) <= 0) {
            return y;
        }
        long rank = rank(x).add(steps.multiply(distance.signum())).longValue();
        // A zero on the way keeps the sign of the side that it was reached from.
        return Math.copySign(Double.longBitsToDouble(Math.abs(rank)), rank == 0 ? x : (double) rank);
    }

    /** Numbers the floats in order, with both zeros at 0. */
    private static Int rank(double x) {
        long magnitude = Double.doubleToLongBits(Math.abs(x));
        return Int.of(x < 0 ? -magnitude : magnitude);
    }
}
