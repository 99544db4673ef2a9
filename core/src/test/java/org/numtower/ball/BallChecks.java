package org.numtower.ball;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.numtower.Fraction;
import org.numtower.Int;

/** Random balls, and their exact values as fractions. */
final class BallChecks {
    private BallChecks() {}

    /** Returns an exact ball of up to a given length, below 2^log2 and at least half that. Long runs of bits are likely. */
    static Ball exact(Random random, int maxLength, long log2) {
        int length = 1 + random.nextInt(maxLength);
        BigInteger mantissa = switch (random.nextInt(4)) {
            case 0 -> new BigInteger(random.nextInt(length), random);
            case 1 ->
                BigInteger.ONE.shiftLeft(length - 1).subtract(BigInteger.ONE).clearBit(random.nextInt(length));
            default -> new BigInteger(length, random);
        };
        Ball magnitude = Ball.of(mantissa.setBit(length - 1)).shift(log2 - length);
        return random.nextBoolean() ? magnitude : magnitude.negate();
    }

    /** Returns a ball that is exact, narrow, or wider than its midpoint. */
    static Ball any(Random random) {
        long log2 = random.nextInt(300) - 150;
        Ball midpoint = random.nextInt(20) == 0 ? Ball.ZERO : exact(random, 400, log2);
        return switch (random.nextInt(3)) {
            case 0 -> midpoint;
            case 1 -> midpoint.widen(exact(random, 40, log2 + 3 - random.nextInt(12)));
            default -> midpoint.widen(exact(random, 40, log2 - random.nextInt(500)));
        };
    }

    /** Returns an end of a ball, or its midpoint, as an exact ball. */
    static Ball pointIn(Ball x, Random random) {
        return x.midpoint().add(radius(x).multiply(Ball.of(random.nextInt(3) - 1), Ball.EXACT), Ball.EXACT);
    }

    private static Ball radius(Ball x) {
        return Ball.of(x.radius.fraction()).shift(x.radius.exponent());
    }

    /** Returns the midpoint. */
    static Fraction value(Ball x) {
        Int mantissa = Int.of(x.mantissa());
        int exponent = Math.toIntExact(x.exponent());
        return Fraction.of(mantissa.shiftLeft(Math.max(0, exponent)), Int.ONE.shiftLeft(Math.max(0, -exponent)));
    }

    /** Tells whether every point of one ball is sure to be in another. */
    static boolean contains(Ball outer, Ball inner) {
        return !outer.radius.isBelow(
                inner.subtract(outer.midpoint(), Ball.ROUGH).above());
    }

    static void assertHolds(Fraction expected, Ball actual, String what) {
        assertTrue(
                !actual.isBounded() || expected.subtract(value(actual)).abs().compareTo(value(radius(actual))) <= 0,
                () -> what + " gave " + actual + ", without " + expected.doubleValue());
    }

    /** Asserts that two balls share a point. Where one is far finer, the other must then hold the true value. */
    static void assertAgree(Ball a, Ball b, String what) {
        assertTrue(a.overlaps(b), () -> what + " gave both " + a + " and " + b);
    }

    static void assertAccurate(long bits, Ball actual, String what) {
        assertTrue(actual.accuracy() >= bits - 4, () -> what + " gave " + actual + " for " + bits + " bits");
    }
}
