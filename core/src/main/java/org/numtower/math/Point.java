package org.numtower.math;

import org.numtower.Complex;
import org.numtower.Complex128;
import org.numtower.ieee.Hypotenuse;

/** The number x + yi while a function works on it. Its steps throw nothing, and keep the signs of zeros. */
record Point(double x, double y) {
    static final Point NAN = new Point(Double.NaN, Double.NaN);

    /** An even power of two that takes any double far from both ends of the range. */
    private static final int RESCALE = 600;

    static Point of(Complex z) {
        return new Point(FloatRange.nearest(z.real()), FloatRange.nearest(z.imag()));
    }

    Complex128 toComplex() {
        return Complex128.of(FloatRange.canonical(x), FloatRange.canonical(y));
    }

    Point timesI() {
        return new Point(-y, x);
    }

    Point overI() {
        return new Point(y, -x);
    }

    /** Multiplies each part by its own factor. A zero factor is exact, so it wins over an infinity or a NaN. */
    Point times(double xFactor, double yFactor) {
        return new Point(product(x, xFactor), product(y, yFactor));
    }

    private static double product(double part, double factor) {
        if (factor != 0) {
            return part * factor;
        }
        return Double.isNaN(part) ? 0 : Math.signum(part) * factor;
    }

    double longerSide() {
        return Math.max(Math.abs(x), Math.abs(y));
    }

    /**
     * Returns the principal root. Its longer part is {@code t = sqrt((|x| + |z|) / 2)}, in which nothing cancels, and
     * the other is {@code |y| / 2t}.
     */
    Point sqrt() {
        if (Double.isInfinite(y)) {
            return new Point(Double.POSITIVE_INFINITY, y);
        } else if (x == 0 && y == 0) {
            return new Point(0, y);
        }
        int shift = longerSide() > 0x1p1000 ? -RESCALE : longerSide() < 0x1p-1000 ? RESCALE : 0;
        double a = Math.scalb(Math.abs(x), shift);
        double longer = Math.scalb(Math.sqrt((a + Hypotenuse.of(a, Math.scalb(y, shift))) / 2), -shift / 2);
        double shorter = Math.abs(y) / (2 * longer);
        return x < 0
                ? new Point(shorter, StrictMath.copySign(longer, y))
                : new Point(longer, Math.copySign(shorter, y));
    }
}
