package org.numtower.cli.shell;

import org.jspecify.annotations.Nullable;
import org.numtower.Vectorization;

/**
 * Brings in the vector kernel once a line has proved long. Naming its module to the JVM would slow every start and
 * print a warning, so it is loaded late, through an internal method that the jar's manifest opens.
 */
final class VectorLoader implements Runnable, AutoCloseable {
    private static final long TICK_MILLIS = 50;
    private static final String KERNEL = "org.numtower.kernel.";

    private final Thread thread = new Thread(this, "vector loader");
    private final Thread worker = Thread.currentThread();

    /** A new object for each line that runs, and null between lines. */
    private volatile @Nullable Object line;

    private VectorLoader() {}

    static VectorLoader watching() {
        VectorLoader loader = new VectorLoader();
        loader.thread.setDaemon(true);
        loader.thread.start();
        return loader;
    }

    void lineStarted() {
        line = new Object();
    }

    void lineEnded() {
        line = null;
    }

    @Override
    public void run() {
        try {
            Object seen;
            do {
                seen = line;
                Thread.sleep(TICK_MILLIS);
            } while (seen == null || !seen.equals(line) || !isOnLongNumbers(worker.getStackTrace()));
            loadModule();
            Vectorization.warmUp();
        } catch (InterruptedException | OutOfMemoryError e) {
            // The calculator has closed, or its line has filled the heap and will say so.
        }
    }

    /** A line that is long only for its many short numbers, as a column's sum is, would lose the compiler to the warm-up. */
    static boolean isOnLongNumbers(StackTraceElement[] stack) {
        for (StackTraceElement frame : stack) {
            String name = frame.getClassName();
            if (name.startsWith(KERNEL) && !name.startsWith(KERNEL + "limbs.") && !name.startsWith(KERNEL + "work.")) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private static void loadModule() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException notThisJvm) {
            // The scalar kernel gives the same answers.
        }
    }
}
