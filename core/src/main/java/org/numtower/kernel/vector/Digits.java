package org.numtower.kernel.vector;

import java.util.Arrays;

/**
 * The form in which vectors multiply numbers: digits of 50 bits held in doubles, six for every five limbs. An array of
 * digits starts at {@link #START}, and has that many zeros on each side, so that a vector may hang over either end.
 */
public final class Digits {
    public static final int BITS = 50;
    public static final long MASK = (1L << BITS) - 1;
    public static final int START = 16;

    /** A digit in the low bits of this double adds itself to it, which is quicker than a conversion. */
    private static final double CARRIER = 0x1p52;

    private static final long CARRIER_BITS = Double.doubleToRawLongBits(CARRIER);

    private Digits() {}

    /** Returns how many digits hold the given number of limbs. */
    public static int count(int limbs) {
        return (6 * limbs + 4) / 5;
    }

    /** Returns an array of zeros with room for the given number of digits. */
    public static double[] allocate(int count) {
        return new double[START + count + 5 + START];
    }

    /** Returns the digits of a natural, with room for at least the given number. */
    public static double[] of(long[] a, int count) {
        double[] digits = allocate(Math.max(count, count(a.length)));
        split(a, 0, a.length, digits);
        return digits;
    }

    /** Writes the digits of a range of limbs, and the zeros after them. Returns how many it takes. */
    public static int split(long[] a, int from, int n, double[] digits) {
        int end = from + n;
        int at = START;
        for (int i = from; i < end; i += 5, at += 6) {
            long a0 = a[i];
            long a1 = i + 1 < end ? a[i + 1] : 0;
            long a2 = i + 2 < end ? a[i + 2] : 0;
            long a3 = i + 3 < end ? a[i + 3] : 0;
            long a4 = i + 4 < end ? a[i + 4] : 0;
            digits[at] = lowDigit(a0);
            digits[at + 1] = lowDigit(a0 >> 50 | a1 << 10);
            digits[at + 2] = lowDigit(a1 >> 40 | a2 << 20);
            digits[at + 3] = lowDigit(a2 >> 30 | a3 << 30);
            digits[at + 4] = lowDigit(a3 >> 20 | a4 << 40);
            digits[at + 5] = lowDigit(a4 >> 10);
        }
        Arrays.fill(digits, at, at + START, 0);
        return count(n);
    }

    /** Writes the first digits with their signs changed to an array, which may be the same, and returns that. */
    public static double[] negate(double[] digits, int count, double[] negated) {
        for (int i = START; i < START + count; i++) {
            negated[i] = -digits[i];
        }
        return negated;
    }

    /** Returns the low 50 bits of a word. */
    public static double lowDigit(long word) {
        return Double.longBitsToDouble(CARRIER_BITS | (word & MASK)) - CARRIER;
    }

    /** Returns a digit as a word. It may be negative, and twice as large as a true digit. */
    static long toWord(double digit) {
        return Double.doubleToRawLongBits(digit + 1.5 * CARRIER) - Double.doubleToRawLongBits(1.5 * CARRIER);
    }
}
