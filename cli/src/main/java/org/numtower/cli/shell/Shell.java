package org.numtower.cli.shell;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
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

    private void perform(Options options) {
        if (options.has(Option.HELP)) {
            out.write(Usage.text());
        } else if (options.has(Option.VERSION)) {
            out.write(version(), "\n");
        } else if (isInteractive(options)) {
            prompt(options);
        } else {
            try (Calculator calculator = new Calculator(options, out, err)) {
                if (options.expressions().isEmpty()) {
                    runFile(calculator, options.file());
                } else {
                    runExpressions(calculator, options.expressions());
                }
            }
        }
    }

    private boolean isInteractive(Options options) {
        boolean hasWork = options.has(Option.FILE) || !options.expressions().isEmpty();
        return !hasWork && !options.has(Option.JSON) && terminals.input() && terminals.output();
    }

    private void prompt(Options options) {
        try {
            Prompt.runOnSystemTerminal(options, terminals.colour(), err);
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

    private void runFile(Calculator calculator, String file) {
        boolean piped = file.equals("-");
        String source = piped ? "standard input" : file;
        try (InputStream opened = piped ? null : open(file)) {
            LineInput input = new LineInput(opened == null ? in : opened);
            long number = 0;
            String text = input.next();
            while (text != null && runLine(calculator, new Line(source, ++number, text))) {
                text = input.next();
            }
        } catch (IOException e) {
            fail(
                    e instanceof CharConversionException ? FAILURE : WRONG_CALL,
                    "cannot read " + source + ": " + reason(e));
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

    private static InputStream open(String file) throws IOException {
        try {
            Path path = Path.of(file);
            if (Files.isDirectory(path)) {
                throw new IOException("it is a folder, not a file");
            }
            return Files.newInputStream(path);
        } catch (InvalidPathException e) {
            throw new IOException("this system or locale does not allow that name", e);
        }
    }

    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(e instanceof FileSystemException system ? system.getReason() : e.getMessage());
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
