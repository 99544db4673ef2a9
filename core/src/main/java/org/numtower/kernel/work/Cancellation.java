package org.numtower.kernel.work;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Lets a thread choose that an interrupt shall stop its long computations. By default none is stopped. */
public final class Cancellation {
    private static final ThreadLocal<Boolean> ENABLED = new ThreadLocal<>();

    private Cancellation() {}

    /** Runs some work with cancellation enabled on this thread. */
    public static <T> T enabledDuring(Supplier<T> work) {
        if (isEnabled()) {
            return work.get();
        }
        ENABLED.set(true);
        try {
            return work.get();
        } finally {
            ENABLED.remove();
        }
    }

    public static boolean isEnabled() {
        return ENABLED.get() != null;
    }

    /** Throws {@link CancellationException} if this thread is interrupted and has enabled cancellation. */
    public static void check() {
        if (Thread.currentThread().isInterrupted() && isEnabled()) {
            throw new CancellationException("the computation was interrupted");
        }
    }
}
