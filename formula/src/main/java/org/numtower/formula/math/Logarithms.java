package org.numtower.formula.math;

import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Values;

/** Logarithms, which take integers of any size, and the inverse hyperbolic functions, which Java lacks. */
public final class Logarithms {
    private static final double LN_2 = Math.log(2);

    /** Above this, x * x + 1 rounds to x * x. */
    private static final double LARGE = 0x1p28;

    private enum Base {
        E("log"),
        TWO("log2"),
        TEN("log10");

        private final String function;

        Base(String function) {
            this.function = function;
        }
    }

    private Logarithms() {}

    public static Float64 log(Object x) {
        return logarithm(Base.E, x);
    }

    public static Float64 log2(Object x) {
        return logarithm(Base.TWO, x);
    }

    public static Float64 log10(Object x) {
        return logarithm(Base.TEN, x);
    }

    private static Float64 logarithm(Base base, Object value) {
        if (value instanceof Int whole && Double.isInfinite(whole.doubleValue())) {
            if (whole.signum() < 0) {
                throw ErrorKind.VALUE.error("math domain error: a negative number has no logarithm");
            }
            int shift = whole.bitLength() - Long.SIZE;
            double head = whole.shiftRight(shift).doubleValue();
            int headExponent = FloatParts.exponent(head);
            double mantissa = Math.scalb(head, -headExponent);
            return Float64.of(ofDouble(base, mantissa) + ofDouble(base, 2) * (shift + headExponent));
        }
        double x = Values.toDouble(value);
        if (x <= 0) {
            throw FloatErrors.domain(base.function, x);
        }
        return Float64.of(ofDouble(base, x));
    }

    private static double ofDouble(Base base, double x) {
        return switch (base) {
            case E -> Math.log(x);
            case TEN -> Math.log10(x);
            case TWO -> Double.isFinite(x) ? binaryLogarithm(x) : x;
        };
    }

    /** Splits off the power of two that leaves a factor nearest 1, so that a power of two is exact. */
    private static double binaryLogarithm(double x) {
        int exponent = FloatParts.exponent(x);
        if (Math.scalb(x, -exponent) < Math.sqrt(0.5)) {
            exponent--;
        }
        return exponent + Math.log(Math.scalb(x, -exponent)) / LN_2;
    }

    /** Returns ln(x + sqrt(x^2 + 1)), arranged so that nothing cancels near zero or overflows. */
    public static double asinh(double x) {
        double a = Math.abs(x);
        double result = a > LARGE ? Math.log(a) + LN_2 : Math.log1p(a + a * a / (1 + Math.sqrt(a * a + 1)));
        return Math.copySign(result, x);
    }

    /** Returns ln(x + sqrt(x^2 - 1)), in terms of x - 1. */
    public static double acosh(double x) {
        double t = x - 1;
        if (t < 0) {
            return Double.NaN;
        }
        return x > LARGE ? Math.log(x) + LN_2 : Math.log1p(t + Math.sqrt(t * (t + 2)));
    }

    /** Returns ln((1 + x) / (1 - x)) / 2. */
    public static double atanh(double x) {
        double a = Math.abs(x);
        return a > 1 ? Double.NaN : Math.copySign(Math.log1p(2 * a / (1 - a)) / 2, x);
    }
}
