package org.numtower.kernel.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Spreads independent parts of a computation over the pool that the caller has lent. With no pool they run in order on
 * this thread. Waking another thread takes tens of microseconds, so a part should be worth several times that.
 */
public final class Forks {
    private final WorkScope scope = WorkScope.current();
    private final int count;
    private final IntConsumer part;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private Forks(int count, IntConsumer part) {
        this.count = count;
        this.part = part;
    }

    /** Runs some work that may hand parts of itself to a pool. */
    public static <T> T lentDuring(ForkJoinPool pool, Supplier<T> work) {
        return WorkScope.current().with(pool).run(work);
    }

    /** Returns how many threads can work at once, which is 1 if no pool is lent. */
    public static int width() {
        ForkJoinPool pool = WorkScope.current().pool();
        return pool == null ? 1 : pool.getParallelism();
    }

    /** Returns the results of the parts from 0 up to {@code count - 1}, which run as in {@link #forEach}. */
    public static <T> List<T> map(int count, IntFunction<T> part) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        forEach(count, i -> results.set(i, part.apply(i)));
        List<T> list = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            list.add(results.get(i));
        }
        return list;
    }

    /**
     * Runs the parts from 0 up to {@code count - 1}. If one throws, no more are started, and this throws the same once
     * those under way have ended.
     */
    public static void forEach(int count, IntConsumer part) {
        ForkJoinPool pool = WorkScope.current().pool();
        if (pool == null || count < 2 || pool.getParallelism() < 2) {
            for (int i = 0; i < count; i++) {
                part.accept(i);
            }
        } else {
            new Forks(count, part).runIn(pool);
        }
    }

    // Only a thread of the pool takes other parts while it waits, so a caller from outside leaves all to the pool.
    private void runIn(ForkJoinPool pool) {
        if (pool.equals(ForkJoinTask.getPool())) {
            shareOut(pool);
        } else {
            try {
                Cancellation.await(pool.submit(() -> shareOut(pool)));
            } catch (RejectedExecutionException shutDown) {
                takeParts();
            }
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw (RuntimeException) thrown;
        }
        // A wait also ends when the pool cancels a share, whose parts may not have run, or may be running still.
        if (finished.get() < count) {
            throw new CancellationException("the lent pool was stopped");
        }
    }

    private void shareOut(ForkJoinPool pool) {
        List<ForkJoinTask<?>> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(count, pool.getParallelism()); i++) {
            helpers.add(ForkJoinTask.adapt(this::takeParts).fork());
        }
        takeParts();
        for (int i = helpers.size() - 1; i >= 0; i--) {
            Cancellation.await(helpers.get(i));
        }
    }

    private void takeParts() {
        try {
            scope.run(() -> {
                for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                    part.accept(i);
                    finished.incrementAndGet();
                }
                return this;
            });
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }
}
