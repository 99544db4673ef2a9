package org.numtower.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Times pieces of work against each other in this JVM. */
public final class Stopwatch {
    private static final double BATCH_SECONDS = 0.002;

    /** Keeps the compiler from dropping work whose result is not used. */
    static volatile @Nullable Object sink;

    private Stopwatch() {}

    /**
     * Returns the seconds that one call of each takes in its best batch. They take turns, so that a disturbance falls
     * on all, first for the warm-up and then for the seconds that count. Each is called at least once.
     */
    public static double[] race(double warmUp, double seconds, List<Supplier<?>> entrants) {
        double[] best = new double[entrants.size()];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        long start = System.nanoTime();
        do {
            for (int i = 0; i < best.length; i++) {
                best[i] = Math.min(best[i], time(entrants.get(i), (int) (BATCH_SECONDS / Math.max(best[i], 1e-9)) + 1));
            }
        } while (System.nanoTime() - start < (warmUp + seconds) * 1e9);
        return best;
    }

    /** Returns the middle one of some times, or the mean of the middle two. */
    static double median(List<Double> times) {
        List<Double> sorted = times.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    private static double time(Supplier<?> work, int calls) {
        Object[] results = new Object[Math.min(calls, 16)];
        long start = System.nanoTime();
        for (int i = 0; i < calls; i++) {
            results[i & 15] = work.get();
        }
        long elapsed = System.nanoTime() - start;
        sink = results;
        return elapsed / 1e9 / calls;
    }
}
