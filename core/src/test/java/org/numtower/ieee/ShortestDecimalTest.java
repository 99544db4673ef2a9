package org.numtower.ieee;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShortestDecimalTest {
    @Test
    void isShortestAroundEveryPowerOfTwo() {
        for (int exponent = -1073; exponent <= 1023; exponent++) {
            assertShortestAround(Math.scalb(1.0, exponent));
        }
    }

    @Test
    void isShortestAroundEveryPowerOfTen() {
        for (int exponent = -323; exponent <= 308; exponent++) {
            assertShortestAround(Double.parseDouble("1e" + exponent));
        }
    }

    @Test
    void isShortestAtBothEndsOfTheRange() {
        assertShortest(Double.MAX_VALUE);
        for (int units = 1; units <= 300; units++) {
            assertShortest(units * Double.MIN_VALUE);
        }
    }

    @Test
    void isShortestForRandomBitsAndForShortDecimals() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            assertShortest(Double.longBitsToDouble(random.nextLong(1, 0x7ff0_0000_0000_0000L)));
            assertShortest(Double.parseDouble(random.nextInt(1, 100_000) + "e" + random.nextInt(-25, 25)));
        }
    }

    @Test
    void breaksATieBetweenTwoShortestDecimalsToEven() {
        assertEquals(new ShortestDecimal(11258999068426242L, -1), ShortestDecimal.of(0x1p50 + 0.25));
        assertEquals(new ShortestDecimal(11258999068426248L, -1), ShortestDecimal.of(0x1p50 + 0.75));
    }

    @Test
    void estimatesTheDecimalExponentExactlyForEveryBinaryOne() {
        for (int q = -1074; q <= 971; q++) {
            BigDecimal power = new BigDecimal(Math.scalb(1.0, q));
            BigDecimal threeQuarters = power.multiply(new BigDecimal("0.75"));
            assertEquals(floorLog10(power), ShortestDecimal.decimalExponent(q, false), "2^" + q);
            assertEquals(floorLog10(threeQuarters), ShortestDecimal.decimalExponent(q, true), "3/4 of 2^" + q);
        }
    }

    private static int floorLog10(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }

    private static void assertShortestAround(double value) {
        assertShortest(Math.nextDown(value));
        assertShortest(value);
        assertShortest(Math.nextUp(value));
    }

    private static void assertShortest(double value) {
        ShortestDecimal shortest = ShortestDecimal.of(value);
        BigDecimal actual = BigDecimal.valueOf(shortest.significand(), -shortest.exponent());
        // If one digit fewer does not read back, then no shorter decimal does.
        assertEquals(search(value, Math.max(actual.precision() - 1, 1)), actual, Double.toHexString(value));
    }

    private static BigDecimal search(double value, int fewestDigits) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = fewestDigits; ; digits++) {
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.DOWN, RoundingMode.UP)) {
                BigDecimal candidate = exact.round(new MathContext(digits, mode));
                if (Double.parseDouble(candidate.toString()) == value) {
                    return candidate.stripTrailingZeros();
                }
            }
        }
    }
}
