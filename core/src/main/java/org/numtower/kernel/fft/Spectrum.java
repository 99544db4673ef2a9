package org.numtower.kernel.fft;

/**
 * A complex polynomial modulo x^N - i, held either as its coefficients or as its values. The order of the values is of
 * no interest, since they are only multiplied and added.
 *
 * <p>The coefficients lie in rows of equal width, first all the real parts and then the imaginary ones. {@link FftRing}
 * reads and writes them there, and keeps account of the error.
 */
public abstract sealed class Spectrum permits ShortSpectrum, ScalarSpectrum, VectorSpectrum {
    /** Transforms of this many points, and parts of that size, repay sharing them among threads. */
    static final int FORK_LOG_SIZE = 15;

    /** More bits than any ring has. */
    private static final long UNBOUNDED = 1L << 40;

    /** A bound on the Euclidean norm of the coefficients that were transformed. */
    double norm;

    /** The sum of the products of two such norms, over the products that this holds. */
    double productNorms;

    /** A bound on the bits in the natural that this stands for, before it is reduced. A sum may be negative, and has none. */
    long bits;

    /** Multiplies these values by those of another spectrum of the same ring, which may be this one. */
    public final void multiplyBy(Spectrum other) {
        productNorms = norm * other.norm;
        bits += other.bits;
        multiplyValues(other);
    }

    /** Adds {@code sign * a * b} to these values, where the sign is 1 or -1. */
    public final void addProduct(int sign, Spectrum a, Spectrum b) {
        productNorms += a.norm * b.norm;
        bits = UNBOUNDED;
        addProductOfValues(sign, a, b);
    }

    /** Lets the memory be used again. Nothing may be done with this afterwards. */
    public void discard() {}

    abstract void multiplyValues(Spectrum other);

    abstract void addProductOfValues(int sign, Spectrum a, Spectrum b);

    /** Turns coefficients into values. */
    abstract void forward();

    /** Turns values into a multiple of the coefficients, and returns which. It is a power of two. */
    abstract int inverse();

    /** Returns the coefficients in a row, a multiple of four. */
    abstract int width();

    /** Returns a coefficient in a row. */
    abstract double get(int row, int column);

    /** Adds to the real part of the constant coefficient. */
    abstract void addConstant(int addend);

    /**
     * Sets a row to the digits of a natural from a bit position on, as {@link Coefficients#read} defines them. A row of
     * real parts comes first, and leaves their imaginary parts zero.
     */
    abstract void read(int row, long[] a, long position, int digitBits);

    /** Sets a row of real parts to zero, and their imaginary parts. Each must be either cleared or read. */
    abstract void clear(int row);

    /** Rounds a row's coefficients and adds them up in twos, as {@link Coefficients#pair} defines it. */
    abstract void pair(int row, int divisor, int digitBits, long[] pairs);
}
