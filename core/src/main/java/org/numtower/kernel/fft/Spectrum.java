package org.numtower.kernel.fft;

/**
 * A complex polynomial modulo x^N - i, held either as its coefficients or as its values. The order of the values is of
 * no interest, since they are only multiplied and added.
 *
 * <p>The coefficients lie in rows of equal width, first all the real parts and then the imaginary ones. {@link FftRing}
 * reads and writes them there, and keeps account of the error.
 */
public abstract sealed class Spectrum permits ScalarSpectrum, VectorSpectrum {
    /** Transforms of this many points, and parts of that size, repay sharing them among threads. */
    static final int FORK_LOG_SIZE = 15;

    /** A bound on the Euclidean norm of the coefficients that were transformed. */
    double norm;

    /** The sum of the products of two such norms, over the products that this holds. */
    double productNorms;

    /** Multiplies these values by those of another spectrum of the same ring, which may be this one. */
    public final void multiplyBy(Spectrum other) {
        productNorms = norm * other.norm;
        multiplyValues(other);
    }

    /** Adds {@code sign * a * b} to these values, where the sign is 1 or -1. */
    public final void addProduct(int sign, Spectrum a, Spectrum b) {
        productNorms += a.norm * b.norm;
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

    /** Returns the array that holds a row. */
    abstract double[] array(int row);

    /** Returns where a row starts in its array. */
    abstract int start(int row);

    /** Sets a row to the digits of a natural from a bit position on, as {@link Coefficients#read} defines them. */
    abstract void read(int row, long[] a, long position, int digitBits);

    /** Sets a row of a new spectrum to zero. Each must be either cleared or read. */
    abstract void clear(int row);
}
