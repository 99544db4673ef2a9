package org.numtower.ball;

import java.util.function.LongToDoubleFunction;

/** Estimates of the terms of a series, as binary logarithms. They choose how much work to do, and prove nothing. */
final class TermSizes {
    static final double LOG2_OF_E = 1.4426950408889634;

    private TermSizes() {}

    /** Returns the first k of a range, in which the terms fall, whose term is below 2^-bits, or else its end. */
    static long firstBelow(LongToDoubleFunction size, long from, long to, long bits) {
        long low = from - 1;
        long high = to;
        while (high - low > 1) {
            long middle = (low + high) >>> 1;
            if (size.applyAsDouble(middle) <= (double) -bits) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
