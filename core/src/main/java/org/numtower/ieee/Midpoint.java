package org.numtower.ieee;

import org.numtower.ball.Ball;

/** Rounds a ball that has far more good bits than a double. */
public final class Midpoint {
    /** Every double but zero lies between 2 to this power and its reciprocal. */
    private static final int OUT_OF_RANGE = 1100;

    private Midpoint() {}

    /** Returns the double nearest to the midpoint, which is infinite or a signed zero beyond the range of doubles. */
    public static double nearest(Ball value) {
        Ball middle = value.midpoint();
        double magnitude;
        if (Math.abs(middle.upperLog2()) > OUT_OF_RANGE) {
            magnitude = middle.upperLog2() > 0 ? Double.POSITIVE_INFINITY : 0;
        } else {
            magnitude = new Dyadic(middle.mantissa().abs(), (int) middle.exponent()).nearestQuotient(Dyadic.ONE);
        }
        return middle.sign() < 0 ? -magnitude : magnitude;
    }
}
