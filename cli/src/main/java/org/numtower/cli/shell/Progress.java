package org.numtower.cli.shell;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;
import org.numtower.cli.shell.Channel.Style;

/** Shows on a terminal that a long computation is still running, in one row that is rubbed out when it ends. */
final class Progress implements AutoCloseable {
    static final Duration DELAY = Duration.ofSeconds(2);

    private static final long TICK_MILLIS = 125;
    private static final String SPINNER = "|/-\\";

    private final Channel err;
    private final Duration delay;
    private final @Nullable Timer timer;

    private String task = "working";
    private boolean working;
    private long startNanos;
    private int shownWidth;

    /** Does nothing, and starts no thread, unless the channel is a terminal. */
    Progress(Channel err, Duration delay) {
        this.err = err;
        this.delay = delay;
        this.timer = err.isTerminal() ? new Timer("progress", true) : null;
        if (timer != null) {
            timer.schedule(new Tick(), TICK_MILLIS, TICK_MILLIS);
        }
    }

    synchronized void start() {
        working = true;
        startNanos = System.nanoTime();
    }

    /** Says what the work has come to, in place of the word "working". */
    synchronized void describe(String stage) {
        task = stage + ",";
    }

    /** Leaves the row blank, and nothing is drawn until the next {@link #start}. */
    synchronized void stop() {
        working = false;
        if (shownWidth > 0) {
            // Spaces work where escape codes do not. Two more cover the "^C" that the terminal may have echoed.
            err.write("\r", " ".repeat(shownWidth + 2), "\r");
            shownWidth = 0;
        }
    }

    @Override
    public void close() {
        if (timer != null) {
            timer.cancel();
        }
    }

    private synchronized void draw() {
        Duration elapsed = Duration.ofNanos(System.nanoTime() - startNanos);
        if (working && elapsed.compareTo(delay) >= 0) {
            char spinner = SPINNER.charAt((int) (elapsed.toMillis() / TICK_MILLIS % SPINNER.length()));
            String row = spinner + " " + task + " for " + elapsed.toSeconds() + " s; Ctrl-C stops it";
            shownWidth = row.length();
            err.write("\r", err.paint(Style.FAINT, row));
        }
    }

    private final class Tick extends TimerTask {
        @Override
        public void run() {
            try {
                draw();
            } catch (OutOfMemoryError e) {
                cancel(); // The computation has filled the heap, and its own thread will say so.
            }
        }
    }
}
