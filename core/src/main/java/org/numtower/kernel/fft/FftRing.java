package org.numtower.kernel.fft;

import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.vector.VectorKernel;
import org.numtower.kernel.work.Forks;

/**
 * The integers modulo 2^K + 1, multiplied exactly by a floating-point FFT of N points.
 *
 * <p>A residue is cut into 2N signed digits of b bits, so K = 2Nb. Digits j and N + j are the real and imaginary part
 * of coefficient j of a polynomial modulo x^N - i. With x = 2^b, x^N stands for i, and i^2 = -1 is 2^K = -1.
 *
 * <h2>Why the result is exact</h2>
 *
 * <p>Each coefficient of a product is an integer, so it is enough that its error is below 1/2. The argument is
 * Percival's (Math. Comp. 72, 2003). Let e = 2^-53.
 *
 * <ol>
 *   <li>A complex sum has a relative error of at most e.
 *   <li>A stored root of unity is off by at most 2.5 e. Its angle is at most pi/4 and is off by 1.36 e of itself,
 *       from the constant pi and one product, which makes 1.07 e. {@link Math#sin} and {@link Math#cos} are each
 *       within an ulp, at most e here, which adds sqrt(2) e.
 *   <li>From those, each kind of {@link Spectrum} derives the relative error T e that a value
 *       gathers on its way through a transform, and the error P e of a product of values.
 *   <li>Each forward stage is a multiple of a unitary map. So the values X of the digits x have the Euclidean norm
 *       sqrt(N) |x|, and an error whose norm is at most T e times that.
 *   <li>By the Cauchy-Schwarz inequality, the magnitudes of the pointwise products X Y add up to at most N |x| |y|,
 *       and their errors add up to that times (2 T + P) e.
 *   <li>Each output of the inverse is the sum of all those products, each taken through one more transform, over N.
 * </ol>
 *
 * <p>So a coefficient's error is below |x| |y| e times the <em>error factor</em> 3 T + P, rounded up to cover the terms
 * of higher order. No digit is above 2^(b - 1) + 1, and only one can be above 2^(b - 1). An operand of m digits
 * therefore has a norm of at most sqrt(m + 1) 2^(b - 1).
 *
 * @param isVector whether the transform runs on the Vector API
 * @param logSize log2(N)
 * @param digitBits b
 */
public record FftRing(boolean isVector, int logSize, int digitBits) {
    static final int MIN_LOG_SIZE = 8;

    /** A spectrum of this size takes 256 MB. */
    static final int MAX_LOG_SIZE = 24;

    /** The longest result, in limbs, for which some ring is exact whatever the operands and the transform. */
    public static final int MAX_LIMBS = (int)
            (widest(false, MAX_LOG_SIZE, Long.MAX_VALUE, Long.MAX_VALUE, 2).bits() / Limbs.BITS);

    /** A product by the scalar transform takes about a nanosecond for this many bits of the ring. */
    private static final int BITS_PER_NANOSECOND = 2;

    /** Any run of this many digits fills whole limbs and whole rows, so threads can take one each. */
    static final int DIGITS_IN_SHARE = 15 << 12;

    /** Returns the largest ring of 2^logSize points that is exact for a sum of products of operands of given sizes. */
    static FftRing widest(boolean isVector, int logSize, long aBits, long bBits, int products) {
        FftRing ring = new FftRing(isVector, logSize, Coefficients.MAX_DIGIT_BITS);
        while (!ring.isExact(products * ring.norm(aBits) * ring.norm(bBits))) {
            ring = new FftRing(isVector, logSize, ring.digitBits - 1);
        }
        return ring;
    }

    /** Returns the {@link #widest} ring of the fewest points whose K is at least {@code resultBits}. */
    public static FftRing holding(long resultBits, long aBits, long bBits, int products) {
        boolean isVector = VectorKernel.isFftReady();
        int logSize = Math.max(MIN_LOG_SIZE, Words.bitLength((resultBits - 1) / (2 * Coefficients.MAX_DIGIT_BITS)));
        FftRing ring = widest(isVector, logSize, aBits, bBits, products);
        while (ring.bits() < resultBits) {
            ring = widest(isVector, ring.logSize + 1, aBits, bBits, products);
        }
        return ring;
    }

    /** Returns K. */
    public long bits() {
        return (long) digitBits << (logSize + 1);
    }

    /** Returns a bound on the norm of an operand's digits. The digit above its last bit may take a carry. */
    double norm(long operandBits) {
        return Math.sqrt(Math.min(operandBits / digitBits + 2, 2L << logSize) + 1.0) * (1L << (digitBits - 1));
    }

    /** Returns a bound on the error in any coefficient of a sum of products, given the sum of each one's |x| |y|. */
    double errorBound(double norms) {
        return norms * errorFactor() * 0x1p-53;
    }

    private int errorFactor() {
        if (isVector) {
            return VectorSpectrum.errorFactor(logSize);
        }
        return isShort() ? ShortSpectrum.errorFactor(logSize) : ScalarSpectrum.errorFactor(logSize);
    }

    private Spectrum newSpectrum() {
        if (isVector) {
            return new VectorSpectrum(logSize);
        }
        return isShort() ? new ShortSpectrum(logSize) : new ScalarSpectrum(Twiddles.of(logSize));
    }

