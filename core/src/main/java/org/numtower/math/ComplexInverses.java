package org.numtower.math;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import org.numtower.ieee.Hypotenuse;
import org.numtower.ieee.InverseHyperbolic;
import org.numtower.ieee.Logarithm;
import org.numtower.ieee.Trigonometry;

/**
 * The inverse functions of x + yi. The arc sine and the arc tangent are the hyperbolic ones, turned by a right angle.
 *
 * <p>The formulas are from Kahan, "Branch cuts for complex elementary functions" (1987). They take a root at each
 * branch point apart, as {@code sqrt(1 - z)} and {@code sqrt(1 + z)}, and never {@code sqrt(1 - z^2)}. So each root
 * brings its own cut and its own sign of zero, and the terms of each sum have one sign.
 */
final class ComplexInverses {
    /** Past this, 1 is nothing beside z. Between it and its reciprocal, squares are in range. */
    private static final double LARGE = 0x1p500;

    private static final double RIGHT_ANGLE = Math.PI / 2;
    private static final double LN_2 = 0.6931471805599453;

    private ComplexInverses() {}

    static Point acos(Point z) {
        double x = z.x();
        double y = z.y();
        if (Double.isNaN(y)) {
            return new Point(x == 0 ? RIGHT_ANGLE : NaN, Double.isInfinite(x) ? POSITIVE_INFINITY : NaN);
        } else if (isLarge(z)) {
            return new Point(Trigonometry.atan2(Math.abs(y), x), Math.copySign(logOfTwice(z), -y));
        }
        Point p = new Point(1 - x, -y).sqrt();
        Point q = new Point(1 + x, y).sqrt();
        return new Point(2 * Trigonometry.atan2(p.x(), q.x()), InverseHyperbolic.asinh(q.x() * p.y() - q.y() * p.x()));
    }

    /** It is the arc cosine times i or -i, whichever has a real part that is not negative. */
    static Point acosh(Point z) {
        Point angle = acos(z);
        return new Point(Math.abs(angle.y()), StrictMath.copySign(angle.x(), z.y()));
    }

    static Point asinh(Point z) {
        double x = z.x();
        double y = z.y();
        if (isLarge(z)) {
            return new Point(StrictMath.copySign(logOfTwice(z), x), Trigonometry.atan2(y, Math.abs(x)));
        } else if (Double.isNaN(x) && y == 0) {
            return z;
        }
        Point p = new Point(1 + y, -x).sqrt();
        Point q = new Point(1 - y, x).sqrt();
        return new Point(
                InverseHyperbolic.asinh(p.x() * q.y() - q.x() * p.y()),
                Trigonometry.atan2(y, p.x() * q.x() - p.y() * q.y()));
    }

    /** Returns {@code ln((1 + z) / (1 - z)) / 2}, and NaN at the two poles. The real part is odd in x. */
    static Point atanh(Point z) {
        double a = Math.abs(z.x());
        double y = z.y();
        double real;
        double imag;
        if (isLarge(z)) {
            // The real part is that of 1 / z. Halving keeps the length finite.
            double length = Hypotenuse.of(a / 2, y / 2);
            real = Double.isInfinite(length) ? 0 : a / 4 / length / length;
            imag = Double.isNaN(y) ? y : Math.copySign(RIGHT_ANGLE, y);
        } else if (a == 1 && Math.abs(y) < 1 / LARGE) {
            real = y == 0 ? NaN : (LN_2 - Logarithm.of(Math.abs(y))) / 2;
            imag = Math.copySign(RIGHT_ANGLE / 2, y);
        } else {
            real = a == 0 ? 0 : StrictMath.log1p(4 * a / ((1 - a) * (1 - a) + y * y)) / 4;
            imag = Trigonometry.atan2(2 * y, (1 - a) * (1 + a) - y * y) / 2;
        }
        return new Point(StrictMath.copySign(real, z.x()), imag);
    }

    private static boolean isLarge(Point z) {
        return Math.abs(z.x()) > LARGE || Math.abs(z.y()) > LARGE;
    }

    private static double logOfTwice(Point z) {
        return Logarithm.ofLength(z.x(), z.y()) + LN_2;
    }
}
