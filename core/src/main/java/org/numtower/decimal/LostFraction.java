package org.numtower.decimal;

import org.numtower.kernel.limbs.Naturals;

/**
 * The part of a unit in the last place that truncation lost, as far as rounding cares. It is two bits: the round bit,
 * which is worth half a unit, and below it the sticky bit, which stands for anything more.
 */
public final class LostFraction {
    public static final int NONE = 0;
    public static final int BELOW_HALF = 1;
    public static final int HALF = 2;
    public static final int ABOVE_HALF = 3;

    private LostFraction() {}

    /** Returns the lost fraction for a remainder of a word. It has no branch, since the answer cannot be predicted. */
    public static int of(long remainder, long divisor) {
        long excess = 2 * remainder - divisor;
        return (int) ((-remainder >>> 63) + (~excess >>> 63) + (-excess >>> 63));
    }

    /** Returns the lost fraction for a remainder of any length. */
    public static int of(long[] remainder, long[] divisor) {
        if (remainder.length == 0) {
            return NONE;
        }
        // The leading bits nearly always tell.
        long position = Naturals.bitLength(divisor) - 60;
        long excess = Naturals.bitsAt(remainder, position - 1) - Naturals.bitsAt(divisor, position);
        return HALF + (excess != 0 ? Long.signum(excess) : Naturals.compare(Naturals.shiftLeft(remainder, 1), divisor));
    }

    /** Returns what some dropped digits lose together with what was lost beyond them. */
    static int followedBy(int lost, int beyond) {
        return beyond == NONE ? lost : lost | BELOW_HALF;
    }
}
