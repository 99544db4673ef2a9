package org.numtower.ieee;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogarithmTest {
    private static final MathContext ORACLE = new MathContext(90);
    private static final int ROOTS = 60;

    /** Briggs's method: after many square roots, ln(1 + h) is h - h^2/2 to all the digits that matter. */
    private static BigDecimal expected(double x) {
        BigDecimal root = new BigDecimal(x);
        for (int i = 0; i < ROOTS; i++) {
            root = root.sqrt(ORACLE);
        }
        BigDecimal h = root.subtract(BigDecimal.ONE);
        BigDecimal log = h.subtract(h.pow(2).multiply(new BigDecimal("0.5")));
        return log.multiply(BigDecimal.valueOf(1L << ROOTS), ORACLE);
    }

    @ParameterizedTest
    @ValueSource(
            doubles = {
                4.9e-324,
                1e-300,
                0.09,
                0.7071,
                0.7072,
                0.9999999999999999,
                1,
                1.0000000000000002,
                1.4142,
                1.4143,
                2,
                3,
                1e23,
                Double.MAX_VALUE
            })
    void eightyBitsAreRight(double x) {
        BigDecimal expected = expected(x);
        DoubleWord log = Logarithm.precise(x);
        BigDecimal error =
                new BigDecimal(log.high()).add(new BigDecimal(log.low())).subtract(expected);
        assertTrue(Math.abs(error.doubleValue()) <= 0x1p-80 * Math.abs(log.high()), () -> "off by " + error);
        assertEquals(expected.doubleValue(), Logarithm.of(x));
    }

    @Test
    void theLogarithmOfTwoIsRight() {
        BigDecimal expected = expected(2);
        double high = expected.doubleValue();
        assertEquals(
                new DoubleWord(high, expected.subtract(new BigDecimal(high)).doubleValue()), Logarithm.LN_2);
    }

    @ParameterizedTest
    @CsvSource({"0, -Infinity", "-1, NaN", "NaN, NaN", "Infinity, Infinity"})
    void edgesFollowIeee754(double x, double log) {
        assertEquals(log, Logarithm.of(x));
    }
}
