package org.numtower.formula.value;

import org.numtower.Complex;
import org.numtower.Complex128;
import org.numtower.Exact;
import org.numtower.Float64;
import org.numtower.Inexact;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.OverflowException;
import org.numtower.Rational;
import org.numtower.Real;
import org.numtower.formula.syntax.Infix;
import org.numtower.kernel.work.Steps;
import org.numtower.math.ComplexMath;
import org.numtower.math.RealMath;
import org.numtower.real.ExactReal;

/**
 * Exact mode's operators where the result is a float, and an operand is wide: exact, and beyond the range of floats.
 * Python would first round that operand to zero, or fail to round it. Here only the result is rounded.
 */
public final class WideArithmetic {
    /** A number whose terms are no longer than this is well within the range. */
    private static final int SHORT_BITS = 1000;

    /** For a function worked out in long binary numbers. */
    private static final int FUNCTION_STEPS = 40_000;

    private WideArithmetic() {}

    /** Tells whether a value is exact, and would overflow or lose bits to underflow as a float. */
    public static boolean isWide(Object value) {
        if (value instanceof Rational number) {
            return Magnitudes.bitLength(number) > SHORT_BITS && isOutOfRange(number.doubleValue());
        }
        return DigitsMode.isExactReal(value) && isOutOfRange(((Real) value).doubleValue()) && !((Real) value).isZero();
    }

    /** Tells whether a number that is not zero is out of range, by the double nearest to it. */
    public static boolean isOutOfRange(double nearest) {
        return Double.isInfinite(nearest) || Math.abs(nearest) < Double.MIN_NORMAL;
    }

    /** Charges for whatever one operator or function does with a wide operand: a few steps on fractions. */
    public static void charge(Object operand, Meter meter) {
        if (meter.isCounting()) {
            double words = operand instanceof ExactReal real && isWide(real)
                    ? Sizes.wordsOfDigits(Math.abs(real.abs().log10().doubleValue()))
                    : Sizes.expandedWords(operand);
            meter.charge(FUNCTION_STEPS + Steps.gcd(4 * words));
        }
    }

    /** Applies an operator to a wide number and a float or a complex, or takes a power that is not rational. */
    static Numeric apply(Infix operator, Numeric left, Numeric right, Meter meter) {
        charge(left, meter);
        charge(right, meter);
        if (mayHaveLostItsSize(left) || mayHaveLostItsSize(right)) {
            return operator.onNumbers().apply(left, right);
        } else if (left instanceof Real x && operator == Infix.POWER) {
            return power(x, (Complex) right);
        } else if (left instanceof Real x && right instanceof Real y) {
            return onReals(operator, x, y);
        } else if (operator != Infix.MULTIPLY && operator != Infix.DIVIDE) {
            return operator.onNumbers().apply(left, right);
        } else if (left instanceof Complex128 z) {
            return onComplex(operator, z, (Real) right);
        }
        Numeric factor = operator == Infix.DIVIDE ? Float64.of(1).divide(right) : right;
        return onComplex(Infix.MULTIPLY, (Complex128) factor, (Real) left);
    }

    /**
     * A float that is zero, subnormal or infinite may stand for a value that left the range, as {@code exp(-1000)} does.
     * A wide operand could bring that error back into the range, so beside such a float Python's rule and its errors hold.
     */
    public static boolean mayHaveLostItsSize(Object value) {
        return value instanceof Inexact
                && value instanceof Complex z
                && isOutOfRange(Math.max(
                        Math.abs(z.real().doubleValue()), Math.abs(z.imag().doubleValue())));
    }

    private static Complex128 onComplex(Infix operator, Complex128 z, Real x) {
        return Complex128.of(
                onReals(operator, z.real(), x).doubleValue(),
                onReals(operator, z.imag(), x).doubleValue());
    }

    private static Float64 onReals(Infix operator, Real left, Real right) {
        // The stand-ins settle infinities, NaN, the sign of a zero, and which operators a float has.
        Float64 rough = (Float64) operator.onNumbers().apply(standIn(left), standIn(right));
        if (!RealMath.isfinite(left) || !RealMath.isfinite(right)) {
            return operator == Infix.MODULO && rough.isFinite() && isWide(left) ? Float64.from(left) : rough;
        }
        Real exact = (Real) operator.onNumbers().apply(exactly(left), exactly(right));
        if (Double.isInfinite(exact.doubleValue())) {
            throw new OverflowException("the result is too large for a float");
        }
        boolean isSum = operator == Infix.ADD || operator == Infix.SUBTRACT;
        return exact.isZero() && !isSum ? RealMath.copysign(exact, rough) : Float64.from(exact);
    }

    /** Takes a finite float or a {@code Decimal} as a fraction. */
    public static Real exactly(Object value) {
        return value instanceof Real number && value instanceof Exact ? number : Values.toFraction(value);
    }

    private static Float64 standIn(Real x) {
        return isWide(x) ? Float64.of(x.signum()) : Float64.from(x);
    }

    /** With the base as r e^(it), where t is 0 or pi, its power c + di is r^c e^(-td) times e^(i(tc + d ln r)). */
    private static Numeric power(Real base, Complex exponent) {
        Real c = exponent.real();
        if (base.isZero() || !RealMath.isfinite(base) || !ComplexMath.isfinite(exponent)) {
            return exponent instanceof Real && !(base.isZero() && c.signum() < 0)
                    ? RealMath.pow(base, c)
                    : base.pow(isWide(c) ? standIn(c) : exponent);
        }
        if (exponent instanceof Real && (base.signum() > 0 || c.isEqualTo(c.floor()))) {
            return RealMath.pow(base, c);
        }
        double t = base.signum() < 0 ? Math.PI : 0;
        double d = exponent.imag().doubleValue();
        Float64 length = RealMath.pow(base.abs(), c).multiply(RealMath.exp(Float64.of(-t * d)));
        double angle = t * RealMath.fmod(c, Int.TWO).doubleValue()
                + d * RealMath.log(base.abs()).doubleValue();
        return ComplexMath.rect(length, Float64.of(angle));
    }
}
