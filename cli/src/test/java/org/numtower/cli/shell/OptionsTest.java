package org.numtower.cli.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OptionsTest {
    @Test
    void argumentsRunInOrderInOneSession() {
        assertEquals(Run.showing("7/12", "23", "-1/2"), Run.of("1/3 + 0.25", "pow(38, -1, 97)", "-1/2"));
        assertEquals(Run.showing("6", "7"), Run.of("x = 2\ny = 3", "", "x * y", "_ + 1"));
    }

    @ParameterizedTest
    @CsvSource({"-1/2, -1/2", "-floor(2.5), -2", "-hash(3), -3", "--5, 5", "-(2), -2", "-.5, -1/2", "--x, 4", "-x, -4"})
    void anExpressionMayStartWithAMinusSign(String expression, String value) {
        assertEquals(Run.showing(value), Run.of("x = 4", expression));
        assertEquals(Run.showing(value), Run.of("x = 4", expression, "--as", "fraction"));
    }

    @Test
    void afterTwoDashesAllAreExpressions() {
        assertEquals(Run.showing("-2", "3"), Run.of("f = 2", "json = 3", "--", "-f", "--json"));
    }

    @Test
    void theLastValueOfAnOptionCountsAndMayStartWithADash() {
        assertEquals(Run.showing("  7"), Run.of("--format", "x", "--format", "-3", "7"));
    }

    @Test
    void pythonModeGivesPythonsAnswers() {
        assertEquals(
                Run.showing("0.30000000000000004", "Fraction(1, 3)"),
                Run.of("0.1 + 0.2", "--python", "Fraction(1, 3)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --as=fraction    | 3.5             | 7/2
                    --as=decimal     | 7/12            | 0.58(3)
                    --as=mixed       | -7/2            | -3 1/2
                    --as=mixed       | 4               | 4
                    --as=mixed       | 3.5e0           | 3.5
                    --as=decimal     | [1/4, (1/3, 2)] | [0.25, (0.(3), 2)]
                    --as=decimal     | 1 < 2           | True
                    --format=.3f     | 2/3             | 0.667
                    --format=,.2f    | 10**23          | 100,000,000,000,000,000,000,000.00
                    --format=#x      | 255             | 0xff
                    --format=.1%     | [1/8, 2e0]      | [12.5%, 200.0%]
                    --format=.1f     | 1j              | 0.0+1.0j
                    --format=.1f     | str(1/3)        | 1/3
                    """)
    void aFormAppliesToEachNumberOfAResult(String option, String expression, String text) {
        assertEquals(Run.showing(text), Run.of(option, expression));
        assertEquals(Run.showing(text), Run.of(option.split("=")[0], option.split("=")[1], expression));
    }

    @Test
    void inPythonModeAnIntIsFormattedThroughAFloat() {
        assertEquals(Run.showing("99999999999999991611392"), Run.of("--python", "--format", ".0f", "10**23"));
    }

    @Test
    void aFormThatDoesNotSuitTheValueIsAnErrorOfThatLine() {
        assertFails(1, "ValueError", Run.of("--format", "x", "1/3"));
        assertFails(1, "LimitError", Run.of("--format", ".10000001f", "1/3"));
        assertFails(1, "--format .50f", Run.of("--as", "decimal", "1/1000003"));
    }

    @Test
    void maxDigitsBoundsAResult() {
        assertEquals(Run.showing("9".repeat(10)), Run.of("--max-digits", "10", "9999999999"));
        assertFails(1, "LimitError", Run.of("--max-digits", "10", "10**20"));
        assertFails(1, "LimitError", Run.of("--max-digits", "1,000", "10**2000"));
    }

    @Test
    void warningsGoToStandardErrorAndDoNotFailTheRun() {
        Run run = Run.of("--python", "--warn-literals", "0.5 + 0.1");
        assertEquals(0, run.status());
        assertEquals("0.6\n", run.out());
        assertTrue(run.err().matches("Warning: .*0\\.1e0.*\n  0\\.5 \\+ 0\\.1\n {8}\\^\n"), run.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --pyhton 1               | unknown option --pyhton; did you mean --python?
                    --verbose                | unknown option --verbose
                    -f                       | -f needs a value
                    1 --as                   | --as needs a value
                    --json=yes 1             | takes no value
                    --as roman 1             | fraction, decimal or mixed, not 'roman'
                    --format %.2f 1          | --format takes a Python format spec
                    --as mixed --format d 1  | not both
                    -f a.txt 1               | not both
                    -f a.txt -f b.txt        | one file
                    --max-digits 0 1         | positive whole number
                    --max-digits many 1      | positive whole number
                    --max-digits 1,5 1       | positive whole number
                    """)
    void aWrongCallNamesItsFault(String call, String message) {
        assertFails(2, message, Run.of(call.split(" ")));
    }

    @Test
    void helpLeadsWithExamplesThatAreRight() {
        String help = Run.of("--help").out();
        assertEquals(help, Run.of("-h").out());
        List<MatchResult> examples = Pattern.compile("(?m)^  numtower (.*?) {2,}(\\S+)$")
                .matcher(help.substring(0, help.indexOf("Usage:")))
                .results()
                .toList();
        assertEquals(5, examples.size(), help);
        for (MatchResult example : examples) {
            String[] arguments = Pattern.compile("'([^']*)'|\\S+")
                    .matcher(example.group(1))
                    .results()
                    .map(word -> word.group(1) == null ? word.group() : word.group(1))
                    .toArray(String[]::new);
            assertEquals(Run.showing(example.group(2)), Run.of(arguments), example.group());
        }
    }

    @ParameterizedTest
    @EnumSource(Option.class)
    void theHelpAndTheManualListEachOption(Option option) throws IOException {
        String help = Run.of("--help").out();
        String manual = Files.readString(Path.of("../docs/calculator.md"));
        for (String name : option.names()) {
            assertTrue(help.substring(help.indexOf("Options:")).contains(" " + name), help);
            assertTrue(manual.substring(manual.indexOf("## Options")).contains("`" + name), name);
        }
    }

    @Test
    void versionNamesTheProgram() {
        Run run = Run.of("--version");
        assertTrue(run.status() == 0 && run.out().matches("numtower \\S+\n"), run.toString());
    }

    private static void assertFails(int status, String message, Run run) {
        assertTrue(run.status() == status && run.out().isEmpty() && run.err().contains(message), run.toString());
    }
}
