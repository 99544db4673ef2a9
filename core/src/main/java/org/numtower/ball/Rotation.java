package org.numtower.ball;

import static org.numtower.ball.AngleTable.DIGIT_BITS;
import static org.numtower.ball.Ball.EXACT;
import static org.numtower.kernel.limbs.Limbs.BITS;

import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;

/**
 * A short exact point x + jy, and the angle at which it lies on a curve. Turning an argument back by it takes only short
 * products, and leaves so little that a series ends soon. The point is a product of factors 1 + jt, each of which
 * takes off the next few bits. How they are chosen affects only the speed.
 */
record Rotation(Ball x, Ball y, Ball angle) {
    static final Rotation NONE = new Rotation(Ball.ONE, Ball.ZERO, Ball.ZERO);

    /** Past the table, an inverse function starts from a result with its precision divided by this. */
    static final int NEWTON_ORDER = 32;

    /** Bursts go on until a series in what is left would have this many terms. */
    private static final int TERMS_AFTER_BURSTS = 160;

    /**
     * Returns a rotation with nearly a given tangent, from the table. The tangent is at most 1 in magnitude on the
     * circle, and 1/2 on the hyperbola.
     */
    static Rotation byTable(Curve curve, double tangent, long bits) {
        int places = places(bits);
        double rest = Math.abs(tangent);
        if (rest * (double) (1L << (places * DIGIT_BITS)) <= 0.5) {
            return NONE;
        }
        int n = Limbs.count(bits + 4 - Math.getExponent(rest));
        long[] angle = new long[n];
        Rotation done = NONE;
        long x = 1;
        long y = 0;
        for (int place = 1; place <= places; place++) {
            int shift = place * DIGIT_BITS;
            double scale = (double) (1L << shift);
            int digit = (int) Math.rint(rest * scale);
            if (digit == 0) {
                continue;
            }
            rest = (rest * scale - digit) / (scale - curve.sign * rest * digit);
            addAngle(angle, AngleTable.angle(curve, place, Math.abs(digit), n), digit);
            if (Words.bitLength(x) + shift > BITS) {
                done = done.turn(curve, Ball.of(x), Ball.of(y));
                x = 1;
                y = 0;
            }
            long nextX = (x << shift) + curve.sign * y * digit;
            y = (y << shift) + x * digit;
            x = nextX;
        }
        done = done.turn(curve, Ball.of(x), Ball.of(y));
        long unit = (long) -n * BITS;
        Bound error = Bound.above(AngleTable.ERROR * places, unit);
        Ball sum = Ball.of(tangent < 0 ? -1 : 1, Naturals.trim(angle), unit, error, EXACT);
        return new Rotation(done.x, tangent < 0 ? done.y.negate() : done.y, sum);
    }

    // The factors of three places still fit a word.
    private static int places(long bits) {
        return bits < 800 ? 3 : AngleTable.MAX_PLACES;
    }

    // The first digit is positive and outweighs the rest, and the sum is below 1, so no carry is left.
    private static void addAngle(long[] sum, long[] angle, int sign) {
        if (sign > 0) {
            Limbs.add(sum, 0, sum, 0, angle, angle.length - sum.length, sum.length);
        } else {
            Limbs.subtract(sum, 0, sum, 0, angle, angle.length - sum.length, sum.length);
        }
    }

    /**
     * Returns a rotation by nearly a given small angle, by the bit-burst method: where 2^-k is left, the tangent is its
     * next 2k bits, since a tangent and its angle agree that far. A longer tangent is also a smaller one, so each series
     * takes about the same time.
     */
    static Rotation byBursts(Curve curve, Ball angle, long bits) {
        Rotation done = NONE;
        Ball sum = Ball.ZERO;
        for (Ball rest = angle; !suitsSeries(rest, bits); rest = angle.subtract(sum, bits)) {
            long k = -rest.top();
            Ball tangent = rest.shift(3 * k).nearestInteger().shift(-3 * k);
            sum = sum.add(curve.angle(tangent, 1, bits - k - angle.top()), bits + 4);
            done = done.turn(curve, Ball.ONE, tangent);
        }
        return new Rotation(done.x, done.y, sum);
    }

    /** Tells whether an angle is too small to gain from a burst. */
    static boolean suitsSeries(Ball angle, long bits) {
        return angle.signum == 0 || angle.top() <= -bits / TERMS_AFTER_BURSTS;
    }

    // Multiplies the point by u + jv.
    private Rotation turn(Curve curve, Ball u, Ball v) {
        if (y.signum == 0) {
            return new Rotation(u, v, angle);
        }
        return new Rotation(
                x.multiply(u, EXACT).add(curve.signed(y.multiply(v, EXACT)), EXACT),
                x.multiply(v, EXACT).add(y.multiply(u, EXACT), EXACT),
                angle);
    }
}
