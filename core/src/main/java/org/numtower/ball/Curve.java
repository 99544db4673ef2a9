package org.numtower.ball;

/**
 * The circle and the hyperbola, which differ by a sign. With j^2 = -1 or 1, multiplying by 1 + jt turns a point
 * through the angle atan(t) or atanh(t).
 */
enum Curve {
    CIRCLE(-1),
    HYPERBOLA(1);

    /** The square of j. */
    final int sign;

    Curve(int sign) {
        this.sign = sign;
    }

    /** Multiplies by the square of j. */
    Ball signed(Ball x) {
        return sign < 0 ? x.negate() : x;
    }

    /** Returns the angle whose tangent is a short exact ball over a word, and at most 0.6 in magnitude. */
    Ball angle(Ball numerator, long denominator, long bits) {
        Ball series =
                BinarySplitting.sum(Taylor.ARC, signed(numerator.square(Ball.EXACT)), denominator * denominator, bits);
        return series.multiply(numerator, bits + 2).divide(Ball.of(denominator), bits + 2);
    }

    /** Returns the angle with a small tangent, with an error of about 2^unit. */
    Ball smallAngle(Ball tangent, long unit) {
        long bits = Math.max(Ball.ROUGH, tangent.upperLog2() - unit);
        return tangent.multiply(RectangularSplitting.sum(Taylor.ARC, signed(tangent.square(bits)), bits), bits);
    }
}
