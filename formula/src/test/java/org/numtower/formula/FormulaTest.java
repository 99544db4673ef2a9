package org.numtower.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.numtower.formula.Failures.assertFails;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.numtower.Complex128;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.formula.FormulaException.Kind;
import org.numtower.real.ExactReal;

class FormulaTest {
    @Test
    void oneFormulaIsEvaluatedWithManyValues() {
        Formula total = Formula.compile("price * qty * (1 - discount)");
        assertEquals(List.of("price", "qty", "discount"), List.copyOf(total.variables()));
        assertEquals(
                Fraction.of(1999, 50),
                total.evaluate(Map.of("price", new BigDecimal("19.99"), "qty", 3, "discount", Fraction.of(1, 3))));
        assertSame(
                Int.class,
                total.evaluate(Map.of("price", new BigDecimal("2.50"), "qty", 4L, "discount", 0))
                        .getClass());
        assertEquals("price * qty * (1 - discount)", total.toString());
    }

    static Stream<Arguments> boundValues() {
        return Stream.of(
                arguments((byte) -7, "-7"),
                arguments(Long.MIN_VALUE, "-9223372036854775808"),
                arguments(new AtomicInteger(5), "5"),
                arguments(BigInteger.TEN.pow(20), "100000000000000000000"),
                arguments(new BigDecimal("0.10"), "Fraction(1, 10)"),
                arguments(new BigDecimal("25E+3"), "25000"),
                arguments(new BigDecimal("0E-999999999"), "0"),
                arguments(new BigDecimal("1E-19"), "Fraction(1, 10000000000000000000)"),
                arguments(0.1, "0.1"),
                arguments(0.5f, "0.5"),
                arguments(Fraction.of(6, 3), "2"),
                arguments(Decimal.parse("1.10"), "Decimal('1.10')"),
                arguments(Complex128.of(1, 2), "(1+2j)"),
                arguments(true, "True"),
                arguments("1 + 1", "'1 + 1'"),
                arguments(List.of(1, List.of("a", new BigDecimal("1.5"))), "[1, ['a', Fraction(3, 2)]]"));
    }

    @ParameterizedTest
    @MethodSource("boundValues")
    void aValueIsBoundAsItself(Object value, String repr) {
        assertEquals(repr, Formula.compile("repr(x)").evaluateToObject(Map.of("x", value)));
    }

