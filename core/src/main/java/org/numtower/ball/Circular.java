package org.numtower.ball;

import static org.numtower.ball.Ball.ONE;
import static org.numtower.ball.Ball.ROUGH;
import static org.numtower.ball.Exponentials.GUARD_BITS;

/**
 * The circular functions of balls, and their inverses. Reducing an argument takes pi to as many bits as the argument has
 * before the point. Where that is over 65,536 more than four times the precision, a sine is given as from -1 to 1.
 */
public final class Circular {
    private static final long ALWAYS_REDUCED_LOG2 = 65_536;
    private static final Ball UNIT_INTERVAL = Ball.around(Bound.ONE);

    /** An angle as a whole number of right angles, modulo 4, and a rest of about pi/4 at most. */
    private record Reduced(int quadrant, Ball rest) {}

    private Circular() {}

    public static Ball sin(Ball x, long bits) {
        return sine(x, 0, bits);
    }

    public static Ball cos(Ball x, long bits) {
        return sine(x, 1, bits);
    }

    // Returns the sine of x and some more right angles.
    private static Ball sine(Ball x, int rightAngles, long bits) {
        if (!canReduce(x, bits)) {
            return x.isBounded() ? UNIT_INTERVAL : x;
        }
        long working = bits + GUARD_BITS;
        Reduced reduced = reduce(x, working);
        Ball t = reduced.rest;
        int quadrant = reduced.quadrant + rightAngles;
        // The slope of a sine is at most 1, and that of a cosine at most its angle.
        Ball value = quadrant % 2 == 0
                ? pointAt(t, working).sin(working).widen(t.radius)
                : pointAt(t, working).cos(working).widen(t.radius.multiply(t.above()));
        return (quadrant & 2) == 0 ? value : value.negate();
    }

    public static Ball tan(Ball x, long bits) {
        if (!canReduce(x, bits)) {
            return Ball.UNBOUNDED;
        }
        long working = bits + GUARD_BITS;
        Reduced reduced = reduce(x, working);
        Ball t = reduced.rest;
        CirclePoint point = pointAt(t, working);
        // The slopes are as for the sine and the cosine, times the point's distance.
        Bound drift = t.radius.multiply(point.distance().above());
        Ball sin = point.y().widen(drift);
        Ball cos = point.x().widen(drift.multiply(t.above()));
        return reduced.quadrant % 2 == 0
                ? sin.divide(cos, bits)
                : cos.divide(sin, bits).negate();
    }

    /** Returns the least precision at which an angle with so many bits before its point can be reduced. */
    public static long leastPrecisionFor(long log2) {
        return (log2 - ALWAYS_REDUCED_LOG2) / 4;
    }

    private static boolean canReduce(Ball x, long bits) {
        return x.radiusLog2() <= 0 && leastPrecisionFor(x.upperLog2()) <= bits;
    }

    private static Reduced reduce(Ball x, long bits) {
        double rough = x.doubleValue();
        // A short argument is worth more than a small one to binary splitting.
        if (Math.abs(rough) <= (bits > AngleTable.MAX_BITS && BinarySplitting.suits(x) ? 1.5 : 0.79)) {
            return new Reduced(0, x);
        }
        long size = Math.max(x.top(), 0);
        Ball count = size < 40
                ? Ball.of(Math.round(rough / (Math.PI / 2)))
                : x.divide(Constants.pi(size + ROUGH), size + ROUGH).shift(1).nearestInteger();
        // Beside a multiple of pi/2 the leading bits cancel, so more are taken until enough are left or all are noise.
        for (long working = bits + size + 8; ; working += working - bits - size + ROUGH) {
            Ball multiple = Constants.pi(working).multiply(count, working).shift(-1);
            Ball rest = x.subtract(multiple, bits + 2);
            if (rest.accuracy() >= bits || multiple.radiusLog2() < x.radiusLog2() - 2) {
                return new Reduced((int) count.longValue() & 3, rest);
            }
        }
    }

    // Returns the point at the midpoint of an angle.
    private static CirclePoint pointAt(Ball angle, long bits) {
        Ball t = angle.midpoint();
        if (t.upperLog2() < -bits / 2) {
            // |cos t - 1| <= t^2 and |sin t - t| <= |t|^3.
            Bound square = t.above().multiply(t.above());
            return new CirclePoint(ONE.widen(square), t.widen(square.multiply(t.above())), ONE);
        }
        return CirclePoint.at(t, bits);
    }

    public static Ball atan(Ball x, long bits) {
        return Monotone.isWide(x) ? Monotone.image(x, Circular::atan) : atan2(x, ONE, bits);
    }

    public static Ball asin(Ball x, long bits) {
        return x.signum < 0 ? asin(x.negate(), bits).negate() : atan2(x, cosineOf(x, bits), bits);
    }

    public static Ball acos(Ball x, long bits) {
        if (x.signum < 0) {
            return Constants.pi(bits + 2).subtract(acos(x.negate(), bits + 2), bits);
        }
        return atan2(cosineOf(x, bits), x, bits);
    }

    // Returns sqrt(1 - x^2), for a midpoint that is not negative. Only the product keeps its bits beside 1.
    private static Ball cosineOf(Ball x, long bits) {
        long working = bits + GUARD_BITS;
        return x.upperLog2() < 0
                ? ONE.subtract(x.square(working), working).sqrt(working)
                : ONE.subtract(x, working)
                        .sqrt(working)
                        .multiply(ONE.add(x, working).sqrt(working), working);
    }

    /** Returns the angle of the point (x, y), above -pi and up to pi. The origin's is zero. */
    public static Ball atan2(Ball y, Ball x, long bits) {
        if (!x.isBounded() || !y.isBounded()) {
            return Ball.UNBOUNDED;
        }
        if (y.isZero() && (x.isExact() || !x.containsZero())) {
            return x.signum < 0 ? Constants.pi(bits) : y;
        }
        if (y.containsZero() && x.sign() <= 0) {
            // The angle jumps across the negative axis.
            return Ball.ZERO.widen(Constants.pi(ROUGH));
        }
        Ball angle = angleOfMidpoints(y.midpoint(), x.midpoint(), bits + GUARD_BITS);
        if (x.isExact() && y.isExact()) {
            return angle;
        }
        // The angle changes by (x dy - y dx) / (x^2 + y^2).
        Bound change = x.above().multiply(y.radius).add(y.above().multiply(x.radius));
        Bound error = change.divide(x.below().sumOfSquaresDown(y.below()));
        return error.exponent() < 1 ? angle.widen(error) : Ball.ZERO.widen(Constants.pi(ROUGH));
    }

    private static Ball angleOfMidpoints(Ball y, Ball x, long bits) {
        if (y.signum < 0) {
            return angleOfMidpoints(y.negate(), x, bits).negate();
        }
        if (x.midpointAbove().isBelow(y.midpointAbove())) {
            return Constants.pi(bits).shift(-1).subtract(CirclePoint.angle(y, x, bits), bits);
        }
        Ball angle = CirclePoint.angle(x.abs(), y, bits);
        return x.signum > 0 ? angle : Constants.pi(bits).subtract(angle, bits);
    }
}
