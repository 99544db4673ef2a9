package org.numtower.math;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import org.numtower.ieee.Exponential;
import org.numtower.ieee.Trigonometry;

/**
 * The exponential and hyperbolic functions of x + yi. The circular ones are these, turned by a right angle.
 *
 * <p>Where y is not finite it has no sine or cosine, so a part is NaN unless it is the same for every y. Such a part
 * has no known sign, and is given as positive.
 */
final class ComplexExponentials {
    /** Past this, e^x overflows or nearly does, though its product with a sine may not. */
    private static final double LARGE = 709;

    private ComplexExponentials() {}

    /** Returns e^x (cos y + i sin y). */
    static Point exp(Point z) {
        double x = z.x();
        if (!Double.isFinite(z.y())) {
            return x == -POSITIVE_INFINITY ? new Point(0, 0) : new Point(x == POSITIVE_INFINITY ? x : NaN, NaN);
        } else if (Double.isNaN(x)) {
            return atNaN(z);
        } else if (x > LARGE) {
            return large(z, 1, 1);
        }
        double length = Exponential.of(x);
        return turned(length, length, z.y());
    }

    /** Returns sinh x cos y + i cosh x sin y. */
    static Point sinh(Point z) {
        double x = z.x();
        if (!Double.isFinite(z.y())) {
            return new Point(x == 0 || Double.isInfinite(x) ? Math.abs(x) : NaN, NaN);
        } else if (Double.isNaN(x)) {
            return atNaN(z);
        }
        return Math.abs(x) > LARGE
                ? large(z, Math.copySign(0.5, x), 0.5)
                : turned(StrictMath.sinh(x), StrictMath.cosh(x), z.y());
    }

    /** Returns cosh x cos y + i sinh x sin y. */
    static Point cosh(Point z) {
        double x = z.x();
        if (!Double.isFinite(z.y())) {
            return new Point(Double.isInfinite(x) ? POSITIVE_INFINITY : NaN, x == 0 ? 0 : NaN);
        }
        return Math.abs(x) > LARGE
                ? large(z, 0.5, Math.copySign(0.5, x))
                : turned(StrictMath.cosh(x), StrictMath.sinh(x), z.y());
    }

    /** With h = tanh x and t = tan y, returns (h + it) / (1 + iht) = (h (1 + t^2) + it / cosh^2 x) / (1 + h^2 t^2). */
    static Point tanh(Point z) {
        double x = z.x();
        if (!Double.isFinite(z.y())) {
            return Double.isInfinite(x) ? new Point(Math.signum(x), 0) : new Point(x == 0 ? x : NaN, NaN);
        } else if (Double.isNaN(x)) {
            return atNaN(z);
        }
        double h = StrictMath.tanh(x);
        double t = Trigonometry.tan(z.y());
        double cosh = StrictMath.cosh(x);
        double denominator = 1 + (h * t) * (h * t);
        return new Point(h * ((1 + t * t) / denominator), t / denominator / cosh / cosh);
    }

    /** These functions keep the real axis, wherever on it the argument is. */
    private static Point atNaN(Point z) {
        return z.y() == 0 ? z : Point.NAN;
    }

    private static Point turned(double a, double b, double y) {
        return new Point(a, b).times(Trigonometry.cos(y), Trigonometry.sin(y));
    }

    /** Returns e^|x| (a cos y + i b sin y), with the exponential in two halves so that it overflows last. */
    private static Point large(Point z, double a, double b) {
        double half = Exponential.of(Math.abs(z.x()) / 2);
        Point partial = turned(a * half, b * half, z.y());
        return new Point(half, half).times(partial.x(), partial.y());
    }
}
