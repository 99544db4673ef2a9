package org.numtower.ieee;

import java.math.BigInteger;
import org.numtower.kernel.work.Cancellation;

/** The length {@code sqrt(x^2 + y^2)}, correctly rounded, which {@link Math#hypot} is not. */
public final class Hypotenuse {
    /** A side this much shorter than the other adds under 2^-55 of it, which is less than half of its last place. */
    private static final double NEGLIGIBLE_RATIO = 0x1p27;

    /** The pair of doubles errs by under 2^-102 of the root: a few roundings of terms that are 2^-52 of it. */
    private static final double RELATIVE_ERROR = 0x1p-100;

    /** Bits added to the exact root, so that it is longer than a double and its rounding bit. */
    private static final int GUARD_BITS = 56;

    private Hypotenuse() {}

    /**
     * Finds the distance of a point from the origin.
     *
     * @param x any double
     * @param y any double
     * @return the nearest double; infinite if that overflows or a side is infinite, and otherwise NaN if a side is
     */
    public static double of(double x, double y) {
        if (Double.isInfinite(x) || Double.isInfinite(y)) {
            return Double.POSITIVE_INFINITY;
        }
        double longer = Math.max(Math.abs(x), Math.abs(y));
        double shorter = Math.min(Math.abs(x), Math.abs(y));
        if (!(shorter * NEGLIGIBLE_RATIO > longer)) {
            return longer; // It is NaN if either side is.
        }
        // Scaling a subnormal result back would round it twice.
        if (longer >= Double.MIN_NORMAL) {
            double unit = Math.scalb(1.0, Math.getExponent(longer));
            double length = byPairs(longer / unit, shorter / unit);
            if (!Double.isNaN(length)) {
                return length * unit;
            }
        }
        return root(square(longer).add(square(shorter)));
    }

    /** As {@link #of(double, double)}, in any number of dimensions. */
    public static double of(double[] coordinates) {
        if (coordinates.length == 2) {
            return of(coordinates[0], coordinates[1]);
        }
        Dyadic squares = Dyadic.ZERO;
        boolean hasNaN = false;
        for (double x : coordinates) {
            Cancellation.check();
            if (Double.isInfinite(x)) {
                return Double.POSITIVE_INFINITY;
            } else if (Double.isNaN(x)) {
                hasNaN = true;
            } else if (x != 0) {
                squares = squares.add(square(x));
            }
        }
        return hasNaN ? Double.NaN : root(squares);
    }

    // For 1 <= a < 2 and b <= a. With s = a^2 + b^2 and r its rounded root, one Newton step gives r + (s - r^2) / 2r.
    private static double byPairs(double a, double b) {
        double aa = a * a;
        double bb = b * b;
        double s = aa + bb;
        double sError = DoubleWord.sumError(aa, bb, s)
                + (DoubleWord.productError(a, a, aa) + DoubleWord.productError(b, b, bb));
        double r = Math.sqrt(s);
        double rr = r * r;
        double residual = ((s - rr) - DoubleWord.productError(r, r, rr)) + sError;
        return new DoubleWord(r, residual / (2 * r)).roundIfCertain(RELATIVE_ERROR);
    }

    private static Dyadic square(double x) {
        Dyadic exact = Dyadic.of(Math.abs(x));
        return exact.multiply(exact);
    }

    // The exponent of a sum of squares is even, as that of each square is.
    private static double root(Dyadic sum) {
        BigInteger[] rootAndRest = sum.significand().shiftLeft(2 * GUARD_BITS).sqrtAndRemainder();
        // A last bit of 1 stands for whatever was cut off, so that an inexact root is never taken for a tie.
        BigInteger root = rootAndRest[1].signum() == 0 ? rootAndRest[0] : rootAndRest[0].setBit(0);
        return new Dyadic(root, sum.exponent() / 2 - GUARD_BITS).nearestQuotient(Dyadic.ONE);
    }
}
