package org.numtower.kernel.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Spreads independent parts of a computation over the pool that the caller has lent. With no pool they run in order on
 * this thread. Waking another thread takes tens of microseconds, so a part should be worth several times that.
 */
public final class Forks {
    private Forks() {}

    /** Runs some work that may hand parts of itself to a pool. */
    public static <T> T lentDuring(ForkJoinPool pool, Supplier<T> work) {
        return WorkScope.current().with(new Crew(pool)).run(work);
    }

    /** Returns how many threads can work at once, which is 1 if no pool is lent. */
    public static int width() {
        Crew crew = WorkScope.current().crew();
        return crew == null ? 1 : crew.size();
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
        WorkScope scope = WorkScope.current();
        Crew crew = scope.crew();
        if (crew == null || count < 2 || crew.size() < 2) {
            for (int i = 0; i < count; i++) {
                part.accept(i);
            }
        } else {
            crew.run(scope, count, part);
        }
    }
}
