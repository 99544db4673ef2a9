package org.numtower.kernel.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinTask;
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

    /** Waits for another thread's share of the work to end, and lets it see an interrupt that comes meanwhile. */
    static void await(ForkJoinTask<?> share) {
        try {
            share.get();
        } catch (InterruptedException e) {
            setInterruptedWhileWaiting(true);
            share.quietlyJoin();
            Thread.currentThread().interrupt();
            setInterruptedWhileWaiting(false);
        } catch (ExecutionException e) {
            throw new IllegalStateException("a share of the work failed", e.getCause());
        }
    }

    private static void setInterruptedWhileWaiting(boolean value) {
        Cancellation enabled = WorkScope.current().cancellation();
        if (enabled != null && enabled.watched.equals(Thread.currentThread())) {
            enabled.interruptedWhileWaiting = value;
        }
    }
}
