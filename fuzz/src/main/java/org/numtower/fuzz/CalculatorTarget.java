package org.numtower.fuzz;

import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CancellationException;
import org.numtower.formula.builtin.Output;
import org.numtower.formula.eval.Mode;
import org.numtower.formula.eval.Result;
import org.numtower.formula.eval.Session;
import org.numtower.formula.eval.Settings;
import org.numtower.formula.syntax.CalculatorException;

/**
 * In both modes, each line gives a value or a {@link CalculatorException}. A line may rightly compute for hours, so a
 * slow one is interrupted, as by Ctrl-C; one that then fails to stop is a finding.
 */
public final class CalculatorTarget {
    private static final int MAX_DIGITS = 5000;
    private static final long PATIENCE_MILLISECONDS = 200;
    private static final Timer TIMER = new Timer(true);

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
            for (Mode mode : Mode.values()) {
                Session session = new Session(new Settings(mode, MAX_DIGITS, mode == Mode.PYTHON), Output.NONE);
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
        } catch (CalculatorException e) {
            Checks.require(e.column() >= 1 && e.column() <= line.length() + 1, "column outside the line");
        }
    }
}
