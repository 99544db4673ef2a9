package org.numtower.kernel.work;

import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a caller has lent to a piece of work. It follows the work onto a pool's threads.
 *
 * @param cancellation the means to stop the work
 * @param pool the pool that may take parts of it
 */
record WorkScope(
        @Nullable Cancellation cancellation, @Nullable ForkJoinPool pool) {
    private static final WorkScope NOTHING = new WorkScope(null, null);
    private static final ThreadLocal<@Nullable WorkScope> CURRENT = new ThreadLocal<>();

    static WorkScope current() {
        WorkScope scope = CURRENT.get();
        return scope == null ? NOTHING : scope;
    }

    /** Runs some work on this thread, within this scope. */
    <T> T run(Supplier<T> work) {
        WorkScope outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }
}
