package org.numtower.kernel.work;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a caller has lent to a piece of work. It follows the work onto a pool's threads.
 *
 * @param cancellation the means to stop the work
 * @param crew the threads that may take parts of it
 * @param job the split of which it is a part
 * @param metering what is told of it beforehand
 */
record WorkScope(
        @Nullable Cancellation cancellation,
        @Nullable Crew crew,
        Crew.@Nullable Job job,
        @Nullable Metering metering) {
    private static final WorkScope NOTHING = new WorkScope(null, null, null, null);
    private static final ThreadLocal<@Nullable WorkScope> CURRENT = new ThreadLocal<>();

    static WorkScope current() {
        WorkScope scope = CURRENT.get();
        return scope == null ? NOTHING : scope;
    }

    WorkScope with(Cancellation other) {
        return new WorkScope(other, crew, job, metering);
    }

    WorkScope with(Crew other) {
        return new WorkScope(cancellation, other, job, metering);
    }

    WorkScope with(Crew.Job other) {
        return new WorkScope(cancellation, crew, other, metering);
    }

    WorkScope with(Metering other) {
        return new WorkScope(cancellation, crew, job, other);
    }

    /** Runs some work on this thread, within this scope. */
    <T> T run(Supplier<T> work) {
        WorkScope outer = enter();
        try {
            return work.get();
        } finally {
            restore(outer);
        }
    }

    /** Puts this thread within this scope, and returns what to restore afterwards. */
    @Nullable
    WorkScope enter() {
        WorkScope outer = CURRENT.get();
        CURRENT.set(this);
        return outer;
    }

    static void restore(@Nullable WorkScope outer) {
        CURRENT.set(outer);
    }
}
