package org.numtower.kernel.vector;

/**
 * The form in which vectors multiply numbers: digits of 50 bits held in doubles, six for every five limbs. An array of
 * digits starts at {@link #START}, and has that many zeros on each side, so that a vector may hang over either end.
 */
public final class Digits {
    public static final int BITS = 50;
    public static final long MASK = (1L << BITS) - 1;
    public static final int START = SimdColumns.START;

    /** A digit in the low bits of this double adds itself to it, which is quicker than a conversion. */
    private static final double CARRIER = 0x1.8p52;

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
        Scratch.get().split(a, 0, a.length, digits);
        return digits;
    }

    /** Writes the first digits with their signs changed to an array, which may be the same, and returns that. */
    public static double[] negate(double[] digits, int count, double[] negated) {
        for (int i = START; i < START + count; i++) {
            negated[i] = -digits[i];
        }
        return negated;
    }

    /** Undoes {@link #toWord}. */
    public static double fromWord(long word) {
        return Double.longBitsToDouble(word + Double.doubleToRawLongBits(CARRIER)) - CARRIER;
    }

    /** Returns a digit as a word. It may be negative, and twice as large as a true digit. */
    public static long toWord(double digit) {
        return Double.doubleToRawLongBits(digit + CARRIER) - Double.doubleToRawLongBits(CARRIER);
    }
}
