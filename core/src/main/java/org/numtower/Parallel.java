package org.numtower;

import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.numtower.kernel.work.Forks;

/**
 * Lends more cores to a computation. Outside {@link #call}, arithmetic runs on the calling thread alone: the library
 * starts no thread of its own.
 */
public final class Parallel {
    private Parallel() {}

    /**
     * Runs some work on this thread, and lets its arithmetic hand parts of huge products, divisions, conversions to and
     * from text, and tree sums and products to a pool. That begins to pay at some hundred thousand digits. The results
     * are the same as without it, and {@link Interruptible#call} stops the parts too.
     *
     * <p>This thread takes parts as well, and never waits for the pool to start one. So if the pool is busy, cannot add a
     * thread or is shut down, the work only takes longer.
     *
     * @param <T> the type of the result
     * @param pool the pool, whose parallelism is the number of threads that work at once, this one included
     * @param work the work to run
     * @return its result
     * @throws java.util.concurrent.CancellationException if {@code shutdownNow} drops a task that the work had
     *     queued, and the work has more parts to hand out
     */
    public static <T> T call(ForkJoinPool pool, Supplier<T> work) {
        return Forks.lentDuring(Objects.requireNonNull(pool, "pool"), work);
    }
}
