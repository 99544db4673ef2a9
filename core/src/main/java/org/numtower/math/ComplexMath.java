package org.numtower.math;

import org.numtower.Complex;
import org.numtower.Complex128;
import org.numtower.DomainException;
import org.numtower.Float64;
import org.numtower.OverflowException;
import org.numtower.Real;
import org.numtower.ieee.Logarithm;
import org.numtower.ieee.Trigonometry;

/**
 * Python's {@code cmath} module: functions from any complex or real numbers to {@link Complex128}.
 *
 * <p>On a branch cut, the sign of a zero part says which side is meant: the square root of {@code -4+0j} is {@code 2j},
 * and that of {@code complex(-4, -0.0)} is {@code -2j}. A real argument has a positive zero. Infinite and NaN parts
 * follow Annex G of the C standard. An argument outside the domain that its parameter states is a
 * {@link DomainException}, and a result too large for a float is an {@link OverflowException}.
 * {@linkplain org.numtower.math The package} has the other rules.
 */
public final class ComplexMath {
    private static final double LN_10 = 2.302585092994046;

    /**
     * A complex number in polar coordinates.
     *
     * @param modulus its distance from zero
     * @param phase its angle in radians, from -pi to pi
     */
    public record Polar(Float64 modulus, Float64 phase) {}

    private ComplexMath() {}

    /**
     * {@return the square root whose real part is not negative} The cut is the negative real axis.
     *
     * @param z any number
     */
    public static Complex128 sqrt(Complex z) {
        if (z instanceof Real x && FloatRange.isBeyond(x)) {
            double root = RealMath.sqrt(x.abs()).doubleValue();
            return x.signum() > 0 ? Complex128.of(root, 0) : Complex128.of(0, root);
        }
        return Point.of(z).sqrt().toComplex();
    }

    /**
     * {@return e to the power z}
     *
     * @param z with a finite imaginary part, unless the real part is negative infinity
     */
    public static Complex128 exp(Complex z) {
        return checked("exp", z, ComplexExponentials.exp(Point.of(z)));
    }

    /**
     * {@return the natural logarithm} The cut is the negative real axis.
     *
     * @param z not zero
     */
    public static Complex128 log(Complex z) {
        if (z.isZero()) {
            throw undefined("log", z);
        }
        return logarithm(z);
    }

    /**
     * {@return {@code log(z) / log(base)}}
     *
     * @param z any number; as in Python, zero gives an infinite real part and a NaN
     * @param base neither 0 nor 1
     */
    public static Complex128 log(Complex z, Complex base) {
        Complex128 divisor = logarithm(base);
        if (base.isZero() || divisor.isZero()) {
            throw FloatRange.undefined(
                    "log", Point.of(z).toComplex() + ", " + Point.of(base).toComplex());
        }
        return Point.of(logarithm(z).divide(divisor)).toComplex();
    }

    /**
     * {@return the logarithm to base 10} The cut is the negative real axis.
     *
     * @param z not zero
     */
    public static Complex128 log10(Complex z) {
        if (z.isZero()) {
            throw undefined("log10", z);
        }
        Point natural = Point.of(logarithm(z));
        return new Point(natural.x() / LN_10, natural.y() / LN_10).toComplex();
    }

    /**
     * {@return the sine}
     *
     * @param z with a finite real part
     */
    public static Complex128 sin(Complex z) {
        if (z instanceof Real x && FloatRange.isHuge(x)) {
            return Complex128.from(RealMath.sin(x));
        }
        return checked("sin", z, ComplexExponentials.sinh(Point.of(z).timesI()).overI());
    }

    /**
     * {@return the cosine}
     *
     * @param z with a finite real part
     */
    public static Complex128 cos(Complex z) {
        if (z instanceof Real x && FloatRange.isHuge(x)) {
            return Complex128.from(RealMath.cos(x));
        }
        return checked("cos", z, ComplexExponentials.cosh(Point.of(z).timesI()));
    }

    /**
     * {@return the tangent}
     *
     * @param z with a finite real part, unless the imaginary part is infinite
     */
    public static Complex128 tan(Complex z) {
        if (z instanceof Real x && FloatRange.isHuge(x)) {
            return Complex128.from(RealMath.tan(x));
        }
        return checked("tan", z, ComplexExponentials.tanh(Point.of(z).timesI()).overI());
    }

    /**
     * {@return the hyperbolic sine}
     *
     * @param z with a finite imaginary part
     */
    public static Complex128 sinh(Complex z) {
        return checked("sinh", z, ComplexExponentials.sinh(Point.of(z)));
    }

    /**
     * {@return the hyperbolic cosine}
     *
     * @param z with a finite imaginary part
     */
    public static Complex128 cosh(Complex z) {
        return checked("cosh", z, ComplexExponentials.cosh(Point.of(z)));
    }

    /**
     * {@return the hyperbolic tangent}
     *
     * @param z with a finite imaginary part, unless the real part is infinite
     */
    public static Complex128 tanh(Complex z) {
        return checked("tanh", z, ComplexExponentials.tanh(Point.of(z)));
    }

    /**
     * {@return the arc sine} The cuts are the real axis beyond -1 and 1.
     *
     * @param z any number
     */
    public static Complex128 asin(Complex z) {
        return grown(z, ComplexInverses.asinh(Point.of(z).timesI()).overI());
    }

    /**
     * {@return the arc cosine} The cuts are the real axis beyond -1 and 1.
     *
     * @param z any number
     */
    public static Complex128 acos(Complex z) {
        return grown(z, ComplexInverses.acos(Point.of(z)));
    }

