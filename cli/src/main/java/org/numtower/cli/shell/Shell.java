package org.numtower.cli.shell;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.numtower.formula.session.Failure;

/** One run of the calculator: reads the options, feeds it lines from where they say, and gives the exit status. */
public final class Shell {
    private static final int SUCCESS = 0;
    private static final int FAILURE = 1;
    private static final int WRONG_CALL = 2;

    private final InputStream in;
    private final Channel out;
    private final Channel err;
    private final Terminals terminals;

    private int status = SUCCESS;

    /** Prepares one run on these streams. */
    public Shell(InputStream in, OutputStream out, OutputStream err, Terminals terminals) {
        this.in = in;
        this.out = new Channel(out, terminals.output(), terminals.colour());
        this.err = new Channel(err, terminals.error(), terminals.colour());
        this.terminals = terminals;
    }

    /** Does what the arguments ask and returns the exit status. */
    public int run(List<String> arguments) {
        try {
            perform(new Options(arguments));
        } catch (UsageException e) {
            fail(WRONG_CALL, String.valueOf(e.getMessage()));
        } catch (DataFiles.Unreadable e) {
            fail(FAILURE, String.valueOf(e.getMessage()));
        } catch (UncheckedIOException e) {
            String cause = String.valueOf(Objects.requireNonNull(e.getCause()).getMessage());
            // A reader that closes the pipe, as head does, has had all that it wants.
            if (!Channel.meansClosedPipe(cause)) {
                fail(FAILURE, "cannot write the output: " + cause);
            }
        } catch (OutOfMemoryError e) {
            fail(FAILURE, Failure.outOfMemory().getMessage());
        }
        return status;
    }

    /** Returns the name and the version, which the jar's manifest holds. */
    static String version() {
        return "numtower "
                + Objects.requireNonNullElse(Shell.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    private void perform(Options options) throws UsageException, DataFiles.Unreadable {
        if (options.has(Option.HELP)) {
            out.write(Usage.text());
        } else if (options.has(Option.VERSION)) {
            out.write(version(), "\n");
        } else if (isInteractive(options)) {
            prompt(options, variables(options));
        } else {
            Map<String, ?> variables = variables(options);
            try (Calculator calculator = new Calculator(options, out, err)) {
                calculator.session().bind(variables);
                if (options.expressions().isEmpty()) {
                    runFile(calculator, new InputFile(options.file()));
                } else {
                    runExpressions(calculator, options.expressions());
                }
            }
        }
    }

    private Map<String, ?> variables(Options options) throws UsageException, DataFiles.Unreadable {
        return options.has(Option.CSV) || options.has(Option.VARS) ? DataFiles.read(options, in, err) : Map.of();
    }

    private boolean isInteractive(Options options) {
        boolean hasWork = options.has(Option.FILE) || !options.expressions().isEmpty();
        return !hasWork && !options.has(Option.JSON) && terminals.input() && terminals.output();
    }

    private void prompt(Options options, Map<String, ?> variables) {
        try {
            Prompt.runOnSystemTerminal(options, variables, terminals.colour(), err);
        } catch (IOException e) {
            fail(FAILURE, "cannot use the terminal: " + e.getMessage());
        }
    }

    private void runExpressions(Calculator calculator, List<String> expressions) {
        long number = 0;
        for (String expression : expressions) {
            for (String text : Line.split(expression)) {
                if (!runLine(calculator, new Line(null, ++number, text))) {
                    return;
                }
            }
        }
    }

    private void runFile(Calculator calculator, InputFile file) {
        try (InputStream opened = file.open()) {
            LineInput input = new LineInput(opened == null ? in : opened);
            long number = 0;
            String text = input.next();
            while (text != null && runLine(calculator, new Line(file.name(), ++number, text))) {
                text = input.next();
            }
        } catch (IOException e) {
            fail(e instanceof CharConversionException ? FAILURE : WRONG_CALL, file.cannotRead(e));
        }
    }

    /** Returns whether to go on to the next line. */
    private boolean runLine(Calculator calculator, Line line) {
        if (calculator.run(line)) {
            return true;
        }
        status = FAILURE;
        return calculator.goesOnAfterErrors();
    }

    private void fail(int newStatus, String message) {
        status = newStatus;
        try {
            err.write("numtower: ", message, "\n");
        } catch (UncheckedIOException e) {
            // With standard error gone too, the status is all that can be said.
        }
    }
}
