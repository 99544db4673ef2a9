package org.numtower;

import org.numtower.ieee.Hypotenuse;
import org.numtower.ieee.Logarithm;

/**
 * Products, quotients and powers of complex doubles. The order of the operations in each formula is CPython's, since it
 * decides the last bit and the signs of zeros. Throughout, the left operand is a + bi and the right is c + di.
 *
 * <p>As in Annex G of the C standard, a number with one infinite part is infinite even if the other part is NaN. Where
 * the plain formula loses that and gives NaN twice, it is run again on the direction of the infinity.
 */
final class ComplexArithmetic {
    private static final Complex128 ONE = Complex128.of(1, 0);

    /** Whole exponents up to this size are multiplied out, which keeps {@code 1j ** 2} exact. */
    private static final int MAX_MULTIPLIED_EXPONENT = 100;

    private ComplexArithmetic() {}

    static Complex128 multiply(Complex128 left, Complex128 right) {
        Complex128 product = plainProduct(left, right);
        if (isLost(product) && (left.isInfinite() || right.isInfinite() || hasInfiniteTerm(left, right))) {
            return scale(plainProduct(withoutNonFinite(left), withoutNonFinite(right)), Double.POSITIVE_INFINITY);
        }
        return product;
    }

    static Complex128 divide(Complex128 left, Complex128 right) {
        Complex128 quotient = plainQuotient(left.re(), left.im(), right);
        if (!isLost(quotient)) {
            return quotient;
        } else if (left.isInfinite() && right.isFinite()) {
            return scale(plainProduct(direction(left), right.conjugate()), Double.POSITIVE_INFINITY);
        } else if (left.isFinite() && right.isInfinite()) {
            return scale(plainProduct(left, direction(right).conjugate()), 0);
        }
        return quotient;
    }

    /** Divides a real number: Smith's method with the terms in b left out. */
    static Complex128 divide(double a, Complex128 right) {
        requireDivisor(right);
        double c = right.re();
        double d = right.im();
        Complex128 quotient;
        if (Math.abs(c) >= Math.abs(d)) {
            double ratio = d / c;
            double denominator = c + d * ratio;
            quotient = Complex128.of(a / denominator, -a * ratio / denominator);
        } else {
            double ratio = c / d;
            double denominator = c * ratio + d;
            quotient = Complex128.of(a * ratio / denominator, -a / denominator);
        }
        return isLost(quotient) && Double.isFinite(a) && right.isInfinite()
                ? scale(scale(direction(right).conjugate(), a), 0)
                : quotient;
    }

    static Complex128 pow(Complex128 base, Complex128 exponent) {
        double c = exponent.re();
        Complex128 power = exponent.im() == 0 && FloatArithmetic.isInteger(c) && Math.abs(c) <= MAX_MULTIPLIED_EXPONENT
                ? wholePower(base, (int) c)
                : polarPower(base, c, exponent.im());
        if (power.isInfinite()) {
            throw new OverflowException("the power is too large for a complex number");
        }
        return power;
    }

    private static Complex128 wholePower(Complex128 base, int exponent) {
        Complex128 power = ONE;
        Complex128 square = base;
        for (int bits = Math.abs(exponent); bits != 0; bits >>= 1) {
            if ((bits & 1) != 0) {
                power = multiply(power, square);
            }
            square = multiply(square, square);
        }
        if (power.isZero() && exponent < 0) {
            throw zeroBase();
        }
        return exponent > 0 ? power : divide(ONE, power);
    }

    // With the base as r e^(it), the power is r^c e^(-td) times e^(i(tc + d ln r)).
    private static Complex128 polarPower(Complex128 base, double c, double d) {
        if (base.isZero()) {
            if (d != 0 || c < 0) {
                throw zeroBase();
            }
            return Complex128.of(0, 0);
        }
        double r = Hypotenuse.of(base.re(), base.im());
        double t = argument(base);
        double length = FloatArithmetic.ieeePow(r, c);
        double angle = t * c;
        if (d != 0) {
            length *= StrictMath.exp(-t * d);
            angle += d * Logarithm.of(r); // A large d magnifies an error in the last bit.
        }
        return Complex128.of(length * StrictMath.cos(angle), length * StrictMath.sin(angle));
    }

    // Next to the imaginary axis, on its left, StrictMath gives the double after the one nearest to a right angle.
    private static double argument(Complex128 z) {
        boolean isUpright = Math.abs(z.re()) * 0x1p60 < Math.abs(z.im());
        return StrictMath.atan2(z.im(), isUpright ? 0 : z.re());
    }

    private static Complex128 plainProduct(Complex128 left, Complex128 right) {
        return Complex128.of(
                left.re() * right.re() - left.im() * right.im(), left.re() * right.im() + left.im() * right.re());
    }

    // Smith's method: dividing through by the larger of c and d avoids c^2 + d^2, which overflows early.
    private static Complex128 plainQuotient(double a, double b, Complex128 right) {
        requireDivisor(right);
        double c = right.re();
        double d = right.im();
        if (Math.abs(c) >= Math.abs(d)) {
            double ratio = d / c;
            double denominator = c + d * ratio;
            return Complex128.of((a + b * ratio) / denominator, (b - a * ratio) / denominator);
        }
        double ratio = c / d;
        double denominator = c * ratio + d;
        return Complex128.of((a * ratio + b) / denominator, (b * ratio - a) / denominator);
    }

    private static boolean isLost(Complex128 z) {
        return Double.isNaN(z.re()) && Double.isNaN(z.im());
    }

    private static boolean hasInfiniteTerm(Complex128 left, Complex128 right) {
        return scale(left, right.re()).isInfinite() || scale(left, right.im()).isInfinite();
    }

    /** Replaces an infinite number by its direction, and a NaN part of any other by zero. */
    private static Complex128 withoutNonFinite(Complex128 z) {
        return z.isInfinite() ? direction(z) : Complex128.of(zeroIfNaN(z.re()), zeroIfNaN(z.im()));
    }

    /** Returns 1 for each infinite part and 0 for each other, with their signs. */
    private static Complex128 direction(Complex128 z) {
        return Complex128.of(unitIfInfinite(z.re()), unitIfInfinite(z.im()));
    }

    // StrictMath takes every NaN as positive; the sign bit of a NaN differs between processors.
    private static double unitIfInfinite(double part) {
        return StrictMath.copySign(Double.isInfinite(part) ? 1.0 : 0.0, part);
    }

    private static double zeroIfNaN(double part) {
        return Double.isNaN(part) ? 0 : part;
    }

    private static Complex128 scale(Complex128 z, double factor) {
        return Complex128.of(z.re() * factor, z.im() * factor);
    }

    private static void requireDivisor(Complex128 divisor) {
        if (divisor.isZero()) {
            throw new DivisionByZeroException("division by zero");
        }
    }

    private static DivisionByZeroException zeroBase() {
        return new DivisionByZeroException("zero to a negative or complex power");
    }
}
