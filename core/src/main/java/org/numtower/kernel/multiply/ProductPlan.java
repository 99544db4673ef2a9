package org.numtower.kernel.multiply;

import org.numtower.kernel.fft.FftRing;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.vector.Threshold;

/**
 * A way to compute products, and sums of products, whose result has a known size. It gains over {@link
 * Multiplication} wherever operands are converted before they are multiplied: one that is used again is converted once,
 * a sum is converted back once, and terms that cancel cost only as much as their result is long.
 */
public sealed interface ProductPlan permits DirectPlan, ColumnPlan, FftPlan {
    /** Limbs in the shorter factor from which the FFT is the fastest, where transforms are shared among products. */
    Threshold FFT_THRESHOLD = new Threshold(72, 130, 170);

    /**
     * Plans for results from 0 up to 2^resultBits - 1 that are sums of one or two products, each with one factor of at
     * most {@code aBits} bits and one of at most {@code bBits}.
     */
    static ProductPlan of(long resultBits, long aBits, long bBits, int products) {
        if (Limbs.count(Math.min(aBits, bBits)) >= FFT_THRESHOLD.get()
                && Limbs.count(resultBits) <= FftRing.MAX_LIMBS) {
            return FftPlan.of(resultBits, aBits, bBits, products);
        }
        return ColumnPlan.suits(resultBits, aBits, bBits) ? new ColumnPlan(resultBits) : DirectPlan.INSTANCE;
    }

    /** An operand, with whatever the plan that prepared it has computed in advance. Threads may share it. */
    interface Factor {
        /** Lets the memory be used again, which is faster than leaving it to the collector. */
        default void discard() {}
    }

    /** A product to be added, for the sign 1, or subtracted, for the sign -1. */
    record Term(int sign, Factor a, Factor b) {
        public static Term plus(Factor a, Factor b) {
            return new Term(1, a, b);
        }

        public static Term minus(Factor a, Factor b) {
            return new Term(-1, a, b);
        }
    }

    /** Prepares an operand for any number of products under this plan. */
    Factor prepare(long[] a);

    /** Returns {@code a * b}. The first factor is used up, and may also be the second. */
    long[] multiply(Factor a, Factor b);

    /** Returns {@code a * b}. */
    default long[] multiply(long[] a, Factor b) {
        return multiply(prepare(a), b);
    }

    /** Returns {@code start} and the terms added up. The total must be in the planned range. */
    long[] sum(long[] start, Term... terms);
}
