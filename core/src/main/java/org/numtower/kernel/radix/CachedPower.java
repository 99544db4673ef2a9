package org.numtower.kernel.radix;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.powers.Powers;

/**
 * The cache of exact powers of ten. 10^n is kept as 5^n, since a shift supplies the twos. Work at one precision asks for
 * a few neighbouring powers again and again, so the latest are kept for as long as memory allows.
 */
public final class CachedPower {
    /** Each exponent below this has a slot of its own. */
    private static final int OWN_SLOTS = 1024;

    private static final int SHARED_SLOTS = 128;

    /** Exponents from this on take turns in a few slots, so that a stream of different ones holds little memory. */
    private static final int MIN_LONG = 8192;

    private static final int FIRST_LONG_SLOT = OWN_SLOTS + SHARED_SLOTS;
    private static final int LONG_SLOTS = 12;
    private static final AtomicInteger TURN = new AtomicInteger();
    private static final AtomicReferenceArray<@Nullable SoftReference<CachedPower>> CACHE =
            new AtomicReferenceArray<>(FIRST_LONG_SLOT + LONG_SLOTS);

    /** A reciprocal costs a division, so it is found only for a power that has been divided by this often. */
    private static final int USES_BEFORE_RECIPROCAL = 2;

    /** A power is derived from a cached one that is at most this far below it. */
    private static final int NEIGHBOURS = 8;

    private final int n;
    private final long[] fives;

    /** A race only loses a count. */
    private int uses;

    private volatile long @Nullable [] tens;
    private volatile @Nullable Reciprocal reciprocal;

    /** The floor of {@code B^(length + 1) / 10^n}, where B is the base of limbs: it serves dividends of that length. */
    @SuppressWarnings("ArrayRecordComponent") // Naturals are never changed, and reciprocals are never compared.
    private record Reciprocal(int length, long[] value) {}

    private CachedPower(int n, long[] fives) {
        this.n = n;
        this.fives = fives;
    }

    public static CachedPower of(int n) {
        CachedPower power = cached(n);
        if (power == null) {
            power = new CachedPower(n, computeFives(n));
            CACHE.set(
                    n < MIN_LONG ? slot(n) : FIRST_LONG_SLOT + Math.floorMod(TURN.getAndIncrement(), LONG_SLOTS),
                    new SoftReference<>(power));
        }
        return power;
    }

    private static int slot(int n) {
        return n < OWN_SLOTS ? n : OWN_SLOTS + n % SHARED_SLOTS;
    }

    private static @Nullable CachedPower cached(int n) {
        if (n < MIN_LONG) {
            return cachedIn(slot(n), n);
        }
        CachedPower power = null;
        for (int i = 0; i < LONG_SLOTS && power == null; i++) {
            power = cachedIn(FIRST_LONG_SLOT + i, n);
        }
        return power;
    }

    private static @Nullable CachedPower cachedIn(int index, int n) {
        SoftReference<CachedPower> slot = CACHE.get(index);
        CachedPower power = slot == null ? null : slot.get();
        return power != null && power.n == n ? power : null;
    }

    private static long[] computeFives(int n) {
        for (int gap = 1; gap <= Math.min(n, NEIGHBOURS); gap++) {
            CachedPower below = cached(n - gap);
            if (below != null) {
                return Multiplication.multiply(below.fives, Powers.pow(Naturals.of(5), gap));
            }
        }
        return Powers.pow(Naturals.of(5), n);
    }

    public long[] fives() {
        return fives;
    }

    long[] tens() {
        long[] known = tens;
        if (known == null) {
            known = Naturals.shiftLeft(fives, n);
            tens = known;
        }
        return known;
    }

    public boolean isAtMost(long[] a) {
        return Naturals.compare(fives, Naturals.shiftRight(a, n)) <= 0;
    }

    /**
     * Returns {@code a / 10^n} with one limb after the point, too low by less than 4 units of that limb, for a natural
     * that is not much below this power. It returns null until a reciprocal has proved worth its cost.
     */
    public long @Nullable [] estimateQuotient(long[] a) {
        Reciprocal known = reciprocalFor(a.length);
        if (known == null) {
            return null;
        }
        // The limbs of a that are skipped are below 10^n / B, and a times what the reciprocal lacks is below 1/B too.
        // The rest of the error is the product's own.
        int skipped = Math.max(0, Limbs.count(Naturals.bitLength(fives) + n) - 2);
        return Multiplication.multiplyHigh(
                Arrays.copyOfRange(a, skipped, a.length), known.value, known.length - skipped);
    }

    private @Nullable Reciprocal reciprocalFor(int length) {
        Reciprocal known = reciprocal;
        if (known != null && known.length >= length && known.length <= length + 1) {
            return known;
        } else if (++uses <= USES_BEFORE_RECIPROCAL) {
            return null;
        }
        uses = 0;
        long[] numerator = Naturals.powerOfTwo((length + 1L) * Limbs.BITS - n);
        known = new Reciprocal(length, Division.divide(numerator, fives).quotient());
        reciprocal = known;
        return known;
    }
}
