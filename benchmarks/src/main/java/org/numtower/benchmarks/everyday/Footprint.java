package org.numtower.benchmarks.everyday;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Measures the memory that a pass of calls takes, less that of the array which holds its results. */
public final class Footprint {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** Enough bytes to outweigh whatever else the heap gains or loses meanwhile. */
    private static final double HELD_BYTES = 48e6;

    private Footprint() {}

    /** Returns the bytes that each call of a pass allocates. */
    public static double allocated(Supplier<Object> pass, int count) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        Object results = pass.get();
        long bytes = THREADS.getCurrentThreadAllocatedBytes() - before;
        return (double) (bytes - (results instanceof Object[] ? arrayBytes(count) : 0)) / count;
    }

    /** Returns the bytes that each result of a pass keeps alive. */
    public static double retained(Supplier<Object> pass, int count) {
        long passes = (long) (HELD_BYTES / (allocated(pass, count) * count)) + 1;
        long before = liveBytes();
        Object[] held = Stream.generate(pass).limit(passes).toArray();
        try {
            return ((double) (liveBytes() - before) / held.length - (double) arrayBytes(count)) / count;
        } finally {
            Reference.reachabilityFence(held);
        }
    }

    // With compressed references, which every heap under 32 GB has.
    private static long arrayBytes(int length) {
        return (16 + 4L * length + 7) & -8;
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .map(pool -> pool.getCollectionUsage())
                .mapToLong(usage -> usage == null ? 0 : usage.getUsed())
                .sum();
    }
}
