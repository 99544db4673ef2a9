package org.numtower.kernel.gcd;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;
import static org.numtower.kernel.limbs.Limbs.high;
import static org.numtower.kernel.limbs.Limbs.low;
import static org.numtower.kernel.limbs.Limbs.scale;

import java.util.Arrays;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;

/** Two naturals x and y that change in place: the remainders of a gcd, or a row of its matrix. */
final class Pair {
    /** A transform can lengthen the values by this many limbs. */
    private static final int GROWTH = 2;

    private long[] x;
    private long[] y;

    /** The limbs in use: those of the longer value. All above them are zero. */
    private int length;

    /** Copies two naturals. */
    Pair(long[] x, long[] y) {
        this(Math.max(x.length, y.length), x, y);
        this.x = Arrays.copyOf(x, length + GROWTH);
        this.y = Arrays.copyOf(y, length + GROWTH);
    }

    private Pair(int length, long[] x, long[] y) {
        this.length = length;
        this.x = x;
        this.y = y;
    }

    /** Returns a pair to read from two arrays of one length, which may have leading zeros. */
    static Pair viewOf(long[] x, long[] y) {
        int length = Math.max(Limbs.significantLength(x, 0, x.length), Limbs.significantLength(y, 0, y.length));
        return new Pair(length, x, y);
    }

    int length() {
        return length;
    }

    long[] x() {
        return Naturals.slice(x, 0, length);
    }

    long[] y() {
        return Naturals.slice(y, 0, length);
    }

    long xBitsAt(long position) {
        return Naturals.bitsAt(x, position);
    }

    long yBitsAt(long position) {
        return Naturals.bitsAt(y, position);
    }

    /** Returns the number of bits in the larger value, which must not be zero. */
    long bitLength() {
        return (length - 1L) * BITS + Words.bitLength(x[length - 1] | y[length - 1]);
    }

    /** Sets {@code (x, y) = (p x + q y, r x + s y)}. The factors are below 2^60, and no result is negative. */
    void transform(long p, long q, long r, long s) {
        assert (Math.abs(p) | Math.abs(q) | Math.abs(r) | Math.abs(s)) <= MASK : "a factor is longer than a limb";
        if (length + GROWTH > x.length) {
            x = Arrays.copyOf(x, 2 * length + GROWTH);
            y = Arrays.copyOf(y, x.length);
        }
        transform(x, y, length, scale(p), scale(q), scale(r), scale(s));
        length += GROWTH;
        while ((x[length - 1] | y[length - 1]) == 0) {
            length--;
        }
    }

    private static void transform(long[] x, long[] y, int n, long p, long q, long r, long s) {
        long xCarry = 0;
        long yCarry = 0;
        for (int i = 0; i < n; i++) {
            long a = scale(x[i]);
            long b = scale(y[i]);
            long xSum = low(a, p) + low(b, q) + xCarry;
            x[i] = xSum & MASK;
            xCarry = high(a, p) + high(b, q) + (xSum >> BITS);
            // This never holds. Without it, C2 starts all four products before it adds any, and runs out of registers.
            if (xCarry == Long.MIN_VALUE) {
                throw new AssertionError("a carry overflowed");
            }
            long ySum = low(a, r) + low(b, s) + yCarry;
            y[i] = ySum & MASK;
            yCarry = high(a, r) + high(b, s) + (ySum >> BITS);
        }
        x[n] = xCarry & MASK;
        x[n + 1] = xCarry >> BITS;
        y[n] = yCarry & MASK;
        y[n + 1] = yCarry >> BITS;
    }
}
