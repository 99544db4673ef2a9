package org.numtower.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.formula.Failures.assertFails;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.formula.FormulaException.Kind;

class BusinessTest {
    private final Random random = new Random(19);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        price + 19%          | SYNTAX | 7  | write price * (1 + 19%) or price + 19/100
        a * b - (5% + 2%)    | SYNTAX | 7  | write (a * b) * (1 - (5% + 2%))
        1 + rate + 2%        | SYNTAX | 10 | percentage
        -x^2                 | SYNTAX | 1  | write (-x)^2 or -(x^2)
        a^b^c                | SYNTAX | 2  | write (a^b)^c or a^(b^c)
        7 % -5               | SYNTAX | 3  | write 7% - 5 or MOD(7, -5)
        1 + LOG(100)         | SYNTAX | 5  | LOG10(x) or LN(x)
        (a + b)(c)           | SYNTAX | 1  | a product needs its *
        SUM(1,500)           | SYNTAX | 6  | group thousands
        IF(a,300,000)        | SYNTAX | 9  | group thousands
        x in [1,5]           | SYNTAX | 8  | decimal comma
        d > 31.10.2024       | SYNTAX | 5  | DATE(2024, 10, 31)
        d > 2024-01-05       | SYNTAX | 5  | DATE(2024, 10, 31)
        19% price            | SYNTAX | 3  | write 19% * x or MOD(19, x)
        20%(price + 50)      | SYNTAX | 3  | percentage or a remainder
        2^+3^2               | SYNTAX | 2  | either power
        null()               | SYNTAX | 1  | a product needs its *
        1, 2                 | SYNTAX | 2  | one value
        x is 5               | SYNTAX | 3  | only with null
        LET(1, 2, 3)         | SYNTAX | 5  | LET takes
        LET(a, 2, b, 3)      | SYNTAX | 5  | LET takes
        $5                   | SYNTAX | 1  | currency
        1 +                  | SYNTAX | 4  | the end of the rule
        1e1000               | LIMIT  | 1  | 999
        IF(a, 1)             | TYPE   | 1  | missing its argument 'otherwise'
        ROUND(1, 2, 3)       | TYPE   | 1  | usage: ROUND(number, [places])
        1 + DATE(24, 1, 1)   | VALUE  | 5  | any century
        RONUD(x)             | NAME   | 1  | did you mean 'ROUND'?
        TODAY()              | NAME   | 1  | no clock
        name.upper()         | NAME   | 6  | UPPER(name)
        """)
    void whatCanBeRefusedBeforeAnyDataIs(String rule, Kind kind, int column, String cause) {
        assertFails(kind, column, cause, () -> Formula.business(rule));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        IF(1>0,100,200) + SUM([1,2,3])             | 106
        DATE(2024,01,31) = DATE('2024-01-31')      | true
        1 + 5%/12 + 1% = 1 + 17/1200               | true
        (100% - 19%) * 200 + 7%4 + 50 % * 2        | 166
        true = !false AND NOT(1 > 2) OR(false)     | true
        LET(sum, 2, year, 3, Sum(sum, year))       | 5
        LET(x, (n for n in [1, 2]), SUM(x) / COUNT(x)) | 3/2
        SWITCH(true, 1 > 2, 'a', 2 > 1, 'b')       | b
        MAX(DATE(2024, 1, 1), [DATE(2025, 1, 1)])  | 2025-01-01
        FLOOR(-2.5, -2) + MROUND(-10, 3)           | -11
        CONCAT(1/8, ' ', true, [1, 2])             | 0.125 true12
        STDEV(2, [4, 6]) + LINEAR_REGRESSION([1, 2], [3, 5]).slope | 4
        from + class * yield                       | 7
        """)
    void aSpreadsheetsHabitsWork(String rule, String value) {
        assertEquals(
                value,
                Formula.business(rule)
                        .evaluateToObject(Map.of("from", 1, "class", 2, "yield", 3))
                        .toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text * 2",
                "-text",
                "text%",
                "IF(n, 1, 2)",
                "n AND true",
                "NOT n",
                "text < n",
                "n in text",
                "n in n",
                "none.x",
                "none[0]",
                "n[0]",
                "items[5]",
                "items[true]",
                "items[0.5]",
                "items.x",
                "SUM(items, text)",
                "SUM(x for x in n)",
                "SUM(x for x in text)",
                "COUNT(none)",
                "MIN([])",
                "LEN(n)",
                "YEAR(text)",
                "day * 2",
                "day < text",
                "day + 10^9",
                "SQRT(-1)",
                "LN(0)",
                "LOG(2, 1)",
                "0^-1",
                "1/0",
                "MOD(1, 0)",
                "(-2)^0.5",
                "FLOOR(1, 0)",
                "ROUND(1, 0.5)",
                "PMT(1%, 0, 1)",
                "PMT(1%, 2, 1, 0, 2)",
                "NPV(-1, 1)",
                "CONCAT(none)",
                "MEDIAN([])",
                "STDEV(1)",
                "COVARIANCE(items, [1])",
                "CORRELATION(n, n)",
                "QUANTILES(items, 0)",
                "items = n",
                "items < items",
                "EDATE(day, 10^30)",
                "none",
                "SUM(a for a, b in items)"
            })
    void noErrorSpeaksOfPython(String rule) {
        Map<String, Object> values =
                new HashMap<>(Map.of("text", "a", "n", 5, "items", List.of(1, 2), "day", LocalDate.EPOCH));
        values.put("none", null);
        String message = assertThrows(
                        FormulaException.class, () -> Formula.business(rule).evaluateToObject(values))
                .getMessage();
        assertFalse(
                Pattern.compile(
                                "Python|None|'(str|int|bool|list|tuple|Fraction)'|iterable|operand|float|object|string|subscript|modulo|[a-z]\\(\\)")
                        .matcher(message)
                        .find(),
                message);
    }

    @Test
    void coalesceForgivesAMissingLinkAndNothingElse() {
        Map<String, Object> customer = new HashMap<>(Map.of("tags", List.of()));
        customer.put("card", null);
        Map<String, ?> values = Map.of("customer", customer);
        assertEquals(
                Int.ONE,
                Formula.business("COALESCE(customer.card.rate, customer['vip'].rate, customer.tags[0], absent.x, 1)")
                        .evaluate(values));
        assertFails(
                Kind.TYPE,
                24,
                "customer.card is null",
                () -> Formula.business("COALESCE(customer.card * 2, 1)").evaluate(values));
        assertFails(
                Kind.TYPE,
                15,
                "customer.card is null",
                () -> Formula.business("customer.card.rate").evaluate(values));
    }

    @Test
    void theCallersFunctionsAndAllowListTakeAnyLetterCase() {
        Formula.Builder builder = Formula.builder()
                .businessMode()
                .function("vat", 1, arguments -> arguments.get(0).equals("DE") ? 0.19 : null)
                .builtins(List.of("round", "COALESCE", "median"));
        assertEquals(
                Fraction.of(29, 100),
                builder.compile("Round(MEDIAN(1, 2) * COALESCE(VAT('US'), Vat('DE')), 2)")
                        .evaluate(Map.of()));
        assertFails(Kind.NAME, 1, "not allowed", () -> builder.compile("IF(true, 1, 2)"));
        assertFails(Kind.TYPE, 1, "takes 1 argument", () -> builder.compile("vat()"));
    }

    @Test
    void aKeyOfAnotherKindIsAnErrorAndNotAMiss() {
        Map<String, ?> values =
                Map.of("vat", Map.of("2024", 0.19), "year", 2024, "mixed", Map.of("other", 1, 2024, 2, 5L, 3));
        assertFails(
                Kind.TYPE,
                13,
                "cannot look up the number 2024 in vat",
                () -> Formula.business("COALESCE(vat[year], 0)").evaluate(values));
        assertFails(
                Kind.TYPE, 6, "CONCAT", () -> Formula.business("year in vat").test(values));
        assertEquals(
                Fraction.parse("5.19"),
                Formula.business("vat[CONCAT(year)] + mixed[year] + mixed[5]").evaluate(values));
    }

    @Test
    void aCommaThatMayBeADecimalCommaGetsAWarning() {
        assertEquals(1, Formula.business("MAX(price * 0,9, 5)").warnings().size());
        assertEquals(List.of(), Formula.business("MAX(price*0.9,5)").warnings());
    }

    @Test
    void aConditionMustBeATruthValue() {
        assertTrue(Formula.business("price >= 4.35").test(Map.of("price", 4.35)));
        assertFails(
                Kind.TYPE, 1, "true or false", () -> Formula.business("price").test(Map.of("price", 1)));
    }

    @Test
    void aBinaryNumberIsTheShortestDecimalThatReadsBack() {
        Formula x = Formula.business("x");
        for (int i = 0; i < 3000; i++) {
            double value = i % 3 == 0
                    ? Double.longBitsToDouble(random.nextLong() >>> 2)
                    : BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(12))
                            .doubleValue();
            assertEquals(
                    Fraction.parse(Float64.of(value).toString()), x.evaluate(Map.of("x", value)), () -> "" + value);
        }
        assertEquals(Fraction.of(435, 100), x.evaluate(Map.of("x", 4.35f)));
        assertEquals(Int.TEN.pow(23).multiply(2), x.evaluate(Map.of("x", 2e23)));
        assertEquals(Fraction.parse("1e-45"), x.evaluate(Map.of("x", Float.MIN_VALUE)));
        for (Object value : List.of(Double.NaN, Float.NEGATIVE_INFINITY, Decimal.NAN)) {
            assertFails(Kind.VALUE, 1, "x is ", () -> x.evaluate(Map.of("x", value)));
        }
    }

    @Test
    void longInterestIsRightToTheCentWithinTheDefaultBudget() {
        MathContext wide = new MathContext(60);
        for (int years : new int[] {1, 2, 3, 10, 40, 45}) {
            BigDecimal growth = BigDecimal.ONE
                    .add(new BigDecimal("0.04379").divide(BigDecimal.valueOf(365), wide))
                    .pow(365 * years, wide);
            BigDecimal expected = growth.movePointRight(4).setScale(2, RoundingMode.HALF_UP);
            Map<String, ?> values = Map.of("years", years, "rate", 0.04379);
            for (String rule :
                    List.of("10000 * (1 + rate/365)^(365 * years)", "ROUND(FV(rate/365, 365 * years, 0, -10000), 2)")) {
                assertEquals(expected, Formula.business(rule).evaluateToDecimal(values, 2, RoundingMode.HALF_UP), rule);
            }
            assertTrue(Formula.business("(1 + rate/365)^(365 * years)")
                    .evaluate(values)
                    .isGreaterThan(Int.ONE));
        }
        assertEquals(
                Fraction.parse("-1896.2"),
                Formula.business("ROUND(PMT(6.5%/12, 360, 300000), 2)").evaluate(Map.of()));
        assertEquals(
                Fraction.parse("2.71828"),
                Formula.business("ROUND((1 + 1/10^12)^(10^12), 5)").evaluate(Map.of()));
    }

    /** A rule's text, and its value as BigDecimal works it out. */
    private record Rule(String text, BigDecimal value) {}

    @Test
    void randomRulesOnMoneyAgreeWithBigDecimal() {
        for (int i = 0; i < 2000; i++) {
            List<BigDecimal> amounts = Stream.generate(
                            () -> BigDecimal.valueOf(random.nextLong() >> random.nextInt(16, 62), random.nextInt(5)))
                    .limit(3)
                    .toList();
            Rule rule = rule(amounts, 1 + i % 4);
            Formula formula = Formula.business(rule.text());
            for (Function<BigDecimal, Object> bind :
                    List.<Function<BigDecimal, Object>>of(x -> x, BigDecimal::doubleValue, Decimal::of)) {
                List<Object> bound = amounts.stream().map(bind).toList();
                Map<String, ?> values = Map.of("a", bound.get(0), "order", Map.of("b", bound.get(1)), "lines", bound);
                assertEquals(Fraction.from(rule.value()), formula.evaluate(values), () -> rule.text() + values);
                assertEquals(
                        rule.value().setScale(2, RoundingMode.HALF_UP),
                        formula.evaluateToDecimal(values, 2, RoundingMode.HALF_UP),
                        () -> rule.text() + values);
            }
        }
    }

    private Rule rule(List<BigDecimal> amounts, int depth) {
        if (depth == 0) {
            int leaf = random.nextInt(4);
            return leaf == 3
                    ? new Rule("2.5", new BigDecimal("2.5"))
                    : new Rule(List.of("a", "order.b", "lines[2]").get(leaf), amounts.get(leaf));
        }
        Rule left = rule(amounts, depth - 1);
        Rule right = rule(amounts, random.nextInt(depth));
        String a = left.text();
        String b = right.text();
        BigDecimal x = left.value();
        BigDecimal y = right.value();
        int places = random.nextInt(-1, 4);
        return switch (random.nextInt(11)) {
            case 0 -> new Rule("(" + a + " + " + b + ")", x.add(y));
            case 1 -> new Rule("(" + a + " - " + b + ")", x.subtract(y));
            case 2 -> new Rule("(" + a + " * " + b + ")", x.multiply(y));
            case 3 -> new Rule("(" + a + " * (1 + 19%))", x.multiply(new BigDecimal("1.19")));
            case 4 ->
                new Rule(
                        "ROUND(" + a + " / 12, " + places + ")",
                        x.divide(BigDecimal.valueOf(12), places, RoundingMode.HALF_UP));
            case 5 -> new Rule("ROUNDUP(" + a + ", " + places + ")", x.setScale(places, RoundingMode.UP));
            case 6 -> new Rule("TRUNC(ABS(" + a + "), " + places + ")", x.abs().setScale(places, RoundingMode.DOWN));
            case 7 ->
                new Rule(
                        "MROUND(" + a + ", 0.05)",
                        x.multiply(BigDecimal.valueOf(20))
                                .setScale(0, RoundingMode.HALF_UP)
                                .multiply(new BigDecimal("0.05")));
            case 8 ->
                new Rule(
                        "IF(" + a + " >= " + b + ", MIN(" + a + ", 100), -" + b + ")",
                        x.compareTo(y) >= 0 ? x.min(BigDecimal.valueOf(100)) : y.negate());
            case 9 -> new Rule("MAX(" + a + ", lines)", amounts.stream().reduce(x, BigDecimal::max));
            default ->
                new Rule(
                        "SUM(n * " + a + " for n in lines)",
                        amounts.stream()
                                .reduce(BigDecimal.ZERO, BigDecimal::add)
                                .multiply(x));
        };
    }
}
