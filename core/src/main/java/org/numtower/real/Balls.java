package org.numtower.real;

import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.ball.Ball;
import org.numtower.internal.TowerAccess;

/** The one crossing between the tower's numbers and balls. */
final class Balls {
    static final TowerAccess<Int, Fraction> TOWER = TowerAccess.of(Int.ZERO);

    private Balls() {}

    static Ball of(Int value) {
        return Ball.of(value.signum(), TOWER.magnitude(value));
    }

    static Ball of(Fraction value, int bits) {
        Ball numerator = of(value.numerator());
        return value.isInteger() ? numerator : numerator.divide(of(value.denominator()), bits);
    }

    /** Converts an exact ball that is a whole number. */
    static Int toInt(Ball whole) {
        return TOWER.integer(whole.sign(), whole.toNatural());
    }
}
