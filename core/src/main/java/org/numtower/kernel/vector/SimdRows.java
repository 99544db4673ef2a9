package org.numtower.kernel.vector;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static org.numtower.kernel.vector.SimdLanes.LANES;
import static org.numtower.kernel.vector.SimdLanes.LONGS;

import jdk.incubator.vector.LongVector;

/**
 * Multiplies limbs by one limb as they are, by halves of 30 bits, since one row would not repay {@link Digits}.
 *
 * <p>No carry passes between lanes. A limb of the product is the low half of its own product, plus the high half of the
 * one below and what that carries. The product of the top halves two limbs down tells that carry to within 2^31, which
 * leaves about one limb in 2^29 in doubt.
 */
public final class SimdRows {
    /** Narrower vectors have no instruction that multiplies words. */
    public static final boolean IS_FAST = LANES == 8;

    private static final int HALF = 30;
    private static final long HALF_MASK = (1L << HALF) - 1;
    private static final long MASK = (1L << (2 * HALF)) - 1;

    private SimdRows() {}

    /**
     * Writes the limbs of {@code a * factor} from 2 to {@code n - 1}, which must fill a vector or be none. Tells whether
     * they are sure to be right.
     */
    public static boolean multiply(long[] r, long[] a, int n, long factor) {
        if (n <= 2) {
            return true;
        }
        LongVector y = LongVector.broadcast(LONGS, factor);
        LongVector yLow = LongVector.broadcast(LONGS, factor & HALF_MASK);
        LongVector yHigh = LongVector.broadcast(LONGS, factor >> HALF);
        LongVector halves = LongVector.broadcast(LONGS, HALF_MASK);
        LongVector doubts = LongVector.broadcast(LONGS, 0L);
        for (int next = 2; next < n; next += LANES) {
            int i = Math.min(next, n - LANES);
            LongVector below = LongVector.fromArray(LONGS, a, i - 1);
            LongVector xLow = below.and(halves);
            LongVector xHigh = below.lanewise(LSHR, LongVector.broadcast(LONGS, HALF));
            LongVector carry = LongVector.fromArray(LONGS, a, i - 2)
                    .lanewise(LSHR, LongVector.broadcast(LONGS, HALF))
                    .mul(yHigh);
            LongVector middle = xLow.mul(yLow)
                    .add(carry)
                    .lanewise(LSHR, LongVector.broadcast(LONGS, HALF))
                    .add(xLow.mul(yHigh).add(xHigh.mul(yLow)));
            doubts = middle.and(halves).add(LongVector.broadcast(LONGS, 2L)).or(doubts);
            LongVector.fromArray(LONGS, a, i)
                    .mul(y)
                    .add(xHigh.mul(yHigh))
                    .add(middle.lanewise(LSHR, LongVector.broadcast(LONGS, HALF)))
                    .and(LongVector.broadcast(LONGS, MASK))
                    .intoArray(r, i);
        }
        return !doubts.lanewise(LSHR, LongVector.broadcast(LONGS, HALF))
                .compare(NE, LongVector.broadcast(LONGS, 0L))
                .anyTrue();
    }
}