    private boolean isShort() {
        return logSize <= ShortSpectrum.MAX_LOG_SIZE;
    }

    boolean isExact(double norms) {
        return errorBound(norms) < 0.5 && norms < Coefficients.MAX_MAGNITUDE;
    }

    /** Returns the residue of a natural, from 0 to 2^K. */
    public long[] reduce(long[] a) {
        if (Naturals.bitLength(a) <= bits()) {
            return a;
        }
        return subtract(Naturals.lowBits(a, bits()), reduce(Naturals.shiftRight(a, bits())));
    }

    private long[] subtract(long[] a, long[] b) {
        boolean wraps = Naturals.compare(a, b) < 0;
        return Naturals.subtract(wraps ? Naturals.add(a, Naturals.join(Naturals.ONE, bits(), Naturals.ONE)) : a, b);
    }

    /** Returns a new spectrum of zero. */
    public Spectrum zero() {
        return coefficients(Naturals.ZERO);
    }

    /** Returns the transform of a natural's residue. */
    public Spectrum transform(long[] a) {
        long[] residue = reduce(a);
        Spectrum spectrum = coefficients(residue);
        spectrum.bits = Naturals.bitLength(residue);
        spectrum.norm = norm(spectrum.bits);
        spectrum.forward();
        return spectrum;
    }

    private Spectrum coefficients(long[] residue) {
        VectorKernel.countTransform(bits() / BITS_PER_NANOSECOND);
        Spectrum spectrum = newSpectrum();
        int width = spectrum.width();
        long end = residue.length == 0 ? 0 : Naturals.bitLength(residue) + 1;
        int rows = (1 << logSize) / width;
        Forks.forEach(shares(), share -> {
            int last = shareStart(share + 1) / (2 * width);
            for (int row = shareStart(share) / (2 * width); row < last; row++) {
                long position = (long) row * width * digitBits;
                if (position < end) {
                    spectrum.read(row, residue, position, digitBits);
                } else {
                    spectrum.clear(row);
                }
                if (position + bits() / 2 < end) {
                    spectrum.read(rows + row, residue, position + bits() / 2, digitBits);
                }
            }
        });
        // The carry out of the last digit, or the bit above it, is worth 2^K = -1.
        spectrum.addConstant(-Long.bitCount(Naturals.bitsAt(residue, bits() - 1)));
        return spectrum;
    }

    private int shares() {
        return (2 << logSize) / DIGITS_IN_SHARE + 1;
    }

    private int shareStart(int share) {
        return Math.min(share * DIGITS_IN_SHARE, 2 << logSize);
    }

    /** Returns the residue that a spectrum's values stand for. The spectrum is used up. */
    public long[] restore(Spectrum spectrum) {
        assert isExact(spectrum.productNorms * (1 - 0x1p-50)) : "the operands are too long for " + this;
        int divisor = spectrum.inverse();
        int width = spectrum.width();
        // A product that is shorter than the ring needs only its own rows, and seldom a copy to trim it.
        long length = Math.max(2 * Limbs.BITS, Math.min(spectrum.bits, bits()));
        int rows = (int) ((length - 1) / digitBits / width + 1);
        long[] limbs = new long[Limbs.count(length)];
        long[] carries = new long[(rows * width - 1) / DIGITS_IN_SHARE + 1];
        Forks.forEach(carries.length, share -> {
            long[] pairs = new long[width];
            long carry = 0;
            int last = Math.min(rows, shareStart(share + 1) / width);
            for (int row = shareStart(share) / width; row < last; row++) {
                spectrum.pair(row, divisor, digitBits, pairs);
                carry = Coefficients.write(pairs, digitBits, carry, limbs, (long) row * width * digitBits);
            }
            carries[share] = carry;
        });
        spectrum.discard();
        long excess = joinShares(limbs, carries, length);
        return length < bits() ? Naturals.trim(limbs) : wrap(limbs, excess);
    }

    // Adds the carry out of each share into the next, cuts the limbs to a length in bits, and returns what is above it.
    private long joinShares(long[] limbs, long[] carries, long length) {
        int shareLength = DIGITS_IN_SHARE / Limbs.BITS * digitBits;
        int top = limbs.length - 1;
        long carry = 0;
        for (int i = 1; i < carries.length; i++) {
            carry = Limbs.propagate(
                    limbs, i * shareLength, Math.min(top, (i + 1) * shareLength), carries[i - 1] + carry);
        }
        int topBits = (int) (length - (long) top * Limbs.BITS);
        limbs[top] += carry;
        long excess = (limbs[top] >> topBits) + carries[carries.length - 1];
        limbs[top] &= (1L << topBits) - 1;
        return excess;
    }

    // What comes out at 2^K is taken from the bottom.
    private long[] wrap(long[] limbs, long excess) {
        if (limbs[1] != 0 && limbs[1] != Limbs.MASK) {
            // No carry can pass that limb, which saves a copy.
            Limbs.propagate(limbs, 0, 2, -excess);
            return Naturals.trim(limbs);
        }
        long[] low = Naturals.trim(limbs);
        return excess >= 0 ? subtract(low, Naturals.of(excess)) : reduce(Naturals.add(low, Naturals.of(-excess)));
    }
}
