package org.numtower.ieee;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FractionalPowerTest {
    private static final MathContext ORACLE = new MathContext(50);

    @Test
    void eighthPowersAcrossTheRangeAreCorrectlyRounded() {
        Random random = new Random(11);
        for (int i = 0; i < 1500; i++) {
            int eighths = random.nextInt(-200, 200) >> random.nextInt(8) | 1;
            double reach = i % 2 == 0 ? 1 : Math.min(700, 5600.0 / Math.abs(eighths));
            double base = StrictMath.exp(random.nextDouble(-reach, reach));
            BigDecimal root = new BigDecimal(base).sqrt(ORACLE).sqrt(ORACLE).sqrt(ORACLE);
            double expected = Double.parseDouble(root.pow(eighths, ORACLE).toString());
            assertEquals(expected, FractionalPower.of(base, eighths / 8.0), base + " ** (" + eighths + " / 8)");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "16, 0.75, 8",
        "0x1p-1072, 0.25, 0x1p-268",
        "0x1p-716, 1.5, 4.9e-324",
        "1e300, 1.5, Infinity",
        "1e300, -1.5, 0",
        "3, 4.9e-324, 1"
    })
    void exactPowersAndTheEndsOfTheRangeAreKept(double base, double exponent, double power) {
        assertEquals(power, FractionalPower.of(base, exponent));
    }
}
