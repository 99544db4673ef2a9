package org.numtower.ieee;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HypotenuseTest {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    /** Checks that the exact sum of squares lies between the squares of the halfway points around the result. */
    private static void assertCorrectlyRounded(double x, double y) {
        double length = Hypotenuse.of(x, y);
        BigDecimal sum = new BigDecimal(x).pow(2).add(new BigDecimal(y).pow(2));
        int below = sum.compareTo(halfwaySquared(length, Math.nextDown(length)));
        int above = sum.compareTo(halfwaySquared(length, Math.nextUp(length)));
        boolean even = (Double.doubleToLongBits(length) & 1) == 0;
        assertTrue(even ? below >= 0 && above <= 0 : below > 0 && above < 0, () -> x + " and " + y + " gave " + length);
    }

    private static BigDecimal halfwaySquared(double a, double b) {
        return new BigDecimal(a).add(new BigDecimal(b)).multiply(HALF).pow(2);
    }

    @Test
    void sidesOfAnySizeAndRatioAreCorrectlyRounded() {
        Random random = new Random(10);
        for (int i = 0; i < 4000; i++) {
            int exponent = i % 8 == 0 ? random.nextInt(-1070, -1015) : i % 8 == 1 ? random.nextInt(-1000, 1022) : 0;
            double x = Math.scalb(random.nextDouble(1, 2), exponent);
            assertCorrectlyRounded(Math.scalb(random.nextDouble(-1, 1), exponent - random.nextInt(32)), x);
        }
    }

    @Test
    void exactTiesGoToEven() {
        // The triples (m^2 - n^2, 2mn, m^2 + n^2) here have sides that fit a double and an odd hypotenuse of 54 bits.
        for (long m = 90_000_001; m < 90_000_201; m += 2) {
            long n = 40_000_002;
            assertEquals((double) (m * m + n * n), Hypotenuse.of((double) (m * m - n * n), (double) (2 * m * n)));
        }
        for (long k = 1_801_439_850_948_199L; k < 1_801_439_850_948_299L; k += 2) {
            assertEquals((double) (5 * k), Hypotenuse.of((double) (3 * k), (double) (4 * k)));
        }
    }

    @Test
    void aThirdSideOfAnySizeBreaksATie() {
        for (long k = 1_801_439_850_948_199L; k < 1_801_439_850_948_219L; k += 2) {
            double a = (double) (3 * k);
            double b = (double) (4 * k);
            assertEquals((double) (5 * k), Hypotenuse.of(new double[] {a, b, 0}));
            assertEquals((double) (5 * k + 1), Hypotenuse.of(new double[] {a, b, Double.MIN_VALUE}));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, -0.0, 0",
        "-3, 0, 3",
        "NaN, -Infinity, Infinity",
        "1, NaN, NaN",
        "1.5e308, 1.5e308, Infinity",
        "4.9e-324, 4.9e-324, 4.9e-324"
    })
    void edgesFollowIeee754(double x, double y, double length) {
        assertEquals(length, Hypotenuse.of(x, y));
    }
}
