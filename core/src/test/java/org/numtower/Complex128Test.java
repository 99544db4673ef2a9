package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numtower.testing.Reprs;

class Complex128Test {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (inf+1j)         | MULTIPLY | 2                | (inf+2j)
            (inf+1j)         | MULTIPLY | (2+0j)           | (inf+nanj)
            (inf+nanj)       | MULTIPLY | (1+1j)           | (inf+infj)
            (1e+300+nanj)    | MULTIPLY | (1e+300+1j)      | (inf+infj)
            (1-0j)           | ADD      | 1                | (2-0j)
            1                | SUBTRACT | 0j               | (1-0j)
            1                | DIVIDE   | (2+0j)           | (0.5-0j)
            1                | DIVIDE   | (inf+infj)       | -0j
            (1+1j)           | DIVIDE   | (inf-infj)       | 0j
            (inf+infj)       | DIVIDE   | (1+0j)           | (inf+infj)
            (1e+300+1e+300j) | DIVIDE   | (1e+300+1e+300j) | (1+0j)
            (-4+infj)        | POW      | -5               | (-0+0j)
            1e+200j          | POW      | -2               | (-0+0j)
            1e+200j          | POW      | -3               | (-0+0j)
            0j               | POW      | 0j               | (1+0j)
            0j               | POW      | 0.5              | 0j
            """)
    void infinitiesAndZerosSurviveAsInPython(String left, Operator operator, String right, String result) {
        assertEquals(result, operator.apply(Reprs.read(left), Reprs.read(right)).repr());
    }

    @ParameterizedTest
    @CsvSource({"1j, -0j", "1j, 0", "1.5, 0j", "(nan+infj), -0.0"})
    void aZeroDivisorOfEitherKindThrows(String dividend, String divisor) {
        assertThrows(DivisionByZeroException.class, () -> Reprs.read(dividend).divide(Reprs.read(divisor)));
    }

    @Test
    void zeroHasNoNegativeOrComplexPower() {
        Complex128 zero = Complex128.of(0, 0);
        assertThrows(DivisionByZeroException.class, () -> zero.pow(Int.of(-1)));
        assertThrows(DivisionByZeroException.class, () -> zero.pow(Float64.of(-0.5)));
        assertThrows(DivisionByZeroException.class, () -> zero.pow(Complex128.of(1, 1)));
    }

    @Test
    void onlyFinitePartsOverflowTheAbsoluteValue() {
        assertThrows(
                OverflowException.class, () -> Complex128.of(1.5e308, 1.5e308).abs());
        assertEquals("inf", Complex128.parse("nan-infj").abs().repr());
    }

    @ParameterizedTest
    @CsvSource({
        "1+2j, true, false, false",
        "1+infj, false, true, false",
        "nanj, false, false, true",
        "inf+nanj, false, true, true"
    })
    void eitherPartDecidesTheKind(String text, boolean finite, boolean infinite, boolean nan) {
        Complex128 z = Complex128.parse(text);
        assertEquals(List.of(finite, infinite, nan), List.of(z.isFinite(), z.isInfinite(), z.isNaN()));
    }

    @Test
    void textFollowsPython() {
        assertEquals("1.0-2.0j", Complex128.of(1, -2).format(".1f"));
        assertEquals("(1-2j) ", String.format(Locale.ROOT, "%-7s", Complex128.of(1, -2)));
    }
}
