package org.numtower.formula.builtin.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numtower.formula.eval.TestSession;

/** What the conformance cases leave out. The answers in Python mode are CPython's, but for those that overflow there. */
class StatisticsFunctionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            statistics.mean(k for k in [True, 2, 2])                      | 5/3
            statistics.harmonic_mean([40, 60], [5, 30])                   | 56
            statistics.median_grouped([1, 3, 3, 5, 7])                    | 13/4
            statistics.geometric_mean([54, 24, 36]), stdev([1, 3, 5])     | (36.0, 2.0)
            statistics.multimode([1, 1e0, True, (1, 2), 'a', (1, 2), (1, 2)]) | [1, (1, 2)]
            median([1e308, 1e308]), median_low(['b', 'a', 'c', 'd'])      | (1e+308, b)
            median([10^30 + 1, 10^30 + 3, 10^30, 0]) - 10^30              | 1/2
            variance([1, 2, 4], 2), pvariance([-inf, 1])                  | (5/2, nan)
            covariance([Decimal('1.5'), 2], [1, 4])                       | 0.75
            correlation([1, 5, 5, 90], [8, 7, 7, 0], method='ranked')     | -1.0
            linear_regression([1, 2], [3, 4], proportional=True)          | LinearRegression(slope=11/5, intercept=0)
            [(a, b) for a, b in [linear_regression([1, 2], [3, 5e0])]]    | [(2.0, 1.0)]
            linear_regression([1, 2], [3, 5]) == (2, 1)                   | True
            mean([1e308 + 1e308j, 1e308 + 1e308j])                        | (1e+308+1e+308j)
            mean([1e100, 1/2, -1e100]), mean([10^400, 1e0, -10^400, 1])   | (0.16666666666666666, 0.5)
            mean([Decimal(1), 1e0])                                       | !TypeError
            stdev(['1', '2'])                                             | !TypeError
            stdev([inf, 1])                                               | !ValueError
            correlation([1, 1], [1, 2])                                   | !ValueError
            covariance([1, 2], [1, 2, 3])                                 | !ValueError
            quantiles([1, 2], method='nearest')                           | !ValueError
            quantiles([1, 2], n=10^6 + 1)                                 | !LimitError
            """)
    void inExactMode(String line, String answer) {
        assertEquals(answer, TestSession.exact().answer(line));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            statistics.linear_regression([1, 2], [3, 5])                  | LinearRegression(slope=2.0, intercept=1.0)
            statistics.covariance([1, 2], [Fraction(1, 2), 4])            | 1.75
            statistics.covariance([1, 2], [Decimal(1), 4])                | !TypeError
            statistics.covariance(iter([1, 2]), [1, 4])                   | !TypeError
            statistics.fmean([Decimal(1)], [2])                           | !TypeError
            statistics.harmonic_mean([0, -1])                             | 0
            statistics.pstdev([Decimal('1.5'), Decimal('1.5')])           | Decimal('0.0')
            statistics.variance([math.inf, 1])                            | inf
            statistics.median_grouped([1, 3, 3, 5, 7], 2)                 | 3.5
            statistics.variance([1e308, -1e308])                          | !OverflowError
            statistics.stdev([1e308, -1e308])                             | 1.4142135623730951e+308
            statistics.fmean([1e308, 1e308])                              | 1e+308
            """)
    void inPythonMode(String line, String answer) {
        assertEquals(answer, TestSession.python().answer(line));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            statistics.mean([pi, 3 * pi]) == median([pi, 3 * pi]) == 2 * pi
            variance([sqrt(2), -sqrt(2)]) == 4 == variance([sqrt(2), -sqrt(2)], 0)
            pstdev([0, 2 * pi]) == pi
            statistics.geometric_mean([sqrt(2), sqrt(8)]) == 2
            statistics.harmonic_mean([pi, 3 * pi]) == 3 * pi / 2
            correlation([1, 2, 3], [-pi, -2 * pi, -3 * pi]) == -1
            correlation([1, 2, 3], [sqrt(2), pi, e], method='ranked') == 1/2
            linear_regression([1, 2, 3], [pi + 1, 2 * pi + 1, 3 * pi + 1]) == (pi, 1)
            quantiles([0, pi], method='inclusive') == [pi / 4, pi / 2, 3 * pi / 4]
            """)
    void onIrrationalData(String line) {
        assertEquals("True", TestSession.digits().answer(line));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            statistics.median([1, 2, 4, 10]) + Statistics.Mean (1, 2)     | 4.5
            statistics.fmean([1, 2], [2, 1])                              | 4/3
            statistics.geometric_mean(2, 8)                               | 4
            statistics.harmonic_mean([40, 60])                            | 48
            statistics.median_grouped([1, 3, 3, 5, 7])                    | 3.25
            statistics.mode("a", "b", ["b"])                              | b
            statistics.mode(DATE(2024, 1, 1), DATE(2024, 1, 2))           | 2024-01-01
            statistics.multimode(2, 1, 1.0, 3, 2)                         | [2, 1]
            LET(statistics, 3, statistics.pstdev(statistics, 5))          | 1
            statistics.mean(true, 1)                                      | !TypeError
            statistics.sum(1)                                             | !NameError
            """)
    void inBusinessMode(String line, String answer) {
        assertEquals(answer, TestSession.business().answer(line));
    }
}
