package org.numtower.cli.shell;

import java.io.IOError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.Signals;
import org.numtower.cli.shell.Channel.Style;

/** The interactive prompt. Only this class, {@link Completion} and {@link HistoryFile} load JLine. */
final class Prompt {
    private static final List<String> EXIT_COMMANDS = List.of("exit", "quit", "exit()", "quit()");
    private static final String SIGN = ">>>";
    private static final String HISTORY_FILE = ".numtower_history";
    private static final int ASSUMED_COLUMNS = 80;
    private static final int ASSUMED_ROWS = 24;

    /** JLine logs stack traces where it falls back, as for an unknown terminal. A logger lives while it is held. */
    private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

    private final Terminal terminal;
    private final Options options;
    private final boolean colour;
    private final Channel out;
    private final Channel err;

    /** Errors go to {@code err} if that is a file or a pipe, and else to the terminal. */
    Prompt(Terminal terminal, Options options, boolean colour, Channel err) {
        this.terminal = terminal;
        this.options = options;
        this.colour = colour;
        this.out = new Channel(terminal.writer(), true, colour);
        this.err = err.isTerminal() ? out : err;
    }

    static void runOnSystemTerminal(Options options, Map<String, ?> variables, boolean colour, Channel err)
            throws IOException {
        JLINE_LOG.setLevel(Level.OFF);
        String home = Optional.ofNullable(System.getenv("HOME")).orElse(System.getProperty("user.home"));
        try (Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .encoding(StandardCharsets.UTF_8)
                .graphemeCluster(false) // Asking the terminal about it would swallow what is typed meanwhile.
                .build()) {
            if (isDumb(terminal)) {
                // As in an editor's shell window. JLine takes no signals there, so Ctrl-C would end the program.
                Signals.register("INT", () -> terminal.raise(Terminal.Signal.INT));
            }
            new Prompt(terminal, options, colour, err).run(home + "/" + HISTORY_FILE, variables);
        } catch (IOError e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static boolean isDumb(Terminal terminal) {
        return terminal.getType().startsWith(Terminal.TYPE_DUMB);
    }

    /** Reads and answers lines until Ctrl-D or {@code exit}. */
    void run(String historyFile, Map<String, ?> variables) {
        Thread worker = Thread.currentThread();
        terminal.handle(Terminal.Signal.INT, signal -> worker.interrupt());
        // JLine draws nothing on a screen of no size, which serial consoles and some containers report.
        Size reported = Size.of(terminal.getSize());
        boolean unsized = (reported.getColumns() == 0 || reported.getRows() == 0) && !isDumb(terminal);
        if (unsized) {
            terminal.setSize(Size.of(ASSUMED_COLUMNS, ASSUMED_ROWS));
        }
        try (Calculator calculator = new Calculator(options, out, err)) {
            calculator.session().bind(variables);
            LineReader reader = reader(new Completion(calculator.session()), historyFile);
            out.write(out.paint(Style.FAINT, greeting()), "\n");
            boolean open = true;
            while (open) {
                open = readAndAnswer(reader, calculator);
            }
        } finally {
            if (unsized && terminal.getColumns() == ASSUMED_COLUMNS && terminal.getRows() == ASSUMED_ROWS) {
                terminal.setSize(reported);
            }
        }
    }

    private String greeting() {
        return Shell.version() + ", " + options.settings().mode() + " mode. Type help for examples; Ctrl-D leaves.";
    }

    private LineReader reader(Completion completion, String historyFile) {
        LineReaderBuilder builder = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(completion)
                .completer(completion)
                .history(new HistoryFile(historyFile))
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "... ")
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true) // != and \n mean what they do in Python
                .option(LineReader.Option.CASE_INSENSITIVE, true) // Completion has chosen the candidates.
                .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
                .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false);
        if (!colour) {
            builder.variable(LineReader.COMPLETION_STYLE_STARTING, "bold"); // A plain style means cyan to JLine.
        }
        return builder.build();
    }

    /** Returns whether to go on. */
    private boolean readAndAnswer(LineReader reader, Calculator calculator) {
        try {
            Thread.interrupted(); // Forgets a Ctrl-C that has been served, or that came too late.
            return answer(reader.readLine(out.paint(Style.ACCENT, SIGN) + " "), calculator);
        } catch (UserInterruptException lineDropped) {
            return true;
        } catch (EndOfFileException e) {
            return false;
        } catch (CancellationException e) {
            err.write("\r", err.paint(Style.WARNING, "Stopped"), "; the variables are kept.\n");
            return true;
        }
    }

    /** Runs what was entered, which is several lines after a paste, up to the first error. */
    private boolean answer(String entry, Calculator calculator) {
        for (String row : Line.split(entry)) {
            String text = row.startsWith(SIGN) ? row.substring(SIGN.length()) : row; // as copied from a transcript
            if (EXIT_COMMANDS.contains(text.strip())) {
                return false;
            }
            Optional<String> subject = PromptHelp.subjectOf(text);
            if (subject.isPresent()) {
                out.write(new PromptHelp(out, options.settings().mode(), terminal.getColumns()).on(subject.get()));
            } else if (!calculator.run(new Line(null, 1, text))) {
                break;
            } else {
                calculator.hint().ifPresent(hint -> out.write(out.paint(Style.FAINT, "(" + hint + ")"), "\n"));
            }
        }
        return true;
    }
}
