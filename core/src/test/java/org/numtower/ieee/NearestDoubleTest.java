package org.numtower.ieee;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NearestDoubleTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Random random = new Random(1);

    @Test
    void agreesWithTheJdkAtEveryExponent() {
        for (int exponent = -365; exponent <= 312; exponent++) {
            for (int bits : new int[] {3, 30, 53, 54, 59, 64, 130}) {
                String digits = new BigInteger(bits, random).toString();
                String text = digits + "e" + exponent;
                assertEquals(Double.parseDouble(text), NearestDouble.ofDecimal(digits, exponent), text);
            }
        }
    }

    @Test
    void roundsMidpointsToEvenAndTheirNeighboursAway() {
        double[] edges = {
            0, Double.MIN_VALUE, Math.nextDown(Double.MIN_NORMAL), Double.MIN_NORMAL, 0x1p53, Double.MAX_VALUE
        };
        for (double edge : edges) {
            assertMidpointAbove(edge);
        }
        assertMidpointAbove(Math.nextDown(2 * Double.MIN_NORMAL));
        for (int i = 0; i < 300; i++) {
            assertMidpointAbove(Double.longBitsToDouble(random.nextLong(0x7ff0_0000_0000_0000L)));
            assertMidpointAbove((double) random.nextLong(1L << 50, 1L << 60));
        }
    }

    @Test
    void needsNoArithmeticForAnExponentFarOutOfRange() {
        assertEquals(INFINITY, NearestDouble.ofDecimal("1", 99_999_999_999L));
        assertEquals(0.0, NearestDouble.ofDecimal("1", -99_999_999_999L));
        assertEquals(0.0, NearestDouble.ofDecimal("000", 99_999_999_999L));
        assertEquals(INFINITY, NearestDouble.ofHexadecimal("1", 99_999_999_999L));
        assertEquals(0.0, NearestDouble.ofHexadecimal("1", -99_999_999_999L));
        assertEquals(0.0, NearestDouble.ofHexadecimal("000", 99_999_999_999L));
    }

    @Test
    void letsManyDigitsCancelALargeExponent() {
        String zeros = "0".repeat(1_000_000);
        assertEquals(1.0, NearestDouble.ofDecimal(zeros + "1" + zeros, -1_000_000));
        assertEquals(1.0, NearestDouble.ofHexadecimal(zeros + "1" + zeros, -4_000_000));
    }

    @Test
    void agreesWithTheJdkOnHexadecimalDigits() {
        for (int exponent = -1200; exponent <= 1030; exponent++) {
            String digits = new BigInteger(random.nextInt(1, 100), random).toString(16);
            String text = "0x" + digits + "p" + exponent;
            assertEquals(Double.parseDouble(text), NearestDouble.ofHexadecimal(digits, exponent), text);
        }
    }

    @Test
    void letsAFarHexadecimalDigitBreakATie() {
        assertEquals(1.0, NearestDouble.ofHexadecimal("100000000000008" + "0".repeat(20), -136));
        assertEquals(Math.nextUp(1.0), NearestDouble.ofHexadecimal("100000000000008" + "0".repeat(19) + "1", -136));
        assertEquals(0.0, NearestDouble.ofHexadecimal("8", -1078));
        assertEquals(Double.MIN_VALUE, NearestDouble.ofHexadecimal("9", -1078));
    }

    private static void assertMidpointAbove(double below) {
        double above = Math.nextUp(below);
        BigDecimal midpoint =
                new BigDecimal(below).add(new BigDecimal(Math.ulp(below)).multiply(new BigDecimal("0.5")));
        String where = "above " + Double.toHexString(below);
        assertEquals(Double.doubleToLongBits(below) % 2 == 0 ? below : above, nearest(midpoint), where);
        for (int furtherPlaces : new int[] {1, 1000}) {
            BigDecimal nudge = midpoint.ulp().scaleByPowerOfTen(-furtherPlaces);
            assertEquals(below, nearest(midpoint.subtract(nudge)), where);
            assertEquals(above, nearest(midpoint.add(nudge)), where);
        }
    }

    private static double nearest(BigDecimal value) {
        return NearestDouble.ofDecimal(value.unscaledValue().toString(), -value.scale());
    }
}
