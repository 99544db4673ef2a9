package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.numtower.ExactAssertions.assertFraction;
import static org.numtower.ExactAssertions.assertRefused;
import static org.numtower.TowerOperands.FRACTIONS;
import static org.numtower.TowerOperands.LONGS;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class FractionConstructionTest {
    @Test
    void wholeValuesHaveADenominatorOfOne() {
        assertFraction(0, 1, Fraction.ZERO);
        assertFraction(1, 1, Fraction.ONE);
        for (long n : LONGS) {
            assertFraction(n, 1, Fraction.of(n));
            assertFraction(n, 1, Fraction.from(n));
        }
        TowerOperands.INTEGERS.forEach(n -> assertFraction(Ratio.of(n), Fraction.of(Int.of(n)), n));
    }

    @Test
    void twoLongsAreReducedAndTheSignMovesUp() {
        for (long n : LONGS) {
            for (long d : LONGS) {
                if (d != 0) {
                    assertFraction(Ratio.of(n, d), Fraction.of(n, d), n, d);
                }
            }
        }
    }

    @Test
    void twoIntegersOfAnySizeAreReducedAndTheSignMovesUp() {
        TowerOperands.forIntegerPairs((n, d) -> {
            if (d.signum() != 0) {
                Ratio expected = new Ratio(n, d);
                assertFraction(expected, Fraction.of(n, d), n, d);
                assertFraction(expected, Fraction.of(Int.of(n), Int.of(d)), n, d);
            }
        });
    }

    @Test
    void twoRationalsGiveTheirQuotient() {
        Int divisor = Int.of(-6);
        for (Ratio x : FRACTIONS) {
            assertFraction(x.divide(Ratio.of(-6, 1)), Fraction.of(x.toFraction(), divisor), x);
            assertFraction(x.divide(Ratio.of(10, 3)), Fraction.of(x.toFraction(), Fraction.of(10, 3)), x);
        }
    }

    @Test
    void refusesADenominatorOfZero() {
        assertRefused(DivisionByZeroException.class, "zero", () -> Fraction.of(1, 0));
        assertRefused(DivisionByZeroException.class, "zero", () -> Fraction.of(0, 0));
        assertRefused(DivisionByZeroException.class, "zero", () -> Fraction.of(Long.MIN_VALUE, 0));
        assertRefused(DivisionByZeroException.class, "zero", () -> Fraction.of(Int.TEN.pow(900), Int.ZERO));
        assertRefused(DivisionByZeroException.class, "zero", () -> Fraction.of(BigInteger.ONE, BigInteger.ZERO));
        assertRefused(DivisionByZeroException.class, "zero", () -> Fraction.of(Fraction.ONE, Fraction.ZERO));
    }

    @Test
    void aDoubleGivesItsExactValue() {
        for (int exponent = -1074; exponent <= 1023; exponent += Math.abs(exponent) < 130 ? 1 : 19) {
            double power = Math.scalb(1.0, exponent);
            for (double x : new double[] {power, -power, Math.nextDown(power), -Math.nextUp(power), 1.5 * power}) {
                assertFraction(Ratio.of(x), Fraction.from(x), x);
            }
        }
        for (double x : new double[] {0.0, -0.0, Double.MIN_NORMAL, Double.MAX_VALUE}) {
            assertFraction(Ratio.of(x), Fraction.from(x), x);
        }
    }

    @Test
    void refusesADoubleThatIsNotFinite() {
        assertRefused(DomainException.class, "NaN", () -> Fraction.from(Double.NaN));
        assertRefused(OverflowException.class, "nfinit", () -> Fraction.from(Double.POSITIVE_INFINITY));
        assertRefused(OverflowException.class, "nfinit", () -> Fraction.from(Double.NEGATIVE_INFINITY));
    }

    @Test
    void aBigDecimalOrOtherNumberGivesItsExactValue() {
        for (BigInteger unscaled : TowerOperands.INTEGERS) {
            for (int scale : new int[] {-19, -1, 0, 1, 18, 19, 70}) {
                BigDecimal decimal = new BigDecimal(unscaled, scale);
                assertFraction(Ratio.of(decimal), Fraction.from(decimal), decimal);
            }
            assertFraction(Ratio.of(unscaled), Fraction.from(unscaled), unscaled);
        }
        assertFraction(Long.MAX_VALUE, 1, Fraction.from((Number) Long.MAX_VALUE));
        assertFraction(3, 8, Fraction.from((Number) 0.375f));
    }

    @Test
    void printsAsPythonDoesAndReadsBack() {
        for (Ratio x : FRACTIONS) {
            assertEquals(x.toString(), x.toFraction().toString());
            assertEquals(
                    "Fraction(" + x.n() + ", " + x.d() + ")", x.toFraction().repr());
            assertFraction(x, Fraction.parse(x.toString()), x);
        }
        assertEquals("-1/3  ", String.format(Locale.ROOT, "%-6s", Fraction.of(-1, 3)));
    }
}
