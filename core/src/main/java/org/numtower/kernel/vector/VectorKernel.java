package org.numtower.kernel.vector;

import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether the vector loops are used. Both kernels give the same results, so it may change its mind between
 * any two operations.
 *
 * <p>Loading and compiling the loops takes most of a second, which a short program must not pay. So the scalar
 * kernel starts, and the time that it takes over work that vectors could do is counted. A fixed share of that goes, in
 * small steps, to finding out what the JVM supports and to a {@link JitWarmUp}. Vectors take over when that is done.
 */
public final class VectorKernel {
    /** The scalar work that comes before the first step. */
    private static final long FIRST_STEP_NANOS = 350_000_000;

    /** After that, this much scalar work pays for a nanosecond of steps. */
    private static final int WORK_PER_STEP = 5;

    /** The clock is read after about this much work. */
    private static final long READING_NANOS = 500_000;

    private static final int MAX_UNDERESTIMATE = 8;

    private enum Stage {
        UNKNOWN,
        NO_MODULE,
        HAS_MODULE,
        HAS_COMPILER,
        WARMING_UP,
        READY,
        UNSUPPORTED
    }

    private static final ReentrantLock STEPPING = new ReentrantLock();

    // Only a thread that holds the lock changes these. Another may read an old value, which delays the switch.
    private static boolean isReady;
    private static boolean isSettled;
    private static Stage stage = Stage.UNKNOWN;
    private static long spentNanos;
    private static @Nullable JitWarmUp jitWarmUp;

    // Threads change these with no lock. An update that is lost does no harm.
    private static long scalarNanos;
    private static long estimatedNanos;
    private static long lastReading = System.nanoTime();

    private VectorKernel() {}

    /** Tells whether vectors are in use now. */
    public static boolean isReady() {
        return isReady;
    }

    /**
     * Tells whether vectors shall do some work. If not, the time that the scalar kernel takes over it is counted. The
     * estimate of that may be rough: it only tells when to read the clock, and how much of the time can have been ours.
     */
    public static boolean shouldVectorize(long estimate) {
        if (!isSettled) {
            estimatedNanos += estimate;
            if (estimatedNanos >= READING_NANOS) {
                scalarNanos += Math.min(System.nanoTime() - lastReading, MAX_UNDERESTIMATE * estimatedNanos);
                estimatedNanos = 0;
                isReadyFor(0);
                lastReading = System.nanoTime();
            }
        }
        return isReady;
    }

    /** Tells whether vectors shall do some work that would take at least so long, which can pay for them by itself. */
    public static boolean isReadyFor(long nanos) {
        if (!isSettled && isStepDue(nanos) && STEPPING.tryLock()) {
            try {
                while (!isSettled && isStepDue(nanos)) {
                    step();
                }
            } finally {
                STEPPING.unlock();
            }
        }
        return isReady;
    }

    private static boolean isStepDue(long comingNanos) {
        return scalarNanos + comingNanos >= FIRST_STEP_NANOS + WORK_PER_STEP * spentNanos;
    }

    /** Tells whether vectors are in use, or will be once there is enough work. */
    public static boolean isSupported() {
        return advanceTo(Stage.WARMING_UP);
    }

    /** Brings vectors into use now, and tells whether that could be done. */
    public static boolean warmUp() {
        return advanceTo(Stage.READY);
    }

    private static boolean advanceTo(Stage goal) {
        STEPPING.lock();
        try {
            // An application may have loaded the module since.
            if (stage == Stage.NO_MODULE) {
                enter(Stage.UNKNOWN);
            }
            while (!isSettled && stage.compareTo(goal) < 0) {
                step();
            }
            return isReady || !isSettled;
        } finally {
            STEPPING.unlock();
        }
    }

    private static void step() {
        long start = System.nanoTime();
        try {
            enter(
                    switch (stage) {
                        case UNKNOWN -> VectorSupport.hasModule() ? Stage.HAS_MODULE : Stage.NO_MODULE;
                        case HAS_MODULE -> VectorSupport.hasCompiler() ? Stage.HAS_COMPILER : Stage.UNSUPPORTED;
                        case HAS_COMPILER -> VectorSupport.hasWideVectors() ? Stage.WARMING_UP : Stage.UNSUPPORTED;
                        default -> advanceWarmUp();
                    });
        } catch (LinkageError incubatorHasChanged) {
            enter(Stage.UNSUPPORTED);
        }
        spentNanos += System.nanoTime() - start;
    }

    private static Stage advanceWarmUp() {
        if (jitWarmUp == null) {
            jitWarmUp = new JitWarmUp();
        }
        if (jitWarmUp.advance()) {
            return Stage.READY;
        }
        return jitWarmUp.isHopeless() ? Stage.UNSUPPORTED : Stage.WARMING_UP;
    }

    private static void enter(Stage next) {
        stage = next;
        isReady = next == Stage.READY;
        isSettled = isReady || next == Stage.NO_MODULE || next == Stage.UNSUPPORTED;
    }
}
