package org.numtower.cli.shell;

import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.session.Failure;
import org.numtower.formula.session.Result;
import org.numtower.formula.session.Session;

/** Runs lines in one session, wherever they come from, and reports what comes of each. */
final class Calculator implements AutoCloseable {
    private final Session session;
    private final Diagnostics diagnostics;
    private final Report report;
    private final Progress progress;
    private final VectorLoader vectors = VectorLoader.watching();
    private final boolean goesOnAfterErrors;

    private Line running = new Line(null, 0, "");
    private @Nullable String hint;

    Calculator(Options options, Channel out, Channel err) {
        diagnostics = new Diagnostics(err);
        report = options.has(Option.JSON)
                ? new JsonReport(out, options.form())
                : new TextReport(out, diagnostics, options.form());
        progress = new Progress(err, Progress.DELAY);
        goesOnAfterErrors = options.has(Option.JSON);
        session = new Session(options.settings(), new SideOutput());
    }

    Session session() {
        return session;
    }

    /** Returns the advice that the last line had for a person. */
    Optional<String> hint() {
        return Optional.ofNullable(hint);
    }

    boolean goesOnAfterErrors() {
        return goesOnAfterErrors;
    }

    /**
     * Runs a line and returns whether it succeeded.
     *
     * @throws CancellationException if the thread is interrupted; the variables are kept
     */
    boolean run(Line line) {
        running = line;
        hint = null;
        try {
            answer(line);
            return true;
        } catch (Failure e) {
            report.failed(line, e);
        } catch (OutOfMemoryError e) {
            report.failed(line, Failure.outOfMemory());
        } catch (CancellationException | UncheckedIOException notOfThisLine) {
            throw notOfThisLine;
        } catch (RuntimeException e) {
            // A fault of ours should cost the user one line, not the rest of a batch or the prompt's variables.
            report.failed(line, new Failure("SystemError", "this is a bug in Numtower: " + e));
        }
        return false;
    }

    @Override
    public void close() {
        progress.close();
        vectors.close();
    }

    private void answer(Line line) {
        Optional<Result> result;
        String text;
        progress.start();
        vectors.lineStarted();
        try {
            result = session.execute(line.text());
            text = result.isPresent() ? report.render(result.get()) : "";
        } finally {
            vectors.lineEnded();
            progress.stop();
        }
        if (result.isPresent()) {
            report.answered(line, result.get().typeName(), text);
            if (hint != null && result.get().hasExactReals()) {
                // Whoever asked for digits must learn that some are a float's, at the prompt or not.
                report.advise(hint);
                hint = null;
            }
        } else {
            report.finished(line);
        }
    }

    /** Takes what a line writes while it runs, keeping it clear of the progress row. */
    private final class SideOutput implements Session.Listener {
        @Override
        public void print(String text) {
            progress.stop();
            report.printed(text);
            if (text.endsWith("\n")) {
                progress.start();
            }
        }

        @Override
        public void warn(String message, int column) {
            progress.stop();
            diagnostics.warning(running, message, column);
            progress.start();
        }

        @Override
        public void hint(String advice) {
            hint = advice;
        }
    }
}
