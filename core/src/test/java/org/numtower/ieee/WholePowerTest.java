package org.numtower.ieee;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WholePowerTest {
    /** So many digits that rounding them to a double is, in practice, rounding the exact power. */
    private static final MathContext ORACLE = new MathContext(120);

    private static double expected(double base, int exponent) {
        return Double.parseDouble(new BigDecimal(base).pow(exponent, ORACLE).toString());
    }

    @Test
    void everydayPowersAreCorrectlyRounded() {
        Random random = new Random(8);
        for (int i = 0; i < 3000; i++) {
            double base = random.nextDouble(-20, 20);
            int exponent = random.nextInt(-60, 60);
            assertEquals(expected(base, exponent), WholePower.of(base, exponent), base + " ** " + exponent);
        }
    }

    @Test
    void powersAcrossAndBeyondTheRangeAreCorrectlyRounded() {
        Random random = new Random(9);
        for (int i = 0; i < 1500; i++) {
            int exponent = (random.nextInt(2, 999_999_999) >> random.nextInt(28) | 2) * (i % 2 == 0 ? 1 : -1);
            double logarithm = i % 3 == 0 ? random.nextDouble(-750, -700) : random.nextDouble(-760, 760);
            double base = StrictMath.exp(logarithm / exponent);
            assertEquals(expected(base, exponent), WholePower.of(base, exponent), base + " ** " + exponent);
        }
    }

    @Test
    void exactTiesGoToEven() {
        for (int base = 3; base < 200; base += 2) {
            for (int exponent = 2; exponent < 36; exponent++) {
                double expected = BigInteger.valueOf(base).pow(exponent).doubleValue();
                assertEquals(expected, WholePower.of(base, exponent), base + " ** " + exponent);
            }
        }
        assertEquals(0.0, WholePower.of(2, -1075));
        assertEquals(122 * Double.MIN_VALUE, WholePower.of(0x3p-215, 5)); // 121.5 of them.
    }

    @Test
    void anEnclosureThatIsTooWideIsNarrowed() {
        assertEquals(expected(1.1, -77), WholePower.byEnclosure(Dyadic.of(1.1), 77, true, 16));
    }

    @ParameterizedTest
    @CsvSource({
        "-1, 1e300, 1",
        "-1, 9007199254740991, -1",
        "-2, 1e300, Infinity",
        "-2, -1077, -0.0",
        "0.9999999999999999, 1e19, 0",
        "1.0000000000000002, 1e18, 2.7086111089766717e+96",
        "4.9e-324, 1, 4.9e-324",
        "4.9e-324, -1, Infinity",
        "7, 0, 1"
    })
    void anyWholeDoubleIsAnExponent(double base, double exponent, double power) {
        assertEquals(power, WholePower.of(base, exponent));
    }
}
