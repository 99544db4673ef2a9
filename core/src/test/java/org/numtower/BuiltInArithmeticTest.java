package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numtower.testing.Reprs;

class BuiltInArithmeticTest {
    private static final Int HUGE = Int.TEN.pow(30);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2              | 3               | 8
            2              | -1              | 0.5
            2              | Fraction(3, 1)  | 8
            2              | Fraction(-3, 1) | Fraction(1, 8)
            Fraction(2, 3) | -2              | Fraction(9, 4)
            Fraction(1, 4) | Fraction(1, 2)  | 0.5
            -4             | 0.5             | (1.2246467991473532e-16+2j)
            1j             | 2               | (-1+0j)
            Decimal('1.5') | 2               | Decimal('2.25')
            Decimal('2')   | Fraction(-3, 1) | Decimal('0.125')
            """)
    void theTypeOfAPowerDependsOnTheValues(String base, String exponent, String power) {
        assertEquals(power, Reprs.read(base).pow(Reprs.read(exponent)).repr());
    }

    @Test
    void zeroAndTheUnitsTakeAnyExponent() {
        assertEquals("0", Int.ZERO.pow(HUGE).repr());
        assertEquals("1", Int.of(-1).pow(HUGE).repr());
        assertEquals("-1", Int.of(-1).pow(HUGE.add(1)).repr());
        assertEquals("Fraction(-1, 1)", Fraction.of(-1).pow(HUGE.not()).repr());
        assertThrows(DivisionByZeroException.class, () -> Fraction.ZERO.pow(HUGE.negate()));
    }

    @Test
    void anyOtherBasePassesTheSizeLimit() {
        assertThrows(LimitException.class, () -> Int.TWO.pow(HUGE));
        assertThrows(LimitException.class, () -> Int.TWO.pow(Int.of(Integer.MAX_VALUE)));
        assertThrows(LimitException.class, () -> Fraction.of(1, 2).pow(Int.of(Integer.MIN_VALUE)));
    }

    @Test
    void anUnsupportedOperatorIsReportedBeforeAnOverflow() {
        Int beyondDoubles = Int.TEN.pow(400);
        assertThrows(OverflowException.class, () -> beyondDoubles.add(Float64.of(1)));
        assertThrows(UnsupportedOperandException.class, () -> beyondDoubles.shiftLeft(Float64.of(1)));
        assertThrows(UnsupportedOperandException.class, () -> beyondDoubles.floorMod(Complex128.of(1, 0)));
    }
}
