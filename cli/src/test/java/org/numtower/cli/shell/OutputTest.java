package org.numtower.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numtower.cli.Main;

class OutputTest {
    private static final Terminals SCREEN = new Terminals(false, true, true, false);
    private static final String SHORTENED = "(shortened; print(_) shows it all)";

    @Test
    void anErrorShowsItsKindLineAndCaretAndStopsAFile() {
        String message = """
                standard input, line 3: ZeroDivisionError: division by zero
                  2 + 1/0
                       ^
                """;
        assertEquals(new Run(1, "1\n", message), Run.piping("1\n\n2 + 1/0\n3\n"));
    }

    @Test
    void anErrorStopsTheArgumentsToo() {
        assertEquals(new Run(1, "1\n", "ZeroDivisionError: division by zero\n  1/0\n   ^\n"), Run.of("1", "1/0", "2"));
    }

    @Test
    void theCaretAllowsForTabsWideCharactersAndMarks() {
        Line line = new Line(null, 1, "\t'数😀e\u0301'/0");
        assertEquals("   '数😀e\u0301'/0", line.excerpt(8));
        assertEquals(2 + 1 + 1 + 2 + 2 + 1 + 1, line.padding(8).length());
        assertEquals("   ", new Line(null, 1, "(").padding(2));
    }

    @Test
    void aLongLineIsCutAroundTheCaret() {
        List<String> rows = Run.of("1+".repeat(5000) + "1/0" + "+1".repeat(5000))
                .err()
                .lines()
                .toList();
        assertTrue(rows.get(1).matches("  …[1+]{60}/0[1+]{58}…"), rows.get(1));
        assertEquals(rows.get(1).indexOf('/'), rows.get(2).indexOf('^'));
    }

    @Test
    void jsonHasAnObjectForEachValueOrErrorAndGoesOn() {
        String objects = """
                {"line":1,"type":"Fraction","value":"7/12"}
                {"line":2,"error":"ZeroDivisionError","message":"division by zero","column":2}
                {"line":5,"type":"int","value":"4"}
                """;
        assertEquals(new Run(1, objects, ""), Run.piping("1/3 + 0.25\n1/0\nx = 4\n# note\nx\n", "--json"));
    }

    @Test
    void jsonEscapesStrings() {
        String escapes = "\\\"\\\\\\n\\t\\r\\u0000\\u001f\\u0085\\u2028\\ud800";
        assertEquals(
                Run.showing("{\"line\":1,\"type\":\"str\",\"value\":\"" + escapes + " ½😀\"}"),
                Run.of("--json", "'" + escapes + " ½😀'"));
    }

    @Test
    void jsonHoldsPrintedTextInTheLinesObject() {
        assertEquals(
                Run.showing(
                        "{\"line\":1,\"type\":\"str\",\"value\":\"a 1/2\"}",
                        "{\"line\":2,\"type\":\"list\",\"value\":\"1\\n[None]\"}"),
                Run.of("--json", "print('a', 1/2)", "[print(1)]"));
    }

    @Test
    void aMatrixIsAlignedOnATerminalInExactMode() {
        assertEquals(Run.showing("[[ -2,    1],", " [3/2, -1/2]]"), onScreen("inverse([[1, 2], [3, 4]])"));
        assertEquals(Run.showing("[[10], [2]]"), onScreen("--python", "[[10], [2]]"));
        assertEquals(Run.showing("[[10], [2]]"), onScreen("'[[10], [2]]'"));
    }

