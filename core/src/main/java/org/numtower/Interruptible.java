package org.numtower;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.numtower.kernel.work.Cancellation;

/**
 * Makes long computations stop when their thread is interrupted. Outside {@link #call}, arithmetic ignores
 * interrupts, as {@code BigInteger}'s does.
 */
public final class Interruptible {
    private Interruptible() {}

    /**
     * Runs some work on this thread. Arithmetic on huge values within it checks for an interrupt as it goes.
     *
     * @param <T> the type of the result
     * @param work the work to run
     * @return its result
     * @throws CancellationException if the arithmetic finds the thread interrupted; the thread's status stays set
     */
    public static <T> T call(Supplier<T> work) {
        return Cancellation.enabledDuring(work);
    }
}
