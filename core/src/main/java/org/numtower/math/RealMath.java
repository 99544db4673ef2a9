package org.numtower.math;

import static org.numtower.math.FloatRange.checked;
import static org.numtower.math.FloatRange.isBeyond;
import static org.numtower.math.FloatRange.isHuge;
import static org.numtower.math.FloatRange.nearest;
import static org.numtower.math.FloatRange.standIn;

import java.util.List;
import org.numtower.DivisionByZeroException;
import org.numtower.DomainException;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.OverflowException;
import org.numtower.Real;
import org.numtower.ieee.ErrorFunction;
import org.numtower.ieee.Exponential;
import org.numtower.ieee.Gamma;
import org.numtower.ieee.Hypotenuse;
import org.numtower.ieee.InverseHyperbolic;
import org.numtower.ieee.Logarithm;
import org.numtower.ieee.Trigonometry;

/**
 * Python's {@code math} module: functions from any real numbers to floats.
 *
 * <p>An argument outside the domain that its parameter states is a {@link DomainException}, and a result too large for
 * a float is an {@link OverflowException}. {@linkplain org.numtower.math The package} has the other rules. Python's
 * exact functions are methods of the numbers: {@link Real#floor}, {@link Int#gcd}, {@link Int#isqrt},
 * {@link Int#factorial}, {@link Int#binomial}, {@link Fraction#product} and so on.
 */
public final class RealMath {
    /** The float nearest to pi. */
    public static final Float64 PI = Float64.of(Math.PI);

    /** The float nearest to 2 pi. */
    public static final Float64 TAU = Float64.of(2 * Math.PI);

    /** The float nearest to e. */
    public static final Float64 E = Float64.of(Math.E);

    /**
     * The number {@code mantissa * 2^exponent}.
     *
     * @param mantissa from 1/2 up to 1 in magnitude, unless the number is zero, infinite or NaN
     * @param exponent the power of two, which is 0 for those
     */
    public record Scaled(Float64 mantissa, long exponent) {}

    /**
     * A number cut at its point. Both parts have its sign.
     *
     * @param fraction what is after the point
     * @param whole what is before the point
     */
    public record Split(Float64 fraction, Float64 whole) {}

    private RealMath() {}

    /**
     * {@return the square root}
     *
     * @param x not negative
     */
    public static Float64 sqrt(Real x) {
        double root = isBeyond(x) && x.signum() > 0 ? WideFunctions.root(x, 2) : Math.sqrt(standIn(x));
        return checked("sqrt", root, x);
    }

    /**
     * {@return the real cube root}
     *
     * @param x any number
     */
    public static Float64 cbrt(Real x) {
        return checked("cbrt", isBeyond(x) ? WideFunctions.root(x, 3) : StrictMath.cbrt(x.doubleValue()), x);
    }

    /**
     * {@return {@code x ** y} as a float} A base of 1 or an exponent of 0 gives 1, even beside NaN.
     *
     * @param x the base; not negative unless y is whole
     * @param y the exponent; not negative if x is zero
     */
    public static Float64 pow(Real x, Real y) {
        return RealPowers.pow(x, y);
    }

    /**
     * {@return e to the power x}
     *
     * @param x any number
     */
    public static Float64 exp(Real x) {
        return checked("exp", Exponential.of(nearest(x)), x);
    }

    /**
     * {@return 2 to the power x}
     *
     * @param x any number
     */
    public static Float64 exp2(Real x) {
        return checked("exp2", Exponential.ofTwo(nearest(x)), x);
    }

    /**
     * {@return {@code exp(x) - 1}, with all its digits also near zero}
     *
     * @param x any number
     */
    public static Float64 expm1(Real x) {
        return checked("expm1", StrictMath.expm1(nearest(x)), x);
    }

    /**
     * {@return the natural logarithm}
     *
     * @param x positive
     */
    public static Float64 log(Real x) {
        requirePositive("log", x);
        return checked("log", isBeyond(x) ? WideFunctions.log(x) : Logarithm.of(x.doubleValue()), x);
    }

    /**
     * {@return {@code log(x) / log(base)}} As in Python, the quotient can be a last place off a whole number.
     *
     * @param x positive
     * @param base positive
     * @throws DivisionByZeroException if the base is 1
     */
    public static Float64 log(Real x, Real base) {
        return Float64.of(FloatRange.canonical(log(x).divide(log(base)).doubleValue()));
    }

    /**
     * {@return the logarithm to base 2}
     *
     * @param x positive
     */
    public static Float64 log2(Real x) {
        requirePositive("log2", x);
        return checked("log2", isBeyond(x) ? WideFunctions.log(x, 2) : Logarithm.binary(x.doubleValue()), x);
    }

