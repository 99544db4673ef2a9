package org.numtower.kernel.multiply;

import org.numtower.kernel.fft.FftRing;
import org.numtower.kernel.fft.Spectrum;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;

/** Multiplies naturals by the algorithm that suits their sizes. Passing the same array twice squares it. */
public final class Multiplication {
    /** Limbs from which {@link Schoolbook#square} beats a plain product. */
    static final int SQUARE_THRESHOLD = 10;

    /** An operand that is this many times longer than the other is cut into pieces for the FFT. */
    private static final int LOPSIDED_RATIO = 6;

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
        if (ShortProducts.covers(a.length, 1)) {
            return ShortProducts.multiply(a, word);
        }
        long[] product = new long[productLength(a.length + 1, a[a.length - 1], word)];
        long top = Limbs.multiplyByLimb(product, a, a.length, word, 0);
        if (top == 0) {
            return Naturals.trim(product);
        }
        product[a.length] = top;
        return product;
    }

    private static long[] multiplyByShorter(long[] a, long[] b) {
        if (b.length <= 1) {
            return b.length == 0 ? b : multiply(a, b[0]);
        }
        if (ShortProducts.covers(a.length, b.length)) {
            return ShortProducts.multiply(a, b);
        }
        if (b.length >= (a == b ? SQUARE_THRESHOLD : Karatsuba.THRESHOLD)) {
            return multiplyLarge(a, b);
        }
        long[] product = new long[productLength(a.length + b.length, a[a.length - 1], b[b.length - 1])];
        Schoolbook.multiply(product, 0, a, 0, a.length, b, 0, b.length);
        return Naturals.trim(product);
    }

    // The top limbs nearly always tell the product's length, which saves copying it to trim it.
    private static int productLength(int limbsInBoth, long aTop, long bTop) {
        return Words.bitLength(aTop) + Words.bitLength(bTop) <= Limbs.BITS ? limbsInBoth - 1 : limbsInBoth;
    }

    private static long[] multiplyLarge(long[] a, long[] b) {
        if (suitsFft(a.length, b.length)) {
            return multiplyByFft(a, b);
        }
        long[] product = new long[a.length + b.length];
        multiply(product, 0, a, 0, a.length, b, 0, b.length);
        return Naturals.trim(product);
    }

    /** Writes {@code a * b} to a zeroed range of {@code an + bn} limbs, for {@code an >= bn}. */
    public static void multiply(long[] r, int rFrom, long[] a, int aFrom, int an, long[] b, int bFrom, int bn) {
        boolean isSquare = a == b && aFrom == bFrom && an == bn;
        if (isSquare && an < Karatsuba.SQUARE_THRESHOLD) {
            Schoolbook.square(r, rFrom, a, aFrom, an);
        } else if (bn < Karatsuba.THRESHOLD) {
            Schoolbook.multiply(r, rFrom, a, aFrom, an, b, bFrom, bn);
        } else if (suitsFft(an, bn)) {
            long[] x = Naturals.slice(a, aFrom, aFrom + an);
            long[] product = multiply(x, isSquare ? x : Naturals.slice(b, bFrom, bFrom + bn));
            System.arraycopy(product, 0, r, rFrom, product.length);
        } else {
            Karatsuba.multiply(r, rFrom, a, aFrom, an, b, bFrom, bn);
        }
    }

    // Past the largest transform, Karatsuba's method splits the operands until they fit.
    static boolean suitsFft(int longer, int shorter) {
        return shorter >= ProductPlan.SHORTER_THRESHOLD
                && longer + shorter >= 2 * ProductPlan.THRESHOLD
                && longer + shorter <= ProductPlan.MAX_LIMBS;
    }

    /** Returns {@code a * b} by the FFT, where {@code a} is no shorter than {@code b}. */
    static long[] multiplyByFft(long[] a, long[] b) {
        long aBits = Naturals.bitLength(a);
        long bBits = Naturals.bitLength(b);
        if (a.length < LOPSIDED_RATIO * (long) b.length) {
            return ProductPlan.transformed(aBits + bBits, aBits, bBits, 1).multiply(a, b);
        }
        // One transform of b serves all the pieces, each of which fills the rest of a transform.
        FftRing ring = FftRing.holding(4 * bBits, aBits, bBits, 1);
        int pieceLength = (int) ((ring.bits() - bBits) / Limbs.BITS);
        Spectrum factor = ring.transform(b);
        long[] product = new long[a.length + b.length];
        for (int start = 0; start < a.length; start += pieceLength) {
            Spectrum piece = ring.transform(Naturals.slice(a, start, start + pieceLength));
            piece.multiplyBy(factor);
            Limbs.addInto(product, start, ring.restore(piece));
        }
        return Naturals.trim(product);
    }
}
