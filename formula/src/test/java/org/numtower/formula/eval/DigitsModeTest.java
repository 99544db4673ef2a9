package org.numtower.formula.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.numtower.formula.session.Session;
import org.numtower.formula.session.Settings;

/** The {@code digits} line. Its functions are in the case files. */
class DigitsModeTest {
    @Test
    void aVariableIsShownToTheLatestSetting() {
        TestSession calculator = TestSession.exact().after("digits 3", "x = pi");
        assertEquals("3.14", calculator.answer("x"));
        assertEquals(
                "3.14159265358979323846264338328", calculator.after("digits 30").answer("x"));
        calculator.after("digits 0");
        assertEquals("(3.1415926535897932385, 3.141592653589793)", calculator.answer("x, pi"));
    }

    @Test
    void aBadCountLeavesTheSetting() {
        TestSession calculator = TestSession.exact().after("digits 3");
        assertEquals("!LimitError", calculator.answer("digits 10000001"));
        assertEquals("2.72", calculator.answer("e"));
    }

    @Test
    void pythonModeKeepsItsFloatsAndGainsExactRoots() {
        TestSession calculator = TestSession.python().after("digits 5");
        assertEquals("(1.4142, 1.4142135623730951, 0.5)", calculator.answer("2 ** Fraction(1, 2), 2 ** 0.5, 2 ** -1"));
        assertEquals("Fraction(1, 3)", calculator.answer("math.sqrt(Fraction(1, 9))"));
    }

    @Test
    void onlyAFloatThatShowsMoreDigitsThanItHasGetsAHint() {
        List<String> hinted = new ArrayList<>();
        List<String> lines = List.of(
                "f'{sqrt(2):.30f}'",
                "'%.20e' % pi",
                "format(1e23, 'f')",
                "format(pi, '.16e')",
                "format(5e-1, '.50f')",
                "format(1e-30, '.35f')",
                "format(1/3, '.50f')");
        for (String line : lines) {
            Session.Listener output = new Session.Listener() {
                @Override
                public void print(String text) {}

                @Override
                public void warn(String message, int column) {}

                @Override
                public void hint(String advice) {
                    hinted.add(line);
                }
            };
            new Session(Settings.of(Settings.EXACT), output).execute(line);
        }
        assertEquals(lines.subList(0, 3), hinted);
    }
}