    /**
     * {@return the logarithm to base 10}
     *
     * @param x positive
     */
    public static Float64 log10(Real x) {
        requirePositive("log10", x);
        return checked("log10", isBeyond(x) ? WideFunctions.log(x, 10) : Logarithm.common(x.doubleValue()), x);
    }

    /**
     * {@return {@code log(1 + x)}, with all its digits also near zero}
     *
     * @param x above -1
     */
    public static Float64 log1p(Real x) {
        if (nearest(x) <= -1) {
            throw FloatRange.undefined("log1p", x);
        }
        return checked("log1p", isHuge(x) ? WideFunctions.log(x) : StrictMath.log1p(x.doubleValue()), x);
    }

    /**
     * {@return the sine}
     *
     * @param x an angle in radians, not infinite
     * @throws LimitException if the angle is exact and has more than 65,536 bits before the point
     */
    public static Float64 sin(Real x) {
        return checked("sin", isHuge(x) ? WideFunctions.sin(x) : Trigonometry.sin(x.doubleValue()), x);
    }

    /**
     * {@return the cosine}
     *
     * @param x an angle in radians, not infinite
     * @throws LimitException if the angle is exact and has more than 65,536 bits before the point
     */
    public static Float64 cos(Real x) {
        return checked("cos", isHuge(x) ? WideFunctions.cos(x) : Trigonometry.cos(x.doubleValue()), x);
    }

    /**
     * {@return the tangent}
     *
     * @param x an angle in radians, not infinite
     * @throws LimitException if the angle is exact and has more than 65,536 bits before the point
     */
    public static Float64 tan(Real x) {
        return checked("tan", isHuge(x) ? WideFunctions.tan(x) : Trigonometry.tan(x.doubleValue()), x);
    }

    /**
     * {@return the arc sine, from -pi/2 to pi/2}
     *
     * @param x from -1 to 1
     */
    public static Float64 asin(Real x) {
        return checked("asin", StrictMath.asin(nearest(x)), x);
    }

    /**
     * {@return the arc cosine, from 0 to pi}
     *
     * @param x from -1 to 1
     */
    public static Float64 acos(Real x) {
        return checked("acos", StrictMath.acos(nearest(x)), x);
    }

    /**
     * {@return the arc tangent, from -pi/2 to pi/2}
     *
     * @param x any number
     */
    public static Float64 atan(Real x) {
        return checked("atan", StrictMath.atan(nearest(x)), x);
    }

    /**
     * {@return the angle of the point (x, y), from -pi to pi}
     *
     * @param y any number
     * @param x any number
     */
    public static Float64 atan2(Real y, Real x) {
        boolean isWide = FloatRange.needExactValues(y, x) && !y.isZero() && !x.isZero();
        return checked("atan2", isWide ? WideFunctions.atan2(y, x) : Trigonometry.atan2(standIn(y), standIn(x)), y, x);
    }

    /**
     * {@return the hyperbolic sine}
     *
     * @param x any number
     */
    public static Float64 sinh(Real x) {
        return checked("sinh", StrictMath.sinh(nearest(x)), x);
    }

    /**
     * {@return the hyperbolic cosine}
     *
     * @param x any number
     */
    public static Float64 cosh(Real x) {
        return checked("cosh", StrictMath.cosh(nearest(x)), x);
    }

    /**
     * {@return the hyperbolic tangent}
     *
     * @param x any number
     */
    public static Float64 tanh(Real x) {
        return checked("tanh", StrictMath.tanh(nearest(x)), x);
    }

    /**
     * {@return the inverse hyperbolic sine}
     *
     * @param x any number
     */
    public static Float64 asinh(Real x) {
        return checked("asinh", isHuge(x) ? WideFunctions.asinh(x) : InverseHyperbolic.asinh(x.doubleValue()), x);
    }

    /**
     * {@return the inverse hyperbolic cosine}
     *
     * @param x at least 1
     */
    public static Float64 acosh(Real x) {
        // So far out, the two inverses are the same to hundreds of digits.
        return isHuge(x) && x.signum() > 0 ? asinh(x) : checked("acosh", InverseHyperbolic.acosh(nearest(x)), x);
    }

    /**
     * {@return the inverse hyperbolic tangent}
     *
     * @param x between -1 and 1
     */
    public static Float64 atanh(Real x) {
        return checked("atanh", InverseHyperbolic.atanh(nearest(x)), x);
    }

    /**
     * {@return an angle in degrees, which is infinite if it is too large}
     *
     * @param x an angle in radians
     */
    public static Float64 degrees(Real x) {
        return converted("degrees", x, 180 / Math.PI);
    }

    /**
     * {@return an angle in radians}
     *
     * @param x an angle in degrees
     */
    public static Float64 radians(Real x) {
        return converted("radians", x, Math.PI / 180);
    }

