package org.numtower.formula.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exact values beyond the range of floats. The powers of two make most answers exact. */
class WideValuesTest {
    private static TestSession withWideValues(TestSession session) {
        return session.after("H = 2**2000", "T = Fraction(1, H)", "big = 2e0**1000", "small = 2e0**-1000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            H * small == big, big * T == small, H / big == big, small / T == big  | (True, True, True, True)
            pi / H, -pi / H, T + 1e0, 2^-1070 - 8e-323                            | (0.0, -0.0, 1.0, 0.0)
            H % 7e0, H % -2e0, -T // 1e0, divmod(-T, 1e0)                         | (4.0, -0.0, -1.0, (-1.0, 1.0))
            T % inf, H * nan                                                      | (0.0, nan)
            2^1024 - 2e0^1023 == 2^1023                                           | True
            H * 1e0                                                               | !OverflowError
            H / 0e0                                                               | !OverflowError
            H & 1e0                                                               | !TypeError
            H * (small*1j) == big*1j, big*1j / H == small*1j, H / (big*1j) == -big*1j | (True, True, True)
            T + 1j                                                                | 1j
            H^5e-1 == big, (2*H)^(1/2) == sqrt(2) * big, T^-5e-1 == big           | (True, True, True)
            5e-1^H, (-1e0)^(H + 1), T^inf                                         | (0.0, -1.0, 0.0)
            (1 + T)^(H + 1/2), 2^T                                                | (2.718281828459045, 1.0)
            cmath.isclose((-H)^(1/2), big*1j), cmath.isclose(H^1j, 2^2000j)       | (True, True)
            0e0^-H                                                                | !OverflowError
            2e0^H                                                                 | !OverflowError
            log2(T), log(T, H), exp(-H), atan2(T, T) * 4 == pi                    | (-2000.0, -1.0, 0.0, True)
            isclose(T, 2 * T), isfinite(H), frexp(T), ldexp(H, -1999)             | (False, True, (0.5, -1999), 2.0)
            fsum([H, 1, -H]), dist([H], [H + 3]), fmod(H, 7), fma(H, small, -big) | (1.0, 3.0, 4.0, 0.0)
            sum([-2e0^1023, 2^1024]) == 2^1023, sumprod([H], [small]) == big      | (True, True)
            prod([T, big, big]), pow(H, 5e-1) == math.pow(H, 1/2)                 | (1.0, True)
            cmath.sqrt(-T) == small*1j, cmath.phase(-T) == pi                     | (True, True)
            sqrt(Decimal('1e-500')), log10(Decimal('1e400'))                      | (1e-250, 400.0)
            f'{10^400:.2e}', '%.1e' % (3/10^500), f'{H:x}' == hex(H)[2:]          | (1.00e+400, 3.0e-500, True)
            sqrt(-T)                                                              | !ValueError
            sin(2^65536)                                                          | -0.905884749833309
            """)
    void exactModeRoundsOnlyTheResult(String line, String expected) {
        assertEquals(expected, withWideValues(TestSession.exact()).answer(line));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            exp(-1000) * 1e300, exp(1000) / 1e300      | (5.075958897549457e-135, 1.9700711140170467e+134)
            isclose(exp(-1000), exp(-2000))            | False
            lgamma(exp(-1000)), cmath.log(exp(1000))   | (1000, (1000+0j))
            exp(1000)^1e-3                             | 2.718281828459045
            (pi - pi) * 1e0                            | 0.0
            """)
    void soItDoesWithExactReals(String line, String expected) {
        assertEquals(expected, TestSession.exact().after("digits 20").answer(line));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            T * big, sqrt(T), T**0.5, isclose(T, 2 * T), log2(H) | (0.0, 0.0, 0.0, True, 2000.0)
            H * small                                            | !OverflowError
            sqrt(H)                                              | !OverflowError
            cmath.log(H)                                         | !OverflowError
            log(T)                                               | !ValueError
            '%e' % H                                             | !OverflowError
            """)
    void pythonModeRoundsThemFirst(String line, String expected) {
        assertEquals(expected, withWideValues(TestSession.python()).answer(line));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(-1000) * H                | !OverflowError
            H * exp(-745)                 | !OverflowError
            exp(-1000) * 1j * H           | !OverflowError
            prod([exp(-1000), H])         | !OverflowError
            sumprod([exp(-1000)], [H])    | !OverflowError
            fma(exp(-1000), H, 1)         | !OverflowError
            H / (big * big)               | !OverflowError
            H - big * big                 | !OverflowError
            exp(-1000) / T                | !ZeroDivisionError
            fmod(exp(-1000), T)           | !ValueError
            big * big * T, exp(-1000)^T   | (nan, 1.0)
            """)
    void aFloatThatLeftTheRangeIsNotBroughtBack(String line, String expected) {
        assertEquals(expected, withWideValues(TestSession.exact()).answer(line));
    }
}
