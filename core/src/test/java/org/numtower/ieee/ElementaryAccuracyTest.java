package org.numtower.ieee;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.numtower.ball.Ball;
import org.numtower.ball.Circular;
import org.numtower.ball.Exponentials;
import org.numtower.ball.Hyperbolic;

/** Holds the functions on doubles against those on balls, which share no code with them. */
class ElementaryAccuracyTest {
    private static final int BITS = 128;

    private final Random random = new Random(1);

    @Test
    void exponentialsAndLogarithmsGiveTheNearestDouble() {
        for (int i = 0; i < 300; i++) {
            double x = Math.scalb(random.nextDouble(-700, 700), -random.nextInt(16));
            check(x, Exponential::of, b -> Exponentials.exp(b, BITS), 0);
            check(x, Exponential::ofTwo, b -> Exponentials.pow(Ball.of(2), b, BITS), 0);
            double y = Math.exp(x);
            check(y, Logarithm::binary, b -> Exponentials.log(b, Ball.of(2), BITS), 0);
            check(y, Logarithm::common, b -> Exponentials.log(b, Ball.of(10), BITS), 0);
        }
    }

    @Test
    void circularFunctionsGiveTheNearestDoubleAlsoBesideTheirZeros() {
        for (int i = 0; i < 600; i++) {
            double size = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-30, 41));
            double x = i % 2 == 0 ? size : Math.ceil(Math.abs(size) / 2) * (Math.PI / 2);
            check(x, Trigonometry::sin, b -> Circular.sin(b, BITS), 0);
            check(x, Trigonometry::cos, b -> Circular.cos(b, BITS), 0);
            check(x, Trigonometry::tan, b -> Circular.tan(b, BITS), 0);
        }
    }

    @Test
    void inverseHyperbolicFunctionsAreWithinTwoLastPlaces() {
        for (int i = 0; i < 300; i++) {
            double x = Math.scalb(random.nextDouble(), random.nextInt(-40, 41));
            check(-x, InverseHyperbolic::asinh, b -> Hyperbolic.asinh(b, BITS), 2);
            check(1 + x, InverseHyperbolic::acosh, b -> Hyperbolic.acosh(b, BITS), 2);
            check(x / (1 + x), InverseHyperbolic::atanh, b -> Hyperbolic.atanh(b, BITS), 2);
        }
    }

    private static void check(double x, DoubleUnaryOperator function, UnaryOperator<Ball> exact, int places) {
        double expected = Midpoint.nearest(exact.apply(Ball.of(x)));
        assertEquals(expected, function.applyAsDouble(x), places * Math.ulp(expected), "at " + x);
    }
}
