package org.numtower.kernel.vector;

import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.vector.JitWarmUp.Group;

/**
 * Decides whether the vector loops are used. Both kernels give the same results, so it may change its mind between
 * any two operations.
 *
 * <p>Loading and compiling the loops takes most of a second, which a short program must not pay. So the scalar
 * kernel starts, and the time that it takes over work that vectors could do is counted. A fixed share of that goes, in
 * small steps, to finding out what the JVM supports and to a {@link JitWarmUp}. The loops come into use in two groups.
 * The one that has had more work comes first, and the time that it saves then pays for the other.
 */
public final class VectorKernel {
    /**
     * The scalar work that comes before the first step. The first few steps load the JDK's classes, which takes about
     * 150 ms and cannot be done in smaller parts.
     */
    private static final long FIRST_STEP_NANOS = 1_300_000_000;

    /** This much work pays for a nanosecond of steps. It leaves a margin, since the compiler slows a shared core too. */
    private static final int WORK_PER_STEP = 8;

    /** The clock is read after about this much work. */
    private static final long READING_NANOS = 500_000;

    /** A thread that waits for the loops leaves its core to the compiler for this long between steps. */
    private static final long PAUSE_NANOS = 1_000_000;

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
    private static boolean isFftReady;
    private static boolean isSettled;
    private static Stage stage = Stage.UNKNOWN;
    private static long spentNanos;
    private static @Nullable JitWarmUp jitWarmUp;

    // Threads change these with no lock. An update that is lost does no harm.
    private static long workNanos;
    private static long estimatedNanos;
    private static long fftLeadNanos;
    private static long lastReading = System.nanoTime();

    private VectorKernel() {}

    /** Tells whether the quadratic algorithms use vectors now. */
    public static boolean isReady() {
        return isReady;
    }

    /** Tells whether the FFT uses vectors now. */
    public static boolean isFftReady() {
        return isFftReady;
    }

    /**
     * Tells whether vectors shall do some quadratic work, and counts the time that it takes. The estimate of that may be
     * rough: it only tells when to read the clock, and how much of the time can have been ours.
     */
    public static boolean shouldVectorize(long estimate) {
        if (!isSettled) {
            fftLeadNanos -= estimate;
            count(estimate);
        }
        return isReady;
    }

    /** Counts the time that a transform takes, given such an estimate. */
    public static void countTransform(long estimate) {
        if (!isSettled) {
            fftLeadNanos += estimate;
            count(estimate);
        }
    }

    private static void count(long estimate) {
        estimatedNanos += estimate;
        if (estimatedNanos >= READING_NANOS) {
            workNanos += Math.min(System.nanoTime() - lastReading, MAX_UNDERESTIMATE * estimatedNanos);
            estimatedNanos = 0;
            if (isStepDue() && STEPPING.tryLock()) {
                try {
                    while (isStepDue()) {
                        step(fftLeadNanos > 0 ? Group.FFT : Group.COLUMNS);
                    }
                } finally {
                    STEPPING.unlock();
                }
            }
            lastReading = System.nanoTime();
        }
    }

    private static boolean isStepDue() {
        return !isSettled && workNanos >= Math.max(FIRST_STEP_NANOS, WORK_PER_STEP * spentNanos);
    }

    /**
     * Tells whether vectors shall do some quadratic work that cannot change kernels on the way, and would take at least
     * so long. If that is long enough to repay the whole warm-up, it is done now.
     */
    public static boolean isReadyFor(long nanos) {
        if (!isSettled && nanos >= FIRST_STEP_NANOS && STEPPING.tryLock()) {
            try {
                while (!isSettled && !isReady) {
                    stepAndPause(Group.COLUMNS);
                }
            } finally {
                STEPPING.unlock();
            }
        }
        return isReady;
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
                stepAndPause(Group.FFT);
            }
            return stage == Stage.READY || !isSettled;
        } finally {
            STEPPING.unlock();
        }
    }

    private static void stepAndPause(Group wanted) {
        step(wanted);
        LockSupport.parkNanos(PAUSE_NANOS);
    }

    private static void step(Group wanted) {
        long start = System.nanoTime();
        try {
            enter(
                    switch (stage) {
                        case UNKNOWN -> VectorSupport.hasModule() ? Stage.HAS_MODULE : Stage.NO_MODULE;
                        case HAS_MODULE -> VectorSupport.hasCompiler() ? Stage.HAS_COMPILER : Stage.UNSUPPORTED;
                        case HAS_COMPILER -> VectorSupport.hasWideVectors() ? Stage.WARMING_UP : Stage.UNSUPPORTED;
                        default -> advanceWarmUp(wanted);
                    });
        } catch (LinkageError incubatorHasChanged) {
            enter(Stage.UNSUPPORTED);
        }
        spentNanos += System.nanoTime() - start;
    }

    // A group that has been started is finished before the other.
    private static Stage advanceWarmUp(Group wanted) {
        JitWarmUp warmUp = jitWarmUp == null ? new JitWarmUp(wanted) : jitWarmUp;
        jitWarmUp = warmUp;
        if (!warmUp.advance()) {
            return warmUp.isHopeless() ? Stage.UNSUPPORTED : Stage.WARMING_UP;
        }
        isReady |= warmUp.group() == Group.COLUMNS;
        isFftReady |= warmUp.group() == Group.FFT;
        if (isReady && isFftReady) {
            return Stage.READY;
        }
        jitWarmUp = new JitWarmUp(isReady ? Group.FFT : Group.COLUMNS);
        return Stage.WARMING_UP;
    }

    private static void enter(Stage next) {
        stage = next;
        isSettled = next == Stage.READY || next == Stage.NO_MODULE || next == Stage.UNSUPPORTED;
    }
}
