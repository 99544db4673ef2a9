package org.numtower.formula.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.formula.session.Failure;

/** What people who are used to a pocket calculator type in exact mode. */
class CalculatorAliasesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3!^2, 2^3!, -3!, (3!)!, abs(-4)!        | (36, 64, -6, 720, 24)
            3!==6, 3!=6, 5!/3!/2!                   | (True, True, 10)
            [3! for factorial in [0]]               | [6]
            2.5!                                    | !TypeError
            (-1)!                                   | !ValueError
            (10^9)!                                 | !LimitError
            √16 * 2, √(9 + 16), √√16, -√4, 2^√4     | (8.0, 5.0, 2.0, -2.0, 4.0)
            √-1                                     | !ValueError
            ln(1), cos(π)                           | (0.0, -1.0)
            mean(1, 2), mean(k for k in [1, 2, 6])  | (3/2, 3)
            mean(range(10^30)) * 2 + 1 == 10^30     | True
            mean([1e0, 2]), mean([1j, 1])           | (1.5, (0.5+0.5j))
            mean([])                                | !ValueError
            '%.2f %.20f' % (2.675, 0.1)             | 2.68 0.10000000000000000000
            '%.2f %d%%' % (Decimal('2.675'), 7/2)   | 2.68 3%
            '%d'% - 3                               | -3
            7% -5, 1 + 7 % -5, 7%- 5, 7 % - 5       | (-3, -2, -3, -3)
            [1,0,0], [100,200,300], [1,0.5]         | ([1, 0, 0], [100, 200, 300], [1, 1/2])
            max(1,500), len(range(1,100)), [1, 000] | (500, 99, [1, 0])
            """)
    void areReadWithoutAWarning(String line, String expected) {
        TestSession session = TestSession.exact();
        assertEquals(expected, session.answer(line));
        assertEquals(0, session.warnings().size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            50 + 20% - 3        |  8 | not a percentage
            50 + 20% -3         |  8 | not a percentage
            (1 + 2)% + 1        |  8 | not a percentage
            15% of 200          |  8 | 15/100 * 200
            200 * (15%)         | 11 | write a percentage as
            sum([3,000, 4,000]) |  7 | group thousands
            log(1,000)          |  6 | group thousands
            max(1,050.5, 2)     |  6 | group thousands
            a, b = 1,00,000     |  9 | group thousands
            5!!                 |  2 | double factorial
            2√3                 |  2 | a product needs its *
            !True               |  1 | not x
            f(2) = 3            |  1 | distinct names
            f(x, x) = 3         |  1 | distinct names
            f(x=1) = 3          |  1 | distinct names
            math.sin(x) = 3     |  1 | a call cannot be assigned to
            """)
    void aMisreadingIsRefusedWithItsCause(String line, int column, String cause) {
        Failure error = TestSession.exact().failure(line);
        assertTrue(error.getMessage().contains(cause), error.getMessage());
        assertEquals(column, error.column());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            max(1,500.25, 900)  | 900    | 6: this comma
            sum([2,500, 1,200]) | 703    | 7: this comma
            sum([1,500.25])     | 2005/4 | 7: this comma
            50+20%-3            | 49     | 6: % is the remainder
            50 + 20 % - 3       | 49     | 9: % is the remainder
            20%+3               | 2      | 3: % is the remainder
            sin(x) = 1/2        | ``     | 1: this defines a function
            """)
    void aLikelyMisreadingKeepsItsAnswerAndWarns(String line, String expected, String warning) {
        TestSession session = TestSession.exact();
        assertEquals(expected, session.answer(line));
        assertEquals(1, session.warnings().size());
        assertTrue(session.warnings().get(0).startsWith(warning), session.warnings()::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            50 + 20% - 3        | 49
            sum([3,000, 4,000]) | 7
            5!                  | !SyntaxError
            √2                  | !SyntaxError
            f(x) = x            | !SyntaxError
            ln(2)               | !NameError
            π                   | !NameError
            mean([1])           | !NameError
            ans                 | !NameError
            """)
    void pythonModeStaysPythons(String line, String expected) {
        TestSession session = TestSession.python().after("1");
        assertEquals(expected, session.answer(line));
        assertEquals(0, session.warnings().size());
    }

    @Test
    void ansIsTheLastResultUntilItIsAssigned() {
        TestSession session = TestSession.exact();
        assertEquals("!NameError", session.answer("ans"));
        assertEquals("7", session.after("2 * 3").answer("ans + 1"));
        assertEquals("1", session.after("ans = 1", "99").answer("ans"));
    }

    @Test
    void aFunctionHasItsOwnParametersAndSeesTheVariablesOfTheMoment() {
        TestSession session = TestSession.exact().after("x = 7", "f(x, y) = a * x^2 + y", "a = 2", "one() = 1");
        assertEquals("(19, 19, 7)", session.answer("f(3, one()), f(y=1, x=3), x"));
        assertEquals("[4, 10]", session.after("a = 1").answer("list(map(f, [1, 2], [3, 6]))"));
        assertEquals("[2]", session.answer("[f(1, 1) for a in [100]]"));
        assertEquals("<function f(x, y)>", session.answer("f"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"f()", "f(1, 2)", "f(y=1)", "f(1, x=1)"})
    void aFunctionChecksItsArguments(String line) {
        assertEquals("!TypeError", TestSession.exact().after("f(x) = x").answer(line));
    }

    @Test
    void anErrorInAFunctionIsShownAtTheCall() {
        assertEquals(
                5,
                TestSession.exact()
                        .after("f(x) = 1 + 2 + 1/x")
                        .failure("1 + f(0)")
                        .column());
    }

    @Test
    void recursionHasALimitAndRecoversFromIt() {
        TestSession session = TestSession.exact().after("count(n) = 1 if n == 1 else 1 + count(n - 1)");
        int limit = DefinedFunctions.MAX_DEPTH;
        String message = session.failure("count(" + (limit + 1) + ")").getMessage();
        assertEquals("recursion is deeper than the limit of 200 calls", message);
        assertEquals(String.valueOf(limit), session.answer("count(" + limit + ")"));
    }
}
