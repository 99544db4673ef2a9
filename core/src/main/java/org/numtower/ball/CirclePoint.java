package org.numtower.ball;

import static org.numtower.ball.Ball.EXACT;
import static org.numtower.ball.Curve.CIRCLE;

/** A point at a distance from the origin: the way from a moderate angle to its sine and cosine, and back. */
record CirclePoint(Ball x, Ball y, Ball distance) {
    /** Past the table, an angle is halved until it is below 2 to minus this, since the first bursts are the slowest. */
    private static final int HALVED_LOG2 = 32;

    private static final int DOUBLING_GUARD_BITS = 16;
    private static final Ball FOUR = Ball.of(4);

    /** Returns the point at a narrow angle of at most 0.8 in magnitude, or 1.5 past the table's precision. */
    static CirclePoint at(Ball t, long bits) {
        if (bits <= AngleTable.MAX_BITS) {
            return at(t, Rotation.byTable(CIRCLE, halfTangent(t.doubleValue()), bits), bits);
        }
        return Rotation.suitsSeries(t, bits) ? at(t, Rotation.NONE, bits) : byDoubling(t, bits + DOUBLING_GUARD_BITS);
    }

    private static CirclePoint byDoubling(Ball t, long bits) {
        long halvings = Math.max(1, t.upperLog2() + (BinarySplitting.suits(t) ? 2 : HALVED_LOG2));
        // The square of the chord, w = 2 - 2 cos, doubles its angle as w (4 - w).
        Ball w = smallSine(t.shift(-halvings), bits).square(bits).shift(2);
        for (long i = 1; i < halvings; i++) {
            w = w.shift(2).subtract(w.square(bits), bits);
        }
        Ball chord = w.multiply(FOUR.subtract(w, bits), bits).sqrt(bits);
        Ball sin = (t.signum < 0 ? chord.negate() : chord).shift(-1);
        return new CirclePoint(Ball.ONE.subtract(w.shift(-1), bits), sin, Ball.ONE);
    }

    private static Ball smallSine(Ball t, long bits) {
        if (BinarySplitting.suits(t)) {
            return t.multiply(BinarySplitting.sum(Taylor.SINE, t.square(EXACT).negate(), 1, bits), bits);
        }
        return at(t, Rotation.byBursts(CIRCLE, t.shift(-1), bits), bits).sin(bits);
    }

    // Lambert's continued fraction for tan(t/2) is good to a double's precision here.
    private static double halfTangent(double t) {
        double u = t * t;
        return t * (8648640 - u * (277200 - u * (1512 - u))) / (17297280 - u * (1995840 - u * (25200 - u * 56)));
    }

    // The square of the rotation's point lies at twice its angle, and at a distance that needs no root.
    private static CirclePoint at(Ball t, Rotation half, long bits) {
        Ball rest = t.subtract(half.angle().shift(1), bits);
        RectangularSplitting series = new RectangularSplitting(rest.square(bits).negate(), bits, Taylor.COSINE, 2);
        Ball cos = series.sum(Taylor.COSINE);
        Ball sin = series.sum(Taylor.SINE).multiply(rest, bits);
        Ball xx = half.x().square(EXACT);
        Ball yy = half.y().square(EXACT);
        Ball u = xx.subtract(yy, EXACT);
        Ball v = half.x().multiply(half.y(), EXACT).shift(1);
        return new CirclePoint(
                u.multiply(cos, bits).subtract(v.multiply(sin, bits), bits),
                u.multiply(sin, bits).add(v.multiply(cos, bits), bits),
                xx.add(yy, EXACT));
    }

    Ball cos(long bits) {
        return x.divide(distance, bits);
    }

    Ball sin(long bits) {
        return y.divide(distance, bits);
    }

    /** Returns the angle of an exact point whose x is positive, and at least |y| or within a rounding of it. */
    static Ball angle(Ball x, Ball y, long bits) {
        if (y.signum == 0) {
            return y;
        }
        // The error that the result may have is about 2^unit.
        long unit = y.top() - x.top() - bits - 4;
        Ball scaled = y.shift(-x.top());
        Rotation rotation = Rotation.NONE;
        if (bits <= AngleTable.MAX_BITS) {
            double tangent = scaled.doubleValue() / x.shift(-x.top()).doubleValue();
            rotation = Rotation.byTable(CIRCLE, tangent, bits);
        } else if (!Rotation.suitsSeries(scaled, bits)) {
            // Newton's step, of a high order: turn the point back by a rough angle.
            Ball rough = angle(x, y, bits / Rotation.NEWTON_ORDER).midpoint();
            CirclePoint point = at(rough, bits + 4);
            rotation = new Rotation(point.x, point.y, rough);
        }
        Ball rise = y.multiply(rotation.x(), bits + 4).subtract(x.multiply(rotation.y(), bits + 4), bits + 4);
        long working =
                Math.max(Ball.ROUGH, rise.upperLog2() - x.top() - rotation.x().top() + 2 - unit);
        Ball run = x.multiply(rotation.x(), working).add(y.multiply(rotation.y(), working), working);
        return rotation.angle().add(CIRCLE.smallAngle(rise.divide(run, working), unit), bits);
    }
}