    /**
     * {@return the error function}
     *
     * @param x any number
     */
    public static Float64 erf(Real x) {
        return checked("erf", ErrorFunction.erf(nearest(x)), x);
    }

    /**
     * {@return {@code 1 - erf(x)}, with all its digits also where it is tiny}
     *
     * @param x any number
     */
    public static Float64 erfc(Real x) {
        return checked("erfc", ErrorFunction.erfc(nearest(x)), x);
    }

    /**
     * {@return the gamma function} For a whole x it is the factorial of {@code x - 1}.
     *
     * @param x not zero or a negative integer, nor negative infinity
     */
    public static Float64 gamma(Real x) {
        if (isHugeAndBetweenPoles(x)) {
            return Float64.of(x.floor().testBit(0) ? -0.0 : 0.0);
        }
        return checked("gamma", isTiny(x) ? FloatRange.exact(x).reciprocal().doubleValue() : Gamma.of(nearest(x)), x);
    }

    /**
     * {@return {@code log(abs(gamma(x)))}, with all its digits also beside its zeros}
     *
     * @param x not zero or a negative integer
     */
    public static Float64 lgamma(Real x) {
        if (isHugeAndBetweenPoles(x)) {
            throw FloatRange.overflow("lgamma");
        }
        return checked("lgamma", isTiny(x) ? -WideFunctions.log(x.abs()) : Gamma.logarithm(nearest(x)), x);
    }

    /**
     * {@return the length of a vector, correctly rounded} It is infinite if it is too large.
     *
     * @param coordinates any numbers; an infinite one outweighs a NaN
     */
    public static Float64 hypot(Real... coordinates) {
        double[] sides = new double[coordinates.length];
        for (int i = 0; i < sides.length; i++) {
            sides[i] = Float64.from(coordinates[i]).doubleValue();
        }
        return Float64.of(FloatRange.canonical(Hypotenuse.of(sides)));
    }

    /**
     * {@return the distance between two points: the {@link #hypot} of their differences}
     *
     * @param p the coordinates of one point
     * @param q as many coordinates of the other
     */
    public static Float64 dist(List<? extends Real> p, List<? extends Real> q) {
        if (p.size() != q.size()) {
            throw new DomainException("both points must have the same number of dimensions");
        }
        Real[] sides = p.toArray(new Real[0]);
        int i = 0;
        for (Real y : q) {
            sides[i] = RoundedOnce.difference(sides[i], y);
            i++;
        }
        return hypot(sides);
    }

    /**
     * {@return the sum of floats, rounded once} {@link Fraction#sum} adds rationals exactly.
     *
     * @param terms any numbers, but not both infinities
     * @throws OverflowException if a partial sum of the floats is too large
     */
    public static Float64 fsum(Iterable<? extends Real> terms) {
        FloatSum sum = new FloatSum();
        for (Real term : terms) {
            sum.add(term);
        }
        return sum.rounded();
    }

    /**
     * {@return the sum of the products of pairs: exact if all are rational, and otherwise a float, rounded once}
     *
     * @param p any numbers
     * @param q as many numbers
     */
    public static Real sumprod(Iterable<? extends Real> p, Iterable<? extends Real> q) {
        return RoundedOnce.sumOfProducts(p.iterator(), q.iterator());
    }

    /**
     * {@return {@code x * y + z}, rounded once}
     *
     * @param x a factor
     * @param y a factor; not zero if x is infinite, nor the reverse
     * @param z the term to add; not an infinity opposite to the product
     */
    public static Float64 fma(Real x, Real y, Real z) {
        return checked("fma", RoundedOnce.multiplyAdd(x, y, z), x, y, z);
    }

    /**
     * {@return the remainder that has the sign of x}
     *
     * @param x not infinite
     * @param y not zero
     */
    public static Float64 fmod(Real x, Real y) {
        return checked("fmod", RoundedOnce.remainder(x, y, false), x, y);
    }

    /**
     * {@return x less the nearest multiple of y; of two, the even one}
     *
     * @param x not infinite
     * @param y not zero
     */
    public static Float64 remainder(Real x, Real y) {
        return checked("remainder", RoundedOnce.remainder(x, y, true), x, y);
    }

    /**
     * {@return the magnitude, as a float}
     *
     * @param x any number
     */
    public static Float64 fabs(Real x) {
        return Float64.from(x).abs();
    }

    /**
     * {@return the magnitude of x with the sign of y}
     *
     * @param x any number
     * @param y any number; a zero and a NaN have signs too
     */
    public static Float64 copysign(Real x, Real y) {
        return Float64.of(Math.copySign(Float64.from(x).doubleValue(), standIn(y)));
    }

    /**
     * {@return whether a number has a minus sign}
     *
     * @param x any number; a zero and a NaN have signs too
     */
    public static boolean signbit(Real x) {
        return Double.doubleToRawLongBits(standIn(x)) < 0;
    }

