package org.numtower.kernel.multiply;

import static org.numtower.kernel.limbs.Limbs.high;
import static org.numtower.kernel.limbs.Limbs.low;
import static org.numtower.kernel.limbs.Limbs.scale;

import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.vector.Columns;
import org.numtower.kernel.vector.Digits;
import org.numtower.kernel.vector.Scratch;
import org.numtower.kernel.vector.SimdRows;
import org.numtower.kernel.vector.Threshold;
import org.numtower.kernel.vector.VectorKernel;
import org.numtower.kernel.work.Cancellation;

/** Quadratic multiplication on vectors. It is fast enough to meet the FFT, with no Karatsuba between them. */
final class VectorProduct {
    /** Limbs in each of two equal operands from which this beats {@link Schoolbook}. */
    static final Threshold THRESHOLD = new Threshold(11, 13, 11);

    /** The conversions cost as much as this many of Schoolbook's rows. */
    static final int CONVERSION_ROWS = 2;

    /** Limbs from which a product by one limb is faster on vectors. */
    static final int ROW_THRESHOLD = 18;

    private VectorProduct() {}

    /** Tells whether the operands are long enough and vectors are in use, for {@code an >= bn}. */
    static boolean suits(int an, int bn) {
        long least = THRESHOLD.get();
        return (bn - CONVERSION_ROWS) * (long) an >= (least - CONVERSION_ROWS) * least
                && VectorKernel.shouldVectorize((long) an * bn / 2);
    }

    /**
     * Returns {@code a * b} without its lowest limbs, for at most {@link Columns#MAX_LIMBS} in both. Columns that are
     * worth less than a unit of the result are left out, so if any limb is dropped it may be one too small.
     */
    static long[] multiply(long[] a, long[] b, int droppedLimbs) {
        int lowest = Math.max(0, Digits.count(droppedLimbs) - 3);
        return columns(lowest, a, 0, a.length, b, 0, b.length).toNatural(lowest, droppedLimbs, a.length + b.length);
    }

    /** Writes {@code a * b} to a zeroed range, where b has at most half of {@link Columns#MAX_LIMBS}. */
    static void multiply(long[] r, int rFrom, long[] a, int aFrom, int an, long[] b, int bFrom, int bn) {
        int pieceLength = Columns.MAX_LIMBS - bn;
        for (int start = 0; start < an; start += pieceLength) {
            int length = Math.min(pieceLength, an - start);
            Columns columns = columns(0, a, aFrom + start, length, b, bFrom, bn);
            if (start > 0) {
                Cancellation.check();
                Scratch scratch = Scratch.get();
                columns.addDigits(0, scratch.split(r, rFrom + start, bn, scratch.x), scratch.x);
            }
            columns.toLimbs(r, rFrom + start, length + bn);
        }
    }

    /** Tells whether a product by one limb is long enough and suitable vectors are in use. */
    static boolean suitsRow(int n) {
        return n >= ROW_THRESHOLD && VectorKernel.shouldVectorize(n) && SimdRows.IS_FAST;
    }

    /** Writes as many limbs of {@code a * limb} as a has, and returns the one above them. */
    static long multiplyByLimb(long[] r, long[] a, long limb) {
        int n = a.length;
        long y = scale(limb);
        // The limbs further down add at most 1 to this. Reading the last limb back would wait for all the stores.
        long last = low(scale(a[n - 1]), y) + high(scale(a[n - 2]), y);
        if (last == Limbs.MASK || !SimdRows.multiply(r, a, n, limb)) {
            return Limbs.multiplyByLimb(r, a, n, limb, 0);
        }
        r[0] = low(scale(a[0]), y);
        r[1] = (high(scale(a[0]), y) + low(scale(a[1]), y)) & Limbs.MASK;
        return high(scale(a[n - 1]), y) + (last >> Limbs.BITS);
    }

    private static Columns columns(int lowest, long[] a, int aFrom, int an, long[] b, int bFrom, int bn) {
        Scratch scratch = Scratch.get();
        boolean isSquare = a == b && aFrom == bFrom && an == bn;
        int xn = scratch.split(a, aFrom, an, scratch.x);
        int count = Digits.count(an + bn);
        if (!isSquare) {
            scratch.columns.setProduct(
                    lowest, count, scratch.x, xn, scratch.y, 0, scratch.split(b, bFrom, bn, scratch.y));
        } else if (lowest > 0) {
            scratch.columns.setProduct(lowest, count, scratch.x, xn, scratch.x, 0, xn);
        } else {
            scratch.columns.setSquare(count, scratch.x, xn);
        }
        return scratch.columns;
    }
}
