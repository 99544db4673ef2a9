package org.numtower.custom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.Complex128;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.Real;
import org.numtower.UnsupportedOperandException;

/** What a type of one's own gets from its level for nothing. */
class LevelDefaultsTest {
    private record Token(int id) implements Numeric {
        @Override
        public boolean isZero() {
            return id == 0;
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, -1, 25, -35, Long.MAX_VALUE, Long.MIN_VALUE})
    void anIntegralBehavesAsItsInt(long value) {
        Count count = new Count(value);
        assertBehavesAs(Int.of(value), count);
        assertEquals(Int.of(~value), count.not());
        assertEquals(Int.of(value), count.numerator());
        assertEquals(Int.ONE, count.denominator());
        assertEquals(BigDecimal.valueOf(value), count.toBigDecimal());
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 50, 150, 250, -250, -35, 1234, 1500})
    void aRationalBehavesAsItsFraction(long hundredths) {
        assertBehavesAs(Fraction.of(hundredths, 100), new Percent(hundredths));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 2.5, -2.5, -3.75, 1e30})
    void aRealBehavesAsItsFloat(double value) {
        assertBehavesAs(Float64.of(value), new Reading(value));
    }

    @Test
    void aComplexBehavesAsItsComplex128() {
        Gaussian z = new Gaussian(Int.of(3), new Percent(-400));
        assertIsTheSameKey(Complex128.of(3, -4), z);
        assertEquals("(3+4j)", z.conjugate().repr());
        assertEquals("(-3+4j)", z.negate().repr());
        assertEquals("5.0", z.abs().repr());
        assertEquals("3.0-4.0j", z.format(".1f"));
        assertFalse(z.isZero());
        assertFalse(new Gaussian(Int.ZERO, Int.ONE).isZero());
        assertTrue(new Gaussian(Int.ZERO, Float64.of(-0.0)).isZero());
    }

    @Test
    void aComplexIsComparedByItsExactParts() {
        Gaussian third = new Gaussian(Fraction.of(1, 3), Int.ZERO);
        assertIsTheSameKey(Fraction.of(1, 3), third);
        assertNotEquals(Complex128.from(third), third);
    }

    @Test
    void aRealCanKnowItsOrderMoreExactlyThanADouble() {
        Radical root = new Radical(2);
        Float64 nearest = Float64.from(root);
        assertTrue(root.isLessThan(nearest));
        assertTrue(nearest.isGreaterThan(root));
        assertNotEquals(nearest, root);
        assertTrue(Decimal.parse("1.41421356237309504880").isLessThan(root));
        assertTrue(root.isLessThan(Decimal.parse("1.41421356237309504881")));
        assertTrue(new Radical(Long.MAX_VALUE - 1).isLessThan(new Radical(Long.MAX_VALUE)));
        assertTrue(root.compareTo(Float64.of(Double.NaN)) < 0);
        assertFalse(root.isLessThan(Float64.of(Double.NaN)));
    }

    @Test
    void aSubclassIsAskedFirstAboutOrder() {
        class Plain implements Real {
            @Override
            public double doubleValue() {
                return 1;
            }

            @Override
            public OptionalInt tryCompare(Real other) {
                return OptionalInt.of(0);
            }
        }
        Real justBelow = new Plain() {
            @Override
            public OptionalInt tryCompare(Real other) {
                return OptionalInt.of(Integer.MIN_VALUE);
            }
        };
        assertTrue(new Plain().isGreaterThan(justBelow));
        assertTrue(justBelow.isLessThan(new Plain()));
    }

    @Test
    void aBareNumericKeepsItsOwnEqualityAndText() {
        Token token = new Token(7);
        assertTrue(token.isEqualTo(new Token(7)));
        assertFalse(Int.of(7).isEqualTo(token));
        assertTrue(Numeric.areEqual(token, token));
        assertEquals(System.identityHashCode(token), Numeric.hash(token));
        assertEquals(token.hashCode(), token.pythonHash());
        assertEquals("Token[id=7]", token.format(""));
        assertEquals("Token[id=7]", token.repr());
        assertThrows(UnsupportedOperandException.class, () -> token.format("d"));
    }

    @Test
    void aDecimalWithAHugeExponentComparesWithAnyType() {
        Decimal huge = Decimal.parse("1e999999999");
        Decimal tiny = Decimal.parse("1e-999999999");
        for (Real custom : List.of(new Count(3), new Percent(50), new Reading(0.1), new Radical(2))) {
            assertNotEquals(huge, custom);
            assertNotEquals(custom, tiny);
            assertTrue(custom.isLessThan(huge) && tiny.isLessThan(custom), custom.toString());
        }
    }

    @Test
    void theAbsoluteValueOfANegativeZeroIsPositive() {
        assertEquals(0.0, new Reading(-0.0).abs().doubleValue());
    }

    @Test
    void aRationalMayUseItsOwnSignToCompare() {
        Real negative = new Percent(-50) {
            @Override
            public OptionalInt tryCompare(Real other) {
                return signum() == other.signum() ? OptionalInt.empty() : OptionalInt.of(signum() - other.signum());
            }
        };
        assertTrue(negative.isLessThan(Int.ONE));
    }

    @Test
    void termsThatAreNotLowestStillGiveTheRightValue() {
        record Raw(Int numerator, Int denominator) implements Rational {}
        Raw minusOne = new Raw(Int.TWO, Int.of(-2));
        assertEquals(-1, minusOne.signum());
        assertTrue(minusOne.isInteger());
        assertEquals(Int.ONE, minusOne.pow(Int.TEN.pow(30)));
        assertEquals(Int.of(-1).hashCode(), Numeric.hash(minusOne));
    }

    @Test
    void aRationalKnowsWhetherItIsWhole() {
        assertTrue(new Percent(300).isInteger() && new Count(7).isInteger() && Int.TEN.isInteger());
        assertFalse(new Percent(350).isInteger());
    }

    private static void assertBehavesAs(Real builtIn, Real custom) {
        assertIsTheSameKey(builtIn, custom);
        assertEquals(0, custom.compareTo(builtIn));
        assertTrue(custom.isLessThan(Int.TEN.pow(40)));
        assertTrue(Decimal.parse("-1e40").isLessThan(custom));
        List<Function<Real, Object>> methods = List.of(
                Real::real,
                Real::imag,
                Real::conjugate,
                Real::negate,
                Real::abs,
                Real::signum,
                Real::isZero,
                Real::floor,
                Real::ceil,
                Real::trunc,
                Real::round,
                Real::doubleValue,
                x -> x.round(1),
                x -> x.round(-1),
                x -> x.format(",.3f"),
                x -> x.divMod(Fraction.of(2, 3)));
        for (Function<Real, Object> method : methods) {
            assertEquals(method.apply(builtIn), method.apply(custom), "method " + methods.indexOf(method));
        }
    }

    private static void assertIsTheSameKey(Numeric builtIn, Numeric custom) {
        assertEquals(builtIn, custom);
        assertEquals(custom, builtIn);
        assertEquals(builtIn.hashCode(), custom.hashCode());
        assertEquals(builtIn.pythonHash(), custom.pythonHash());
    }
}