    @Test
    void jsonFollowsTheFormAndIgnoresATerminal() {
        assertEquals(
                Run.showing("{\"line\":1,\"type\":\"Fraction\",\"value\":\"1 1/2\"}"),
                onScreen("--json", "--as", "mixed", "3/2"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    7/12         | 7/12 = 0.58(3)
                    -1/8         | -1/8 = -0.125
                    1/97         | 1/97 ≈ 0.010309278350515463918
                    10**40 / 3   | 10000000000000000000000000000000000000000/3 ≈ 3.3333333333333333333e+39
                    6/2          | 3
                    sqrt(2)      | ≈ 1.4142135623730951
                    [1/2, 1e0]   | [1/2, 1.0]
                    """)
    void aTerminalAddsTheDecimal(String expression, String shown) {
        assertEquals(Run.showing(shown), onScreen(expression));
    }

    @Test
    void underDigitsATerminalMarksWhatWentThroughAFloat() {
        String mark = "(this went through a float, which has only about 16 digits)";
        assertEquals(
                Run.showing("≈ 0.8427", "≈ 0.8427007929497149", mark, "≈ 2j", mark),
                onScreen("--digits", "5", "erf(1)", "erf(1e0)", "cmath.sqrt(-4)"));
        assertEquals(
                Run.showing(
                        "[3.1416, 1/2]",
                        "[3.1416, 0.5]",
                        "(some of this went through a float, which has only about 16 digits)"),
                onScreen("--digits", "5", "[pi, 1/2]", "[pi, 5e-1]"));
        assertEquals(Run.showing("0.500", mark), onScreen("--digits", "5", "--format", ".3f", "5e-1"));
        String text = onScreen("--digits", "50", "format(float(pi), '.40f')").out();
        assertTrue(text.matches("3\\.\\d{40}\n\\(a float has only about 16 digits.*\n"), text);
        assertEquals(Run.showing("0.5"), Run.of("--digits", "5", "5e-1"));
    }

    @Test
    void pythonModeAndChosenFormsAddNothing() {
        assertEquals(Run.showing("0.5", "Fraction(1, 3)"), onScreen("--python", "1/2", "Fraction(1, 3)"));
        assertEquals(Run.showing("1/3"), onScreen("--as", "fraction", "1/3"));
        assertEquals(Run.showing("1/3"), Run.on(new Terminals(true, false, true, true), new byte[0], "1/3"));
    }

    @Test
    void aTerminalShortensHugeNumbersButAPipeAndPrintDoNot() {
        String digits = BigInteger.TWO.pow(10_000).toString();
        String ends = digits.substring(0, 20) + "…" + digits.substring(digits.length() - 20);
        assertEquals(Run.showing("-" + ends + " (3,011 digits)", SHORTENED), onScreen("-2**10000"));
        assertEquals(
                Run.showing("1/" + ends + " (3,011 digits) ≈ 5.0123727492064520093e-3011", SHORTENED),
                onScreen("2**-10000"));
        assertEquals(Run.showing("9".repeat(1000)), onScreen("10**1000 - 1"));
        assertEquals(Run.showing(digits), onScreen("print(2**10000)"));
        assertEquals(Run.showing(digits), Run.of("2**10000"));
    }

    @Test
    void aTerminalCutsALongListBetweenItems() {
        String shown = onScreen("[n for n in range(10000)]").out();
        assertTrue(shown.matches("\\[0, 1, (\\d\\d?, ){40,99}…(, 99\\d\\d){9,30}, 9999]\n.*\n"), shown);
    }

    @Test
    void colourNeedsATerminalAndTheUsersLeave() {
        Run coloured = Run.on(Terminals.of(false, true, false, Map.of("NO_COLOR", "")), new byte[0], "1/2", "1/0");
        assertEquals("1/2 \033[36m= 0.5\033[0m\n", coloured.out());
        assertFalse(coloured.err().contains("\033"), coloured.err());
        assertFalse(Terminals.of(true, true, true, Map.of("NO_COLOR", "1")).colour());
        assertFalse(Terminals.of(true, true, true, Map.of("TERM", "dumb")).colour());
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() {
        assertEquals(new Run(0, "", ""), withOutputFailing("Broken pipe", "1", "1/0"));
        assertEquals(new Run(0, "", ""), withOutputFailing("Broken pipe", "print(1)", "1/0"));
    }

    @Test
    void anyOtherFailureToWriteIsReported() {
        assertEquals(
                new Run(1, "", "numtower: cannot write the output: No space left on device\n"),
                withOutputFailing("No space left on device", "1"));
    }

    @Test
    void runningOutOfMemoryOrMeetingABugCostsOnlyThatLine() throws UsageException {
        StringWriter shown = new StringWriter() {
            @Override
            public void write(String text, int offset, int length) {
                switch (text) {
                    case "1" -> throw new OutOfMemoryError();
                    case "2" -> throw new IllegalStateException("oops");
                    default -> super.write(text, offset, length);
                }
            }
        };
        Channel channel = new Channel(shown, false, false);
        try (Calculator calculator = new Calculator(new Options(List.of()), channel, channel)) {
            for (String text : List.of("x = 3", "1", "2", "x")) {
                calculator.run(new Line(null, 1, text));
            }
        }
        String expected = "(?s)LimitError: out of memory.*JAVA_OPTS.*\nSystemError: .*oops.*\n3\n";
        assertTrue(shown.toString().matches(expected), shown.toString());
    }

    private static Run onScreen(String... arguments) {
        return Run.on(SCREEN, new byte[0], arguments);
    }

    private static Run withOutputFailing(String cause, String... arguments) {
        OutputStream out = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(cause);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(List.of(arguments), InputStream.nullInputStream(), out, err);
        return new Run(status, "", err.toString(UTF_8));
    }
}
