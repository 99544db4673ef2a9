package org.numtower;

import org.numtower.ball.Ball;
import org.numtower.ball.IntegerBridge;

/** Lends an {@link Int}'s limbs to a ball, and a ball's to an {@code Int}. */
final class IntBalls extends IntegerBridge {
    @Override
    public Ball toBall(Number integer) {
        Int value = (Int) integer;
        return Ball.of(value.signum(), value.magnitude());
    }

    @Override
    public Number toInteger(Ball whole) {
        return Int.ofMagnitude(whole.sign(), whole.toNatural());
    }
}
