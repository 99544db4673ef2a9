package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What the compiler's choice of a method, or a null, must not change. */
class OverloadsTest {
    @Test
    void anIntWithAFractionGivesAFraction() {
        Int seven = Int.of(7);
        Fraction third = Fraction.of(1, 3);
        List<Fraction> results =
                List.of(seven.add(third), seven.subtract(third), seven.multiply(third), seven.divide(third));
        assertEquals("[22/3, 20/3, 7/3, 21]", results.toString());
        assertThrows(DivisionByZeroException.class, () -> seven.divide(Fraction.ZERO));
    }

    @Test
    void aLongIsNeverRoundedThroughADouble() {
        long primitive = (1L << 53) + 1;
        Long boxed = primitive;
        List<Numeric> results = List.of(
                Int.from(primitive),
                Int.from(boxed),
                Fraction.from(primitive),
                Fraction.from(boxed),
                Decimal.from(primitive),
                Decimal.from(boxed),
                Numeric.from(primitive));
        for (Numeric result : results) {
            assertEquals(
                    "9007199254740993", result.toString(), result.getClass().getName());
        }
    }

    @Test
    void nullIsRefusedEvenWhereTheAnswerDoesNotNeedIt() {
        List<Executable> calls = List.of(
                () -> Int.ONE.round(0, null),
                () -> Fraction.ONE.round(null),
                () -> Fraction.ONE.round(2, null),
                () -> Fraction.ONE.roundToMultiple(Fraction.ONE, null),
                () -> Fraction.ONE.toBigDecimal(2, null),
                () -> Decimal.from(1).round(null),
                () -> Decimal.from(1).round(2, null),
                () -> Int.ONE.isEqualTo(null),
                () -> Numeric.hash(null),
                () -> Numeric.areEqual(null, Int.ONE));
        for (Executable call : calls) {
            assertThrows(NullPointerException.class, call, "call " + calls.indexOf(call));
        }
    }
}
