package org.numtower.kernel.work;

import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a caller has lent to a piece of work. It follows the work onto a pool's threads.
 *
 * @param cancellation the means to stop the work
 * @param pool the pool that may take parts of it
 * @param metering what is told of it beforehand
 */
record WorkScope(
        @Nullable Cancellation cancellation,
        @Nullable ForkJoinPool pool,
        @Nullable Metering metering) {
    private static final WorkScope NOTHING = new WorkScope(null, null, null);
    private static final ThreadLocal<@Nullable WorkScope> CURRENT = new ThreadLocal<>();

    static WorkScope current() {
        WorkScope scope = CURRENT.get();
        return scope == null ? NOTHING : scope;
    }

    WorkScope with(Cancellation other) {
        return new WorkScope(other, pool, metering);
    }

    WorkScope with(ForkJoinPool other) {
        return new WorkScope(cancellation, other, metering);
    }

    WorkScope with(Metering other) {
        return new WorkScope(cancellation, pool, other);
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