    @Test
    void aValueThatTheLanguageLacksIsRefusedWhereItIsUsed() {
        Formula formula = Formula.compile("1 if skip else x");
        for (Object value : List.of(new Object(), new StringBuilder(), Optional.of(String.class))) {
            assertFails(Kind.TYPE, 16, "cannot use", () -> formula.evaluate(Map.of("skip", false, "x", value)));
            assertEquals(Int.ONE, formula.evaluate(Map.of("skip", true, "x", value)));
        }
        List<Object> endless = new ArrayList<>();
        endless.add(endless);
        assertFails(Kind.LIMIT, 1, "nesting", () -> formula.evaluateToObject(Map.of("skip", false, "x", endless)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1/3 * 3                                   | ``
            pi * r^2 + e + math.tau                   | r
            b if a else max(c, key=d)[i:j].real       | b a c d i j
            sum(k * w for k, *w in rows if k > least) | rows least
            [x for x in x] + [y for y in z], y        | x z y
            f'{amount:{width}}' * n                   | amount width n
            max - min < len                           | max min len
            type == 'gold' and not sum                | type sum
            type(x) == int or x is None               | x
            list(map(abs, xs)), print                 | xs print
            """)
    void theVariablesAreTheNamesThatNeedAValue(String text, String names) {
        assertEquals(names, String.join(" ", Formula.compile(text).variables()));
    }

    @Test
    void aValueHidesAConstantButNotAFunctionThatIsCalled() {
        Map<String, ?> row = Map.of("e", 2, "max", 100, "min", 1, "True", 5);
        assertEquals(Int.of(4), Formula.compile("max(e, 3) + True").evaluate(row));
        assertEquals(Int.of(99), Formula.compile("max - min").evaluate(row));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                  | SYNTAX | 1 | empty
            1 + * 2             | SYNTAX | 5 | *
            x = 1               | SYNTAX | 1 | ==
            import math         | SYNTAX | 1 | one expression
            digits 5            | SYNTAX | 1 | one expression
            1 + print(2)        | NAME   | 5 | not allowed
            2 * sqr(x)          | NAME   | 5 | did you mean 'sqrt'
            qty(1 + tax)        | NAME   | 1 | a product needs its *
            __import__('os')    | NAME   | 1 | no function
            """)
    void whatIsWrongWithTheTextIsFoundAtOnce(String text, Kind kind, int column, String cause) {
        assertFails(kind, column, cause, () -> Formula.compile(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x + y                   | NAME             | 5  | 'y' has no value
            sum(y for n in 'a')     | NAME             | 5  | 'y' has no value
            1 + 1/(x - 2)           | DIVISION_BY_ZERO | 6  | zero
            x + 'a'                 | TYPE             | 3  | 'int' and 'str'
            x > 1                   | TYPE             | 1  | a number, not 'bool'
            abs                     | TYPE             | 1  | builtin_function_or_method
            decimal.getcontext().traps[:x] | TYPE      | 27 | sliced
            [x][x]                  | VALUE            | 4  | out of range
            1e308 ** x              | OVERFLOW         | 7  | ``
            x ** 10**6              | LIMIT            | 3  | 100,000 digits
            x.getClass()            | NAME             | 3  | no attribute
            list(map(print, [x]))   | NAME             | 10 | no value
            """)
    void aFailureHasItsKindItsColumnAndItsCause(String text, Kind kind, int column, String cause) {
        Formula formula = Formula.compile(text);
        assertFails(kind, column, cause, () -> formula.evaluate(Map.of("x", 2)));
    }

    @Test
    void aFormulaMayHaveLinesAndCommentsUpToALength() {
        assertEquals(Int.of(3), Formula.compile("1 # one\n+ 2 # two").evaluate(Map.of()));
        assertEquals(Int.of(5000), Formula.compile("+1".repeat(5000)).evaluate(Map.of()));
        assertFails(Kind.LIMIT, 1, "10,000 characters", () -> Formula.compile("1" + "+1".repeat(5000)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0.1 + 0.2 == 0.3 and region in ('EU', 'UK') | true
            qty and 1/qty > 1                           | false
            region                                      | true
            (n for n in range(qty))                     | false
            """)
    void aConditionIsTested(String text, boolean holds) {
        assertEquals(holds, Formula.compile(text).test(Map.of("qty", 0, "region", "EU")));
    }

    @Test
    void anyIterableComesBackAsAList() {
        Object value =
                Formula.compile("'a', 1 < 2, range(2), (1/n for n in [2])").evaluateToObject(Map.of());
        assertEquals(List.of("a", true, List.of(Int.ZERO, Int.ONE), List.of(Fraction.of(1, 2))), value);
        assertThrows(UnsupportedOperationException.class, ((List<?>) value)::clear);
    }

    @Test
    void pythonModeGivesPythonsAnswers() {
        assertEquals(
                "[0.30000000000000004, 0.5, 8]",
                Formula.builder()
                        .pythonMode()
                        .compile("0.1 + 0.2, 1/2, 2^10")
                        .evaluateToObject(Map.of())
                        .toString());
    }

    @Test
    void digitsModeGivesExactReals() {
        Formula.Builder builder = Formula.builder().digits(5);
        assertEquals(ExactReal.PI, builder.compile("4 * atan(x)").evaluate(Map.of("x", 1)));
        assertEquals("1.4142", builder.compile("str(sqrt(2))").evaluateToObject(Map.of()));
        assertSame(
                Int.class,
                builder.compile("sqrt(2) * sqrt(8)").evaluate(Map.of()).getClass());
        assertEquals(Int.of(314), Formula.compile("floor(100 * x)").evaluate(Map.of("x", ExactReal.PI)));
        assertFails(
                Kind.LIMIT,
                20,
                "steps",
                () -> builder.compile("log(3 + sqrt(8))^2 == 4 * log(1 + sqrt(2))^2")
                        .test(Map.of()));
        assertThrows(IllegalArgumentException.class, () -> builder.digits(0));
    }

    @Test
    void aFormulaWarnsOfWhatIsSuspect() {
        assertEquals(List.of(), Formula.compile("max(1, 500.25, 900)").warnings());
        assertTrue(Formula.compile("max(1,500.25, 900)").warnings().get(0).startsWith("column 6: "));
        for (String sound : List.of(
                "flags & 4 == 4",
                "a > (2 & b) < 9",
                "(a > 2) & (b < 9)",
                "sqrt(x) == 0.5",
                "sqrt(x) < 0.7",
                "(85.00) + 1")) {
            assertEquals(List.of(), Formula.compile(sound).warnings(), sound);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        qty > 2 & price < 9     ; column 9: & and | work on bits
        ((qty > 2 | (a < 9)))   ; column 11: & and | work on bits
        sqrt(0.49) == 0.7       ; column 12: this compares a float
        1/2 + 2(a + b)          ; column 7: this calls a number
        (85.00)                 ; column 1: parentheses only group
        """)
    void aLikelyMisreadingGetsOneWarning(String text, String warning) {
        List<String> warnings = Formula.compile(text).warnings();
        assertEquals(1, warnings.size(), warnings::toString);
        assertTrue(warnings.get(0).startsWith(warning), warnings::toString);
    }

    @Test
    void aNewerBuiltInHidesNoVariable() {
        Formula formula = Formula.compile("max(rank, median) if statistics else factor");
        assertEquals(List.of("rank", "median", "statistics", "factor"), List.copyOf(formula.variables()));
        assertEquals(Int.TWO, formula.evaluate(Map.of("rank", 1, "median", 2, "statistics", true)));
        assertEquals(
                Set.of("rows"),
                Formula.compile("statistics.median(rows) + median(rows)").variables());
        assertEquals(
                Int.TEN,
                Formula.builder()
                        .function("det", 1, arguments -> 10)
                        .compile("det(1)")
                        .evaluate(Map.of()));
    }

    @Test
    void namesAreComparedInNormalFormAndAKeyMayBeSpelledEitherWay() {
        String micro = "\u00b5";
        String mu = "\u03bc";
        assertEquals(Set.of(micro), Formula.compile(micro + " * 2").variables());
        for (String key : List.of(micro, mu)) {
            assertEquals(Int.of(6), Formula.compile(micro + " + " + mu).evaluate(Map.of(key, 3)));
            assertEquals(Int.of(3), Formula.compile("x." + micro).evaluate(Map.of("x", Map.of(key, 3))));
        }
        assertEquals(
                Int.of(3),
                Formula.compile("sum(" + micro + " for " + mu + " in [1, 2])").evaluate(Map.of()));
    }

    @Test
    void anErrorHasALineAndAColumnInIt() {
        FormulaException error = assertFails(
                Kind.DIVISION_BY_ZERO,
                17,
                "zero",
                () -> Formula.compile("1 +\r\nlen('😀')+ 1/0").evaluate(Map.of()));
        assertEquals("2:12", error.line() + ":" + error.columnInLine());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        1/3                  ; 2  ; HALF_UP   ; 0.33
        -2.345               ; 2  ; HALF_EVEN ; -2.34
        1250                 ; -2 ; HALF_UP   ; 1.3E+3
        10^30 / 3            ; 1  ; UP        ; 333333333333333333333333333333.4
        sqrt(2)              ; 25 ; DOWN      ; 1.4142135623730950488016887
        sqrt(2) * sqrt(2)    ; 2  ; FLOOR     ; 2.00
        2.675e0              ; 2  ; HALF_UP   ; 2.67
        Decimal('2.675')     ; 2  ; HALF_UP   ; 2.68
        """)
    void anyRealResultIsRoundedOnceToADecimal(String text, int scale, RoundingMode mode, BigDecimal expected) {
        assertEquals(expected, Formula.builder().digits(5).compile(text).evaluateToDecimal(Map.of(), scale, mode));
    }

    @Test
    void whatHasNoDecimalIsRefused() {
        assertFails(
                Kind.VALUE,
                1,
                "rounding",
                () -> Formula.compile("1/3").evaluateToDecimal(Map.of(), 2, RoundingMode.UNNECESSARY));
        assertFails(
                Kind.TYPE,
                1,
                "real number",
                () -> Formula.compile("1j").evaluateToDecimal(Map.of(), 2, RoundingMode.UP));
        assertFails(Kind.VALUE, 1, "", () -> Formula.compile("nan").evaluateToDecimal(Map.of(), 2, RoundingMode.UP));
        assertFails(
                Kind.LIMIT,
                1,
                "steps",
                () -> Formula.compile("1/3").evaluateToDecimal(Map.of(), 50_000_000, RoundingMode.UP));
    }

    @Test
    void theCallerAddsFunctions() {
        Formula.Builder builder = Formula.builder()
                .function(
                        "rate",
                        1,
                        arguments -> Map.of("EU", new BigDecimal("0.2")).get(arguments.get(0)))
                .function("max", 2, arguments -> arguments);
        Formula formula = builder.compile("sum(map(rate, ['EU', 'EU'])) + len(max(5, 6))");
        builder.function("rate", 1, arguments -> 0);
        assertEquals(Fraction.of(12, 5), formula.evaluate(Map.of()));
        assertFails(
                Kind.TYPE,
                1,
                "takes 1 argument, not 2",
                () -> builder.compile("rate(1, 2)").evaluate(Map.of()));
        assertFails(Kind.TYPE, 1, "keyword", () -> builder.compile("rate(x=1)").evaluate(Map.of()));
        for (String name : List.of("", "a b", "if", "None", "2x", "a.b", " a")) {
            assertThrows(IllegalArgumentException.class, () -> builder.function(name, 1, arguments -> 0), name);
        }
    }

    @Test
    void whatAFunctionThrowsIsTheCause() {
        RuntimeException thrown = new IllegalStateException("no connection");
        Formula formula = Formula.builder()
                .function("stock", 0, arguments -> {
                    throw thrown;
                })
                .compile("1 + stock()");
        assertSame(
                thrown,
                assertFails(Kind.FUNCTION, 5, "stock() failed", () -> formula.evaluate(Map.of()))
                        .getCause());
    }

    @Test
    void aCalculatorsNotationsAreAllowedWithTheirFunctions() {
        Formula.Builder builder = Formula.builder().builtins(List.of("factorial", "log", "mean"));
        Formula formula = builder.compile("mean(n!, ln(1))");
        assertEquals(Float64.of(3), formula.evaluate(Map.of("n", 3)));
        assertFails(Kind.NAME, 1, "not allowed", () -> builder.compile("√2"));
    }

    @Test
    void theBuiltInsCanBeNarrowed() {
        Formula.Builder builder = Formula.builder().builtins(List.of("round", "type", "upper"));
        assertEquals(Fraction.of(157, 50), builder.compile("round(22/7, 2)").evaluate(Map.of()));
        assertFails(Kind.NAME, 1, "not allowed", () -> builder.compile("factorial(5)"));
        for (String detour : List.of("math.factorial(5)", "type(1)('5')", "'a'.upper().count('A')")) {
            Formula formula = builder.compile(detour);
            assertEquals(
                    Kind.NAME,
                    assertThrows(FormulaException.class, () -> formula.evaluate(Map.of()))
                            .kind());
        }
        assertEquals(
                Float64.of(2),
                builder.builtins(List.of("sqrt")).compile("math.sqrt(4)").evaluate(Map.of()));
        assertFails(
                Kind.NAME,
                7,
                "'cmath.sqrt' is not allowed",
                () -> builder.compile("cmath.sqrt(4)").evaluate(Map.of()));
        assertEquals(
                Complex128.of(2, 0),
                builder.builtins(List.of("cmath.sqrt")).compile("cmath.sqrt(4)").evaluate(Map.of()));
        assertFails(Kind.NAME, 1, "not allowed", () -> builder.compile("sqrt(4)"));
        assertThrows(IllegalArgumentException.class, () -> builder.builtins(List.of("print")));
        assertThrows(IllegalArgumentException.class, () -> builder.builtins(List.of("rounds")));
    }

    @Test
    void threadsShareAFormulaAndNothingElse() {
        Formula formula = Formula.compile("sum(k/n for k in range(n + 1))");
        assertTrue(IntStream.range(1, 300)
                .parallel()
                .allMatch(n -> formula.evaluate(Map.of("n", n)).equals(Fraction.of(n + 1, 2))));
    }
}
