package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.DecimalContext.DEFAULT;
import static org.numtower.DecimalContext.EXACT;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numtower.DecimalContext.Operation;
import org.numtower.DecimalContext.Signal;

class DecimalContextTest {
    private static final Decimal THREE = Decimal.from(3);
    private static final DecimalContext WIDEST = EXACT.withRounding(RoundingMode.HALF_EVEN);

    @Test
    void theSettingsReadBack() {
        DecimalContext context = DecimalContext.of(5)
                .withExponents(-3, 4, true)
                .withRounding05Up()
                .withTraps(Set.of(Signal.CLAMPED));
        assertEquals(
                List.of(5, -3L, 4L, true, Optional.empty(), Set.of(Signal.CLAMPED)),
                List.of(
                        context.precision(),
                        context.minExponent(),
                        context.maxExponent(),
                        context.clamps(),
                        context.roundingMode(),
                        context.traps()));
        assertEquals(
                "DecimalContext[precision=5, rounding=05UP, exponents=-3..4 clamped, traps=[CLAMPED]]",
                context.toString());
        assertEquals(DEFAULT, DecimalContext.of(28));
        assertEquals(DEFAULT.hashCode(), DecimalContext.of(28).hashCode());
        assertNotEquals(DEFAULT, context);
        assertEquals(EXACT, DecimalContext.from(MathContext.UNLIMITED));
    }

    @Test
    void theInterchangeFormatsHaveTheirLargestNumbers() {
        assertEquals("9.999999E+96", largest(DecimalContext.DECIMAL32));
        assertEquals("9." + "9".repeat(15) + "E+384", largest(DecimalContext.DECIMAL64));
        assertEquals("9." + "9".repeat(33) + "E+6144", largest(DecimalContext.DECIMAL128));
        assertEquals("1.000000E+96", DecimalContext.DECIMAL32.parse("1e96").toString());
    }

    @Test
    void badSettingsAndOperandCountsAreRefused() {
        assertThrows(DomainException.class, () -> DecimalContext.of(0));
        assertThrows(LimitException.class, () -> DecimalContext.of(1_000_000_000));
        assertThrows(DomainException.class, () -> DEFAULT.withExponents(1, 5, false));
        assertThrows(LimitException.class, () -> DEFAULT.withExponents(0, Long.MAX_VALUE, false));
        assertThrows(IllegalArgumentException.class, () -> DEFAULT.apply(Operation.MAX, THREE));
        assertEquals(2, Operation.MAX.arity());
    }

    @Test
    void flagsAreReportedBeforeTheFirstTrapThrows() {
        Set<Signal> flags = EnumSet.noneOf(Signal.class);
        DecimalContext context = DEFAULT.withTraps(EnumSet.allOf(Signal.class)).withFlags(flags::add);
        assertThrows(OverflowException.class, () -> context.parse("1e1000000"));
        assertEquals(Set.of(Signal.OVERFLOW, Signal.INEXACT, Signal.ROUNDED), flags);
        assertThrows(DivisionByZeroException.class, () -> context.divide(THREE, Decimal.ZERO));
        assertMessage(DomainException.class, "signals INEXACT", () -> context.divide(Decimal.ONE, THREE));
        assertMessage(DomainException.class, "signals UNDERFLOW", () -> context.parse("1e-2000000"));
        assertMessage(DomainException.class, "no square root", () -> context.sqrt(THREE.negate()));
    }

    @Test
    void badTextIsAnInvalidOperation() {
        Set<Signal> flags = EnumSet.noneOf(Signal.class);
        for (String text : List.of("", "infinit", "inf1", "nan1.5", "nan-1", "1e", "+-0")) {
            assertThrows(NumberParseException.class, () -> DEFAULT.parse(text), text);
            assertTrue(
                    DEFAULT.withTraps(Set.of())
                            .withFlags(flags::add)
                            .parse(text)
                            .isNaN(),
                    text);
        }
        assertEquals(Set.of(Signal.INVALID_OPERATION), flags);
        assertEquals("-sNaN7", DEFAULT.parse(" -SNAN0_07 ").toString());
    }

    @Test
    void theExactContextRefusesWhatDoesNotEnd() {
        assertEquals(
                "0.0009765625", EXACT.divide(Decimal.ONE, Decimal.from(1024)).toString());
        assertMessage(DomainException.class, "rounding is necessary", () -> EXACT.divide(Decimal.ONE, THREE));
        assertThrows(DomainException.class, () -> EXACT.sqrt(THREE));
        assertThrows(DomainException.class, () -> EXACT.ln(THREE));
        assertThrows(DomainException.class, () -> EXACT.round(Decimal.parse("0.125"), 2));
    }

