package org.numtower.custom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.Complex128;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Integral;
import org.numtower.Numeric;
import org.numtower.Operator;
import org.numtower.Real;
import org.numtower.UnsupportedOperandException;
import org.numtower.testing.Reprs;

/** Each step of the protocol, seen from outside the library's package. */
class DispatchTest {
    private final List<String> calls = new ArrayList<>();

    /** A bare number that notes each hook that is called, and answers zero to those that it is told to accept. */
    private class Spy implements Numeric {
        private final String name;
        private final Set<String> accepted;

        Spy(String name, String... accepted) {
            this.name = name;
            this.accepted = Set.of(accepted);
        }

        @Override
        public boolean isZero() {
            return false;
        }

        @Override
        public Optional<Numeric> tryForward(Operator operator, Numeric right) {
            return note("forward " + operator.symbol());
        }

        @Override
        public Optional<Numeric> tryReverse(Operator operator, Numeric left) {
            return note("reverse " + operator.symbol());
        }

        @Override
        public Optional<Numeric> tryModPow(Numeric base, Numeric exponent, Numeric modulus) {
            return note("modPow");
        }

        private Optional<Numeric> note(String hook) {
            calls.add(name + " " + hook);
            return accepted.contains(hook) ? Optional.of(Int.ZERO) : Optional.empty();
        }
    }

    private final class Child extends Spy {
        Child(String name, String... accepted) {
            super(name, accepted);
        }
    }

    private final class WholeSpy extends Spy implements Integral {
        WholeSpy(String name, String... accepted) {
            super(name, accepted);
        }

        @Override
        public Int toInt() {
            return Int.of(7);
        }
    }

    @Test
    void theLeftOperandAnswersWhenItAccepts() {
        assertEquals("50%", new Percent(20).add(new Percent(30)).toString());
        assertEquals(Int.ZERO, new Child("a", "forward +").add(new WholeSpy("b", "reverse +")));
        assertEquals(List.of("a forward +"), calls);
    }

