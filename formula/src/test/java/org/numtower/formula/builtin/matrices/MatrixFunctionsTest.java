package org.numtower.formula.builtin.matrices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numtower.formula.Formula;
import org.numtower.formula.FormulaException;
import org.numtower.formula.eval.TestSession;

/** What the conformance cases leave out. */
class MatrixFunctionsTest {
    @Test
    void aFormulaMayStillUseTheNamesAsVariables() {
        Map<String, Integer> variables = Map.of("rank", 2, "factor", 3, "fmax", 5);
        assertEquals(
                "30",
                Formula.compile("rank * factor * fmax").evaluate(variables).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [1, 2] @ [3, 1/2], [1, 2] @ [[1, 2], [3, 4]]                  | (4, [7, 10])
            matmul([[1, 2], [3, 4]], (1, -1))                             | [-1, -1]
            solve([[2, 0], [0, 4]], [[1, 2], [3, 4]])                     | [[1/2, 1], [3/4, 1]]
            det(range(k, k + 2) for k in range(2))                        | -1
            transpose([(True, Decimal('0.25'))])                          | [[1], [1/4]]
            lstsq([[1], [1]], [[1, 5], [2, 6]])                           | [[3/2, 11/2]]
            det([])                                                       | !ValueError
            solve([[1]], [])                                              | !ValueError
            det([[Decimal('NaN')]])                                       | !ValueError
            2 @ [[1]]                                                     | !TypeError
            det(3)                                                        | !TypeError
            det(['1'])                                                    | !TypeError
            det([[1j]])                                                   | !TypeError
            solve([[1, 0], [0, 1]], [1, [2]])                             | !TypeError
            rank([[0] * 4001] * 4000)                                     | !LimitError
            """)
    void inExactMode(String line, String answer) {
        assertEquals(answer, TestSession.exact().answer(line));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            det([[1, 2], [3, 5e-1]])                       | 0.5 is a float; write Fraction(x)
            det([[1, 2], [3]])                             | ragged: row 0 has a length of 2, and row 1 of 1
            inverse([[1, 2], [2, 4]])                      | the 2x2 matrix is singular
            det([1, 2])                                    | expected a row of a matrix, as a list, not 'int'
            det([[1/(i + j + 1) for j in range(150)] for i in range(150)]) | budget
            factor((2^127 - 1) * (2^107 - 1))              | budget
            factor(0)                                      | only a positive integer
            sqrt_mod(4, 15)                                | must be prime, not 15
            """)
    void aFormulasErrorNamesItsCause(String text, String cause) {
        String message = assertThrows(
                        FormulaException.class, () -> Formula.compile(text).evaluate(Map.of()))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
