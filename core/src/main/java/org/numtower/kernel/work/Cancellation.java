package org.numtower.kernel.work;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Lets a thread choose that an interrupt shall stop its long computations. By default none is stopped. */
public final class Cancellation {
    private final Thread watched = Thread.currentThread();

    /** Stands in for the thread's status, which Java clears while the thread waits for others. */
    private volatile boolean interruptedWhileWaiting;

    private Cancellation() {}

    /** Runs some work that an interrupt of this thread stops, with any parts of it that other threads have taken. */
    public static <T> T enabledDuring(Supplier<T> work) {
        return WorkScope.current().with(new Cancellation()).run(work);
    }

    /** Tells whether an interrupt would stop the work on this thread. */
    public static boolean isEnabled() {
        return WorkScope.current().cancellation() != null;
    }

    /** Throws {@link CancellationException} if cancellation is enabled and its thread is interrupted. */
    public static void check() {
        Cancellation enabled = WorkScope.current().cancellation();
        if (enabled != null && (enabled.interruptedWhileWaiting || enabled.watched.isInterrupted())) {
            throw new CancellationException("the computation was interrupted");
        }
    }

    /** Lets the other threads see an interrupt that ended this thread's wait, and so cleared its status. */
    static void holdInterrupt() {
        setInterruptedWhileWaiting(true);
    }

    /** Gives this thread its status back, when it has done waiting. */
    static void restoreInterrupt() {
        Thread.currentThread().interrupt();
        setInterruptedWhileWaiting(false);
    }

    private static void setInterruptedWhileWaiting(boolean value) {
        Cancellation enabled = WorkScope.current().cancellation();
        if (enabled != null && enabled.watched.equals(Thread.currentThread())) {
            enabled.interruptedWhileWaiting = value;
        }
    }
}
