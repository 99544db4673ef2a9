package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Float64Test {
    @Test
    void roundingIsFromTheExactValue() {
        Random random = new Random(7);
        for (int i = 0; i < 20_000; i++) {
            int digits = random.nextInt(-4, 26);
            // A decimal tie, which as a double lies on it or a little to either side.
            long tie = (random.nextLong() >> random.nextInt(8, 64)) * 10 + 5;
            double value =
                    BigDecimal.valueOf(tie, digits + random.nextInt(1, 3)).doubleValue();
            double expected = new BigDecimal(value)
                    .setScale(digits, RoundingMode.HALF_EVEN)
                    .doubleValue();
            assertEquals(
                    Math.copySign(expected, value),
                    Float64.of(value).round(digits).doubleValue(),
                    () -> value + " at " + digits);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2.675, 2, 2.67",
        "-0.4, 0, -0.0",
        "5e-324, 323, 0.0",
        "5e-324, 324, 5e-324",
        "0.1, 2147483647, 0.1",
        "1.4e308, -308, 1e+308",
        "-1.7e308, -309, -0.0",
        "1.5, -2147483648, 0.0",
        "inf, -400, inf"
    })
    void roundingTakesAnyNumberOfDigits(String value, int digits, String rounded) {
        assertEquals(rounded, Float64.parse(value).round(digits).toString());
    }

    @Test
    void roundingUpCanOverflow() {
        assertThrows(OverflowException.class, () -> Float64.of(1.7e308).round(-308));
    }

    @Test
    void anExactValueOverflowsFromTheLastTieUp() {
        Int tie = Int.ONE.shiftLeft(1024).subtract(Int.ONE.shiftLeft(970));
        assertEquals(Double.MAX_VALUE, Float64.from(tie.subtract(1)).doubleValue());
        assertThrows(OverflowException.class, () -> Float64.from(tie));
    }

    @Test
    void powersFollowPythonWhereJavaDiffers() {
        assertEquals("1.0", Float64.of(1).pow(Float64.of(Double.NaN)).repr());
        assertEquals(
                "1.0", Float64.of(-1).pow(Float64.of(Double.POSITIVE_INFINITY)).repr());
        assertEquals(
                "inf", Float64.of(0).pow(Float64.of(Double.NEGATIVE_INFINITY)).repr());
        assertEquals("-0.0", Float64.of(-0.0).pow(3).repr());
        assertThrows(DivisionByZeroException.class, () -> Float64.of(0).pow(-1));
        assertThrows(OverflowException.class, () -> Float64.of(2).pow(1024));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.0, 2.75, -3, 1e300, Double.NEGATIVE_INFINITY, Double.NaN})
    void theViewsAreThoseOfTheDouble(double value) {
        Float64 x = Float64.of(value);
        assertEquals((int) value, x.intValue());
        assertEquals((long) value, x.longValue());
        assertEquals((float) value, x.floatValue());
        assertEquals(Double.isNaN(value), x.isNaN());
        assertEquals(Double.isInfinite(value), x.isInfinite());
        assertEquals(value % 1 == 0, x.isInteger());
        assertEquals(value, Float64.parseHex(x.toHexString()).doubleValue());
        assertEquals("0.0", x.imag().repr());
    }

    @Test
    void textFollowsPython() {
        assertEquals("1,234.50", Float64.of(1234.5).format(",.2f"));
        assertEquals("  1e+23", String.format(Locale.ROOT, "%7s", Float64.of(1e23)));
    }

    @Test
    void exactNarrowingRefusesAnyChangeOfValue() {
        assertEquals(Long.MIN_VALUE, Float64.of(-0x1p63).longValueExact());
        assertEquals(Integer.MAX_VALUE, Float64.of(0x1p31 - 1).intValueExact());
        assertEquals(0, Float64.of(-0.0).intValueExact());
        assertThrows(OverflowException.class, Float64.of(0x1p63)::longValueExact);
        assertThrows(OverflowException.class, Float64.of(0x1p31)::intValueExact);
        assertThrows(OverflowException.class, Float64.of(Double.NEGATIVE_INFINITY)::longValueExact);
        assertThrows(DomainException.class, Float64.of(Double.NaN)::intValueExact);
        assertEquals(
                "2.5 is not a whole number",
                assertThrows(DomainException.class, Float64.of(2.5)::longValueExact)
                        .getMessage());
    }
}
