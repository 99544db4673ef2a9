package org.numtower.real;

import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.ball.Ball;

/** The one crossing between the tower's numbers and balls. */
final class Balls {
    private Balls() {}

    static Ball of(Int value) {
        return value.bitLength() < Long.SIZE - 1 ? Ball.of(value.longValue()) : Ball.of(value.toBigInteger());
    }

    static Ball of(Fraction value, int bits) {
        Ball numerator = of(value.numerator());
        return value.isInteger() ? numerator : numerator.divide(of(value.denominator()), bits);
    }

    /** Converts an exact ball that is a whole number. */
    static Int toInt(Ball whole) {
        return whole.upperLog2() < Long.SIZE - 1 ? Int.of(whole.longValue()) : Int.of(whole.toBigInteger());
    }
}
