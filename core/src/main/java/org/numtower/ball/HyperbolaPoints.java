package org.numtower.ball;

import static org.numtower.ball.Ball.EXACT;
import static org.numtower.ball.Curve.HYPERBOLA;

/**
 * The exponential and the logarithm of a moderate argument. A rotation (x, y) by the angle a has exp(2a) = (x + y) /
 * (x - y).
 */
final class HyperbolaPoints {
    /** Past the table, an argument is halved until it is below 2 to minus this, since the first bursts are the slowest. */
    private static final int HALVED_LOG2 = 32;

    private HyperbolaPoints() {}

    /** Returns the exponential of a narrow ball. Within the table's precision, the ball is at most 1/2 in magnitude. */
    static Ball exp(Ball t, long bits) {
        if (bits <= AngleTable.MAX_BITS) {
            return exp(t, Rotation.byTable(HYPERBOLA, halfTangent(t.doubleValue()), bits), bits);
        }
        boolean isShort = BinarySplitting.suits(t);
        long halvings = Math.max(0, t.upperLog2() + (isShort ? 4 : HALVED_LOG2));
        long working = bits + halvings + 4;
        Ball small = t.shift(-halvings);
        Ball power = isShort
                ? BinarySplitting.sum(Taylor.EXP, small, 1, working)
                : exp(small, Rotation.byBursts(HYPERBOLA, small.shift(-1), working), working);
        for (long i = 0; i < halvings; i++) {
            power = power.square(working);
        }
        return power;
    }

    // Lambert's continued fraction for tanh(t/2) is good to a double's precision here.
    private static double halfTangent(double t) {
        double u = t * t;
        return t * (332640 + u * (10080 + u * 42)) / (665280 + u * (75600 + u * (840 + u)));
    }

    private static Ball exp(Ball t, Rotation half, long bits) {
        Ball rest = RectangularSplitting.sum(Taylor.EXP, t.subtract(half.angle().shift(1), bits), bits);
        return rest.multiply(half.x().add(half.y(), EXACT), bits)
                .divide(half.x().subtract(half.y(), EXACT), bits);
    }

    /** Returns the logarithm of an exact ball. Within the table's precision, the ball lies between 1/2 and 2. */
    static Ball log(Ball z, long bits) {
        Ball excess = z.subtract(Ball.ONE, Ball.ROUGH);
        if (excess.isZero()) {
            return excess;
        }
        // The error that the result may have is about 2^unit.
        long unit = Math.min(excess.top(), 0) - bits - 2;
        if (bits <= AngleTable.MAX_BITS) {
            double d = excess.doubleValue();
            Rotation half = Rotation.byTable(HYPERBOLA, d / (2 + d), bits);
            Ball turned = z.multiply(half.x().subtract(half.y(), EXACT), EXACT);
            return half.angle()
                    .add(halfLog(turned, half.x().add(half.y(), EXACT), unit), bits)
                    .shift(1);
        }
        if (Rotation.suitsSeries(excess, bits)) {
            return halfLog(z, Ball.ONE, unit).shift(1);
        }
        // Newton's step, of a high order: log z = a + log(z / exp a).
        Ball rough = Exponentials.log(z, bits / Rotation.NEWTON_ORDER).midpoint();
        return rough.add(halfLog(z, exp(rough, -unit), unit).shift(1), bits);
    }

    // log(u/v) / 2 = atanh((u - v) / (u + v)), for u near v.
    private static Ball halfLog(Ball u, Ball v, long unit) {
        Ball difference = u.subtract(v, EXACT);
        long bits = Math.max(Ball.ROUGH, difference.upperLog2() - v.top() - unit);
        return HYPERBOLA.smallAngle(difference.divide(u.add(v, bits), bits), unit);
    }
}
