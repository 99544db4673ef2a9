package org.numtower.formula.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numtower.formula.session.Failure;

class ErrorMessageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1/0                         | ZeroDivisionError | 2  | by zero
            '😀' * 2 + 1                | TypeError         | 9  | for +: 'str' and 'int'
            1/2 << 1                    | TypeError         | 5  | for <<: 'Fraction' and 'int'
            1 < 1j                      | TypeError         | 3  | for <: 'int' and 'complex'
            2 * -'a'                    | TypeError         | 5  | unary -: 'str'
            2(3 + 4)                    | TypeError         | 1  | a product needs its *
            1 + sqrt(-1)                | ValueError        | 5  | sqrt(-1.0) is not defined
            1 + math.exp(1000)          | OverflowError     | 10 | too large for a float
            sum(1/n for n in range(3))  | ZeroDivisionError | 6  | by zero
            [n for n in 5]              | TypeError         | 13 | 'int' object is not iterable
            [1, 2][2]                   | IndexError        | 7  | list index out of range
            f'a {1/0}'                  | ZeroDivisionError | 7  | by zero
            '{x}'.format(y=1)           | KeyError          | 7  | 'x'
            '{0[0]}'.format([1])        | ValueError        | 10 | cannot hold an index
            next(iter([]))              | StopIteration     | 1  | no more items
            round()                     | TypeError         | 1  | usage: round(number, ndigits=None)
            Decimal(0.1)                | TypeError         | 1  | Decimal('0.1')
            1 + sqtr(2)                 | NameError         | 5  | did you mean 'sqrt'?
            fraction(1, 2)              | NameError         | 1  | did you mean 'Fraction'?
            Rational                    | NameError         | 1  | did you mean 'numbers.Rational'?
            (1/2).denominater           | AttributeError    | 7  | did you mean 'denominator'?
            math.factorail(3)           | AttributeError    | 6  | did you mean 'factorial'?
            import os.path              | ImportError       | 8  | no module named 'os.path'
            from math import pi, flor   | ImportError       | 22 | did you mean 'floor'?
            from __future__ import rational_literal | SyntaxError | 24 | did you mean 'rational_literals'?
            from __future__ import *    | SyntaxError       | 6  | by name
            """)
    void anErrorNamesItsCauseAndPlace(String line, String kind, int column, String cause) {
        Failure error = TestSession.exact().failure(line);
        assertEquals(kind + " at " + column, error.kind() + " at " + error.column(), error.getMessage());
        assertTrue(error.getMessage().contains(cause), error.getMessage());
    }

    @Test
    void nothingIsSuggestedForANameUnlikeAnyOther() {
        assertEquals("name 'x' is not defined", TestSession.exact().failure("x").getMessage());
    }

    @Test
    void aHugeNameIsCutShort() {
        String message = TestSession.exact().failure("x".repeat(1_000_000)).getMessage();
        assertEquals("name '" + "x".repeat(40) + "...' is not defined", message);
    }

    @Test
    void anErrorInAnEarlierLinesGeneratorIsPlacedInTheCurrentLine() {
        TestSession calculator = TestSession.exact().after("reciprocals = (1 + 1 + 1 + 1/n for n in range(3))");
        assertEquals(5, calculator.failure("2 * sum(reciprocals)").column());
    }
}