    /**
     * {@return the arc tangent} The cuts are the imaginary axis beyond -1j and 1j.
     *
     * @param z neither 1j nor -1j
     */
    public static Complex128 atan(Complex z) {
        if (z instanceof Real x && FloatRange.isHuge(x)) {
            return Complex128.from(RealMath.atan(x));
        }
        return checked("atan", z, ComplexInverses.atanh(Point.of(z).timesI()).overI());
    }

    /**
     * {@return the inverse hyperbolic sine} The cuts are the imaginary axis beyond -1j and 1j.
     *
     * @param z any number
     */
    public static Complex128 asinh(Complex z) {
        return grown(z, ComplexInverses.asinh(Point.of(z)));
    }

    /**
     * {@return the inverse hyperbolic cosine} The cut is the real axis left of 1.
     *
     * @param z any number
     */
    public static Complex128 acosh(Complex z) {
        return grown(z, ComplexInverses.acosh(Point.of(z)));
    }

    /**
     * {@return the inverse hyperbolic tangent} The cuts are the real axis beyond -1 and 1.
     *
     * @param z neither 1 nor -1
     */
    public static Complex128 atanh(Complex z) {
        if (z instanceof Real x && FloatRange.isHuge(x)) {
            return Complex128.of(FloatRange.exact(x).reciprocal().doubleValue(), Math.PI / 2);
        }
        return checked("atanh", z, ComplexInverses.atanh(Point.of(z)));
    }

    /**
     * {@return the angle in radians, from -pi to pi} The cut is the negative real axis.
     *
     * @param z any number
     */
    public static Float64 phase(Complex z) {
        return RealMath.atan2(z.imag(), z.real());
    }

    /**
     * {@return the modulus and the {@link #phase}}
     *
     * @param z any number
     */
    public static Polar polar(Complex z) {
        return new Polar(Complex128.from(z).abs(), phase(z));
    }

    /**
     * {@return the number with these polar coordinates}
     *
     * @param modulus any number
     * @param phase an angle in radians; not infinite, unless the modulus is zero or NaN
     */
    public static Complex128 rect(Real modulus, Real phase) {
        double r = Float64.from(modulus).doubleValue();
        if (RealMath.isfinite(phase)) {
            return new Point(r, r)
                    .times(
                            RealMath.cos(phase).doubleValue(),
                            RealMath.sin(phase).doubleValue())
                    .toComplex();
        } else if (modulus.isZero()) {
            return Complex128.of(0, 0);
        } else if (RealMath.isinf(phase) && !Double.isNaN(r)) {
            throw FloatRange.undefined("rect", modulus, phase);
        }
        return Complex128.of(Double.isInfinite(r) ? Double.POSITIVE_INFINITY : Double.NaN, Double.NaN);
    }

    /**
     * {@return whether two numbers are at most 1e-9 of the larger modulus apart}
     *
     * @param a any number
     * @param b any number
     */
    public static boolean isclose(Complex a, Complex b) {
        return isclose(a, b, Closeness.DEFAULT_RELATIVE, Closeness.DEFAULT_ABSOLUTE);
    }

    /**
     * {@return whether two numbers are at most either tolerance apart} An infinity is close only to itself.
     *
     * @param a any number
     * @param b any number
     * @param relative a share of the larger modulus; not negative
     * @param absolute a distance; not negative
     */
    public static boolean isclose(Complex a, Complex b, Real relative, Real absolute) {
        return Closeness.holds(a, b, relative, absolute);
    }

    /**
     * {@return whether both parts are finite}
     *
     * @param z any number
     */
    public static boolean isfinite(Complex z) {
        return RealMath.isfinite(z.real()) && RealMath.isfinite(z.imag());
    }

    /**
     * {@return whether either part is infinite}
     *
     * @param z any number
     */
    public static boolean isinf(Complex z) {
        return RealMath.isinf(z.real()) || RealMath.isinf(z.imag());
    }

    /**
     * {@return whether either part is NaN}
     *
     * @param z any number
     */
    public static boolean isnan(Complex z) {
        return RealMath.isnan(z.real()) || RealMath.isnan(z.imag());
    }

    private static Complex128 logarithm(Complex z) {
        if (z instanceof Real x && FloatRange.isBeyond(x)) {
            return Complex128.of(WideFunctions.log(x.abs()), x.signum() < 0 ? Math.PI : 0);
        }
        Point p = Point.of(z);
        return new Point(Logarithm.ofLength(p.x(), p.y()), Trigonometry.atan2(p.y(), p.x())).toComplex();
    }

    /**
     * Finishes an inverse sine or cosine. Far out along the real axis, one part of it stays level and the other grows
     * as {@code ln 2|x|}, so only that one is wrong for the double that stood in for a huge number.
     */
    private static Complex128 grown(Complex z, Point result) {
        if (!(z instanceof Real x && FloatRange.isHuge(x))) {
            return result.toComplex();
        }
        double growth = WideFunctions.asinh(x);
        return Math.abs(result.x()) > Math.abs(result.y())
                ? Complex128.of(Math.copySign(growth, result.x()), result.y())
                : Complex128.of(result.x(), Math.copySign(growth, result.y()));
    }

    /** Returns a result, unless it has a NaN or an infinite part that the argument does not account for. */
    private static Complex128 checked(String function, Complex z, Point result) {
        Complex128 value = result.toComplex();
        if (!value.isFinite() && !isnan(z)) {
            if (isnan(value)) {
                throw undefined(function, z);
            } else if (isfinite(z)) {
                throw FloatRange.overflow(function);
            }
        }
        return value;
    }

    private static DomainException undefined(String function, Complex z) {
        return FloatRange.undefined(function, Point.of(z).toComplex().toString());
    }
}
