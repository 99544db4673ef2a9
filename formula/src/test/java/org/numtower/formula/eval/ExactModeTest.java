package org.numtower.formula.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What exact mode has beyond Python and beyond the case files. */
class ExactModeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            .(3) + 5.(0)                 | 16/3
            2¹⁵⁄₁₆ + ¹⁄₁₆                | 3
            3⁄4 ^ 2                      | 9/16
            1_000½                       | 2001/2
            1 ≤ 2 ≠ 3 ≥ 3                | True
            1\u2009+\u200b2\u3000        | 3
            max(1,5), [1,5], (1,5)       | (5, [1, 5], (1, 5))
            (1/2,)                       | (1/2,)
            """)
    void typedNotationsAreRead(String line, String expected) {
        assertEquals(expected, TestSession.exact().answer(line));
    }

    @ParameterizedTest
    @ValueSource(strings = {"½", "2 × 3", "1\u00a0+ 2", "−1"})
    void pythonModeRefusesTypedNotations(String line) {
        assertEquals("!SyntaxError", TestSession.python().answer(line));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            gcd(1/2, 3/4, 5/6), lcm(1/2, 3/4)        | (1/12, 3/2)
            gcd(1e0, 2)                              | !TypeError
            (6/3).limit_denominator(10)              | 2
            Fraction(pi).limit_denominator(1e2)      | 311/99
            bounded(pi, 100)                         | 311/99
            bounded(pi, 100, 'ceiling')              | 63/20
            bounded(1/3, 100, 'exact')               | 1/3
            bounded(1/101, 100, 'exact')             | !ValueError
            bounded(1/3, 100, 'sideways')            | !ValueError
            unicode(-11/4), read(unicode(47/16))     | (-2¾, 47/16)
            repeating(1/7, 6)                        | 0.(142857)
            repeating(1/7, 5)                        | !LimitError
            repeating(1/7, -1)                       | !ValueError
            read('1,234', 'de'), read('1,234', 'en_US') | (617/500, 1234)
            read('1,234', 'nowhere')                 | !ValueError
            round_to(1/3, 1e-1)                      | !TypeError
            round_to(0.5e0, 1/4, 'unnecessary')      | 0.5
            simplest(0.1), simplest(0.1e0)           | (1/10, 1/10)
            simplest(123456789/1000000007)           | 114255041/925465847
            round(simplest(3/10^500) * 10^500, 12)   | 3
            root(-1, 10**30 + 1)                     | -1
            root(-1, 10**30)                         | !ValueError
            continued_fraction('3/7')                | [0, 2, 3]
            from_continued_fraction([1e0, 2])        | 1.5
            from_continued_fraction([1, -2, 1/3])    | 2
            from_continued_fraction([1, 0])          | !ZeroDivisionError
            from_continued_fraction([])              | !IndexError
            """)
    void toolkitFunctionsTakeTheirOptions(String line, String expected) {
        assertEquals(expected, TestSession.exact().answer(line));
    }
}
