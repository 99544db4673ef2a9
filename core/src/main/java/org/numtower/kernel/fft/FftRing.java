package org.numtower.kernel.fft;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;

import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;

/**
 * The integers modulo 2^K + 1, multiplied exactly by a floating-point FFT of N points.
 *
 * <p>A residue is cut into 2N signed digits of b bits, so K = 2Nb. Digits j and N + j are the real and imaginary part
 * of coefficient j of a polynomial modulo x^N - i. With x = 2^b, x^N stands for i, and i^2 = -1 is 2^K = -1.
 *
 * <h2>Why the result is exact</h2>
 *
 * <p>Each coefficient of a product is an integer, so it is enough that its error is below 1/2. The argument is
 * Percival's (Math. Comp. 72, 2003), applied to {@link Spectrum}. Let e = 2^-53 and n = log2(N).
 *
 * <ol>
 *   <li>A complex sum has a relative error of at most e, and a complex product of at most sqrt(5) e (Brent, Percival
 *       and Zimmermann, 2007).
 *   <li>A stored root of unity is off by at most 2.5 e. Its angle is at most pi/4 and is off by 1.36 e of itself,
 *       from the constant pi and one product, which makes 1.07 e. {@link Math#sin} and {@link Math#cos} are each
 *       within an ulp, at most e here, which adds sqrt(2) e.
 *   <li>A transform has n + 1 stages, the twist included. A stage takes each value through one product by a root and
 *       at most one sum, for a relative error below (1 + sqrt(5) + 2.5) e &lt; 5.8 e.
 *   <li>Each forward stage is a multiple of a unitary map. So the values X of the digits x have the Euclidean norm
 *       sqrt(N) |x|, and an error whose norm is at most (1 + 5.8 e)^(n + 1) - 1 times that.
 *   <li>By the Cauchy-Schwarz inequality, the magnitudes of the pointwise products X Y add up to at most N |x| |y|,
 *       and their errors add up to that times the two transforms' relative errors and (sqrt(5) + 1) e, for the
 *       product and for adding it to another.
 *   <li>Each output of the inverse is the sum of all those products, each taken through n + 1 stages, over N.
 * </ol>
 *
 * <p>So a coefficient's error is below |x| |y| (3 * 5.8 (n + 1) + 3.3) e, and terms of higher order. No digit is above
 * 2^(b - 1) + 1, and only one can be above 2^(b - 1). An operand of m digits therefore has a norm of at most sqrt(m + 1)
 * 2^(b - 1). {@link #errorBound} rounds the factor up to 18 (n + 1) + 4, which covers the higher orders.
 *
 * @param logSize n
 * @param digitBits b
 */
public record FftRing(int logSize, int digitBits) {
    static final int MIN_LOG_SIZE = 8;

    /** A spectrum of this size takes 256 MB. */
    public static final int MAX_LOG_SIZE = 24;

    /** The error bound keeps coefficients below 2^44.7, so two that are this many bits apart add up in a word. */
    static final int MAX_DIGIT_BITS = 18;

    /** Adding this to a double below 2^51 rounds it to an integer, and leaves that in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    /** Returns the largest ring of 2^logSize points that is exact for a sum of products of operands of given sizes. */
    public static FftRing widest(int logSize, long aBits, long bBits, int products) {
        FftRing ring = new FftRing(logSize, MAX_DIGIT_BITS);
        while (products * ring.errorBound(aBits, bBits) >= 0.5) {
            ring = new FftRing(logSize, ring.digitBits - 1);
        }
        return ring;
    }

    /** Returns the {@link #widest} ring of the fewest points whose K is at least {@code resultBits}. */
    public static FftRing holding(long resultBits, long aBits, long bBits, int products) {
        int logSize = Math.max(MIN_LOG_SIZE, Words.bitLength(resultBits / (2 * MAX_DIGIT_BITS)) - 1);
        FftRing ring = widest(logSize, aBits, bBits, products);
        while (ring.bits() < resultBits) {
            ring = widest(ring.logSize + 1, aBits, bBits, products);
        }
        return ring;
    }

    /** Returns K. */
    public long bits() {
        return (long) digitBits << (logSize + 1);
    }

    /** Returns a bound on the error in any coefficient of the product of operands of the given sizes. */
    double errorBound(long aBits, long bBits) {
        double norms = Math.sqrt((digits(aBits) + 1.0) * (digits(bBits) + 1.0)) * (1L << (2 * digitBits - 2));
        return norms * (18 * (logSize + 1) + 4) * 0x1p-53;
    }

