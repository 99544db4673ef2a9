package org.numtower.formula.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a decimal context keeps from one line to the next. The answers are CPython's. */
class DecimalModuleTest {
    private final TestSession session = TestSession.python().after("from decimal import *", "c = getcontext()");

    @Test
    void theOperatorsWorkInTheContextOfTheirOwnRun() {
        session.after("getcontext().prec = 3", "c.prec += 2", "c.rounding = ROUND_UP");
        assertEquals("Decimal('0.33334')", session.answer("Decimal(1) / 3"));
        assertEquals(
                "[Decimal('-1.0001'), Decimal('1.0001')]",
                session.answer("[-Decimal('1.00001'), abs(Decimal('1.00001'))]"));
        assertEquals(
                "(Decimal('0.2'), '0.2')", session.answer("round(Decimal('0.11'), 1), format(Decimal('0.11'), '.1f')"));
        assertEquals("Decimal('1.0001E+5')", session.answer("sum([Decimal(100000), 1])"));
        assertEquals("28", TestSession.python().answer("decimal.getcontext().prec"));
    }

    @Test
    void flagsStayUntilTheyAreCleared() {
        session.after("Decimal(1) / 3", "Decimal(1) == 1.0", "Decimal(1) + 1");
        assertEquals(
                "['FloatOperation', 'Inexact', 'Rounded']",
                session.answer("[s.__name__ for s in c.flags if c.flags[s]]"));
        session.after("c.flags[Inexact] = False", "kept = c.copy()", "c.clear_flags()");
        assertEquals("(2, 0)", session.answer("sum(kept.flags.values()), sum(c.flags.values())"));
    }

    @Test
    void trapsDecideBetweenAnErrorAndAValue() {
        session.after("c.traps[Inexact] = True", "c.traps[FloatOperation] = True");
        assertEquals("!ValueError", session.answer("Decimal(1) / 3"));
        assertEquals("!TypeError", session.answer("Decimal(1) < 1.5"));
        assertEquals("(False, Decimal('0.5'))", session.answer("Decimal(1) == 1.5, Decimal.from_float(0.5)"));
        session.after("c.clear_traps()");
        assertEquals(
                "(Decimal('Infinity'), False, Decimal('NaN'), True)",
                session.answer("Decimal(1) / 0, Decimal('NaN') < 1, Decimal('x'), c.flags[InvalidOperation]"));
    }

    @Test
    void aReadyMadeContextIsCopiedAndTheDefaultOneIsTheModel() {
        session.after("setcontext(ExtendedContext)", "getcontext().prec = 2", "DefaultContext.prec = 12");
        assertEquals("(2, 9, 12)", session.answer("getcontext().prec, ExtendedContext.prec, Context().prec"));
        session.after("setcontext(c)");
        assertEquals("True", session.answer("getcontext() is c"));
        assertEquals("!AttributeError", session.answer("c.precision = 5"));
    }

    @Test
    void capitalsSetTheLetterOfAnExponent() {
        session.after("c.capitals = 0", "x = Decimal('1E+9')");
        assertEquals("(Decimal('1e+9'), '1e+9', ' 1e+9', '1E+9')", session.answer("x, str(x), f'{x:5}', f'{x:E}'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Decimal('19.99') * 1.08       | write Decimal('1.08')
            Decimal(-0.5)                 | write Decimal('-0.5')
            Decimal(1).quantize(0.01)     | write Decimal('0.01')
            Decimal('1.06') ** (1/12)     | write Decimal(1) / 12
            divmod(Decimal(1), 3 ** -100) | divide a Decimal by an integer
            """)
    void exactModeSaysWhatToWriteInPlaceOfAFraction(String line, String advice) {
        assertEquals(
                "a Decimal mixes only with Decimals and integers; " + advice,
                TestSession.exact().failure(line).getMessage());
    }
}
