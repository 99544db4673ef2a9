package org.numtower.formula.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    private static final Notation PYTHON = new Notation(false);
    private static final Notation EXACT = new TypedNotation();

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a + b * c - d;          (a + (b * c) - d)
            a * b + c << d | e;     (a * b + c << d | e)
            a | b ^ c & d;          (a | (b ^ (c & d)))
            -a ** -b ** c;          (-(a ** (-(b ** c))))
            not a < b + c is not d; (not(a < (b + c) is not d))
            a not in b;             (a not in b)
            """)
    void operatorsGroupByPythonsPrecedence(String line, String grouping) {
        Statement.Evaluation statement = (Statement.Evaluation) parse(line, PYTHON);
        assertEquals(grouping, grouping(statement.expression()));
    }

    @ParameterizedTest
    @CsvSource({
        "PYTHON, 0.1, 0.1",
        "RATIONAL_PYTHON, 0.1, 1/10",
        "EXACT, 1_0.5, 21/2",
        "EXACT, 0.1e0, 0.1",
        "EXACT, 0.5j, 0.5j",
        "EXACT, 0.1(6), 1/6",
        "EXACT, 0x_1F, 31"
    })
    void theNotationDecidesWhatALiteralIs(String mode, String literal, String value) {
        Notation notation = mode.equals("EXACT") ? EXACT : new Notation(!mode.equals("PYTHON"));
        Statement.Evaluation statement = (Statement.Evaluation) parse(literal, notation);
        assertEquals(
                value,
                assertInstanceOf(Expression.NumberLiteral.class, statement.expression())
                        .value()
                        .toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1,5 + 2         | 2 | decimal comma
            x = 1,050       | 6 | decimal comma
            2 * (1,5 + 2)   | 7 | decimal comma
            1 1/2           | 3 | mixed number
            1 000 000       | 3 | group digits
            2x              | 2 | a product needs its *
            1.real          | 3 | (1).real
            007             | 1 | leading zeros
            1__0            | 2 | between digits
            0b12            | 4 | invalid binary literal
            3⁄              | 3 | denominator
            15%             | 4 | percentage
            x²              | 2 | x**2
            1 – 2           | 3 | a minus sign
            {1, 2}          | 1 | no sets
            a = 1; a        | 6 | one statement
            '😀' + $        | 7 | unexpected character '$'
            1 + \u202e2     | 5 | U+202E
            1 + (2 * [3]    | 5 | '(' is never closed
            1)              | 2 | unmatched ')'
            1 +             | 4 | found the end of the line
            1 + 'abc        | 5 | never closed
            '\\u12'         | 2 | 4 hexadecimal digits
            b'a'            | 1 | no bytes
            f'{1 +}'        | 7 | expected a value
            lambda x: x     | 1 | does not have Python's 'lambda'
            1 + 1 = 2       | 1 | ==
            (1 = 2)         | 4 | ==
            f(x)(y) = x     | 1 | a call cannot be assigned to
            True = 1        | 1 | cannot assign to True
            *a, *b = c      | 5 | only one target
            a, b += 1       | 1 | a single name
            f(a=1, 2)       | 8 | cannot follow a keyword
            f(x for x in y, 1) | 3 | its own parentheses
            """)
    void aSyntaxErrorNamesItsCauseAndPlace(String line, int column, String cause) {
        CalculatorException error = assertThrows(CalculatorException.class, () -> parse(line, EXACT));
        assertEquals("SYNTAX at " + column, error.kind() + " at " + error.column(), error.getMessage());
        assertTrue(error.getMessage().contains(cause), error.getMessage());
    }

    @Test
    void pythonModeSaysHowATypedOperatorIsSpelled() {
        CalculatorException error = assertThrows(CalculatorException.class, () -> parse("2 × 3", PYTHON));
        assertEquals("unexpected character '×' (U+00D7); Python writes *", error.getMessage());
    }

    private static Statement parse(String line, Notation notation) {
        return Parser.parse(line, notation, Nesting.FORMULA, Output.NONE);
    }

    /** Writes a tree of names and operators with a pair of parentheses for each node. */
    private static String grouping(Expression expression) {
        if (expression instanceof Expression.Unary unary) {
            return "(" + unary.operator().symbol() + grouping(unary.operand()) + ")";
        } else if (expression instanceof Expression.Chain chain) {
            return grouping(chain.first(), chain.links(), Infix::symbol);
        } else if (expression instanceof Expression.Comparison comparison) {
            return grouping(comparison.first(), comparison.links(), Relation::symbol);
        }
        return ((Expression.Name) expression).name();
    }

    private static <O> String grouping(Expression first, List<Expression.Link<O>> links, Function<O, String> symbol) {
        return links.stream()
                .map(link -> " " + symbol.apply(link.operator()) + " " + grouping(link.operand()))
                .collect(Collectors.joining("", "(" + grouping(first), ")"));
    }
}
