package org.numtower.ball;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.ball.Ball.EXACT;
import static org.numtower.ball.Ball.ONE;
import static org.numtower.ball.BallChecks.assertAccurate;
import static org.numtower.ball.BallChecks.assertAgree;
import static org.numtower.ball.BallChecks.pointIn;
import static org.numtower.ball.Elementary.ACOS;
import static org.numtower.ball.Elementary.ACOSH;
import static org.numtower.ball.Elementary.ASIN;
import static org.numtower.ball.Elementary.ASINH;
import static org.numtower.ball.Elementary.ATAN;
import static org.numtower.ball.Elementary.ATANH;
import static org.numtower.ball.Elementary.COS;
import static org.numtower.ball.Elementary.COSH;
import static org.numtower.ball.Elementary.EXP;
import static org.numtower.ball.Elementary.EXPM1;
import static org.numtower.ball.Elementary.LOG;
import static org.numtower.ball.Elementary.LOG1P;
import static org.numtower.ball.Elementary.SIN;
import static org.numtower.ball.Elementary.SINH;
import static org.numtower.ball.Elementary.TAN;
import static org.numtower.ball.Elementary.TANH;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FunctionsTest {
    /** Multiplies the number of random cases. */
    private static final int EFFORT = Integer.getInteger("effort", 1);

    private static final Ball HUGE = Ball.of(3).shift(Ball.MAX_LOG2 - 9);
    private static final Ball TINY = Ball.of(3).shift(9 - Ball.MAX_LOG2);

    private final Random random = new Random(11);

    // Moderate, small or large, or beside a point where some function has a zero, a pole or an end.
    private Ball argument(Elementary function, int length) {
        while (true) {
            Ball offset = BallChecks.exact(random, length, -random.nextInt(2 * length));
            Ball x = switch (random.nextInt(6)) {
                case 0 -> offset;
                case 1 -> BallChecks.exact(random, length, random.nextInt(length));
                case 2 -> Ball.of(random.nextBoolean() ? 1 : -1).add(offset, EXACT);
                case 3 -> rightAngles(random.nextInt(9) - 4, 2 + random.nextInt(2 * length));
                default -> BallChecks.exact(random, length, random.nextInt(9) - 4);
            };
            if (x.signum != 0 && function.accepts(x)) {
                return x;
            }
        }
    }

    private static Ball rightAngles(int count, int bits) {
        return Constants.pi(bits).multiply(Ball.of(count), bits).shift(-1).midpoint();
    }

    private int precision() {
        return 2 + random.nextInt(random.nextInt(4) == 0 ? 1500 : 250);
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithDoubles(Elementary function) {
        for (int i = 0; i < 100 * EFFORT; i++) {
            double x = argument(function, 40).doubleValue();
            if (function.accepts(Ball.of(x))) {
                double expected = function.at(x);
                assertEquals(expected, function.at(Ball.of(x), 60).doubleValue(), 9 * Math.ulp(expected), "at " + x);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void isAccurateAndHoldsItsValueAtAHigherPrecision(Elementary function) {
        for (int i = 0; i < 100 * EFFORT; i++) {
            int bits = precision();
            Ball x = argument(function, 2 * bits);
            Ball result = function.at(x, bits);
            assertAccurate(bits, result, x.toString());
            assertAgree(result, function.at(x, 2 * bits + 200), x + " at " + bits);
        }
    }

    @ParameterizedTest
    @EnumSource
    void holdsItsValueAtEveryPointOfABall(Elementary function) {
        for (int i = 0; i < 100 * EFFORT; i++) {
            int bits = precision();
            Ball midpoint = random.nextInt(20) == 0 ? Ball.of(random.nextInt(3) - 1) : argument(function, bits);
            long log2 = random.nextBoolean() ? 4 - random.nextInt(20) : -random.nextInt(2 * bits);
            Ball x = midpoint.widen(BallChecks.exact(random, 30, log2 + (random.nextBoolean() ? midpoint.top() : 0)));
            Ball result = function.at(x, bits);
            Ball point = pointIn(x, random);
            if (function.accepts(point)) {
                assertAgree(result, function.at(point, 2 * bits + 200), x + " at " + bits);
            }
            assertTrue(result.isBounded() || !function.accepts(x) || function == TAN, x::toString);
        }
    }

    @ParameterizedTest
    @EnumSource
    void enlargesARadiusLittleMoreThanItsSlopeDoes(Elementary function) {
        for (int i = 0; i < 10 * EFFORT; i++) {
            Ball x = Ball.of(6 * random.nextDouble() - 3).widen(ONE.shift(-100));
            if (function.accepts(x)) {
                Ball change = function.at(x.upper(300), 300).subtract(function.at(x.lower(300), 300), 64);
                assertTrue(function.at(x, 200).radiusLog2() <= change.upperLog2() + 3, x::toString);
            }
        }
    }

    @Test
    void inversesUndoTheirFunctions() {
        Elementary[][] pairs = {
            {LOG, EXP},
            {LOG1P, EXPM1},
            {ASIN, SIN},
            {ACOS, COS},
            {ATAN, TAN},
            {ASINH, SINH},
            {ACOSH, COSH},
            {ATANH, TANH}
        };
        for (Elementary[] pair : pairs) {
            for (int i = 0; i < 50 * EFFORT; i++) {
                int bits = precision();
                Ball x = argument(pair[0], bits);
                Ball back = pair[1].at(pair[0].at(x, 4 * bits + 20), 4 * bits + 20);
                assertAgree(back, x, pair[0] + " of " + x);
                assertAccurate(bits, back, pair[0] + " of " + x);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"EXP", "LOG", "SIN", "COS", "ATAN", "CUBE_ROOT"})
    void agreesAcrossTheEndOfTheTable(Elementary function) {
        int bits = (int) AngleTable.MAX_BITS;
        Ball third = ONE.divide(Ball.of(3), bits).midpoint();
        List<Ball> arguments = List.of(
                ONE,
                Ball.of(2),
                Ball.of(10.25),
                Ball.of(511.5),
                third.shift(-7),
                third,
                third.shift(-40),
                third.shift(-1000),
                ONE.add(third.shift(-1000), EXACT),
                third.shift(20),
                argument(function, bits));
        for (Ball x : arguments) {
            Ball above = function.at(x, bits + 200);
            assertAccurate(bits + 200, above, x.toString());
            assertAgree(function.at(x, bits - 50), above, x.toString());
        }
    }

    @Test
    void powersAndRootsAgreeWithWholePowers() {
        for (int i = 0; i < 200 * EFFORT; i++) {
            int bits = precision();
            Ball x = BallChecks.exact(random, bits, random.nextInt(2001) - 1000).abs();
            long n = 1 + (random.nextLong() >>> (1 + random.nextInt(63)) >> (i % 2 * 55));
            Ball root = Exponentials.root(x, n, bits + 70);
            assertAccurate(bits + 70, root, "root " + n + " of " + x);
            assertAgree(root.pow(n, bits + 70), x, "root " + n + " of " + x);

            int p = random.nextInt();
            Ball power = Exponentials.pow(x, Ball.of(p).shift(-3), bits);
            assertAccurate(bits, power, x + " to " + p + "/8");
            assertAgree(power, Exponentials.root(x.pow(p, 2 * bits), 8, 2 * bits), x + " to " + p + "/8");
            if (!x.overlaps(ONE)) {
                assertAgree(Exponentials.log(power, x, bits), Ball.of(p).shift(-3), x + " to " + p + "/8");
            }
        }
    }

    @Test
    void powersOfZeroAndOfNegativeNumbers() {
        Ball odd = ONE.shift(80).add(ONE, EXACT);
        Ball nearMinusOne = ONE.add(ONE.shift(-80), EXACT).negate();
        assertEquals(-Math.E, Exponentials.pow(nearMinusOne, odd, 60).doubleValue(), 1e-15);
        assertEquals(Math.E, Exponentials.pow(nearMinusOne, ONE.shift(80), 60).doubleValue(), 1e-15);
        assertTrue(Exponentials.pow(Ball.ZERO, Ball.of(0.5), 60).isZero());
        assertTrue(
                BallChecks.contains(Exponentials.pow(Ball.ZERO.widen(Ball.of(4)), Ball.of(0.5), 60), Ball.of(1.999)));
        assertTrue(Exponentials.root(Ball.ZERO, 5, 60).isZero());
        assertFalse(Exponentials.pow(Ball.of(-2), Ball.of(0.5), 60).isBounded());
        assertFalse(Exponentials.root(Ball.of(-2), 4, 60).isBounded());
    }

    @Test
    void theAngleOfAPointIsRightInEveryQuadrant() {
        for (int i = 0; i < 1000 * EFFORT; i++) {
            Ball y = BallChecks.any(random);
            Ball x = random.nextBoolean()
                    ? BallChecks.any(random)
                    : BallChecks.exact(random, 99, y.top()).widen(y.radius);
            int bits = precision();
            Ball u = pointIn(x, random);
            Ball v = pointIn(y, random);
            Ball angle = Circular.atan2(v, u, bits + 500);
            assertAccurate(bits + 500, angle, v + " over " + u);
            assertEquals(Math.atan2(v.doubleValue(), u.doubleValue()), angle.doubleValue(), 1e-14);
            assertAgree(Circular.atan2(y, x, bits), angle, y + " over " + x);
        }
    }

    @ParameterizedTest
    @EnumSource
    void farExponentsCostNothing(Elementary function) {
        for (Ball x : List.of(TINY, TINY.negate(), HUGE, HUGE.negate(), HUGE.sqrt(99), TINY.widen(TINY.shift(-4)))) {
            Ball result = function.at(x, 100);
            boolean isPeriodic = function == SIN || function == COS || function == TAN;
            if (function.accepts(x) && x.isExact() && !(isPeriodic && x.top() > 0)) {
                assertAccurate(100, result, x.toString());
            }
            assertAgree(result, function.at(x, 300), x.toString());
        }
        assertFalse(function.at(Ball.UNBOUNDED, 100).isBounded());
    }

    @Test
    void hugeArgumentsAreReduced() {
        for (Ball x : List.of(Ball.of(1e17), Ball.of(-3e14), Ball.of(7).pow(17, 99))) {
            assertAgree(LOG.at(EXP.at(x, 200), 300), x, x.toString());
            assertAccurate(200, EXP.at(x, 200), x.toString());
        }
        Ball x = Ball.of(10).pow(5000, EXACT);
        assertAgree(
                SIN.at(x.shift(1), 99),
                SIN.at(x, 99).multiply(COS.at(x, 99), 99).shift(1),
                "a double angle");
        assertAccurate(99, SIN.at(x, 99), "a sine");
        assertFalse(EXP.at(HUGE, 100).isBounded());
        assertTrue(EXP.at(Ball.of(-0x1p61), 100).upperLog2() > -0x1p61 / Math.log(2));
        assertTrue(EXP.at(HUGE.negate(), 100).upperLog2() < -Ball.MAX_LOG2);
        assertTrue(BallChecks.contains(SIN.at(HUGE, 100), Ball.of(-0.999)));
    }

    @Test
    void trivialValuesAreExact() {
        for (Elementary function : List.of(EXPM1, LOG1P, SIN, TAN, ASIN, ATAN, SINH, TANH, ASINH, ATANH)) {
            assertTrue(function.at(Ball.ZERO, 50).isZero(), function::name);
        }
        for (Elementary function : List.of(EXP, COS, COSH)) {
            assertTrue(function.at(Ball.ZERO, 50).subtract(ONE, 50).isZero(), function::name);
        }
        for (Elementary function : List.of(LOG, ACOS, ACOSH)) {
            assertTrue(function.at(ONE, 50).isZero(), function::name);
        }
    }

    @Test
    void theClosedEndOfADomainMayBeInsideABall() {
        Ball one = ONE.widen(ONE.shift(-400));
        for (Elementary function : List.of(ASIN, ACOS, ACOSH)) {
            assertTrue(function.at(one, 300).radiusLog2() < -190, function::name);
            assertAgree(function.at(one, 300), function.at(ONE, 300), function.name());
        }
        assertAgree(ACOS.at(one.negate(), 300), Constants.pi(300), "acos");
        assertTrue(ACOS.at(one.negate(), 300).radiusLog2() < -190);
    }

    @Test
    void polesAndPointsOutsideADomainAreUnbounded() {
        for (Ball result : List.of(
                LOG.at(Ball.ZERO, 50),
                LOG.at(Ball.of(-1), 50),
                LOG1P.at(Ball.of(-1), 50),
                TAN.at(Constants.pi(200).shift(-1), 50),
                ASIN.at(Ball.of(-1.5), 50),
                ACOS.at(Ball.of(1.5), 50),
                ACOSH.at(Ball.of(-5), 50),
                ATANH.at(ONE, 50),
                ATANH.at(Ball.of(-2), 50))) {
            assertFalse(result.isBounded(), result::toString);
        }
    }
}
