package org.numtower.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.real.ExactReal;

class BudgetTest {
    private static final Formula.Builder FRUGAL = Formula.builder().budget(Budget.DEFAULT.withMaxSteps(10_000_000));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9^9^9",
                "factorial(10^6)",
                "pow(3, 10^5000 + 1, 10^5000 + 7)",
                "sum(i * j for i in range(10^4) for j in range(10^4))",
                "sum(sum(1 for j in range(10^4)) for i in range(10^4))",
                "next(n for n in range(10^15) if n < 0)",
                "any(filter(None, map(int, (0 for n in range(10^15)))))",
                "[[0] * 10^4 for i in range(10^4)]",
                "[[[0] * 1000] * 1000] * 1000",
                "[[[0] * 1000] * 1000] * 1000 == [[[0] * 1000] * 1000] * 1000",
                "hash((((0,) * 1000,) * 1000,) * 1000)",
                "[10^90000 + n for n in range(10^5)]",
                "sum(1/n for n in range(1, 10^6))",
                "sum(gcd(3^90000 + n, 7^50000) for n in range(1000))",
                "sum(len(str(7^100000 + n)) for n in range(1000))",
                "len('ab' * 10^9)",
                "[str(n).zfill(10^5) for n in range(10^5)]",
                "format(1/3, '.9999999f')",
                "round(1/3, 10^7)",
                "Fraction('1e-999999')",
                "int(Decimal('1e999999'))",
                "convergents(3^90000 / 7^50000)",
                "[sorted(range(10^4, 0, -1)) for n in range(10^4)]",
                "0.5 in iter(range(10^15))",
                "lcm(*range(1, 10^5))",
                "[list(zip(range(10^4), range(10^4))) for n in range(10^4)]",
                "[[(0 for k in ()) for j in range(10^4)] for i in range(10^4)]"
            })
    void aCostlyFormulaIsRefused(String text) {
        assertRefused("", FRUGAL.compile(text), Map.of());
    }

    @Test
    void aLoanOfThirtyYearsIsWithinTheDefault() {
        Map<String, ?> loan = Map.of("amount", new BigDecimal("412345.67"), "r", Fraction.of(6375, 1_200_000));
        String payment = "amount * r / (1 - (1 + r)^-360)";
        assertEquals(
                Fraction.parse("2572.5"),
                Formula.compile("round(" + payment + ", 2)").evaluate(loan));
        assertTrue(Formula.compile("sum(" + payment + " / (1 + r)^k for k in range(1, 361)) == amount")
                .test(loan));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum(n^2 for n in range(1, 1001))          | 333833500
            sum(1/n for n in range(1, 5001)) // 1     | 9
            round(1000 * (1 + 0.05/365)^(30 * 365))   | 4481
            sorted(n * 7919 % 10007 for n in range(10007))[-1] | 10006
            len(str(factorial(5000)))                 | 16326
            pow(3, 2^1279 - 2, 2^1279 - 1)            | 1
            sum(range(10^12)) + len(range(10^30)) % 7 | 499999999999500000000001
            """)
    void realWorkIsWithinTheDefault(String text, String expected) {
        assertEquals(Int.parse(expected), Formula.compile(text).evaluate(Map.of()));
    }

    @Test
    void theVerdictDoesNotDependOnTheDigitsThatAnExactRealHasFound() {
        ExactReal x = ExactReal.of(3).log().sin();
        Formula formula = Formula.compile("len(format(x, '.90000f'))");
        assertThrows(FormulaException.class, () -> formula.evaluate(Map.of("x", x)));
        assertEquals(90_002, x.format(".90000f").length());
        assertThrows(FormulaException.class, () -> formula.evaluate(Map.of("x", x)));
    }

    @Test
    void aTotalThatIsChargedIsTheSameTotal() {
        Random random = new Random(13);
        Formula totals = Formula.compile("sum(xs, 1/7), prod(xs, start=3), sumprod(xs, xs)");
        List<Fraction> terms = new ArrayList<>();
        for (int count = 0; count < 70; count++) {
            List<Fraction> expected = List.of(
                    Fraction.sum(terms).add(Fraction.of(1, 7)),
                    Fraction.product(terms).multiply(3),
                    Fraction.dot(terms, terms));
            assertEquals(expected, totals.evaluateToObject(Map.of("xs", terms)));
            terms.add(Fraction.of(random.nextLong() >> random.nextInt(60), random.nextInt(1, 1000)));
        }
    }

    @Test
    void eachLimitCanBeSetAndNamesItself() {
        Budget budget = Budget.DEFAULT.withMaxSteps(50_000).withMaxDigits(5).withMaxItems(3);
        Formula.Builder builder = Formula.builder().budget(budget);
        assertEquals(
                List.of(Int.of(99_999), "abc"),
                builder.compile("99998 + 1, 'ab' + 'c'").evaluateToObject(Map.of()));
        assertRefused("5 digits", builder.compile("99999 + 1"), Map.of());
        assertRefused("3 items", builder.compile("'ab' * 2"), Map.of());
        assertRefused("50,000 steps", builder.compile("sum(n for n in range(999))"), Map.of());
        assertRefused(
                "50,000 steps", builder.function("slow", 0, 30_000, none -> 1).compile("slow() + slow()"), Map.of());
        assertEquals("50000 steps, 5 digits, 3 items", budget.toString());
        assertEquals(Budget.DEFAULT, Budget.DEFAULT.withMaxItems(100_000));
        assertThrows(IllegalArgumentException.class, () -> budget.withMaxSteps(0));
        assertThrows(IllegalArgumentException.class, () -> budget.withMaxItems(10_000_001));
    }

    @Test
    void boundValuesAreWithinTheBudgetToo() {
        Formula formula = Formula.compile("x == 0");
        assertRefused("", formula, Map.of("x", new BigDecimal("1e999999")));
        assertRefused("digits", formula, Map.of("x", BigInteger.ONE.shiftLeft(400_000)));
        assertRefused("items", formula, Map.of("x", "a".repeat(100_001)));
        assertRefused(
                "steps",
                Formula.compile("x"),
                Map.of("x", Collections.nCopies(100_000, Collections.nCopies(100_000, true))));
    }

    @Test
    void eachEvaluationHasTheWholeBudget() {
        Formula formula = FRUGAL.compile("sum(1 for k in range(n))");
        for (int i = 0; i < 3; i++) {
            assertEquals(Int.of(20_000), formula.evaluate(Map.of("n", 20_000)));
            assertRefused("steps", formula, Map.of("n", 60_000));
        }
    }

    private static void assertRefused(String limit, Formula formula, Map<String, ?> values) {
        FormulaException error = assertThrows(FormulaException.class, () -> formula.evaluateToObject(values));
        assertEquals(FormulaException.Kind.LIMIT, error.kind(), error.getMessage());
        assertTrue(error.getMessage().contains(limit), error.getMessage());
    }
}
