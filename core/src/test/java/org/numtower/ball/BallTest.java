package org.numtower.ball;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.ball.BallChecks.assertAccurate;
import static org.numtower.ball.BallChecks.assertHolds;
import static org.numtower.ball.BallChecks.pointIn;
import static org.numtower.ball.BallChecks.value;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.numtower.Fraction;
import org.numtower.Int;

class BallTest {
    private static final int CASES = 2000;
    private static final Ball HUGE = Ball.ONE.shift(Ball.MAX_LOG2 - 5);
    private static final Ball TINY = Ball.ONE.shift(5 - Ball.MAX_LOG2);

    private final Random random = new Random(11);

    @Test
    void arithmeticHoldsTheExactResultForEveryPoint() {
        for (int i = 0; i < CASES; i++) {
            Ball x = BallChecks.any(random);
            Ball y = i % 5 == 0 ? x.midpoint().add(BallChecks.any(random).shift(-200), 900) : BallChecks.any(random);
            Fraction a = value(pointIn(x, random));
            Fraction b = value(pointIn(y, random));
            int bits = 2 + random.nextInt(500);
            int n = random.nextInt(13) - 6;
            String what = x + " and " + y + " at " + bits;
            assertHolds(a, x.round(bits), what);
            assertHolds(a.abs(), x.abs(), what);
            assertHolds(a.add(b), x.add(y, bits), what);
            assertHolds(a.subtract(b), x.subtract(y, bits), what);
            assertHolds(a.multiply(b), x.multiply(y, bits), what);
            assertHolds(a.multiply(a), x.square(bits), what);
            assertHolds(a, x.union(y, bits), what);
            assertHolds(b, x.union(y, bits), what);
            assertHolds(a.multiply(Fraction.of(10, 1).pow(41 * n)), x.scaleByPowerOfTen(41L * n, bits), what);
            if (b.signum() != 0) {
                assertHolds(a.divide(b), x.divide(y, bits), what);
                assertHolds(b.pow(n), y.pow(n, bits), what);
            }
        }
    }

    @Test
    void exactOperandsGiveThePrecisionAskedFor() {
        for (int i = 0; i < CASES; i++) {
            Ball x = BallChecks.exact(random, 900, random.nextInt(5));
            Ball y = i % 3 == 0 ? x.add(BallChecks.exact(random, 99, -700), 2000) : BallChecks.exact(random, 900, 2);
            int bits = 2 + random.nextInt(500);
            for (Ball result : List.of(
                    x.subtract(y, bits),
                    x.multiply(y, bits),
                    x.divide(y, bits),
                    x.abs().sqrt(bits),
                    x.pow(random.nextInt(), bits),
                    x.scaleByPowerOfTen(random.nextInt(), bits))) {
                assertAccurate(bits, result, x + " and " + y);
            }
        }
    }

    @Test
    void squareRootsHoldTheRootOfEveryPoint() {
        for (int i = 0; i < CASES; i++) {
            Ball x = i % 50 == 0
                    ? BallChecks.exact(random, 40_000, i).abs()
                    : BallChecks.any(random).abs();
            int bits = 2 + random.nextInt(i % 25 == 0 ? 40_000 : 700);
            Ball root = x.sqrt(bits);
            Fraction point = value(pointIn(x, random));
            Ball lower = root.lower(bits + 99);
            assertTrue(lower.sign() <= 0 || value(lower).pow(2).compareTo(point) <= 0, x::toString);
            assertTrue(value(root.upper(bits + 99)).pow(2).compareTo(point) >= 0, x::toString);
        }
    }

    @Test
    void resultsThatFitAreExact() {
        for (int i = 0; i < CASES; i++) {
            Ball x = BallChecks.exact(random, 200, random.nextInt(100) - 50).abs();
            Ball y = BallChecks.exact(random, 200, random.nextInt(100) - 50);
            int bits = 200 + random.nextInt(100);
            for (Ball same : List.of(
                    x.multiply(y, 400).divide(y, bits),
                    x.square(400).sqrt(bits),
                    x.add(y, 400).subtract(y, bits),
                    x.scaleByPowerOfTen(300, 1000).scaleByPowerOfTen(-300, bits))) {
                assertTrue(same.subtract(x, 2).isZero(), () -> x + " came back as " + same);
            }
        }
    }

