package org.numtower.ball;

/** A function that never falls. Its values at the ends of a wide ball bound it better than its slope does. */
@FunctionalInterface
interface Monotone {
    /** A radius that is above 2 to this power, on the scale on which a function bends, is wide. */
    int WIDE_LOG2 = -8;

    Ball at(Ball x, long bits);

    /** Tells whether a ball is wide, for a function that bends on the scale of 1 or of its argument. */
    static boolean isWide(Ball x) {
        return x.radiusLog2() > WIDE_LOG2 && x.accuracy() < -WIDE_LOG2;
    }

    /** Returns the image of a ball, roughly. */
    static Ball image(Ball x, Monotone function) {
        // An argument of exp may have 60 bits before the point.
        long bits = 2 * Ball.ROUGH;
        Ball lower = x.lower(bits);
        Ball upper = x.upper(bits);
        return lower.isExact() && upper.isExact()
                ? function.at(lower, Ball.ROUGH).union(function.at(upper, Ball.ROUGH), Ball.ROUGH)
                : Ball.UNBOUNDED;
    }
}
