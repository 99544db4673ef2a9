package org.numtower.decimal;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.powers.Powers;

/**
 * A power of ten, 10^n, kept as 5^n, since a shift supplies the twos. Work at one precision asks for a few neighbouring
 * powers again and again, so the latest are kept for as long as memory allows.
 */
final class CachedPower {
    private static final int SLOTS = 128;
    private static final AtomicReferenceArray<@Nullable SoftReference<CachedPower>> CACHE =
            new AtomicReferenceArray<>(SLOTS);

    /** A reciprocal costs a division, so it is found only for a power that has been divided by this often. */
    private static final int USES_BEFORE_RECIPROCAL = 2;

    /** A power is derived from a cached one that is at most this far below it. */
    private static final int NEIGHBOURS = 8;

    private final int n;
    private final long[] fives;

    /** The length of 10^n. */
    private final int limbs;

    /** A race only loses a count. */
    private int uses;

    private volatile @Nullable Reciprocal reciprocal;

    /** The floor of {@code B^(length + 1) / 10^n}, where B is the base of limbs: it serves dividends of that length. */
    @SuppressWarnings("ArrayRecordComponent") // Naturals are never changed, and reciprocals are never compared.
    private record Reciprocal(int length, long[] value) {}

    private CachedPower(int n, long[] fives) {
        this.n = n;
        this.fives = fives;
        limbs = Limbs.count(Naturals.bitLength(fives) + n);
    }

    static CachedPower of(int n) {
        CachedPower power = cached(n);
        if (power == null) {
            power = new CachedPower(n, computeFives(n));
            CACHE.set(n % SLOTS, new SoftReference<>(power));
        }
        return power;
    }

    private static @Nullable CachedPower cached(int n) {
        SoftReference<CachedPower> slot = CACHE.get(n % SLOTS);
        CachedPower power = slot == null ? null : slot.get();
        return power != null && power.n == n ? power : null;
    }

    private static long[] computeFives(int n) {
        for (int gap = 1; gap <= Math.min(n, NEIGHBOURS); gap++) {
            CachedPower below = cached(n - gap);
            if (below != null) {
                return Multiplication.multiply(below.fives, Tens.word(gap) >> gap);
            }
        }
        return Powers.pow(Naturals.of(5), n);
    }

    long[] fives() {
        return fives;
    }

    boolean isAtMost(long[] a) {
        return Naturals.compare(fives, Naturals.shiftRight(a, n)) <= 0;
    }

    /** Divides by this power a natural that is not much below it. */
    Truncation truncate(long[] a) {
        // Every multiple of the power, and of its half, has this many twos. An estimate could not tell those apart.
        boolean mayBeExact = Naturals.trailingZeros(a) >= n - 1;
        Reciprocal known = mayBeExact ? null : reciprocalFor(a.length);
        Truncation estimate = known == null ? null : estimate(a, known);
        if (estimate != null) {
            return estimate;
        }
        Division.Result halves = Division.divide(Naturals.shiftRight(a, n - 1), fives);
        int half = Naturals.testBit(halves.quotient(), 0) ? LostFraction.HALF : LostFraction.NONE;
        boolean isExact = mayBeExact && halves.remainder().length == 0;
        return new Truncation(
                Naturals.shiftRight(halves.quotient(), 1), isExact ? half : half | LostFraction.BELOW_HALF);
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

    // The limbs of a that are skipped are below 10^n / B, and a times what the reciprocal lacks is below 1/B too. With
    // the product's own error, the first limb after the point is too low by less than 4, which rarely leaves any doubt.
    private @Nullable Truncation estimate(long[] a, Reciprocal known) {
        int skipped = Math.max(0, limbs - 2);
        long[] top = Arrays.copyOfRange(a, skipped, a.length);
        return Truncation.ofEstimate(Multiplication.multiplyHigh(top, known.value, known.length - skipped));
    }
}
