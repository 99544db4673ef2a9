package org.numtower.fuzz;

import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CancellationException;
import org.numtower.formula.session.Failure;
import org.numtower.formula.session.Result;
import org.numtower.formula.session.Session;
import org.numtower.formula.session.Settings;

/**
 * In each mode, each line gives a value or a {@link Failure}. A line may rightly compute for hours, so a
 * slow one is interrupted, as by Ctrl-C; one that then fails to stop is a finding.
 */
public final class CalculatorTarget {
    private static final int MAX_DIGITS = 5000;
    private static final long PATIENCE_MILLISECONDS = 200;
    private static final Timer TIMER = new Timer(true);

    private static final Session.Listener SILENT = new Session.Listener() {
        @Override
        public void print(String text) {}

        @Override
        public void warn(String message, int column) {}
    };

    private CalculatorTarget() {}

    /** Runs one input. */
    public static void fuzzerTestOneInput(byte[] input) {
        String text = Checks.text(input);
        Thread worker = Thread.currentThread();
        TimerTask interruption = new TimerTask() {
            @Override
            public void run() {
                worker.interrupt();
            }
        };
        TIMER.schedule(interruption, PATIENCE_MILLISECONDS);
        try {
            for (String mode : List.of(Settings.EXACT, Settings.PYTHON, Settings.BUSINESS)) {
                Session session = new Session(new Settings(mode, MAX_DIGITS, mode.equals(Settings.PYTHON), 0), SILENT);
                text.lines().forEach(line -> execute(session, line));
            }
        } catch (CancellationException expected) {
            // The line stopped when it was asked to.
        } finally {
            interruption.cancel();
            Thread.interrupted();
        }
    }

    private static void execute(Session session, String line) {
        try {
            session.execute(line).ifPresent(Result::text);
        } catch (Failure e) {
            Checks.require(e.column() >= 1 && e.column() <= line.length() + 1, "column outside the line");
        }
    }
}
