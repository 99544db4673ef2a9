package org.numtower.ieee;

import java.math.BigInteger;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.powers.Roots;
import org.numtower.kernel.work.Cancellation;

/** The length {@code sqrt(x^2 + y^2)}, correctly rounded, which {@link Math#hypot} is not. */
public final class Hypotenuse {
    /** A side this much shorter than the other adds under 2^-55 of it, which is less than half of its last place. */
    private static final double NEGLIGIBLE_RATIO = 0x1p27;

    /** The pair of doubles errs by under 2^-102 of the root: a few roundings of terms that are 2^-52 of it. */
    private static final double RELATIVE_ERROR = 0x1p-100;

    /** The exact root is taken to about so many bits, which is more than a double and its rounding bit. */
    private static final int ROOT_BITS = 60;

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
        BigInteger squares = sum.significand();
        int shift = ROOT_BITS - squares.bitLength() / 2;
        BigInteger root = Naturals.toBigInteger(Roots.floor(Naturals.fromBigInteger(squares.shiftLeft(2 * shift)), 2));
        // A last bit of 1 stands for whatever was cut off, so that an inexact root is never taken for a tie.
        boolean isExact =
                root.pow(2).shiftLeft(Math.max(-2 * shift, 0)).equals(squares.shiftLeft(Math.max(2 * shift, 0)));
        return new Dyadic(isExact ? root : root.setBit(0), sum.exponent() / 2 - shift).nearestQuotient(Dyadic.ONE);
    }
}
