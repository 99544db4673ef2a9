package org.numtower.custom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.numtower.Complex;
import org.numtower.Complex128;
import org.numtower.Decimal;
import org.numtower.DivisionByZeroException;
import org.numtower.Exact;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Integral;
import org.numtower.Numeric;
import org.numtower.Operator;
import org.numtower.Rational;
import org.numtower.Real;
import org.numtower.UnsupportedOperandException;

/** Code written over a level, with no cast. */
class GenericCodeTest {
    /** An integer whose hook gives one fixed answer. */
    private record Rigged(Numeric answer) implements Integral {
        @Override
        public Int toInt() {
            return Int.ONE;
        }

        @Override
        public Optional<Numeric> tryForward(Operator operator, Numeric right) {
            return Optional.of(answer);
        }
    }

    private record Surd(double doubleValue) implements Real, Exact {}

    private record Vector(Numeric x) implements Numeric {
        @Override
        public boolean isZero() {
            return x.isZero();
        }

        @Override
        public Optional<Numeric> tryForward(Operator operator, Numeric right) {
            return Optional.of(new Vector(operator.apply(x, right)));
        }
    }

    private static String reprs(Numeric... values) {
        return String.join(" ", Stream.of(values).map(Numeric::repr).toList());
    }

    @Test
    void eachLevelKeepsItsOwnResults() {
        Integral i = Int.of(6);
        Integral[] integrals = {i.add(i), i.subtract(i), i.multiply(i)};
        assertEquals("12 0 36", reprs(integrals));
        Rational q = Fraction.of(1, 4);
        Rational[] rationals = {q.add(i), q.subtract(i), q.multiply(i), i.divideExactly(i)};
        assertEquals("Fraction(25, 4) Fraction(-23, 4) Fraction(3, 2) Fraction(1, 1)", reprs(rationals));
        Real x = Float64.of(0.5);
        Real[] reals = {x.add(q), x.subtract(q), x.multiply(q), i.divide(i), x.divideExactly(x)};
        assertEquals("0.75 0.25 0.125 1.0 1.0", reprs(reals));
        Complex z = Complex128.of(1, 2);
        Complex[] complexes = {z.add(x), z.subtract(x), z.multiply(x), z.divide(x)};
        assertEquals("(1.5+2j) (0.5+2j) (0.5+1j) (2+4j)", reprs(complexes));
    }

    @Test
    void anAnswerFromAnotherLevelNeedsTheGeneralForm() {
        Integral rigged = new Rigged(Fraction.of(1, 2));
        assertEquals(Fraction.of(1, 2), rigged.add((Numeric) Int.ONE));
        assertThrows(UnsupportedOperandException.class, () -> rigged.add(Int.ONE));
    }

    @Test
    void exactOperandsNeverGiveAFloat() {
        Numeric huge = Int.TEN.pow(400);
        assertEquals(Fraction.of(Int.TEN.pow(400), Int.of(3)), huge.divideExactly(Int.of(3)));
        assertEquals(Fraction.of(3, 2), Fraction.of(1, 2).divideExactly(Fraction.of(1, 3)));
        assertEquals(Int.TEN, new Rigged(Int.TEN).divideExactly(Int.of(3)));
        assertEquals(Fraction.of(1, 3), new Rigged(Float64.of(1.0 / 3)).divideExactly(Int.of(3)));
        assertEquals("0.25", Decimal.from(1).divideExactly(Int.of(4)).toString());
        assertThrows(UnsupportedOperandException.class, () -> new Surd(Math.sqrt(2)).divideExactly(Int.TWO));
        assertThrows(DivisionByZeroException.class, () -> huge.divideExactly(Int.ZERO));
    }

    @Test
    void everyNumberHasANegativeAndEveryBuiltInOneAMagnitude() {
        List<Numeric> values =
                List.of(Int.of(-2), Fraction.of(1, 2), Float64.of(0), Complex128.of(3, 4), Decimal.parse("-1.50"));
        assertEquals(
                "[2, -1/2, -0.0, (-3-4j), 1.50]",
                values.stream().map(Numeric::negate).toList().toString());
        assertEquals(
                "[2, 1/2, 0.0, 5.0, 1.50]",
                values.stream().map(Numeric::abs).toList().toString());
        assertEquals(new Vector(Int.of(-2)), new Vector(Int.TWO).negate());
        assertThrows(UnsupportedOperandException.class, new Vector(Int.TWO)::abs);
    }

    @Test
    void aLongIsComparedExactly() {
        long edge = (1L << 53) + 1;
        for (Numeric x :
                List.of(Float64.of(0x1p53), Int.of(edge), Decimal.from(edge).add(1))) {
            int order = Numeric.compare(x, Int.of(edge));
            assertEquals(
                    List.of(order < 0, order <= 0, order == 0, order >= 0, order > 0),
                    List.of(
                            x.isLessThan(edge),
                            x.isAtMost(edge),
                            x.isEqualTo(edge),
                            x.isAtLeast(edge),
                            x.isGreaterThan(edge)));
        }
    }

    @Test
    void longOperandsAndValueOfAgreeWithTheirLongerForms() {
        Decimal price = Decimal.valueOf("1.50");
        assertEquals(
                "Decimal('-0.50') Decimal('4.50') Decimal('0.375')",
                reprs(price.subtract(2), price.multiply(3), price.divide(4)));
        Fraction q = Fraction.valueOf("-7/2");
        assertEquals("-2 Fraction(1, 2)", reprs(q.floorDivide(2), q.floorMod(2)));
        assertEquals("1000 -0.0 2j", reprs(Int.valueOf("1_000"), Float64.valueOf("-0"), Complex128.valueOf("2j")));
    }
}
