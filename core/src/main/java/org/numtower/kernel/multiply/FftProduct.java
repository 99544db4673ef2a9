package org.numtower.kernel.multiply;

import org.numtower.kernel.fft.FftRing;
import org.numtower.kernel.fft.Spectrum;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.vector.Threshold;

/** One whole product by the FFT. */
final class FftProduct {
    /** Limbs in each of two equal operands from which the FFT is the fastest. */
    static final Threshold THRESHOLD = new Threshold(145, 210, 265);

    /** The same for the shorter operand of a lopsided product. */
    static final Threshold SHORTER_THRESHOLD = new Threshold(64, 115, 190);

    /** An operand that is this many times longer than the other is cut into pieces. */
    private static final int LOPSIDED_RATIO = 6;

    private FftProduct() {}

    /** Tells whether to use the FFT. Past the largest transform, Karatsuba's method splits operands until they fit. */
    static boolean suits(int longer, int shorter) {
        return shorter >= SHORTER_THRESHOLD.get()
                && longer + shorter >= 2 * THRESHOLD.get()
                && longer + shorter <= FftRing.MAX_LIMBS;
    }

    /** Returns {@code a * b}, where {@code a} is no shorter than {@code b}. */
    static long[] multiply(long[] a, long[] b) {
        long aBits = Naturals.bitLength(a);
        long bBits = Naturals.bitLength(b);
        if (a.length < LOPSIDED_RATIO * (long) b.length) {
            return FftPlan.of(aBits + bBits, aBits, bBits, 1).multiply(a, b);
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
        factor.discard();
        return Naturals.trim(product);
    }
}
