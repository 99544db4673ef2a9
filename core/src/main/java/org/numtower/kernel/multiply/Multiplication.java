package org.numtower.kernel.multiply;

import java.util.Arrays;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.vector.Columns;
import org.numtower.kernel.vector.VectorKernel;

/** Multiplies naturals by the algorithm that suits their sizes. Equal operands are squared, which is faster. */
public final class Multiplication {
    /** Limbs from which {@link SchoolbookSquare} beats a plain product. */
    static final int SQUARE_THRESHOLD = 7;

    private Multiplication() {}

    /** Returns {@code a * b}. */
    public static long[] multiply(long[] a, long[] b) {
        return a.length >= b.length ? multiplyByShorter(a, b) : multiplyByShorter(b, a);
    }

    /** Returns {@code a * word}, for a non-negative word. */
    public static long[] multiply(long[] a, long word) {
        if (word > Limbs.MASK || word == 0 || a.length == 0) {
            return multiply(a, Naturals.of(word));
        }
        if (UnrolledProducts.covers(a.length, 1)) {
            return UnrolledProducts.multiply(a, word);
        }
        long[] product = new long[productLength(a.length + 1, a[a.length - 1], word)];
        long top = VectorProduct.suitsRow(a.length)
                ? VectorProduct.multiplyByLimb(product, a, word)
                : Limbs.multiplyByLimb(product, a, a.length, word, 0);
        if (top == 0) {
            return Naturals.trim(product);
        }
        product[a.length] = top;
        return product;
    }

    /** Returns {@code a * b} without its lowest limbs, or one less than that, which can save half the work. */
    public static long[] multiplyHigh(long[] a, long[] b, int droppedLimbs) {
        int length = a.length + b.length;
        if (droppedLimbs < length
                && length <= Columns.MAX_LIMBS
                && VectorKernel.isReady()
                && VectorProduct.suits(Math.max(a.length, b.length), Math.min(a.length, b.length))) {
            return VectorProduct.multiply(a, b, droppedLimbs);
        }
        return Naturals.slice(multiply(a, b), droppedLimbs, length);
    }

    private static long[] multiplyByShorter(long[] a, long[] b) {
        if (b.length <= 1) {
            return b.length == 0 ? b : multiply(a, b[0]);
        }
        return UnrolledProducts.covers(a.length, b.length) ? UnrolledProducts.multiply(a, b) : multiplyLong(a, b);
    }

    /** Returns the product's length or, rarely, one more. That saves copying a product to trim it. */
    static int productLength(long[] a, long[] b) {
        return productLength(a.length + b.length, a[a.length - 1], b[b.length - 1]);
    }

    private static int productLength(int limbsInBoth, long aTop, long bTop) {
        return Words.bitLength(aTop) + Words.bitLength(bTop) <= Limbs.BITS ? limbsInBoth - 1 : limbsInBoth;
    }

    // It is one method so that it is too long to inline. Otherwise the JIT copies the algorithms into every caller, and
    // spends seconds of a new JVM's time on them.
    private static long[] multiplyLong(long[] a, long[] shorter) {
        int an = a.length;
        int bn = shorter.length;
        assert an >= bn && bn >= 2 : an + " limbs by " + bn;
        if (bn <= VectorProduct.CONVERSION_ROWS || an < SQUARE_THRESHOLD) {
            long[] product = new long[productLength(a, shorter)];
            Schoolbook.multiply(product, 0, a, 0, an, shorter, 0, bn);
            return Naturals.trim(product);
        }
        long[] b = a[0] == shorter[0] && Arrays.equals(a, shorter) ? a : shorter;
        if (Naturals.endsInManyZeros(a) || Naturals.endsInManyZeros(b)) {
            int aZeros = Naturals.lowZeroLimbs(a);
            int bZeros = Naturals.lowZeroLimbs(b);
            long[] product = multiply(Naturals.slice(a, aZeros, an), Naturals.slice(b, bZeros, bn));
            return Naturals.shiftLeft(product, (long) (aZeros + bZeros) * Limbs.BITS);
        }
        if (FftProduct.suits(an, bn)) {
            return FftProduct.multiply(a, b);
        }
        boolean isVector = VectorProduct.suits(an, bn);
        if (isVector && an + bn <= Columns.MAX_LIMBS) {
            return VectorProduct.multiply(a, b, 0);
        }
        boolean isPlain = !isVector && bn < (a == b ? Karatsuba.SQUARE_THRESHOLD : Karatsuba.THRESHOLD);
        long[] product = new long[isPlain ? productLength(a, b) : an + bn];
        if (!isPlain) {
            multiply(product, 0, a, 0, an, b, 0, bn);
        } else if (a == b) {
            SchoolbookSquare.square(product, 0, a, 0, an);
        } else {
            Schoolbook.multiply(product, 0, a, 0, an, b, 0, bn);
        }
        return Naturals.trim(product);
    }

    /** Writes {@code a * b} to a zeroed range of {@code an + bn} limbs, for {@code an >= bn}. */
    public static void multiply(long[] r, int rFrom, long[] a, int aFrom, int an, long[] b, int bFrom, int bn) {
        assert an >= bn : an + " limbs by " + bn;
        boolean isSquare = a == b && aFrom == bFrom && an == bn;
        if (FftProduct.suits(an, bn)) {
            long[] x = Naturals.slice(a, aFrom, aFrom + an);
            long[] product = multiply(x, isSquare ? x : Naturals.slice(b, bFrom, bFrom + bn));
            System.arraycopy(product, 0, r, rFrom, product.length);
        } else if (bn <= Columns.MAX_LIMBS / 2 && VectorProduct.suits(an, bn)) {
            VectorProduct.multiply(r, rFrom, a, aFrom, an, b, bFrom, bn);
        } else if (isSquare && an < Karatsuba.SQUARE_THRESHOLD) {
            SchoolbookSquare.square(r, rFrom, a, aFrom, an);
        } else if (bn < Karatsuba.THRESHOLD) {
            Schoolbook.multiply(r, rFrom, a, aFrom, an, b, bFrom, bn);
        } else {
            Karatsuba.multiply(r, rFrom, a, aFrom, an, b, bFrom, bn);
        }
    }
}
