package org.numtower;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.numtower.ExactAssertions.assertRefused;
import static org.numtower.ExactAssertions.describe;
import static org.numtower.TowerOperands.big;
import static org.numtower.TowerOperands.twoTo;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Tests that integers, fractions and integer quotients become the nearest double or float, with ties to even. */
class CorrectRoundingTest {
    private static final Format DOUBLE = new Format(53, -1074);
    private static final Format FLOAT = new Format(24, -149);

    private final Random random = new Random(25);

    /** A binary format: its precision, and the exponent of its least positive value. */
    private record Format(int precision, int leastExponent) {
        /** Rounds by long division. Beyond the format's range, the result is one that narrows to infinity. */
        double nearest(Ratio x) {
            BigInteger n = x.n().abs();
            int log = n.bitLength() - x.d().bitLength();
            if (n.shiftLeft(Math.max(-log, 0)).compareTo(x.d().shiftLeft(Math.max(log, 0))) < 0) {
                log--;
            }
            int unit = Math.max(log - precision + 1, leastExponent);
            BigDecimal units = new BigDecimal(n.shiftLeft(Math.max(-unit, 0)))
                    .divide(new BigDecimal(x.d().shiftLeft(Math.max(unit, 0))), RoundingMode.HALF_EVEN);
            return Math.copySign(Math.scalb((double) units.longValueExact(), unit), x.signum());
        }
    }

    @Test
    void edgeValuesRoundCorrectly() {
        TowerOperands.FRACTIONS.forEach(CorrectRoundingTest::assertRounds);
        TowerOperands.INTEGERS.forEach(whole -> assertRounds(Ratio.of(whole)));
    }

    @Test
    void randomFractionsRoundCorrectly() {
        for (int i = 0; i < 8000; i++) {
            assertRounds(TowerOperands.fraction(random, i % 4 == 0 ? 300 : 63));
        }
    }

    @Test
    void tiesGoToEvenAndTheLeastExcessBreaksThem() {
        for (Format format : new Format[] {DOUBLE, FLOAT}) {
            for (int exponent = -130; exponent <= 130; exponent++) {
                BigInteger odd =
                        TowerOperands.positive(random, format.precision + 1).setBit(0);
                assertRoundsAroundTie(odd, exponent);
            }
        }
    }

    @Test
    void oneWordFractionsNextToATieRoundCorrectly() {
        for (Format format : new Format[] {DOUBLE, FLOAT}) {
            for (int i = 0; i < 150; i++) {
                BigInteger odd =
                        TowerOperands.positive(random, format.precision + 1).setBit(0);
                int shift = random.nextInt(57, 64);
                // With n 2^shift = odd d - side, n/d misses the tie odd / 2^shift by the least amount possible.
                for (int side : new int[] {-1, 1}) {
                    BigInteger d =
                            odd.modInverse(twoTo(shift)).multiply(big(side)).mod(twoTo(shift));
                    assertRounds(new Ratio(odd.multiply(d).subtract(big(side)).shiftRight(shift), d));
                }
            }
        }
    }

    @Test
    void subnormalsAreRoundedOnce() {
        for (Format format : new Format[] {DOUBLE, FLOAT}) {
            for (int bits = 1; bits <= format.precision + 2; bits++) {
                int halfUnit = format.leastExponent - 1;
                assertRoundsAroundTie(TowerOperands.positive(random, bits).setBit(0), halfUnit);
                assertRoundsAroundTie(twoTo(bits).subtract(ONE), halfUnit);
            }
        }
    }

    @Test
    void overflowStartsAtTheTieAboveTheLargestValue() {
        assertRoundsAroundTie(twoTo(54).subtract(ONE), 970);
        assertRoundsAroundTie(twoTo(25).subtract(ONE), 103);
        Int tie = Int.of(twoTo(1024).subtract(twoTo(970)));
        assertEquals(Double.POSITIVE_INFINITY, tie.doubleValue());
        assertEquals(Double.MAX_VALUE, tie.subtract(1).doubleValue());
    }

    @Test
    void termsBeyondTheRangeOfADoubleStillRoundCorrectly() {
        for (int bits = 1; bits < 4000; bits += 37) {
            assertRounds(
                    new Ratio(TowerOperands.positive(random, bits).negate(), TowerOperands.positive(random, 2000)));
        }
    }

    @Test
    void integerDivisionRoundsTheExactQuotient() {
        TowerOperands.forIntegerPairs((a, b) -> {
            if (a.signum() != 0 && b.signum() != 0) {
                assertEquals(
                        DOUBLE.nearest(new Ratio(a, b)),
                        Int.of(a).divide(Int.of(b)).doubleValue(),
                        describe(a, b));
            }
        });
    }

    @Test
    void aQuotientOfZeroHasTheSignThatPythonGivesIt() {
        Int huge = Int.TEN.pow(400);
        assertEquals(0.0, Int.ZERO.divide(Int.TEN).doubleValue());
        assertEquals(-0.0, Int.ZERO.divide(Int.of(-5)).doubleValue());
        assertEquals(-0.0, Int.ZERO.divide(huge.negate()).doubleValue());
        assertEquals(-0.0, Int.of(-1).divide(huge).doubleValue());
        assertEquals(0.0, Int.of(-1).divide(huge.negate()).doubleValue());
    }

    @Test
    void refusesAnIntegerQuotientThatOverflows() {
        assertRefused(
                OverflowException.class, "too large", () -> Int.TEN.pow(400).divide(Int.of(-3)));
    }

    /** Checks {@code odd * 2^exponent} and values ever closer to it, in both signs. */
    private static void assertRoundsAroundTie(BigInteger odd, int exponent) {
        Ratio unit = Ratio.of(2, 1).pow(exponent);
        Ratio tie = Ratio.of(odd).multiply(unit);
        assertRounds(tie);
        assertRounds(tie.negate());
        for (Ratio excess : new Ratio[] {
            unit.divide(Ratio.of(3, 1)), unit.divide(Ratio.of(256, 1)), unit.divide(Ratio.of(twoTo(70))), Ratio.of(1, 1)
        }) {
            assertRounds(tie.add(excess));
            assertRounds(excess.subtract(tie));
        }
    }

    private static void assertRounds(Ratio x) {
        double nearestDouble = DOUBLE.nearest(x);
        float nearestFloat = (float) FLOAT.nearest(x);
        assertEquals(nearestDouble, x.toFraction().doubleValue(), describe(x));
        assertEquals(nearestFloat, x.toFraction().floatValue(), describe(x));
        if (x.isInteger()) {
            assertEquals(nearestDouble, Int.of(x.n()).doubleValue(), describe(x));
            assertEquals(nearestFloat, Int.of(x.n()).floatValue(), describe(x));
        }
    }
}
