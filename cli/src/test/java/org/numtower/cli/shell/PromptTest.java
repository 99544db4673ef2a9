package org.numtower.cli.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jline.terminal.Size;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.numtower.formula.session.Help;
import org.numtower.formula.session.Settings;

/** Types at the prompt through an in-memory terminal, and reads what appears. */
class PromptTest {
    private static final String CTRL_C = "\003";
    private static final String CTRL_D = "\004";
    private static final String CTRL_P = "\020";
    private static final String ENDLESS = "sum(n % 2 for n in range(10**15))";
    private static final long PATIENCE_SECONDS = 60;

    @TempDir
    Path home;

    private ByteArrayOutputStream screen;
    private LineDisciplineTerminal terminal;
    private FutureTask<Void> running;
    private int read;

    @BeforeEach
    void start() throws Exception {
        startOn(Size.of(100, 50));
    }

    private void startOn(Size size) throws Exception {
        screen = new ByteArrayOutputStream();
        read = 0;
        terminal = new LineDisciplineTerminal("test", "xterm", screen, UTF_8);
        terminal.setSize(size);
        Channel err = new Channel(OutputStream.nullOutputStream(), true, false);
        Prompt prompt = new Prompt(terminal, new Options(List.of()), false, err);
        running = new FutureTask<>(() -> prompt.run(home.resolve("history").toString(), Map.of()), null);
        Thread thread = new Thread(running);
        thread.setDaemon(true);
        thread.start();
        await(">>> ");
    }

    @AfterEach
    void leave() throws Exception {
        type(CTRL_D);
        running.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        terminal.close();
    }

    @Test
    void showsTheDecimalAndGoesOnAfterAnError() throws Exception {
        assertEquals("7/12 = 0.58(3)", enter("1/3 + 0.25"));
        assertEquals("ZeroDivisionError: division by zero\n  1/0\n   ^", enter("1/0"));
        assertEquals("7", enter("_ * 12"));
    }

    @Test
    void aFloatAskedForTooManyPlacesPointsToDigits() throws Exception {
        assertEquals("1.414", enter("format(sqrt(2), '.3f')"));
        assertTrue(enter("format(sqrt(2), '.30f')").matches("1.414213562373095145474621858739\n\\(.*'digits 50'.*"));
        enter("digits 5");
        assertEquals("1.414213562373095048801688724210", enter("format(sqrt(2), '.30f')"));
        assertEquals("≈ 1.4142", enter("sqrt(2)"));
        assertEquals("2/3 = 0.(6)", enter("sqrt(2)^2 / 3"));
    }