    @Test
    void formatRoundsInTheContextsMode() {
        DecimalContext up = DEFAULT.withRounding(RoundingMode.HALF_UP);
        Decimal value = Decimal.parse("-9.9850");
        assertEquals(
                List.of("-9.99", "-9.99e+0", "-10", "-999%", "-9.98500"),
                List.of(".2f", ".2e", ".2g", ".0%", ".5f").stream()
                        .map(spec -> up.format(value, spec))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1             | 1.1E+999999   | 1
            -1            | 1E+999999999  | 1
            1.0           | 1E+999999999  | 1.000000000000000000000000000
            2             | 1E+999999999  | Infinity
            2             | -1E+999999999 | 0E-1000026
            -10           | 999999999999  | -Infinity
            7             | 4000000000000000001 | Infinity
            7             | 1E-999999999  | 1.000000000000000000000000000
            1E+999999999  | 0.5           | Infinity
            1E+999999998  | 0.000000001   | 9.999999953948298246157048366
            1E+1024       | 0.0009765625  | 10.00000000000000000000000000
            """)
    void aPowerCostsNothingForAHugeExponent(String base, String exponent, String power) {
        DecimalContext context = DEFAULT.withTraps(Set.of());
        assertEquals(
                power, context.pow(EXACT.parse(base), EXACT.parse(exponent)).toString());
        assertEquals(
                power,
                context.apply(Operation.POWER_BY_STEPS, EXACT.parse(base), EXACT.parse(exponent))
                        .toString());
    }

    @Test
    void functionsReachTheEndsOfTheWidestRange() {
        DecimalContext context = WIDEST.withPrecision(20).withTraps(Set.of());
        Decimal huge = EXACT.parse("7E+999999999999999999");
        assertEquals("2302585092994045683.7", context.ln(huge).toString());
        assertEquals("999999999999999999.85", context.log10(huge).toString());
        assertEquals(
                "2.0056624228113724491E+868588963806503655",
                context.exp(Decimal.parse("2E+18")).toString());
        assertEquals("Infinity", context.exp(Decimal.parse("3E+18")).toString());
        assertEquals(
                "1.0000000000000000000",
                context.exp(EXACT.parse("-1E-999999999999999999")).toString());
        assertEquals("Infinity", context.fma(huge, huge, Decimal.ONE).toString());
        assertEquals(
                "7.0000000000000000000E+999999999999999999",
                context.add(huge, Decimal.ONE).toString());
    }

    @Test
    void aShortResultIsGivenInAnyPrecision() {
        Decimal x = Decimal.parse("6.25");
        assertEquals(
                List.of("2.5", "0.16", "0.0256", "3", "62.5", "0.25"),
                List.of(
                                WIDEST.sqrt(x),
                                WIDEST.divide(Decimal.ONE, x),
                                WIDEST.apply(Operation.POWER_BY_STEPS, x, Decimal.from(-2)),
                                WIDEST.log10(Decimal.from(1000)),
                                WIDEST.apply(Operation.SHIFT, x, Decimal.ONE).stripTrailingZeros(),
                                WIDEST.remainder(x, THREE))
                        .stream()
                        .map(Decimal::toString)
                        .toList());
    }

    @Test
    void aResultPastTheLimitIsRefusedBeforeTheWork() {
        Decimal far = Decimal.parse("1E+200000000");
        Decimal wide = Decimal.from(Int.ONE.shiftLeft(170_000_000));
        List<Executable> tooLong = List.of(
                () -> WIDEST.add(far, Decimal.ONE),
                () -> WIDEST.multiply(wide, wide),
                () -> WIDEST.divide(Decimal.ONE, THREE),
                () -> WIDEST.sqrt(THREE),
                () -> WIDEST.pow(THREE, Decimal.from(300_000_000)),
                () -> WIDEST.round(THREE, 200_000_000),
                () -> WIDEST.apply(Operation.NEXT_PLUS, THREE),
                () -> WIDEST.apply(Operation.LOGICAL_INVERT, Decimal.ONE),
                () -> WIDEST.remainder(far, THREE),
                () -> Decimal.from(Int.ONE.shiftLeft(333_000_000)));
        for (Executable work : tooLong) {
            assertMessage(LimitException.class, "100,000,000 digits", work);
        }
        assertMessage(
                LimitException.class,
                "10,000,000 digits",
                () -> DecimalContext.of(10_000_001).exp(THREE));
        assertMessage(
                LimitException.class,
                "1,000,000",
                () -> DEFAULT.apply(Operation.POWER_MODULO, THREE, far, Decimal.TEN));
    }

    @Test
    void longWorkStopsAtAnInterrupt() {
        DecimalContext context = DecimalContext.of(3_000_000);
        List<Supplier<Decimal>> works = List.of(
                () -> context.divide(Decimal.ONE, THREE),
                () -> context.sqrt(THREE),
                () -> context.exp(THREE),
                () -> context.ln(THREE));
        for (Supplier<Decimal> work : works) {
            Thread.currentThread().interrupt();
            try {
                assertThrows(CancellationException.class, () -> Interruptible.call(work));
            } finally {
                assertTrue(Thread.interrupted());
            }
        }
    }

    private static String largest(DecimalContext context) {
        return context.apply(Operation.NEXT_MINUS, Decimal.POSITIVE_INFINITY).toString();
    }

    private static void assertMessage(Class<? extends Exception> type, String part, Executable work) {
        String message = String.valueOf(assertThrows(type, work).getMessage());
        assertTrue(message.contains(part), message);
    }
}