    @Test
    void boundsAndSignsHoldForEveryPoint() {
        for (int i = 0; i < CASES; i++) {
            Ball x = BallChecks.any(random);
            Ball point = pointIn(x, random);
            Fraction a = value(point);
            int bits = 2 + random.nextInt(300);
            assertTrue(x.sign() == 0 || x.sign() == a.signum(), x::toString);
            assertTrue(x.lower(bits).isExact() && value(x.lower(bits)).compareTo(a) <= 0, x::toString);
            assertTrue(x.upper(bits).isExact() && value(x.upper(bits)).compareTo(a) >= 0, x::toString);
            assertTrue(a.signum() == 0 || (x.lowerLog2() < point.top() && point.top() <= x.upperLog2()), x::toString);
            assertTrue(x.overlaps(point), x::toString);
        }
    }

    @Test
    void aFloorIsThatOfEveryPoint() {
        int decided = 0;
        for (int i = 0; i < CASES; i++) {
            Ball x = BallChecks.any(random).add(Ball.of(random.nextInt(5) - 2), 900);
            Fraction a = value(pointIn(x, random));
            Ball floor = x.floor();
            if (floor != null) {
                decided++;
                assertEquals(a.floor(), Int.of(floor.toBigInteger()), x::toString);
                assertEquals(a.floor().longValue(), floor.longValue(), x::toString);
                assertEquals(a.floor().abs().toString(), floor.digits(), x::toString);
            }
            assertTrue(x.containsInteger() || (floor != null && !a.equals(a.floor())), x::toString);
            assertTrue(value(x).subtract(value(x.nearestInteger())).abs().compareTo(Fraction.of(1, 2)) <= 0);
        }
        assertTrue(decided > CASES / 2);
        assertNull(Ball.ONE.widen(TINY).floor());
        assertNull(Ball.UNBOUNDED.floor());
    }

    @Test
    void wordsAndDoublesConvertExactly() {
        for (long word : new long[] {0, 1, -1, 1L << 60, Long.MAX_VALUE, Long.MIN_VALUE}) {
            assertEquals(BigInteger.valueOf(word), Ball.of(word).toBigInteger());
            assertEquals(word, Ball.of(word).longValue());
        }
        for (double value : new double[] {0, 0.1, -3.5, Double.MIN_VALUE, Double.MIN_NORMAL, -Double.MAX_VALUE}) {
            assertEquals(Fraction.from(value), value(Ball.of(value)));
            assertEquals(value, Ball.of(value).doubleValue());
        }
        assertEquals("-0.75 * 2^2 within 2^1", Ball.of(-3).widen(Ball.ONE).toString());
    }

    @Test
    void farExponentsCostNothing() {
        assertAccurate(100, HUGE.add(TINY, 100), "a sum");
        assertTrue(HUGE.multiply(TINY, 100).subtract(Ball.ONE, 100).isZero());
        assertTrue(HUGE.widen(TINY).upper(100).isExact());
        assertTrue(TINY.widen(HUGE).lower(100).sign() < 0);
        assertEquals(Ball.MAX_LOG2 / 2 - 3, HUGE.sqrt(100).lowerLog2());
        assertEquals(-1, Ball.of(-1).pow(Long.MAX_VALUE, 100).longValue());
        assertEquals(1, Ball.of(-1).pow(Long.MIN_VALUE, 100).longValue());
    }

    @Test
    void resultsBelowTheRangeBecomeBallsAroundZero() {
        for (Ball x : List.of(
                TINY.square(50),
                TINY.divide(HUGE, 50),
                Ball.ONE.shift(Long.MIN_VALUE),
                Ball.of(3).pow(Long.MIN_VALUE, 50),
                Ball.ONE.scaleByPowerOfTen(Long.MIN_VALUE, 50))) {
            assertTrue(x.containsZero() && !x.isExact() && x.upperLog2() < 10 - Ball.MAX_LOG2, x::toString);
        }
    }

    @Test
    void whatHasNoBoundIsUnboundedAndStaysSo() {
        Ball none = Ball.UNBOUNDED;
        for (Ball x : List.of(
                HUGE.square(50),
                Ball.ONE.shift(Long.MAX_VALUE),
                Ball.ONE.scaleByPowerOfTen(Long.MAX_VALUE, 50),
                Ball.ONE.divide(Ball.ZERO, 50),
                Ball.ONE.divide(Ball.ONE.widen(Ball.ONE), 50),
                Ball.of(-1).sqrt(50),
                Ball.ZERO.pow(-1, 50),
                none.add(Ball.ONE, 50),
                none.multiply(Ball.ZERO, 50),
                Ball.ZERO.multiply(none, 50),
                none.divide(HUGE, 50),
                none.sqrt(50),
                none.pow(0, 50),
                none.shift(-5),
                none.union(Ball.ONE, 50),
                Ball.ONE.widen(none))) {
            assertFalse(x.isBounded(), x::toString);
        }
    }
}
