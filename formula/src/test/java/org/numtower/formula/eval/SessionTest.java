package org.numtower.formula.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.Fraction;
import org.numtower.formula.session.Result;
import org.numtower.formula.session.Session;
import org.numtower.formula.session.Settings;
import org.numtower.formula.value.DigitLimit;

class SessionTest {
    private final TestSession exact = TestSession.exact();
    private final TestSession python = TestSession.python();

    @ParameterizedTest
    @ValueSource(strings = {"", "  \t", "# a comment", "x = 1", "import math", "None", "print()"})
    void aLineWithNoValueGivesNoResult(String line) {
        assertEquals(Optional.empty(), exact.session().execute(line));
    }

    @Test
    void variablesLastFromLineToLine() {
        assertEquals("5/6", exact.after("a = b = 1/2", "  c = 1/3  # indented").answer("a * 2 * b + c"));
    }

    @Test
    void assignmentUnpacksAfterEvaluatingTheRightSide() {
        exact.after("a, b = 1,2", "a, b = b, a + b", "first, *middle, (x, y) = 0, 1, 2, 'pq'");
        assertEquals("(2, 3, 0, [1, 2], p, q)", exact.answer("a, b, first, middle, x, y"));
    }

    @Test
    void unpackingDrawsOnlyOneItemTooMany() {
        assertEquals("!ValueError", exact.answer("a, b = range(10**30)"));
    }

    @Test
    void augmentedAssignmentAppliesToTheWholeRightSide() {
        assertEquals(
                "81/4", exact.after("x = 3", "x *= 1 + 2", "x /= 2", "x ^= 2").answer("x"));
        assertEquals("6", python.after("x = 5", "x ^= 3").answer("x"));
        assertEquals("!NameError", python.answer("y += 1"));
    }

    @Test
    void underscoreIsTheLastValueShown() {
        assertEquals("!NameError", exact.answer("_"));
        exact.after("1/3", "x = 5", "print(7)").failure("1/0");
        assertEquals("1", exact.answer("_ * 3"));
    }

    @Test
    void aVariableHidesABuiltInNameButALoopVariableStaysInside() {
        assertEquals("[0, 1]", exact.after("e = 2").answer("[e for e in range(e)]"));
        assertEquals("(2, 2.718281828459045)", exact.answer("e, math.e"));
    }

    @Test
    void aGeneratorIsLazyAndIsUsedUp() {
        exact.after("g = (k / n for n in range(1, 4))", "k = 6");
        assertEquals("11", exact.answer("sum(g)"));
        assertEquals("0", exact.answer("sum(g)"));
    }

    @Test
    void aGeneratorCannotDrawOnItself() {
        assertEquals("!ValueError", exact.after("g = (sum(g) for n in [1])").answer("list(g)"));
    }

    @Test
    void printWritesValuesAsTheModeShowsThem() {
        exact.after("print('a', 1/2, [1/2, 'b'])", "print(1, 2, sep='-', end='!')");
        python.after("print('a', Fraction(1, 2), [Fraction(1, 2), 'b'])");
        assertEquals("a 1/2 [1/2, b]\n1-2!", exact.printed());
        assertEquals("a 1/2 [Fraction(1, 2), 'b']\n", python.printed());
    }

    @Test
    void importsBindNames() {
        python.after(
                "import math as m, numbers",
                "from fractions import Fraction as F",
                "from numbers import (Real, Rational as Q,)",
                "from decimal import *");
        assertEquals(
                "(3, True, False, 'ROUND_UP')",
                python.answer("m.floor(F(7, 2)), isinstance(1, Q), Real == Q, ROUND_UP"));
    }

    @Test
    void importingAllOfMathReplacesPowAsInPython() {
        assertEquals("8", python.answer("pow(2, 3)"));
        assertEquals(
                "(8.0, 6)",
                python.after("from math import *", "from fractions import *").answer("pow(2, 3), gcd(12, -18)"));
    }

    @Test
    void rationalLiteralsApplyToLaterLines() {
        assertEquals("(0.1, 0.25)", python.answer("0.1, 1/4"));
        python.after("from __future__ import division, rational_literals");
        assertEquals("(Fraction(3, 10), Fraction(1, 4), 0.1, 6)", python.answer("0.1 + 0.2, 1/4, 0.1e0, 5^3"));
    }

    @Test
    void onlyLiteralsWhoseValueWouldChangeAreWarnedOf() {
        TestSession warning = new TestSession(new Settings(Settings.PYTHON, DigitLimit.DEFAULT_MAX_DIGITS, true, 0));
        warning.after("[0.5 + 1.1 + 1.1e0 + 0.1j + 2. for n in range(3)]");
        warning.after("from __future__ import rational_literals", "0.3");
        assertEquals(
                List.of("8: 1.1 would change its value under rational_literals; write 1.1e0 to keep the float"),
                warning.warnings());
        assertEquals(List.of(), python.after("1.1").warnings());
    }

    @ParameterizedTest
    @CsvSource({
        "4/2, int",
        "1/2, Fraction",
        "1e0, float",
        "1j, complex",
        "Decimal(1), Decimal",
        "1 < 2, bool",
        "mixed(1), str",
        "[], list",
        "(), tuple",
        "convergents(3/2)[0], int"
    })
    void aResultNamesItsType(String line, String type) {
        assertEquals(type, exact.session().execute(line).orElseThrow().typeName());
    }

    @Test
    void aResultGivesItsNumberAndCanBeWrittenAnotherWay() {
        assertEquals(
                Optional.of(Fraction.of(1, 2)),
                exact.session().execute("0.5").orElseThrow().number());
        Result list = exact.session().execute("[1/2, (3,), True]").orElseThrow();
        assertEquals(Optional.empty(), list.number());
        assertEquals("[0.50, (3.00,), True]", list.text(number -> number.format(".2f")));
    }

    @Test
    void namesAndAttributesAreOfferedForCompletion() {
        Session session = exact.after("rate = 1/3").session();
        assertTrue(session.names().containsAll(List.of("rate", "sqrt", "Fraction", "round_to", "math", "for")));
        assertTrue(session.attributesOf("math").containsAll(List.of("pi", "floor", "hypot")));
        assertTrue(session.attributesOf("rate.numerator").contains("bit_length"));
        assertFalse(session.attributesOf("rate").contains("bit_length"));
        assertTrue(session.attributesOf("").containsAll(List.of("bit_length", "hex", "limit_denominator")));
        assertEquals(Set.of(), session.attributesOf("nothing.here"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"x = sum(n for n in range(10**30))", "x = any(n < 0 for n in range(10**30))", "x = 3**10**7"})
    void anInterruptStopsTheLineAndKeepsTheVariables(String line) {
        exact.after("x = 7");
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> exact.session().execute(line));
        } finally {
            Thread.interrupted();
        }
        assertEquals("7", exact.answer("x"));
    }

    @Test
    void anInterruptIsNoticedInTheMiddleOfALoop() {
        Session session = new Session(Settings.of(Settings.EXACT), new Session.Listener() {
            @Override
            public void print(String text) {
                assertFalse(Thread.currentThread().isInterrupted(), "the loop went on to print " + text);
                Thread.currentThread().interrupt();
            }

            @Override
            public void warn(String message, int column) {
                throw new AssertionError(message);
            }
        });
        try {
            assertThrows(CancellationException.class, () -> session.execute("any(map(print, range(9)))"));
        } finally {
            Thread.interrupted();
        }
    }
}
