package org.numtower.ieee;

import org.jspecify.annotations.Nullable;

/**
 * Products, quotients and powers of complex doubles. The order of the operations in each formula is CPython's, since it
 * decides the last bit and the signs of zeros. Throughout, the left operand is a + bi and the right is c + di.
 *
 * <p>As in Annex G of the C standard, a number with one infinite part is infinite even if the other part is NaN. Where
 * the plain formula loses that and gives NaN twice, it is run again on the direction of the infinity. Callers refuse a
 * zero divisor.
 */
public final class ComplexArithmetic {
    private static final ComplexDouble ONE = new ComplexDouble(1, 0);

    /** Whole exponents up to this size are multiplied out, which keeps {@code 1j ** 2} exact. */
    private static final int MAX_MULTIPLIED_EXPONENT = 100;

    private ComplexArithmetic() {}

    public static ComplexDouble multiply(ComplexDouble left, ComplexDouble right) {
        ComplexDouble product = plainProduct(left, right);
        if (isLost(product) && (left.isInfinite() || right.isInfinite() || hasInfiniteTerm(left, right))) {
            return scale(plainProduct(withoutNonFinite(left), withoutNonFinite(right)), Double.POSITIVE_INFINITY);
        }
        return product;
    }

    public static ComplexDouble divide(ComplexDouble left, ComplexDouble right) {
        ComplexDouble quotient = plainQuotient(left.re(), left.im(), right);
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
    public static ComplexDouble divide(double a, ComplexDouble right) {

        double c = right.re();
        double d = right.im();
        ComplexDouble quotient;
        if (Math.abs(c) >= Math.abs(d)) {
            double ratio = d / c;
            double denominator = c + d * ratio;
            quotient = new ComplexDouble(a / denominator, -a * ratio / denominator);
        } else {
            double ratio = c / d;
            double denominator = c * ratio + d;
            quotient = new ComplexDouble(a * ratio / denominator, -a / denominator);
        }
        return isLost(quotient) && Double.isFinite(a) && right.isInfinite()
                ? scale(scale(direction(right).conjugate(), a), 0)
                : quotient;
    }

    /** Returns the principal value, which may be infinite, or null where zero would be divided by. */
    public static @Nullable ComplexDouble pow(ComplexDouble base, ComplexDouble exponent) {
        double c = exponent.re();
        return exponent.im() == 0 && FloatArithmetic.isInteger(c) && Math.abs(c) <= MAX_MULTIPLIED_EXPONENT
                ? wholePower(base, (int) c)
                : polarPower(base, c, exponent.im());
    }

    private static @Nullable ComplexDouble wholePower(ComplexDouble base, int exponent) {
        ComplexDouble power = ONE;
        ComplexDouble square = base;
        for (int bits = Math.abs(exponent); bits != 0; bits >>= 1) {
            if ((bits & 1) != 0) {
                power = multiply(power, square);
            }
            square = multiply(square, square);
        }
        if (power.isZero() && exponent < 0) {
            return null;
        }
        if (exponent > 0) {
            return power;
        }
        return power.isInfinite() && (Double.isNaN(power.re()) || Double.isNaN(power.im()))
                ? reciprocalOfOverflow(power)
                : divide(ONE, power);
    }

    // CPython takes the signs of these zeros from the NaN's. The products made this NaN, so on x86-64 it is
    // negative.
    private static ComplexDouble reciprocalOfOverflow(ComplexDouble z) {
        ComplexDouble signed =
                new ComplexDouble(Double.isNaN(z.re()) ? -1 : z.re(), Double.isNaN(z.im()) ? -1 : z.im());
        return scale(plainProduct(ONE, direction(signed).conjugate()), 0);
    }

    // With the base as r e^(it), the power is r^c e^(-td) times e^(i(tc + d ln r)).
    private static @Nullable ComplexDouble polarPower(ComplexDouble base, double c, double d) {
        if (base.isZero()) {
            return d != 0 || c < 0 ? null : new ComplexDouble(0, 0);
        }
        double r = Hypotenuse.of(base.re(), base.im());
        double t = Trigonometry.atan2(base.im(), base.re());
        double length = FloatArithmetic.pow(r, c);
        double angle = t * c;
        if (d != 0) {
            length *= StrictMath.exp(-t * d);
            angle += d * Logarithm.of(r); // A large d magnifies an error in the last bit.
        }
        return new ComplexDouble(length * StrictMath.cos(angle), length * StrictMath.sin(angle));
    }

    private static ComplexDouble plainProduct(ComplexDouble left, ComplexDouble right) {
        return new ComplexDouble(
                left.re() * right.re() - left.im() * right.im(), left.re() * right.im() + left.im() * right.re());
    }

    // Smith's method: dividing through by the larger of c and d avoids c^2 + d^2, which overflows early.
    private static ComplexDouble plainQuotient(double a, double b, ComplexDouble right) {

        double c = right.re();
        double d = right.im();
        if (Math.abs(c) >= Math.abs(d)) {
            double ratio = d / c;
            double denominator = c + d * ratio;
            return new ComplexDouble((a + b * ratio) / denominator, (b - a * ratio) / denominator);
        }
        double ratio = c / d;
        double denominator = c * ratio + d;
        return new ComplexDouble((a * ratio + b) / denominator, (b * ratio - a) / denominator);
    }

    private static boolean isLost(ComplexDouble z) {
        return Double.isNaN(z.re()) && Double.isNaN(z.im());
    }

    private static boolean hasInfiniteTerm(ComplexDouble left, ComplexDouble right) {
        return scale(left, right.re()).isInfinite() || scale(left, right.im()).isInfinite();
    }

    /** Replaces an infinite number by its direction, and a NaN part of any other by zero. */
    private static ComplexDouble withoutNonFinite(ComplexDouble z) {
        return z.isInfinite() ? direction(z) : new ComplexDouble(zeroIfNaN(z.re()), zeroIfNaN(z.im()));
    }

    /** Returns 1 for each infinite part and 0 for each other, with their signs. */
    private static ComplexDouble direction(ComplexDouble z) {
        return new ComplexDouble(unitIfInfinite(z.re()), unitIfInfinite(z.im()));
    }

    // StrictMath takes every NaN as positive; the sign bit of a NaN differs between processors.
    private static double unitIfInfinite(double part) {
        return StrictMath.copySign(Double.isInfinite(part) ? 1.0 : 0.0, part);
    }

    private static double zeroIfNaN(double part) {
        return Double.isNaN(part) ? 0 : part;
    }

    private static ComplexDouble scale(ComplexDouble z, double factor) {
        return new ComplexDouble(z.re() * factor, z.im() * factor);
    }
}
