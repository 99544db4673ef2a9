package org.numtower.kernel.limbs;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;

import java.math.BigInteger;
import java.util.Arrays;

/** Making, reading, comparing, adding and shifting naturals: everything that takes at most linear time. */
public final class Naturals {
    public static final long[] ZERO = {};

    @SuppressWarnings("MutablePublicArray") // Naturals are never changed.
    public static final long[] ONE = {1};

    /** Limbs from which a shift is quicker as a copy and a loop on vectors. */
    static final int SHIFT_BY_COPY_THRESHOLD = 32;

    private Naturals() {}

    /** Returns the natural for an unsigned word. */
    public static long[] of(long word) {
        if (word >>> BITS != 0) {
            return new long[] {word & MASK, word >>> BITS};
        }
        return word == 0 ? ZERO : new long[] {word};
    }

    /** Returns the natural for an unsigned 128-bit value. */
    public static long[] of(long high, long low) {
        if (high == 0) {
            return of(low);
        }
        long middle = (high << (Long.SIZE - BITS) | low >>> BITS) & MASK;
        long top = high >>> (2 * BITS - Long.SIZE);
        return top == 0 ? new long[] {low & MASK, middle} : new long[] {low & MASK, middle, top};
    }

    /** Returns the natural for the magnitude of a {@code BigInteger}. */
    public static long[] fromBigInteger(BigInteger value) {
        return ByteStrings.read(value.abs().toByteArray());
    }

    /** Returns a natural as a {@code BigInteger}. */
    public static BigInteger toBigInteger(long[] a) {
        return new BigInteger(1, ByteStrings.write(false, a));
    }

    /** Returns 2 to a non-negative power. */
    public static long[] powerOfTwo(long exponent) {
        return shiftLeft(ONE, exponent);
    }

    /** Returns the natural held by a whole array, which the caller gives up. */
    public static long[] trim(long[] limbs) {
        int length = Limbs.significantLength(limbs, 0, limbs.length);
        return length == limbs.length ? limbs : Arrays.copyOf(limbs, length);
    }

    /** Returns a copy of {@code a[from..to)} as a natural. Limbs past the end of the array count as zeros. */
    public static long[] slice(long[] a, int from, int to) {
        int length = Limbs.significantLength(a, from, Math.min(to, a.length) - from);
        return length <= 0 ? ZERO : Arrays.copyOfRange(a, from, from + length);
    }

    /** Tells whether a natural is below 2^63. */
    public static boolean fitsWord(long[] a) {
        return a.length < 2 || (a.length == 2 && a[1] >> (Long.SIZE - 1 - BITS) == 0);
    }

    /** Returns the low 64 bits. */
    public static long lowWord(long[] a) {
        return limb(a, 0) | limb(a, 1) << BITS;
    }

    /** Returns the limb at a non-negative index, which is zero past the end. */
    public static long limb(long[] a, int index) {
        return index < a.length ? a[index] : 0;
    }

    /** Returns the 63 bits from a position upwards. The position may be negative: the bits there are zeros. */
    public static long bitsAt(long[] a, long position) {
        if (position < 0) {
            return position <= -Long.SIZE ? 0 : (lowWord(a) << -position) & Long.MAX_VALUE;
        }
        if (position >= (long) a.length * BITS) {
            return 0;
        }
        int index = (int) (position / BITS);
        int offset = (int) (position - (long) index * BITS);
        long above = limb(a, index + 1) | limb(a, index + 2) << BITS;
        return (a[index] >> offset | above << (BITS - offset)) & Long.MAX_VALUE;
    }

    /** Tells whether the bit at a non-negative position is set. */
    public static boolean testBit(long[] a, long position) {
        return (bitsAt(a, position) & 1) != 0;
    }

    /** Returns the number of bits, which is 0 for zero. */
    public static long bitLength(long[] a) {
        return a.length == 0 ? 0 : (a.length - 1L) * BITS + Words.bitLength(a[a.length - 1]);
    }

    /** Returns the bits that a natural has room for: a quick upper bound on its {@link #bitLength}. */
    public static long capacity(long[] a) {
        return (long) a.length * BITS;
    }

    /** Returns the number of bits that are set. */
    public static long bitCount(long[] a) {
        long count = 0;
        for (long limb : a) {
            count += Long.bitCount(limb);
        }
        return count;
    }

    /** Returns how many of the lowest limbs of a positive natural are zero. */
    public static int lowZeroLimbs(long[] a) {
        int index = 0;
        while (a[index] == 0) {
            index++;
        }
        return index;
    }

    /** Tells whether so many of a positive natural's lowest limbs are zero that a copy without them saves time. */
    public static boolean endsInManyZeros(long[] a) {
        return a[0] == 0 && lowZeroLimbs(a) > 2 + a.length / 16;
    }

    /** Returns how many times 2 divides a positive natural. */
    public static long trailingZeros(long[] a) {
        int index = lowZeroLimbs(a);
        return (long) index * BITS + Long.numberOfTrailingZeros(a[index]);
    }

    /** Returns -1, 0 or 1 as {@code a} is less than, equal to or greater than {@code b}. */
    public static int compare(long[] a, long[] b) {
        assert isTrimmed(a) && isTrimmed(b) : "a leading zero";
        return a.length != b.length ? Integer.signum(a.length - b.length) : Limbs.compare(a, 0, b, 0, a.length);
    }

    private static boolean isTrimmed(long[] a) {
        return a.length == 0 || (a[a.length - 1] > 0 && a[a.length - 1] <= MASK);
    }

    /** Returns {@code a + b}. */
    public static long[] add(long[] a, long[] b) {
        return a.length >= b.length ? addShorter(a, b) : addShorter(b, a);
    }

