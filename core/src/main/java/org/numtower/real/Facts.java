package org.numtower.real;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.ball.Ball;
import org.numtower.kernel.work.Metering;

/**
 * What has been found out about a recipe. Threads share these fields without a lock: each holds an immutable fact, so
 * a lost or a late write costs only time.
 *
 * <p>What a meter is charged must not depend on what was asked before it began, or is being asked on another thread.
 * So work under a meter starts with no facts about the recipes that were made outside it, and keeps its own.
 */
final class Facts {
    /** A longer ball gives way when memory is short. */
    static final int MAX_BITS_HELD_FIRMLY = 1024;

    /** Names the meter that the recipe was made under, without keeping that meter's facts alive. */
    private final @Nullable Object maker;

    /** The value, if it has been proved rational. */
    volatile @Nullable Fraction fraction;

    /** Whether {@link Rationality} could tell if the value is rational, or null if it has not tried. */
    volatile @Nullable Boolean isSettled;

    private @Nullable Memo memo;

    private record Memo(
            int bits, @Nullable Ball firm, @Nullable SoftReference<Ball> soft) {}

    /** One meter's own facts about the recipes that were made outside it. */
    private static final class Metered {
        private static final Supplier<Metered> NEW = Metered::new;

        final Object name = new Object();
        final Map<Facts, Facts> copies = new ConcurrentHashMap<>();
    }

    Facts() {
        Metered metered = metered();
        maker = metered == null ? null : metered.name;
    }

    private static @Nullable Metered metered() {
        return Metering.isEnabled() ? Metering.local(Metered.class, Metered.NEW) : null;
    }

    /** Returns the facts that the current work may use in place of these. */
    Facts visible() {
        Metered metered = metered();
        return metered == null || metered.name == maker
                ? this
                : metered.copies.computeIfAbsent(this, unused -> new Facts());
    }

    void learn(Fraction value) {
        fraction = value;
        memo = null;
    }

    /** Returns a ball that was computed with at least so many bits, if one is kept. */
    @Nullable
    Ball recall(int bits) {
        Memo kept = memo;
        if (kept == null || kept.bits < bits) {
            return null;
        }
        return kept.soft == null ? kept.firm : kept.soft.get();
    }

    void remember(Ball ball, int bits) {
        int goodFor = ball.isExact() ? Integer.MAX_VALUE : bits;
        memo = bits <= MAX_BITS_HELD_FIRMLY
                ? new Memo(goodFor, ball, null)
                : new Memo(goodFor, null, new SoftReference<>(ball));
    }
}
