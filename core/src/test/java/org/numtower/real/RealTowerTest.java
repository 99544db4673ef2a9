package org.numtower.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.real.ExactReal.E;
import static org.numtower.real.ExactReal.PI;
import static org.numtower.real.Reals.hidden;
import static org.numtower.real.Reals.nested;
import static org.numtower.real.Reals.sqrt;

import com.google.gson.Gson;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.numtower.Complex128;
import org.numtower.Decimal;
import org.numtower.DivMod;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.Numeric;
import org.numtower.Operator;
import org.numtower.Real;
import org.numtower.UnsupportedOperandException;

/** The tower's laws with exact reals among the types. */
class RealTowerTest {
    record Typed(ExactReal value) {}

    record Untyped(Real value) {}

    /** Ascending values, each in several types and forms. */
    private static List<List<Numeric>> classes() {
        return List.of(
                List.of(Float64.of(Double.NEGATIVE_INFINITY)),
                List.of(
                        ExactReal.of(1000).exp().negate(),
                        ExactReal.of(500).exp().pow(2).negate()),
                rational(Fraction.of(-1)),
                rational(Fraction.ZERO),
                List.of(ExactReal.of(-1000).exp(), E.pow(-1000)),
                rational(Fraction.from(Double.MIN_VALUE)),
                List.of(Fraction.of(1, 10), Decimal.parse("0.10"), hidden(Fraction.of(1, 10))),
                rational(Fraction.from(0.1)),
                List.of(
                        Fraction.of(1, 3),
                        nested(Fraction.of(1, 3)),
                        Reals.log(2).divide(Reals.log(8))),
                List.of(sqrt(2), sqrt(8).divide(2), PI.divide(4).sin().multiply(2), sqrt(2).multiply(nested(Int.ONE))),
                rational(Fraction.from(Math.sqrt(2))),
                rational(Fraction.from(Math.PI)),
                List.of(PI, ExactReal.ONE.atan().multiply(4), ExactReal.of(-1).acos()),
                List.of(Int.TEN.pow(400), Decimal.parse("1e400"), hidden(Int.TEN.pow(400))),
                List.of(Float64.of(Double.POSITIVE_INFINITY)),
                List.of(Float64.of(Double.NaN)));
    }

    private static List<Numeric> rational(Fraction value) {
        return List.of(
                value,
                Float64.from(value),
                Decimal.of(value.toBigDecimal()),
                ExactReal.of(value),
                hidden(value),
                nested(value));
    }

    @Test
    void equalityHashAndOrderAgreeAcrossTypes() {
        List<List<Numeric>> lefts = classes();
        List<List<Numeric>> rights = classes();
        for (int i = 0; i < lefts.size(); i++) {
            for (int j = 0; j < rights.size(); j++) {
                for (Numeric a : lefts.get(i)) {
                    for (Numeric b : rights.get(j)) {
                        assertLaws(Integer.compare(i, j), a, b);
                    }
                }
            }
        }
    }

    private static void assertLaws(int order, Numeric a, Numeric b) {
        Supplier<String> operands = () -> a.repr() + " and " + b.repr();
        assertEquals(order, Integer.signum(Numeric.compare(a, b)), operands);
        assertEquals(order == 0, a.equals(b), operands);
        if (order == 0) {
            assertEquals(a.hashCode(), b.hashCode(), operands);
            assertEquals(a.pythonHash(), b.pythonHash(), operands);
        }
    }

    @Test
    void aComplexNumberOnTheRealLineEqualsAnExactReal() {
        assertEquals(Complex128.of(2, 0), sqrt(4));
        assertEquals(sqrt(4), Complex128.of(2, 0));
        assertEquals(Complex128.of(2, 0).hashCode(), sqrt(4).hashCode());
        assertFalse(sqrt(4).isEqualTo(Complex128.of(2, 1)) || sqrt(4).equals((Object) "2"));
    }

    @Test
    void aDecimalTooLongToWriteOutIsComparedOnlyWhereThatIsSure() {
        Decimal tiny = Decimal.parse("1E-2000000");
        assertTrue(PI.isGreaterThan(tiny) && tiny.isLessThan(PI) && PI.negate().isLessThan(tiny));
        assertThrows(LimitException.class, () -> ExactReal.of(-5_000_000).exp().isLessThan(tiny));
    }

    @Test
    void theOperatorsKeepExactnessWithRationalsAndLoseItWithFloats() {
        for (Operator operator : List.of(
                Operator.ADD,
                Operator.SUBTRACT,
                Operator.MULTIPLY,
                Operator.DIVIDE,
                Operator.FLOOR_DIVIDE,
                Operator.FLOOR_MOD,
                Operator.POW)) {
            Numeric expected = operator.apply(Fraction.of(-7, 2), Fraction.of(3));
            for (Numeric actual : List.of(
                    operator.apply(hidden(Fraction.of(-7, 2)), Int.of(3)),
                    operator.apply(Fraction.of(-7, 2), sqrt(9)))) {
                assertEquals(expected, actual);
                assertEquals(operator == Operator.FLOOR_DIVIDE ? Int.class : ExactReal.class, actual.getClass());
            }
            assertEquals(operator.apply(Float64.of(Math.PI), Float64.of(2)), operator.apply(PI, Float64.of(2)));
            assertThrows(UnsupportedOperandException.class, () -> operator.apply(PI, Decimal.parse("1")));
        }
        assertEquals(new DivMod<Numeric, Numeric>(Int.of(3), PI.multiply(-3).add(10)), Int.TEN.divMod(PI));
        assertEquals(Complex128.of(Math.PI, 1), PI.add(Complex128.of(0, 1)));
        assertInstanceOf(Complex128.class, Int.of(-2).pow(PI));
        assertThrows(UnsupportedOperandException.class, () -> sqrt(4).shiftLeft(Int.ONE));
    }

    @Test
    void noStoredFormLosesDigitsInSilence() {
        List<Executable> writes = new ArrayList<>();
        for (Object value : List.of(PI, new Typed(PI), new Untyped(PI), List.of(PI))) {
            writes.add(() -> new com.fasterxml.jackson.databind.ObjectMapper().writeValueAsString(value));
            writes.add(() -> new tools.jackson.databind.ObjectMapper().writeValueAsString(value));
            writes.add(() -> new Gson().toJson(value));
        }
        for (Executable write : writes) {
            String message = String.valueOf(assertThrows(Exception.class, write).getMessage());
            assertTrue(message.contains("ExactReal has no exact JSON form"), message);
        }
        for (String json : List.of("{\"value\": \"3.14\"}", "{\"value\": 3}", "{\"value\": {}}")) {
            assertThrows(
                    Exception.class,
                    () -> new com.fasterxml.jackson.databind.ObjectMapper().readValue(json, Typed.class));
            assertThrows(Exception.class, () -> new tools.jackson.databind.ObjectMapper().readValue(json, Typed.class));
            assertThrows(Exception.class, () -> new Gson().fromJson(json, Typed.class));
        }
        assertThrows(
                NotSerializableException.class,
                () -> new ObjectOutputStream(OutputStream.nullOutputStream()).writeObject(PI));
    }
}
