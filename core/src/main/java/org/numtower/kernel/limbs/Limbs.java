package org.numtower.kernel.limbs;

/** The limb format, and the linear-time routines on ranges of limbs. A result may overwrite an operand. */
public final class Limbs {
    public static final int BITS = 60;
    public static final long MASK = (1L << BITS) - 1;

    private Limbs() {}

    /** Returns how many limbs hold the given number of bits. */
    public static int count(long bits) {
        return (int) ((bits + BITS - 1) / BITS);
    }

    /**
     * Scales a factor for {@link #high} and {@link #low}. The product of two scaled factors splits at the word
     * boundary exactly where the true product splits into limbs. The factor may be negative, and as large as 2^61 - 1.
     */
    public static long scale(long factor) {
        return factor << 2;
    }

    /** Returns the floor of the product of two scaled factors over 2^60. */
    public static long high(long scaledA, long scaledB) {
        return Math.multiplyHigh(scaledA, scaledB);
    }

    /** Returns the product of two scaled factors modulo 2^60. */
    public static long low(long scaledA, long scaledB) {
        return (scaledA * scaledB) >>> 4;
    }

    /** Returns the length of a range without its leading zeros. */
    public static int significantLength(long[] a, int from, int length) {
        int n = length;
        while (n > 0 && a[from + n - 1] == 0) {
            n--;
        }
        return n;
    }

    /** Compares two ranges of {@code n} limbs. */
    public static int compare(long[] a, int aFrom, long[] b, int bFrom, int n) {
        for (int i = n - 1; i >= 0; i--) {
            if (a[aFrom + i] != b[bFrom + i]) {
                return Long.signum(a[aFrom + i] - b[bFrom + i]);
            }
        }
        return 0;
    }

    /** Sets {@code r = a + b} over {@code n} limbs, and returns the carry: 0 or 1. */
    public static long add(long[] r, int rFrom, long[] a, int aFrom, long[] b, int bFrom, int n) {
        long carry = 0;
        for (int i = 0; i < n; i++) {
            long sum = a[aFrom + i] + b[bFrom + i] + carry;
            r[rFrom + i] = sum & MASK;
            carry = sum >> BITS;
        }
        return carry;
    }

    /** Sets {@code r = a - b} over {@code n} limbs, and returns the carry: 0 or -1. */
    public static long subtract(long[] r, int rFrom, long[] a, int aFrom, long[] b, int bFrom, int n) {
        long carry = 0;
        for (int i = 0; i < n; i++) {
            long difference = a[aFrom + i] - b[bFrom + i] + carry;
            r[rFrom + i] = difference & MASK;
            carry = difference >> BITS;
        }
        return carry;
    }

    /** Adds a signed carry into {@code r[from..to)}, and returns the carry out of it. */
    public static long propagate(long[] r, int from, int to, long carryIn) {
        long carry = carryIn;
        for (int i = from; carry != 0 && i < to; i++) {
            long sum = r[i] + carry;
            r[i] = sum & MASK;
            carry = sum >> BITS;
        }
        return carry;
    }

    /** Adds all of {@code a} into {@code r} at an offset. The sum must fit {@code r}. */
    public static void addInto(long[] r, int from, long[] a) {
        long carry = propagate(r, from + a.length, r.length, add(r, from, r, from, a, 0, a.length));
        assert carry == 0 : "the sum does not fit";
    }

    /** Sets {@code r = a * factor + addend} over the first {@code n} limbs, and returns the limb above them. */
    public static long multiplyByLimb(long[] r, long[] a, int n, long factor, long addend) {
        long y = scale(factor);
        long high = addend;
        long sum = 0;
        // The carry comes last, so that each limb waits for one shift and one addition only.
        for (int i = 0; i < n; i++) {
            long x = scale(a[i]);
            sum = low(x, y) + high + (sum >> BITS);
            r[i] = sum & MASK;
            high = high(x, y);
        }
        return high + (sum >> BITS);
    }
}