    @Test
    void theRightOperandAnswersWhenTheLeftDeclines() {
        assertEquals(Int.ZERO, new Child("a").subtract(new WholeSpy("b", "reverse -")));
        assertEquals(List.of("a forward -", "b reverse -"), calls);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3", "Fraction(1, 3)", "2.5", "1j", "Decimal('1.5')"})
    void aBuiltInTypeLetsAUsersTypeAnswerEveryOperator(String builtIn) {
        for (Operator operator : Operator.values()) {
            assertSame(
                    Int.ZERO, operator.apply(Reprs.read(builtIn), new WholeSpy("b", "reverse " + operator.symbol())));
        }
    }

    @Test
    void eachMethodStandsForItsOperator() {
        Spy a = new Spy(
                "a",
                Stream.of(Operator.values()).map(op -> "forward " + op.symbol()).toArray(String[]::new));
        List<Function<Numeric, Numeric>> methods = List.of(
                a::add,
                a::subtract,
                a::multiply,
                a::divide,
                a::floorDivide,
                a::floorMod,
                a::pow,
                a::shiftLeft,
                a::shiftRight,
                a::and,
                a::or,
                a::xor);
        methods.forEach(method -> method.apply(Int.ONE));
        assertEquals("+ - * / // % ** << >> & | ^", String.join(" ", calls).replace("a forward ", ""));
    }

    @Test
    void bothFallToTheNearestBuiltInType() {
        assertEquals("5", new Count(2).add(new Count(3)).repr());
        assertEquals("16", new Count(2).shiftLeft(Int.of(3)).repr());
        assertEquals("Fraction(9, 4)", new Count(2).add(new Percent(25)).repr());
        assertEquals(
                "Fraction(3, 50)", new Percent(20).multiply(new Percent(30)).repr());
        assertEquals("1.75", new Percent(25).add(new Reading(1.5)).repr());
        assertEquals(
                "(2+4j)", new Gaussian(Int.ONE, Int.TWO).multiply(new Count(2)).repr());
        assertEquals("Decimal('3.50')", new Count(2).add(Decimal.parse("1.50")).repr());
    }

    @Test
    void aSubclassGoesFirstFromTheRight() {
        assertEquals("120%", new Percent(70).add(new Percent(50)).toString());
        assertEquals("100%", new Percent(70).add(new CappedPercent(50)).toString());
        assertEquals("100%", new CappedPercent(50).add(new Percent(70)).toString());
    }

    @Test
    void aSubclassThatDeclinesLeavesItToItsParent() {
        assertEquals(Int.ZERO, new Spy("parent", "forward *").multiply(new Child("child")));
        assertEquals(List.of("child reverse *", "parent forward *"), calls);
    }

    @Test
    void oneClassIsNotAskedTwice() {
        assertThrows(UnsupportedOperandException.class, () -> new Spy("a").add(new Spy("b", "reverse +")));
        assertEquals(List.of("a forward +"), calls);
    }

    @Test
    void whenBothDeclineTheErrorNamesTheOperatorAndTheTypes() {
        assertRefused("+: Spy and Int", () -> new Spy("a").add(Int.ONE));
        assertRefused("*: Percent and Decimal", () -> new Percent(1).multiply(Decimal.from(1)));
        assertRefused("&: Count and Percent", () -> new Count(1).and(new Percent(100)));
        assertRefused("divmod: Gaussian and Int", () -> new Gaussian(Int.ONE, Int.ONE).divMod(Int.ONE));
        assertRefused("<: Int and Spy", () -> Int.ONE.isLessThan(new Spy("a")));
        assertRefused("pow with a modulus: Int, Percent, Int", () -> Int.ONE.modPow(new Percent(1), Int.TEN));
    }

    @Test
    void aNewLevelTakesInEveryRealFromEitherSide() {
        Gaussian z = new Gaussian(Fraction.of(1, 3), Int.ONE);
        for (Real x : List.of(Int.TWO, Fraction.of(1, 7), Float64.of(0.5), new Percent(5), new Radical(2))) {
            Gaussian sum = assertInstanceOf(Gaussian.class, z.add(x));
            Gaussian difference = assertInstanceOf(Gaussian.class, x.subtract(z));
            assertEquals(z.real().add(x), sum.real());
            assertEquals(x.subtract(z.real()), difference.real());
            assertEquals(Int.of(-1), difference.imag());
        }
        assertInstanceOf(Complex128.class, z.add(Complex128.of(0, 1)));
    }

    @Test
    void typesThatDoNotKnowEachOtherCommute() {
        List<Numeric> numbers = List.of(
                new Count(3),
                new Percent(35),
                new CappedPercent(90),
                new Radical(2),
                new Reading(0.1),
                new Gaussian(Fraction.of(1, 3), Int.TWO),
                Int.TEN,
                Fraction.of(2, 7),
                Float64.of(0.3),
                Complex128.of(1, -1));
        for (Numeric a : numbers) {
            for (Numeric b : numbers) {
                assertEquals(a.add(b).repr(), b.add(a).repr(), a + " + " + b);
                assertEquals(a.multiply(b).repr(), b.multiply(a).repr(), a + " * " + b);
            }
        }
    }

    @Test
    void divModTakesEachHalfFromWhoeverAnswersIt() {
        assertEquals("(3, 1)", new WholeSpy("a").divMod(Int.TWO).toString());
        assertEquals("(0, 1)", new WholeSpy("a", "forward //").divMod(Int.TWO).toString());
        assertEquals("(1, 0)", Int.TEN.divMod(new WholeSpy("b", "reverse %")).toString());
    }

    @Test
    void modPowAsksEachOperandAndThenFallsToInt() {
        assertEquals(Int.of(23), new Count(38).modPow(new Count(-1), new Count(97)));
        assertEquals(Int.ZERO, new Child("base").modPow(new WholeSpy("exponent"), new Spy("modulus", "modPow")));
        assertEquals(List.of("base modPow", "exponent modPow", "modulus modPow"), calls);
    }

    @Test
    void modPowAsksASubclassFirstAndEachClassOnce() {
        assertThrows(
                UnsupportedOperandException.class,
                () -> new Spy("base").modPow(new Child("exponent"), new Spy("modulus")));
        assertEquals(List.of("exponent modPow", "base modPow"), calls);
    }

    private static void assertRefused(String message, Runnable operation) {
        assertEquals(
                "unsupported operand types for " + message,
                assertThrows(UnsupportedOperandException.class, operation::run).getMessage());
    }
}
