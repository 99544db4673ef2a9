package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DecimalTest {
    private static final Decimal HUGE = Decimal.parse("1e999999999");
    private static final Decimal TINY = Decimal.parse("1e-999999999");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.10      | ADD          | 2.2             | 3.30
            1         | SUBTRACT     | 1e-999999999    | 1.000000000000000000000000000
            1         | DIVIDE       | 3               | 0.3333333333333333333333333333
            2.400     | DIVIDE       | 2               | 1.200
            -7        | FLOOR_DIVIDE | 2               | -3
            -7        | FLOOR_MOD    | 2               | -1
            7.00      | FLOOR_MOD    | 1e999999999     | 7.00
            1e999999999 | DIVIDE     | 4e999999999     | 0.25
            1e-2000000000 | MULTIPLY | 1e-2000000000   | 0E-1000026
            25e-1000026 | MULTIPLY   | 0.1             | 2E-1000026
            9e999998  | MULTIPLY     | 10              | 9.0E+999999
            -1.00     | POW          | 3               | -1.000000
            1.00      | POW          | -2              | 1
            2.0       | POW          | -2              | 0.25
            0.1       | POW          | 1e999           | 0E-1000026
            1e999999999 | POW        | -1              | 0E-1000026
            0         | POW          | 0.5             | 0
            1         | POW          | 1.1E+999999     | 1
            1.06      | POW          | 0.08333333333333333333333333333 | 1.004867550565343037541198946
            """)
    void arithmeticIsThatOfPythonsDefaultContext(String left, Operator operator, String right, String result) {
        assertEquals(
                result,
                operator.apply(Decimal.parse(left), Decimal.parse(right)).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1         | DIVIDE       | 0      | DivisionByZeroException
            0         | DIVIDE       | 0      | DomainException
            1         | FLOOR_MOD    | 0      | DomainException
            1e28      | FLOOR_DIVIDE | 1      | DomainException
            1e999999  | MULTIPLY     | 10     | OverflowException
            9.9999999999999999999999999995e999999 | ADD | 0 | OverflowException
            2         | POW          | 1e999  | OverflowException
            2         | POW          | 1e1000 | OverflowException
            -2        | POW          | 0.5    | DomainException
            0         | POW          | 0      | DomainException
            0         | POW          | -1     | DivisionByZeroException
            """)
    void whatHasNoFiniteAnswerThrows(String left, Operator operator, String right, String error) {
        ArithmeticException thrown = assertThrows(
                ArithmeticException.class, () -> operator.apply(Decimal.parse(left), Decimal.parse(right)));
        assertEquals(error, thrown.getClass().getSimpleName());
    }

    @Test
    void aModularPowerHasTheSignOfThePowerAndNeedsWholeOperands() {
        Int largest = Int.TEN.pow(28).subtract(1);
        assertEquals(
                "Decimal('-3')", Decimal.from(-7).modPow(Int.of(3), Int.of(5)).repr());
        assertEquals(
                "Decimal('4')", Decimal.parse("2.0").modPow(Int.TWO, largest).repr());
        assertThrows(DomainException.class, () -> Decimal.from(2).modPow(Int.TWO, largest.add(1)));
        assertThrows(DomainException.class, () -> Decimal.parse("2.5").modPow(Int.TWO, Int.TEN));
    }

    @Test
    void hugeExponentsCompareAndHashWithoutBeingExpanded() {
        List<Numeric> ascending = List.of(
                Int.ZERO,
                TINY,
                Float64.of(Double.MIN_VALUE),
                Fraction.of(1, 3),
                Int.TEN.pow(5000),
                HUGE,
                Float64.of(Double.POSITIVE_INFINITY));
        for (int i = 1; i < ascending.size(); i++) {
            assertTrue(ascending.get(i - 1).isLessThan(ascending.get(i)), "item " + i);
        }
        assertEquals(HUGE, Decimal.parse("1000e999999996"));
        assertEquals(HUGE.hashCode(), Decimal.parse("1000e999999996").hashCode());
    }

    @Test
    void hugeExponentsConvertCheaplyOrAreRefused() {
        assertEquals(List.of(Int.ZERO, Int.ONE, Int.ZERO), List.of(TINY.floor(), TINY.ceil(), TINY.round()));
        assertEquals("0.00", TINY.round(2).toString());
        assertTrue(HUGE.isInteger());
        assertFalse(TINY.isInteger());
        assertEquals(Double.POSITIVE_INFINITY, HUGE.doubleValue());
        assertEquals(0f, TINY.floatValue());
        assertEquals(List.of(0L, 0L, 0), List.of(HUGE.longValue(), TINY.longValue(), HUGE.intValue()));
        assertThrows(DomainException.class, () -> TINY.round(2, RoundingMode.UNNECESSARY));
        assertThrows(LimitException.class, HUGE::floor);
        assertThrows(LimitException.class, TINY::toFraction);
        assertThrows(DomainException.class, () -> HUGE.round(0));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "UNNECESSARY")
    void roundingInAnyModeIsThatOfBigDecimal(RoundingMode mode) {
        for (String text : List.of("0", "2.5", "-2.5", "0.05", "-0.0004", "999.95", "1e3")) {
            assertEquals(
                    Int.of(new BigDecimal(text).setScale(0, mode).longValue()),
                    Decimal.parse(text).round(mode),
                    text);
            for (int digits = -5; digits <= 5; digits++) {
                BigDecimal rounded = Decimal.parse(text).round(digits, mode).toBigDecimal();
                assertEquals(new BigDecimal(text).setScale(digits, mode), rounded, text + " at " + digits);
            }
        }
    }

    @Test
    void roundingStaysWithinTheContextsExponents() {
        Decimal zero = Decimal.from(0);
        assertEquals("0E+999999", zero.round(-999_999).toString());
        assertEquals("0E-1000026", zero.round(1_000_026).toString());
        assertThrows(DomainException.class, () -> zero.round(-1_000_000));
        assertThrows(DomainException.class, () -> zero.round(1_000_027));
    }

    @Test
    void aValueKeepsItsDigitsUntilAnOperationRoundsThem() {
        Decimal tenth = Decimal.from(0.1);
        assertEquals(new BigDecimal(0.1), tenth.toBigDecimal());
        assertEquals("0.1000000000000000055511151231", tenth.plus().toString());
        assertThrows(DomainException.class, () -> Decimal.from(Double.NaN));
    }

    @Test
    void ordinaryOperandsNeverGiveANegativeZero() {
        Decimal small = Decimal.parse("-0.004");
        assertEquals(
                List.of("0.00", "0.00", "0.000", "0", "0", "0.0", "0.00", "0"),
                Stream.of(
                                Decimal.parse("-0.00"),
                                small.round(2),
                                small.multiply(0),
                                small.floorDivide(Decimal.ONE),
                                Decimal.ZERO.negateExact(),
                                small.multiply(Fraction.of(1, 3), 1, RoundingMode.HALF_UP),
                                Decimal.parse("-0.01")
                                        .allocate(List.of(1, 1), 2)
                                        .get(1),
                                Decimal.from(-0.0))
                        .map(Decimal::toString)
                        .toList());
    }

    @Test
    void theUnitsLeftByAnAllocationGoToTheSharesThatLostMost() {
        Decimal hundred = Decimal.from(100);
        assertEquals(
                "[33.34, 33.33, 33.33]", hundred.allocate(List.of(1, 1, 1), 2).toString());
        assertEquals(
                "[33, 0, 67]",
                hundred.allocate(List.of(Fraction.of(1, 4), 0L, new BigDecimal("0.5")), 0)
                        .toString());
        assertThrows(DomainException.class, () -> hundred.allocate(List.of(), 2));
        assertThrows(DomainException.class, () -> hundred.allocate(List.of(2, -1), 2));
        assertThrows(DomainException.class, () -> hundred.allocate(List.of(1), -3));
    }

    @Test
    void zerosAreWrittenOutOnlyUpToTheLimit() {
        assertThrows(LimitException.class, HUGE::toPlainString);
        assertThrows(LimitException.class, () -> HUGE.movePointRight(1));
        assertThrows(LimitException.class, () -> TINY.movePointLeft(Integer.MAX_VALUE));
        assertThrows(LimitException.class, () -> Decimal.ONE.multiply(Int.ONE, 2_000_000, RoundingMode.UP));
        assertThrows(LimitException.class, () -> Decimal.ONE.allocate(List.of(1), 2_000_000));
        assertEquals(
                "0.01", TINY.multiply(Fraction.of(1, 3), 2, RoundingMode.UP).toString());
    }

    @Test
    void aSubclassOfBigDecimalIsCopied() {
        BigDecimal subclass = new BigDecimal("1.50") {};
        assertEquals(BigDecimal.class, Decimal.of(subclass).toBigDecimal().getClass());
        assertEquals("1.50", Decimal.of(subclass).toString());
    }

    @Test
    void textFollowsPython() {
        assertEquals("1,234.6", Decimal.parse("1234.55").format(",.1f"));
        assertEquals(" 1.50", String.format(Locale.ROOT, "%5s", Decimal.parse("1.50")));
    }

    @Test
    void exactNarrowingRefusesAnyChangeOfValue() {
        assertEquals(Long.MIN_VALUE, Decimal.parse("-9223372036854775808.00").longValueExact());
        assertEquals(2_000_000_000, Decimal.parse("2e9").intValueExact());
        assertEquals(0, Decimal.parse("0e999999999").longValueExact());
        assertThrows(OverflowException.class, Decimal.parse("9223372036854775808")::longValueExact);
        assertThrows(OverflowException.class, Decimal.parse("3e9")::intValueExact);
        assertThrows(OverflowException.class, HUGE::longValueExact);
        assertThrows(DomainException.class, TINY::intValueExact);
        assertThrows(DomainException.class, Decimal.parse("2.5")::longValueExact);
    }

    @Test
    void theViewsAreThoseOfTheDigits() {
        Random random = new Random(11);
        for (int i = 0; i < 5000; i++) {
            BigInteger unscaled = new BigInteger(random.nextInt(i % 10 == 0 ? 3000 : 90), random);
            int scale = random.nextBoolean() ? random.nextInt(-70, 70) : random.nextInt(-400, 1300);
            BigDecimal value = new BigDecimal(random.nextBoolean() ? unscaled : unscaled.negate(), scale);
            Decimal decimal = Decimal.of(value);
            String text = value.toString();
            assertEquals(Double.parseDouble(text), decimal.doubleValue(), text);
            assertEquals(Float.parseFloat(text), decimal.floatValue(), text);
            assertEquals(value.toBigInteger().longValue(), decimal.longValue(), text);
            assertEquals(value.toBigInteger().intValue(), decimal.intValue(), text);
        }
    }

    @Test
    void theLastDigitOfALongBaseBreaksATie() {
        String tie = "1." + "0".repeat(27) + "5" + "0".repeat(500);
        Decimal one = Decimal.from(1);
        assertEquals("1." + "0".repeat(27), Decimal.parse(tie).pow(one).toString());
        assertEquals(
                "1." + "0".repeat(26) + "1", Decimal.parse(tie + "1").pow(one).toString());
    }

    @Test
    void aLongBaseTakesALongExponent() {
        // (1 + 1/n)^n is e to far more than 28 digits.
        Decimal base = Decimal.parse("1." + "0".repeat(899) + "1" + "0".repeat(100_000) + "1");
        assertEquals(
                "2.718281828459045235360287471",
                base.pow(Decimal.parse("1e900")).toString());
    }
}
