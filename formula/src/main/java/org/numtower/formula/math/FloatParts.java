package org.numtower.formula.math;

import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Sequence;

/** Takes floats apart, and counts along them. */
public final class FloatParts {
    /** Scaling by this power of two makes any subnormal normal. */
    private static final int SUBNORMAL_SHIFT = 64;

    private FloatParts() {}

    /** Returns the e for which a finite {@code x / 2^e} is from 1/2 up to 1 in magnitude. */
    static int exponent(double x) {
        return Math.abs(x) < Double.MIN_NORMAL
                ? Math.getExponent(Math.scalb(x, SUBNORMAL_SHIFT)) + 1 - SUBNORMAL_SHIFT
                : Math.getExponent(x) + 1;
    }

    public static Sequence mantissaAndExponent(double x) {
        int exponent = x == 0 || !Double.isFinite(x) ? 0 : exponent(x);
        return Sequence.pair(Float64.of(Math.scalb(x, -exponent)), Int.of(exponent));
    }

    public static Sequence fractionAndWhole(double x) {
        double whole = x < 0 ? Math.ceil(x) : Math.floor(x);
        double fraction = Double.isInfinite(x) ? 0 : x - whole;
        return Sequence.pair(Float64.of(Math.copySign(fraction, x)), Float64.of(whole));
    }

    /** Moves a number of floats from x towards y, and no further than y. */
    public static Float64 stepTowards(double x, double y, Int steps) {
        if (steps.signum() < 0) {
            throw ErrorKind.VALUE.error("the number of steps cannot be negative");
        } else if (steps.isZero()) {
            return Float64.of(x);
        } else if (Double.isNaN(x) || Double.isNaN(y)) {
            return Float64.of(Double.NaN);
        }
        Int distance = rank(y).subtract(rank(x));
        if (distance.abs().compareTo(steps) <= 0) {
            return Float64.of(y);
        }
        long rank = rank(x).add(steps.multiply(distance.signum())).longValue();
        return Float64.of(Math.copySign(Double.longBitsToDouble(Math.abs(rank)), rank == 0 ? x : (double) rank));
    }

    /** Numbers the floats in order, with both zeros at 0. */
    private static Int rank(double x) {
        long magnitude = Double.doubleToLongBits(Math.abs(x));
        return Int.of(x < 0 ? -magnitude : magnitude);
    }
}