    private static long[] addShorter(long[] a, long[] b) {
        if (b.length == 0) {
            return a;
        }
        int top = a.length - 1;
        boolean mayGrow = a[top] + limb(b, top) >= MASK;
        long[] sum = new long[mayGrow ? a.length + 1 : a.length];
        long carry = Limbs.add(sum, 0, a, 0, b, 0, b.length);
        return finish(sum, a, b.length, carry);
    }

    /** Returns {@code a - b}, for {@code a >= b}. */
    public static long[] subtract(long[] a, long[] b) {
        assert compare(a, b) >= 0 : "a negative difference";
        if (b.length == 0) {
            return a;
        }
        if (a.length == b.length) {
            return subtractEqualLengths(a, b);
        }
        long[] difference = new long[a.length];
        long carry = Limbs.subtract(difference, 0, a, 0, b, 0, b.length);
        return finish(difference, a, b.length, carry);
    }

    // Leaving out the leading limbs that cancel saves copying the difference to trim it.
    private static long[] subtractEqualLengths(long[] a, long[] b) {
        int length = a.length;
        while (length > 0 && a[length - 1] == b[length - 1]) {
            length--;
        }
        if (length > 1 && a[length - 1] - b[length - 1] == 1 && a[length - 2] < b[length - 2]) {
            length--;
        }
        long[] difference = new long[length];
        Limbs.subtract(difference, 0, a, 0, b, 0, length);
        return trim(difference);
    }

    // Completes a sum or difference with the limbs of its longer operand, a, from an index on.
    private static long[] finish(long[] result, long[] a, int from, long carry) {
        if (from < a.length) {
            System.arraycopy(a, from, result, from, a.length - from);
        }
        Limbs.propagate(result, from, result.length, carry);
        return trim(result);
    }

    /** Returns {@code a * 2^bits}, for a non-negative count. */
    public static long[] shiftLeft(long[] a, long bits) {
        assert bits >= 0 : "a shift by " + bits;
        if (a.length == 0 || bits == 0) {
            return a;
        }
        return bits < BITS && a.length <= 3 && a.length > 1
                ? shiftFewLimbsLeft(a, (int) bits)
                : shiftLeft(a, (int) (bits / BITS), (int) (bits % BITS));
    }

    // An array that is filled where it is made needs no clearing.
    private static long[] shiftFewLimbsLeft(long[] a, int part) {
        long r0 = (a[0] << part) & MASK;
        long r1 = ((a[1] << part) & MASK) | a[0] >>> (BITS - part);
        long r2 = ((limb(a, 2) << part) & MASK) | a[1] >>> (BITS - part);
        long r3 = limb(a, 2) >>> (BITS - part);
        return r3 != 0 ? new long[] {r0, r1, r2, r3} : r2 != 0 ? new long[] {r0, r1, r2} : new long[] {r0, r1};
    }

    private static long[] shiftLeft(long[] a, int whole, int part) {
        long top = a[a.length - 1] >>> (BITS - part);
        long[] shifted = new long[whole + a.length + (top != 0 ? 1 : 0)];
        if (a.length >= SHIFT_BY_COPY_THRESHOLD) {
            shiftLeftByCopy(shifted, a, whole, part);
        } else {
            long carry = 0;
            for (int i = 0; i < a.length; i++) {
                shifted[whole + i] = ((a[i] << part) & MASK) | carry;
                carry = a[i] >>> (BITS - part);
            }
        }
        if (top != 0) {
            shifted[whole + a.length] = top;
        }
        return shifted;
    }

    // The compiler puts a loop on vectors only if every array has the same index in it, so copies do all the moving.
    private static void shiftLeftByCopy(long[] r, long[] a, int whole, int part) {
        System.arraycopy(a, 0, r, 1, a.length - 1);
        for (int i = 0; i < a.length; i++) {
            r[i] = ((a[i] << part) & MASK) | r[i] >>> (BITS - part);
        }
        if (whole > 0) {
            System.arraycopy(r, 0, r, whole, a.length);
            Arrays.fill(r, 0, Math.min(whole, a.length), 0);
        }
    }

    /** Returns the floor of {@code a / 2^bits}, for a non-negative count. */
    public static long[] shiftRight(long[] a, long bits) {
        assert bits >= 0 : "a shift by " + bits;
        if (bits == 0) {
            return a;
        }
        if (bits >= bitLength(a)) {
            return ZERO;
        }
        int whole = (int) (bits / BITS);
        int part = (int) (bits % BITS);
        long[] shifted = new long[Limbs.count(bitLength(a) - bits)];
        long above = limb(a, whole + shifted.length);
        for (int i = shifted.length - 1; i >= 0; i--) {
            long limb = a[whole + i];
            shifted[i] = (limb >> part | above << (BITS - part)) & MASK;
            above = limb;
        }
        return shifted;
    }

    /** Returns {@code a} modulo {@code 2^bits}. */
    public static long[] lowBits(long[] a, long bits) {
        if (bits >= bitLength(a)) {
            return a;
        }
        int whole = (int) (bits / BITS);
        long top = a[whole] & ((1L << (bits % BITS)) - 1);
        if (top == 0) {
            return slice(a, 0, whole);
        }
        long[] low = Arrays.copyOf(a, whole + 1);
        low[whole] = top;
        return low;
    }

    /** Returns {@code high * 2^bits + low}. */
    public static long[] join(long[] high, long bits, long[] low) {
        long[] shifted = shiftLeft(high, bits);
        if (high.length == 0 || bits == 0 || bitLength(low) > bits) {
            return add(shifted, low);
        }
        // The array is new, and all zeros where the low part goes.
        for (int i = 0; i < low.length; i++) {
            shifted[i] |= low[i];
        }
        return shifted;
    }
}
