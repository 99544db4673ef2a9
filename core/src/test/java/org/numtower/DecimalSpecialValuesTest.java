package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.Decimal.NAN;
import static org.numtower.Decimal.NEGATIVE_INFINITY;
import static org.numtower.Decimal.POSITIVE_INFINITY;
import static org.numtower.DecimalContext.EXACT;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numtower.real.ExactReal;

/** The values that a {@code BigDecimal} cannot hold, across the tower. The answers are CPython's. */
class DecimalSpecialValuesTest {
    private static final Decimal MINUS_ZERO = EXACT.parse("-0.0");
    private static final Decimal SIGNALING = EXACT.parse("-sNaN5");
    private static final Decimal VAST = EXACT.parse("1E+5000000000");

    @Test
    void theyAreOrderedAmongAllTypesWithNaNLast() {
        List<List<Numeric>> ascending = List.of(
                List.of(NEGATIVE_INFINITY, Float64.of(Double.NEGATIVE_INFINITY)),
                List.of(Int.TEN.pow(400).negate()),
                List.of(MINUS_ZERO, Decimal.ZERO, Int.ZERO, Fraction.ZERO, Float64.of(-0.0)),
                List.of(Fraction.of(1, 3)),
                List.of(Float64.of(1e308)),
                List.of(VAST, EXACT.parse("100E+4999999998")),
                List.of(POSITIVE_INFINITY, Float64.of(Double.POSITIVE_INFINITY)),
                List.of(NAN, SIGNALING, Float64.of(Double.NaN)));
        for (int i = 0; i < ascending.size(); i++) {
            for (int j = 0; j < ascending.size(); j++) {
                for (Numeric a : ascending.get(i)) {
                    for (Numeric b : ascending.get(j)) {
                        assertEquals(Integer.compare(i, j), Integer.signum(Numeric.compare(a, b)), a + " " + b);
                        assertEquals(i == j, a.equals(b) && a.hashCode() == b.hashCode(), a + " " + b);
                    }
                }
            }
        }
    }

    @Test
    void anExactRealLiesBetweenTheInfinities() {
        assertTrue(ExactReal.PI.isLessThan(POSITIVE_INFINITY) && NEGATIVE_INFINITY.isLessThan(ExactReal.PI));
        assertTrue(Numeric.compare(ExactReal.PI, SIGNALING) < 0 && MINUS_ZERO.isLessThan(ExactReal.PI));
    }

    @Test
    void pythonsComparisonsRefuseANaN() {
        assertFalse(NAN.isEqualTo(NAN));
        assertFalse(SIGNALING.isEqualTo(Complex128.of(0, 1)));
        assertThrows(DomainException.class, () -> NAN.isLessThan(Int.ONE));
        assertThrows(DomainException.class, () -> Int.ONE.isEqualTo(SIGNALING));
        assertThrows(DomainException.class, () -> SIGNALING.isEqualTo(Float64.of(1)));
        assertThrows(DomainException.class, NAN::signum);
    }

    @Test
    void theyHashAsInPython() {
        assertEquals(
                List.of(314_159L, -314_159L, 0L, 0L, 238781144067251529L),
                Stream.of(POSITIVE_INFINITY, NEGATIVE_INFINITY, NAN, MINUS_ZERO, VAST)
                        .map(Decimal::pythonHash)
                        .toList());
        assertThrows(UnsupportedOperandException.class, SIGNALING::pythonHash);
    }

    @Test
    void whatNeedsAFiniteNumberRefusesTheOthers() {
        List<Function<Decimal, Object>> views = List.of(
                Decimal::floor,
                Decimal::toFraction,
                Decimal::toBigDecimal,
                Decimal::longValue,
                Decimal::intValueExact,
                Decimal::scale,
                Decimal::precision,
                x -> x.multiply(Int.ONE, 2, RoundingMode.UP),
                x -> x.allocate(List.of(1), 2));
        for (Function<Decimal, Object> view : views) {
            assertThrows(DomainException.class, () -> view.apply(NAN));
            assertThrows(OverflowException.class, () -> view.apply(NEGATIVE_INFINITY));
        }
        assertThrows(LimitException.class, VAST::toBigDecimal);
        assertEquals(new BigDecimal("0.0"), MINUS_ZERO.toBigDecimal());
    }

    @Test
    void theyBecomeTheirFloats() {
        assertEquals(
                List.of(-0.0, Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
                Stream.of(MINUS_ZERO, NAN, NEGATIVE_INFINITY, VAST)
                        .map(Decimal::doubleValue)
                        .toList());
        assertThrows(DomainException.class, SIGNALING::doubleValue);
    }

    @Test
    void decimalsOwnMethodsPassThemOn() {
        assertEquals(
                List.of(
                        "-0.0",
                        "-0.00",
                        "Infinity",
                        "NaN",
                        "sNaN5",
                        "-Infinity",
                        "NaN",
                        "-0",
                        "1E+5000000000",
                        "-Infinity"),
                Stream.of(
                                MINUS_ZERO.multiply(5),
                                MINUS_ZERO.round(2),
                                POSITIVE_INFINITY.add(1),
                                NAN.divide(0),
                                SIGNALING.negateExact(),
                                NEGATIVE_INFINITY.movePointLeft(2),
                                NAN.stripTrailingZeros(),
                                MINUS_ZERO.stripTrailingZeros(),
                                VAST.stripTrailingZeros(),
                                MINUS_ZERO.pow(Decimal.from(-1)))
                        .map(Decimal::toString)
                        .toList());
        assertThrows(DomainException.class, () -> POSITIVE_INFINITY.add(NEGATIVE_INFINITY));
        assertTrue(MINUS_ZERO.isSigned() && POSITIVE_INFINITY.isInfinite() && !POSITIVE_INFINITY.isInteger());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NaN       | 010     | '       NaN'
            -NaN12    | *=9     | -***NaN12
            sNaN      | +.2F    | +sNaN
            -Infinity | <11,.2% | '-Infinity% '
            -0        | .1f     | -0.0
            -0.001    | z.1f    | 0.0
            """)
    void theyAreFormattedAsInPython(String value, String spec, String text) {
        assertEquals(text, EXACT.parse(value).format(spec));
    }
}