    // The digit above an operand's last bit may take a carry.
    private long digits(long operandBits) {
        return Math.min(operandBits / digitBits + 2, 2L << logSize);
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
        return new Spectrum(Twiddles.of(logSize));
    }

    /** Returns the transform of a natural's residue. */
    public Spectrum transform(long[] a) {
        Spectrum spectrum = coefficients(reduce(a));
        spectrum.forward();
        return spectrum;
    }

    // Returns the digits of a residue, as a polynomial that is not yet transformed.
    private Spectrum coefficients(long[] residue) {
        Spectrum spectrum = zero();
        int rows = spectrum.re.length;
        long rowBits = (long) spectrum.width * digitBits;
        long usedRows = Math.min(Naturals.bitLength(residue) / rowBits + 1, 2L * rows);
        for (int row = 0; row < usedRows; row++) {
            readDigits(residue, row * rowBits, row < rows ? spectrum.re[row] : spectrum.im[row - rows], spectrum.width);
        }
        // The carry out of the last digit, or the bit above it, is worth 2^K = -1.
        spectrum.re[0][0] -= Long.bitCount(Naturals.bitsAt(residue, bits() - 1));
        return spectrum;
    }

    // A digit is a field of b bits read as a signed number, plus the bit below it, which makes up for the sign of the
    // field below. No carry runs from digit to digit.
    private void readDigits(long[] a, long position, double[] digits, int count) {
        int fieldBits = digitBits;
        long sign = 1L << fieldBits;
        int index = (int) (position / BITS);
        int offset = (int) (position % BITS);
        long below = Naturals.bitsAt(a, position - 1) & 1;
        for (int i = 0; i < count; i += 2) {
            long window = (Naturals.limb(a, index) >> offset | Naturals.limb(a, index + 1) << (BITS - offset)) << 1;
            digits[i] = digit(window | below, sign);
            window >>= fieldBits;
            digits[i + 1] = digit(window, sign);
            below = (window >> fieldBits) & 1;
            offset += 2 * fieldBits;
            if (offset >= BITS) {
                offset -= BITS;
                index++;
            }
        }
    }

    // Putting a small integer into the low bits of ROUNDER is faster than converting it.
    private static double digit(long window, long sign) {
        long signedField = ((window & (2 * sign - 1)) ^ sign) - sign;
        return Double.longBitsToDouble(Double.doubleToRawLongBits(ROUNDER) + ((signedField + 1) >> 1)) - ROUNDER;
    }

    /** Returns the residue that a spectrum's values stand for. The spectrum is used up. */
    public long[] restore(Spectrum spectrum) {
        spectrum.inverse();
        long[] limbs = new long[Limbs.count(bits()) + 1];
        int rows = spectrum.re.length;
        long rowBits = (long) spectrum.width * digitBits;
        long carry = 0;
        for (int row = 0; row < 2 * rows; row++) {
            double[] digits = row < rows ? spectrum.re[row] : spectrum.im[row - rows];
            carry = writeDigits(digits, spectrum.width, carry, limbs, row * rowBits);
        }
        long[] low = Naturals.trim(limbs);
        return carry >= 0 ? subtract(low, Naturals.of(carry)) : reduce(Naturals.add(low, Naturals.of(-carry)));
    }

    // Divides coefficients by N, rounds them, and carries them into the limbs two at a time.
    private long writeDigits(double[] digits, int count, long carryIn, long[] limbs, long position) {
        double rounder = ROUNDER * (1 << logSize);
        long digitBase = 1L << digitBits;
        long bias = Double.doubleToRawLongBits(rounder) * (1 + digitBase);
        int pairBits = 2 * digitBits;
        long pairMask = (1L << pairBits) - 1;
        int index = (int) (position / BITS);
        int offset = (int) (position % BITS);
        long pending = limbs[index];
        long carry = carryIn;
        for (int i = 0; i < count; i += 2) {
            long first = Double.doubleToRawLongBits(digits[i] + rounder);
            long second = Double.doubleToRawLongBits(digits[i + 1] + rounder);
            long sum = first + second * digitBase - bias + carry;
            long pair = sum & pairMask;
            carry = sum >> pairBits;
            pending |= pair << offset;
            offset += pairBits;
            if (offset >= BITS) {
                limbs[index++] = pending & MASK;
                offset -= BITS;
                pending = pair >> (pairBits - offset);
            }
        }
        limbs[index] = pending;
        return carry;
    }
}
