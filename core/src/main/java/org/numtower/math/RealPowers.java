package org.numtower.math;

import static org.numtower.math.FloatRange.isBeyond;
import static org.numtower.math.FloatRange.standIn;

import org.numtower.Float64;
import org.numtower.Real;

/** {@code math.pow}: the same as {@code **} on floats, except that a complex power and a pole are not defined. */
final class RealPowers {
    private RealPowers() {}

    static Float64 pow(Real base, Real exponent) {
        double x = standIn(base);
        double y = standIn(exponent);
        boolean isWide = isBeyond(base) || isBeyond(exponent);
        boolean areFinite = Double.isFinite(x) && Double.isFinite(y);
        boolean isWhole = isBeyond(exponent) ? FloatRange.exact(exponent).isInteger() : y == Math.rint(y);
        if (areFinite && (x == 0 ? y < 0 : x < 0 && !isWhole)) {
            throw FloatRange.undefined("pow", base, exponent);
        } else if (!isWide) {
            return Float64.of(FloatRange.canonical(ofDoubles(x, y)));
        }
        // A stand-in has lost its parity, so the sign is settled apart from the magnitude.
        double magnitude = areFinite && x != 0 ? WideFunctions.pow(base.abs(), exponent) : ofDoubles(Math.abs(x), y);
        boolean isOdd = isWhole && Double.isFinite(y) && exponent.round().testBit(0);
        return FloatRange.checked("pow", isOdd ? Math.copySign(magnitude, x) : magnitude, base, exponent);
    }

    private static double ofDoubles(double x, double y) {
        return Float64.of(x).pow(Float64.of(y)).real().doubleValue();
    }
}