    /**
     * {@return the larger of two numbers, or the one that is not NaN}
     *
     * @param x any number
     * @param y any number
     */
    public static Float64 fmax(Real x, Real y) {
        return Float64.from(isnan(x) || (!isnan(y) && x.compareTo(y) < 0) ? y : x);
    }

    /**
     * {@return the smaller of two numbers, or the one that is not NaN}
     *
     * @param x any number
     * @param y any number
     */
    public static Float64 fmin(Real x, Real y) {
        return Float64.from(isnan(x) || (!isnan(y) && x.compareTo(y) > 0) ? y : x);
    }

    /**
     * {@return the fractional and whole parts}
     *
     * @param x any number
     */
    public static Split modf(Real x) {
        return FloatParts.fractionAndWhole(Float64.from(x).doubleValue());
    }

    /**
     * {@return the mantissa and the exponent of two}
     *
     * @param x any number
     */
    public static Scaled frexp(Real x) {
        return FloatParts.mantissaAndExponent(x);
    }

    /**
     * {@return {@code x * 2^exponent}}
     *
     * @param x any number
     * @param exponent any power of two
     */
    public static Float64 ldexp(Real x, long exponent) {
        return checked("ldexp", FloatParts.scale(x, exponent), x);
    }

    /**
     * {@return the next float after x in the direction of y, or y if they are equal} A zero keeps the sign of x.
     *
     * @param x where to start
     * @param y where to head
     */
    public static Float64 nextafter(Real x, Real y) {
        return Float64.of(FloatRange.canonical(Math.nextAfter(Float64.from(x).doubleValue(), FloatParts.target(y))));
    }

    /**
     * {@return the float some steps after x in the direction of y, or y if they reach it}
     *
     * @param x where to start
     * @param y where to head
     * @param steps not negative
     */
    public static Float64 nextafter(Real x, Real y, Int steps) {
        return Float64.of(FloatParts.stepTowards(Float64.from(x).doubleValue(), FloatParts.target(y), steps));
    }

    /**
     * {@return the value of the last bit of the nearest float}
     *
     * @param x any number
     */
    public static Float64 ulp(Real x) {
        return Float64.of(Math.ulp(Float64.from(x).doubleValue()));
    }

    /**
     * {@return whether two numbers differ by at most 1e-9 of the larger}
     *
     * @param a any number
     * @param b any number
     */
    public static boolean isclose(Real a, Real b) {
        return ComplexMath.isclose(a, b);
    }

    /**
     * {@return whether two numbers differ by at most either tolerance} An infinity is close only to itself.
     *
     * @param a any number
     * @param b any number
     * @param relative a share of the larger magnitude; not negative
     * @param absolute a distance; not negative
     */
    public static boolean isclose(Real a, Real b, Real relative, Real absolute) {
        return ComplexMath.isclose(a, b, relative, absolute);
    }

    /**
     * {@return whether a number is neither infinite nor NaN}
     *
     * @param x any number
     */
    public static boolean isfinite(Real x) {
        return FloatRange.isFinite(x);
    }

    /**
     * {@return whether a number is infinite, which an exact one never is}
     *
     * @param x any number
     */
    public static boolean isinf(Real x) {
        return Double.isInfinite(nearest(x));
    }

    /**
     * {@return whether a number is NaN}
     *
     * @param x any number
     */
    public static boolean isnan(Real x) {
        return Double.isNaN(x.doubleValue());
    }

    /**
     * {@return whether the nearest float is finite, and is neither zero nor subnormal}
     *
     * @param x any number
     */
    public static boolean isnormal(Real x) {
        double size = Math.abs(x.doubleValue());
        return size >= Double.MIN_NORMAL && size <= Double.MAX_VALUE;
    }

    /**
     * {@return whether the nearest float is not zero, but is too small to have all 53 bits}
     *
     * @param x any number
     */
    public static boolean issubnormal(Real x) {
        double size = Math.abs(x.doubleValue());
        return size > 0 && size < Double.MIN_NORMAL;
    }

    private static void requirePositive(String function, Real x) {
        if (standIn(x) <= 0) {
            throw FloatRange.undefined(function, x);
        }
    }

    /** Python lets a float overflow to infinity here, but an exact number has no float to begin with. */
    private static Float64 converted(String function, Real x, double factor) {
        return isBeyond(x)
                ? checked(
                        function,
                        FloatRange.exact(x).multiply(Fraction.from(factor)).doubleValue(),
                        x)
                : Float64.of(FloatRange.canonical(x.doubleValue() * factor));
    }

    private static boolean isTiny(Real x) {
        return isBeyond(x) && !isHuge(x);
    }

    private static boolean isHugeAndBetweenPoles(Real x) {
        return isHuge(x) && x.signum() < 0 && !FloatRange.exact(x).isInteger();
    }
}
