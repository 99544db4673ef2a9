package org.numtower.kernel.work;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells a caller's meter of work before it starts, at the prices in {@link Steps}. The meter may throw to stop it.
 *
 * <p>A whole job, such as a sum of many terms or the digits of an exact real, charges for itself. A single operator
 * does not, since its caller can price it from the operands. What a job charges must not depend on a lent pool, a cache
 * or the processor, so that a budget gives the same verdict everywhere.
 */
public final class Metering {
    /** Until some thread has had a meter, short work need not look for one. A thread sees its own write. */
    private static boolean hasMeters;

    private final DoubleConsumer meter;
    private final @Nullable Metering outer;

    private @Nullable Map<Class<?>, Object> locals;

    private Metering(DoubleConsumer meter, @Nullable Metering outer) {
        this.meter = meter;
        this.outer = outer;
    }

    /** Runs some work under a meter, and under any that is there already. One thread at a time calls the meter. */
    public static <T> T enabledDuring(DoubleConsumer meter, Supplier<T> work) {
        Runnable disable = enable(meter);
        try {
            return work.get();
        } finally {
            disable.run();
        }
    }

    /** Puts this thread under a meter, for a caller that learns only midway that it needs one. It must run the result at its end. */
    public static Runnable enable(DoubleConsumer meter) {
        hasMeters = true;
        WorkScope scope = WorkScope.current();
        return new Disabling(scope.with(new Metering(meter, scope.metering())).enter());
    }

    private record Disabling(@Nullable WorkScope outer) implements Runnable {
        @Override
        public void run() {
            WorkScope.restore(outer);
        }
    }

    /** Tells whether there is a meter. An estimate that takes time itself is made only then. */
    public static boolean isEnabled() {
        return hasMeters && WorkScope.current().metering() != null;
    }

    /** Announces work that is about to start, which an interrupt or a meter may stop. */
    public static void charge(double steps) {
        Cancellation.check();
        Metering enabled = hasMeters ? WorkScope.current().metering() : null;
        for (; enabled != null; enabled = enabled.outer) {
            enabled.tell(steps);
        }
    }

    /**
     * Returns the innermost meter's own object of a class, which is made on first use. A job keeps there what it would
     * otherwise cache for all callers. There must be a meter.
     */
    public static <T> T local(Class<T> type, Supplier<T> maker) {
        return Objects.requireNonNull(WorkScope.current().metering()).own(type, maker);
    }

    private synchronized <T> T own(Class<T> type, Supplier<T> maker) {
        if (locals == null) {
            locals = new HashMap<>();
        }
        T local = type.cast(locals.get(type));
        if (local == null) {
            local = maker.get();
            locals.put(type, local);
        }
        return local;
    }

    private synchronized void tell(double steps) {
        meter.accept(steps);
    }
}