    @Test
    void leavesExclamationMarksAndBackslashesAlone() throws Exception {
        assertEquals("True", enter("1 !=2"));
        assertEquals("3", enter("len('a\\nb')"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1+factori\t(4) | 25",
                "math.isq\t(17) | 4",
                "pri_\t*2 | 3",
                "(pri_ce).denom\t*1 | 2",
                "pri_ce.numer\t*1 | 3"
            })
    void tabCompletesNamesAndMethods(String keys, String answer) throws Exception {
        enter("pri_ce = 1.5");
        assertEquals(answer, enter(keys));
    }

    @Test
    void completionListsHaveNoColourWhereItIsOff() throws Exception {
        type("simplest\t");
        await("simplest_within");
        type(CTRL_C);
        await(">>> ");
        assertFalse(screen.toString(UTF_8).matches("(?s).*\033\\[[\\d;]*[349]\\dm.*"), screen.toString(UTF_8));
    }

    @Test
    void historyOutlivesTheRun() throws Exception {
        enter("6 * 7");
        leave();
        start();
        assertEquals("42", enter(CTRL_P));
    }

    @Test
    void aHistoryCutInsideACharacterKeepsItsGoodLines() throws Exception {
        leave();
        Files.write(home.resolve("history"), "1:6 * 7\n2:1Â".getBytes(ISO_8859_1));
        start();
        assertEquals("42", enter(CTRL_P));
    }

    @Test
    void aTerminalThatReportsNoSizeEchoesWhatIsTypedAndKeepsItsSize() throws Exception {
        leave();
        startOn(Size.of(0, 0));
        type("6 * 7");
        await("6 * 7");
        assertEquals("42", enter(""));
        type("exit\r");
        running.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        assertEquals(0, terminal.getColumns());
    }

    @Test
    void ctrlCDropsTheLineBeingTyped() throws Exception {
        type("123");
        await("123");
        type(CTRL_C);
        await(">>> ");
        assertEquals("4", enter("4"));
    }

    @Test
    void longWorkShowsProgressAndCtrlCStopsItKeepingTheVariables() throws Exception {
        enter("x = 5");
        type("x = " + ENDLESS + "\r");
        await("Ctrl-C stops it");
        type(CTRL_C);
        await("Stopped");
        await(">>> ");
        assertEquals("5", enter("x"));
    }

    @Test
    void aPasteRunsLineByLine() throws Exception {
        assertTrue(enter("\033[200~x = 2\rx + 1\rx + 2\033[201~").endsWith("3\n4"), screen.toString(UTF_8));
    }

    @Test
    void aLineCopiedWithItsPromptSignRuns() throws Exception {
        assertEquals("2", enter(">>> 1 + 1"));
    }

    @Test
    void helpShowsExamplesWithTheirAnswers() throws Exception {
        assertTrue(enter("help").matches("(?s).*1/3 \\+ 0.25 +7/12 = 0.58\\(3\\).*"), screen.toString(UTF_8));
        assertTrue(enter("help functions").matches("(?s).* factorial\\s.*"), screen.toString(UTF_8));
        String page = enter("help gcd");
        assertTrue(
                page.contains(new Help(Settings.EXACT).find("gcd").orElseThrow().example()), page);
        assertEquals(page, enter("help(math.gcd)"));
        assertTrue(enter("help simplest_").contains("simplest_between"), screen.toString(UTF_8));
        assertEquals("No help on zebra; help functions lists the names.", enter("help zebra"));
    }

    @ParameterizedTest
    @CsvSource({Settings.EXACT, Settings.BUSINESS})
    void everyHelpPageShowsItsExampleWithAnAnswer(String mode) {
        PromptHelp help = new PromptHelp(new Channel(Writer.nullWriter(), true, false), mode, 80);
        assertTrue(help.on("").startsWith("Examples, in " + mode + " mode"), help.on(""));
        for (Help.Topic topic : new Help(mode).topics()) {
            String page = help.on(topic.name());
            assertTrue(page.matches("(?s).*" + Pattern.quote(topic.example()) + " +\\S.*"), page);
        }
    }

    @Test
    void exitLeaves() throws Exception {
        type("exit\r");
        running.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        assertFalse(text().substring(read).contains(">>>"), text());
    }

    /** Enters a line and returns what appears between it and the next prompt. */
    private String enter(String keys) throws Exception {
        type(keys + "\r");
        await("\n");
        String shown = await(">>> ");
        return shown.substring(0, Math.max(0, shown.lastIndexOf('\n')));
    }

    private void type(String keys) throws IOException {
        terminal.processInputBytes(keys.getBytes(UTF_8));
    }

    /** Waits for the text to appear, and returns what came before it since the last wait. */
    private String await(String expected) throws InterruptedException {
        for (long waited = 0; waited < PATIENCE_SECONDS * 1000; waited += 5) {
            int at = text().indexOf(expected, read);
            if (at >= 0) {
                String before = text().substring(read, at);
                read = at + expected.length();
                return before;
            }
            Thread.sleep(5);
        }
        return fail("never saw " + expected + " in " + text());
    }

    private String text() {
        return screen.toString(UTF_8).replaceAll("\033(\\[[?\\d;]*[a-zA-Z]|[=>])|\r", "");
    }
}
