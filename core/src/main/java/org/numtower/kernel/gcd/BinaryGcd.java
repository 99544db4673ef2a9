package org.numtower.kernel.gcd;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;
import static org.numtower.kernel.limbs.Limbs.high;
import static org.numtower.kernel.limbs.Limbs.low;
import static org.numtower.kernel.limbs.Limbs.scale;

import java.util.Arrays;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;

/**
 * The binary algorithm on two odd naturals x and y: a step replaces the larger by the odd part of their difference.
 * It takes fewer bits off in a pass than {@link Lehmer} does, but finds its steps with no division, and so is faster
 * while the passes are short.
 *
 * <p>The steps are found on approximations: words made of a value's top 32 bits and its low 31 (Pornin, "Optimized
 * binary GCD for modular inversion", 2020). The low bits are exact, so every step keeps the gcd. The top bits only
 * choose which value to replace. They can choose wrongly only once a difference has fallen 30 bits below the larger
 * value, and the harm is a negative sign. A step never gives more than the mean of two magnitudes, so nothing grows.
 */
final class BinaryGcd {
    /** The halvings in a round. One more low bit than this is exact, to show that the last result is odd. */
    private static final int ROUND = 30;

    private static final long EXACT_BITS = (1L << (ROUND + 1)) - 1;

    private final long[] x;
    private final long[] y;

    /** The limbs in use: those of the longer value. */
    private int length;

    /** The latest round's rows, each f + g * 2^32. They make (f x + g y) / 2^halvings, and |f| + |g| is at most that. */
    private long xRow;

    private long yRow;
    private int halvings;

    /** Starts from two odd naturals, of which the first is no shorter. */
    BinaryGcd(long[] x, long[] y) {
        length = x.length;
        this.x = x.clone();
        this.y = Arrays.copyOf(y, length);
    }

    long[] x() {
        return Naturals.slice(x, 0, length);
    }

    long[] y() {
        return Naturals.slice(y, 0, length);
    }

    /** Tells whether two odd naturals differ early enough in their low bits for a round to take a step. */
    static boolean canStep(long[] x, long[] y) {
        return ((x[0] ^ y[0]) & EXACT_BITS) != 0;
    }

    /** Makes passes until the values have two limbs, or are two limbs apart in length, or allow no step. */
    void reduce() {
        for (int n = length;
                n > 2 && canStep(x, y) && (x[n - 1] | x[n - 2]) != 0 && (y[n - 1] | y[n - 2]) != 0;
                n = length) {
            pass();
        }
    }

    /** Takes about 40 bits off both values, by two rounds. The second starts from the first one's effect on both ends. */
    void pass() {
        int n = length;
        int spare = Words.bitLength(x[n - 1] | y[n - 1]);
        long xTop = x[n - 1] << (BITS - spare) | x[n - 2] >> spare;
        long yTop = y[n - 1] << (BITS - spare) | y[n - 2] >> spare;
        long xLow = x[0] | x[1] << BITS;
        long yLow = y[0] | y[1] << BITS;
        round(xTop, xLow, yTop, yLow);
        long a = (int) xRow;
        long b = (xRow - a) >> Integer.SIZE;
        long c = (int) yRow;
        long d = (yRow - c) >> Integer.SIZE;
        int first = halvings;
        round(
                combinedTop(a << (BITS - first), xTop, b << (BITS - first), yTop),
                (a * xLow + b * yLow) >> first,
                combinedTop(c << (BITS - first), xTop, d << (BITS - first), yTop),
                (c * xLow + d * yLow) >> first);
        long e = (int) xRow;
        long f = (xRow - e) >> Integer.SIZE;
        long g = (int) yRow;
        long h = (yRow - g) >> Integer.SIZE;
        int rest = BITS - first - halvings;
        transform((e * a + f * c) << rest, (e * b + f * d) << rest, (g * a + h * c) << rest, (g * b + h * d) << rest);
    }

    private static long combinedTop(long p, long xTop, long q, long yTop) {
        long top = high(scale(p), scale(xTop)) + high(scale(q), scale(yTop));
        return top & ~(top >> 63);
    }

    private void round(long xTop, long xLow, long yTop, long yLow) {
        int shift = Long.numberOfLeadingZeros(xTop | yTop) - 1;
        long u = (xTop << shift & ~EXACT_BITS) | (xLow & EXACT_BITS);
        long v = (yTop << shift & ~EXACT_BITS) | (yLow & EXACT_BITS);
        long uRow = 1;
        long vRow = 1L << Integer.SIZE;
        int left = ROUND;
        long difference = u - v;
        for (int zeros = Long.numberOfTrailingZeros(difference);
                zeros <= left;
                zeros = Long.numberOfTrailingZeros(difference)) {
            long swap = difference >> 63;
            long row = uRow - vRow;
            v += difference & swap;
            difference = (((difference ^ swap) - swap) >> zeros) - v;
            // Doubling the other row keeps both over one denominator.
            vRow = (vRow + (row & swap)) << zeros;
            uRow = (row ^ swap) - swap;
            left -= zeros;
        }
        xRow = uRow;
        yRow = vRow;
        halvings = ROUND - left;
    }

    // Sets (x, y) = (|p x + q y|, |r x + s y|) / 2^60, where the division is exact.
    private void transform(long p, long q, long r, long s) {
        int n = length;
        combine(x, y, n, scale(p), scale(q), scale(r), scale(s));
        if ((x[n - 1] | y[n - 1]) < 0) {
            dropSign(x, n);
            dropSign(y, n);
        }
        while ((x[length - 1] | y[length - 1]) == 0) {
            length--;
        }
    }

    private static void combine(long[] x, long[] y, int n, long p, long q, long r, long s) {
        long a = scale(x[0]);
        long b = scale(y[0]);
        long xCarry = high(a, p) + high(b, q) + ((low(a, p) + low(b, q)) >> BITS);
        long yCarry = high(a, r) + high(b, s) + ((low(a, r) + low(b, s)) >> BITS);
        for (int i = 1; i < n; i++) {
            a = scale(x[i]);
            b = scale(y[i]);
            xCarry += low(a, p) + low(b, q);
            yCarry += low(a, r) + low(b, s);
            x[i - 1] = xCarry & MASK;
            y[i - 1] = yCarry & MASK;
            xCarry = (xCarry >> BITS) + high(a, p) + high(b, q);
            yCarry = (yCarry >> BITS) + high(a, r) + high(b, s);
        }
        x[n - 1] = xCarry;
        y[n - 1] = yCarry;
    }

    // The value is odd, so negating it borrows from every limb above the lowest.
    private static void dropSign(long[] value, int n) {
        if (value[n - 1] < 0) {
            for (int i = 0; i < n; i++) {
                value[i] = ~value[i] & MASK;
            }
            value[0]++;
        }
    }
}
