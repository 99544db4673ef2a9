package org.numtower.formula.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.formula.session.Failure;
import org.numtower.formula.session.Session;
import org.numtower.formula.session.Settings;
import org.numtower.formula.syntax.ErrorKind;

class LimitsTest {
    private final TestSession exact = TestSession.exact();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9**9**9",
                "10**10**8",
                "(10**20)**(5 * 10**6)",
                "2**10**400",
                "(2/3)**-10**9",
                "4**(10**9 + 1/2)",
                "pow(7, 10**12)",
                "1 << 10**10",
                "1 << 10**400",
                "(1 << 2 * 10**8) * (1 << 2 * 10**8)",
                "factorial(10**9)",
                "factorial(10**400)",
                "comb(10**9, 5 * 10**8)",
                "comb(10**400, 10**399)",
                "comb(10**400, 10**6)",
                "perm(10**12, 10**8)",
                "prod(range(1, 10**9))",
                "prod(range(-10**9 - 1, 10**9, 2))",
                "prod([10**1000] * 10**6)",
                "round(1/3, 10**9)",
                "round(1/3, 10**8)",
                "round(-1/6, 10**8)",
                "from_continued_fraction([10**1000] * 10**6)",
                "bin(1 << 2 * 10**8)",
                "[[0] * 10**5] * 10**5",
                "[10**1000] * 10**6"
            })
    void aResultOfTooManyDigitsIsRefusedBeforeTheWork(String line) {
        assertRefused("100,000,000", exact, line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            9999999999              | 10000000000
            9999999998 + 1          | 9999999999 + 1
            -9999999998 - 1         | ~9999999999
            99999 * 100001          | 100000 * 100000
            10**9                   | 10**10
            (1/10)**9               | (1/10)**10
            1 << 33                 | 1 << 34
            99999 / (1/100001)      | 100000 / (1/100000)
            1/99999 + 1/100001      | 1/100000 + 1/100001
            factorial(13)           | factorial(14)
            comb(36, 18)            | comb(37, 18)
            perm(100000, 2)         | perm(100001, 2)
            lcm(99999, 100001)      | lcm(100000, 100001)
            prod([99999, 100001])   | prod([100000, 100000])
            prod(range(1, 14))      | prod(range(1, 15))
            round(1/3, 9)           | round(1/3, 10)
            int(9e9)                | int(1e10)
            Fraction('1e-9')        | Fraction('1e-10')
            5e-1.as_integer_ratio() | 1e-1.as_integer_ratio()
            """)
    void theLimitOnDigitsIsExact(String within, String beyond) {
        TestSession limited = new TestSession(new Settings(Settings.EXACT, 10, false, 0));
        assertEquals(exact.answer(within), limited.answer(within));
        assertRefused("10 digits", limited, beyond);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'a' * 10**10",
                "'a' * 10**400",
                "'ab' * 5_000_001",
                "'a' * 10**7 + 'b'",
                "[0] * (10**7 + 1)",
                "list(range(10**12))",
                "tuple(range(10**7 + 1))",
                "[n for n in range(10**12)]",
                "[*range(10**12)]",
                "[i for i in range(10**5) for j in range(-5, 10**5)]",
                "[j for i in range(1, 3) for j in range(i * 10**12)]",
                "sorted(map(abs, range(10**12)))",
                "list(zip(range(10**12), range(10**13)))",
                "a, *b = range(10**12)",
                "('a' * 10**6).join('b' * 100)",
                "('a' * 10**6).replace('a', 'b' * 100)",
                "'1'.zfill(10**8)",
                "format('a', '100000000')",
                "str([0] * 5_000_000)"
            })
    void tooManyItemsAreRefusedBeforeTheWork(String line) {
        assertRefused("10,000,000 items", exact, line);
    }

    @Test
    void aListOfUnknownLengthStopsAtTheLimit() {
        assertRefused("10,000,000 items", exact, "[*[0] * (10**7 - 1), *filter(None, [1, 1])]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[j for i in range(10**4) for j in range(10**4 >> i * 20)]",
                "[j for i in range(10**4) if i == 0 for j in range(10**4)]",
                "[j for i in range(10**4) for j in once]"
            })
    void loopsThatOnlyLookTooLongAreAllowed(String line) {
        assertEquals("10000", exact.after("once = iter(range(10**4))").answer("len(" + line + ")"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'ab' * 5_000_000", "[0] * 10**7", "list(range(10**7))"})
    void theMostItemsAreAllowed(String line) {
        assertEquals("10000000", exact.answer("len(" + line + ")"));
    }

    @Test
    void theTextOfANumberIsBoundedByItsDigitsAndNotByItems() {
        assertEquals("10000003", exact.answer("len(hex(16**10**7))"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            (              | 1 | )
            [              | 1 | ]
            abs(           | 1 | )
            -              | 1 | ``
            `not `         | 1 | ``
            1**            | 1 | ``
            range(2)[      | 1 | ]
            `sum(`         | 1 | ` for n in 'a')`
            `0 or 1 and 0 < 1 & 1 << 0 + 0 * (` | 1 | )
            """)
    void nestingStopsAfterTwoHundredLevels(String before, String middle, String after) throws Exception {
        String deepest = before.repeat(200) + middle + after.repeat(200);
        FutureTask<Void> checks = new FutureTask<>(
                () -> {
                    assertTrue(exact.session().execute(deepest).isPresent());
                    assertRefused("200 levels", exact, before + deepest + after);
                    assertRefused("200 levels", exact, before.repeat(100_000));
                },
                null);
        new Thread(null, checks, "calculator", Session.STACK_BYTES).start();
        checks.get();
    }

    @Test
    void nestingThatIsBuiltUpLineByLineIsLimitedToo() {
        exact.after("x = 0", "g = range(3)");
        for (int i = 0; i < 200; i++) {
            exact.after("x = [x, x]", "g = (n for n in g)");
        }
        assertEquals("(2, 0)", exact.answer("len(x), next(g)"));
        assertRefused("200 levels", exact, "[x]");

        assertRefused("100,000,000", exact, "x");
    }

    @ParameterizedTest
    @CsvSource({"' + 1', 100001", "' * 2 / 2', 1", "' <= 1', True", "' and 1', 1", "' if 0 else 2', 2", ".real, 1"})
    void aFlatChainOfAHundredThousandTermsWorks(String link, String expected) {
        assertEquals(expected, exact.answer("(1)" + link.repeat(100_000)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 ** 10**30, (-1) ** -(10**30 + 1), 0 ** (10**30 + 1/2), 1 ** (1/10**30) | (1, -1, 0, 1)
            round(5, -10**9), round(1/3, -10**30), round(1/8, 10**30)                | (0, 0, 1/8)
            0 << 10**30, 5 >> 10**30                                                 | (0, 0)
            comb(10**30, 10**30 - 1), comb(5, 10**30), perm(10**30, 0)               | (1000000000000000000000000000000, 0, 1)
            len(range(10**30)) == range(10**30)[-1] + 1                              | True
            sum(range(10**12)), max(range(10**12)), prod(range(10**12))              | (499999999999500000000000, 999999999999, 0)
            10**11 in range(10**12), 0.5 in range(10**12)                            | (True, False)
            Decimal('1e999999999') in range(10**12), Decimal('1e999999999') > 1/3    | (False, True)
            '0' * 10**6 + '1' in '0' * 10**7, ('0' * 10**6).strip('1' * 10**6 + '0') | (False, )
            Decimal('1e-999999999').to_integral_value()                              | 0
            len('' * 10**30), [] * 10**30                                            | (0, [])
            """)
    void aCheapAnswerIsGivenCheaply(String line, String expected) {
        assertEquals(expected, exact.answer(line));
    }

    private static void assertRefused(String limit, TestSession calculator, String line) {
        Failure error = calculator.failure(line);
        assertEquals(ErrorKind.LIMIT.pythonName(), error.kind(), error.getMessage());
        assertTrue(error.getMessage().contains(limit), error.getMessage());
    }
}
