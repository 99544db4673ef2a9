package org.numtower.kernel.gcd;

import static org.numtower.kernel.vector.Digits.BITS;
import static org.numtower.kernel.vector.Digits.MASK;
import static org.numtower.kernel.vector.Digits.START;

import org.jspecify.annotations.Nullable;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.vector.Columns;
import org.numtower.kernel.vector.Digits;
import org.numtower.kernel.vector.Scratch;
import org.numtower.kernel.vector.SimdPairs;

/** A {@link Pair} in the form that {@link SimdPairs} transforms, for a run of passes. Its digits have either sign. */
final class VectorPair {
    /** The digits that {@link #tops} reads. */
    static final int TOP_DIGITS = 4;

    private static final int X = 0;
    private static final int Y = 2;

    /** The low and the high parts of x's digits, and then those of y's. */
    private final double[][] parts;

    private final long[] xTop = new long[4];
    private final long[] yTop = new long[4];

    /** The digits in use. All above them are zero. */
    private int count;

    /** Copies a pair, with room for it to grow by some limbs. */
    VectorPair(Pair pair, int growth) {
        count = Digits.count(pair.length());
        int room = Digits.count(pair.length() + growth);
        parts = new double[][] {
            Digits.of(pair.x(), room), Digits.allocate(room), Digits.of(pair.y(), room), Digits.allocate(room)
        };
        shorten();
    }

    /** Tells whether a pair can be held, and converted back, if it grows by some limbs. */
    static boolean holds(Pair pair, int growth) {
        return pair.length() + growth <= Columns.MAX_LIMBS;
    }

    int count() {
        return count;
    }

    /** Does as {@link Pair#transform} does, for factors of at most {@link SimdPairs#FACTOR_BITS} bits. */
    void transform(long p, long q, long r, long s) {
        assert (Math.abs(p) | Math.abs(q) | Math.abs(r) | Math.abs(s)) >> SimdPairs.FACTOR_BITS == 0 : "a long factor";
        SimdPairs.transform(parts, START, START + count, (double) p, (double) q, (double) r, (double) s);
        count++;
        shorten();
    }

    // The top digits may cancel. Where two are together no more than one can hold, they become one.
    private void shorten() {
        while (count > 1 && Math.max(Math.abs(topTwo(X)), Math.abs(topTwo(Y))) < 0x1p50) {
            fold(X);
            fold(Y);
            count--;
        }
    }

    // The sum is exact if it is that small.
    private double topTwo(int side) {
        return digit(side, count - 1) * 0x1p50 + digit(side, count - 2);
    }

    private void fold(int side) {
        int top = START + count - 1;
        parts[side][top - 1] = topTwo(side);
        parts[side + 1][top - 1] = 0;
        parts[side][top] = 0;
        parts[side + 1][top] = 0;
    }

    private double digit(int side, int index) {
        return parts[side][START + index] + parts[side + 1][START + index];
    }

    /**
     * Returns the top digits, or null if either is negative. The larger has at least 150 bits, and each is off by less
     * than 3, either way.
     */
    @Nullable
    Pair tops() {
        return copyTop(X, xTop) && copyTop(Y, yTop) ? Pair.viewOf(xTop, yTop) : null;
    }

    private boolean copyTop(int side, long[] limbs) {
        long c0 = (long) digit(side, count - 4);
        long c1 = (long) digit(side, count - 3) + (c0 >> BITS);
        long c2 = (long) digit(side, count - 2) + (c1 >> BITS);
        long c3 = (long) digit(side, count - 1) + (c2 >> BITS);
        limbs[0] = ((c0 & MASK) | c1 << 50) & Limbs.MASK;
        limbs[1] = ((c1 & MASK) >> 10 | c2 << 40) & Limbs.MASK;
        limbs[2] = ((c2 & MASK) >> 20 | c3 << 30) & Limbs.MASK;
        limbs[3] = c3 >> 30;
        return c3 >= 0;
    }

    Pair toPair() {
        return new Pair(natural(X), natural(Y));
    }

    private long[] natural(int side) {
        Columns columns = Scratch.get().columns;
        columns.clear(0, count + 2);
        columns.addDigits(0, count, parts[side]);
        columns.addDigits(0, count, parts[side + 1]);
        return columns.toNatural(Limbs.count((long) count * BITS + 2));
    }
}
