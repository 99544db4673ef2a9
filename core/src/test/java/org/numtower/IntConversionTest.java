package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.ExactAssertions.assertFraction;
import static org.numtower.ExactAssertions.assertInt;
import static org.numtower.ExactAssertions.assertRefused;
import static org.numtower.ExactAssertions.describe;
import static org.numtower.TowerOperands.INTEGERS;
import static org.numtower.TowerOperands.big;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class IntConversionTest {
    @Test
    void constantsAndLongsHaveTheirValues() {
        assertEquals(
                "[0, 1, 2, 10]", List.of(Int.ZERO, Int.ONE, Int.TWO, Int.TEN).toString());
        TowerOperands.LONGS.forEach(value -> assertInt(big(value), Int.of(value), value));
        for (int value = -1100; value <= 1100; value++) {
            assertEquals(value, Int.of(value).intValue());
        }
    }

    @Test
    void aDoubleIsTruncatedTowardsZero() {
        for (int exponent = -1074; exponent <= 1023; exponent += Math.abs(exponent) < 130 ? 1 : 19) {
            double power = Math.scalb(1.0, exponent);
            for (double x : new double[] {power, -power, Math.nextDown(power), -Math.nextUp(power), -1.7 * power}) {
                assertInt(new BigDecimal(x).toBigInteger(), Int.from(x), x);
            }
        }
    }

    @Test
    void refusesADoubleThatIsNotFinite() {
        assertRefused(DomainException.class, "NaN", () -> Int.from(Double.NaN));
        assertRefused(OverflowException.class, "nfinit", () -> Int.from(Double.POSITIVE_INFINITY));
        assertRefused(OverflowException.class, "nfinit", () -> Int.from(Double.NEGATIVE_INFINITY));
    }

    @Test
    void narrowingKeepsTheLowBits() {
        for (BigInteger a : INTEGERS) {
            assertEquals(a.longValue(), Int.of(a).longValue(), describe(a));
            assertEquals(a.intValue(), Int.of(a).intValue(), describe(a));
        }
    }

    @Test
    void exactNarrowingRefusesJustWhatDoesNotFit() {
        for (BigInteger a : INTEGERS) {
            if (a.bitLength() < Long.SIZE) {
                assertEquals(a.longValueExact(), Int.of(a).longValueExact());
            } else {
                assertRefused(OverflowException.class, "long", Int.of(a)::longValueExact);
            }
            if (a.bitLength() < Integer.SIZE) {
                assertEquals(a.intValueExact(), Int.of(a).intValueExact());
            } else {
                assertRefused(OverflowException.class, "int", Int.of(a)::intValueExact);
            }
        }
    }

    @Test
    void textInEveryRadixMatchesBigIntegerAndReadsBack() {
        for (BigInteger a : INTEGERS) {
            assertEquals(a.toString(), Int.of(a).toString());
            assertInt(a, Int.parse(a.toString()), a);
            for (int radix = Character.MIN_RADIX; radix <= Character.MAX_RADIX; radix++) {
                assertEquals(a.toString(radix), Int.of(a).toString(radix), describe(a, radix));
                assertInt(a, Int.parse(a.toString(radix), radix), a, radix);
            }
        }
        assertEquals("  -42", String.format(Locale.ROOT, "%5s", Int.of(-42)));
    }

    @Test
    void refusesToPrintInARadixThatHasNoDigits() {
        assertRefused(DomainException.class, "radix", () -> Int.TEN.toString(1));
        assertRefused(DomainException.class, "radix", () -> Int.TEN.toString(37));
    }

    @Test
    void anIntegerIsItsOwnNumeratorAndItsOwnRounding() {
        for (BigInteger a : INTEGERS) {
            Int value = Int.of(a);
            for (Int same : List.of(
                    value.toInt(), value.numerator(), value.floor(), value.ceil(), value.trunc(), value.round())) {
                assertInt(a, same, a);
            }
            assertEquals(Int.ONE, value.denominator());
            assertFraction(Ratio.of(a), value.toFraction(), a);
        }
    }

    @Test
    void equalsAndHashesAsTheSameFractionAndEqualsNothingOutsideTheTower() {
        for (BigInteger a : INTEGERS) {
            Object fraction = Fraction.of(a, BigInteger.ONE);
            assertTrue(Int.of(a).equals(fraction) && fraction.equals(Int.of(a)), describe(a));
            assertEquals(fraction.hashCode(), Int.of(a).hashCode(), describe(a));
            assertFalse(Int.of(a).equals((Object) a) || Int.of(a).equals(null), describe(a));
        }
        assertTrue(INTEGERS.stream().map(a -> Int.of(a).hashCode()).distinct().count() > INTEGERS.size() / 4);
    }
}
