package org.numtower.kernel.powers;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;

import java.util.Arrays;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.multiply.Schoolbook;

/**
 * The integer square root: a limb at a time, or by Zimmermann's recursion, which takes the root of the top half and
 * then one division for the rest. The operand is first shifted so that its root fills its top limb.
 *
 * <p>Write a = h X^2 + m X + l, where X is a power of the limb base, and h = s^2 + r. Dividing r X + m by 2s gives q and
 * u, and then a = (s X + q)^2 + u X + l - q^2. If s is at least X/2, the root is s X + q or one less, as the sign of that
 * remainder tells.
 */
public final class SquareRoot {
    /** Limbs in a root from which the recursion is faster. */
    static final int THRESHOLD = 24;

    private final long[] root;
    private final long[] remainder;

    private SquareRoot(long[] root, long[] remainder) {
        this.root = root;
        this.remainder = remainder;
    }

    /** Returns the greatest natural whose square is not above {@code a}. */
    public static long[] floor(long[] a) {
        if (a.length < 2) {
            return Naturals.of(floor(Naturals.lowWord(a)));
        }
        int n = (a.length + 1) / 2;
        long spare = (2L * n * BITS - Naturals.bitLength(a)) / 2;
        long[] full = spare == 0 ? a.clone() : Naturals.shiftLeft(a, 2 * spare);
        return Naturals.shiftRight(n < THRESHOLD ? byLimbs(full) : byHalves(full, false).root, spare);
    }

    /** Returns the greatest word whose square is not above a non-negative word. */
    public static long floor(long word) {
        // Rounding to a double can only raise the root, by one at most. Its square then still fits 63 bits.
        long root = (long) Math.sqrt((double) word);
        return root * root > word ? root - 1 : root;
    }

    // A double gives 52 bits of the root. Newton's step gives the rest, or one more.
    private static long ofTwoLimbs(long upper, long lower) {
        long low = upper << BITS | lower;
        long estimate = (long) Math.sqrt((double) upper * (1L << BITS) + (double) lower);
        long above = (estimate + Words.divide(upper >> (Long.SIZE - BITS), low, estimate)) >> 1;
        return low - above * above < 0 ? above - 1 : above;
    }

    // Returns the root, and leaves the remainder in the operand's place.
    private static long[] byLimbs(long[] rest) {
        int n = rest.length / 2;
        long[] root = new long[n];
        long first = ofTwoLimbs(rest[2 * n - 1], rest[2 * n - 2]);
        long left = (rest[2 * n - 1] << BITS | rest[2 * n - 2]) - first * first;
        root[n - 1] = first;
        rest[2 * n - 1] = left >> BITS;
        rest[2 * n - 2] = left & MASK;
        for (int i = n - 2; i >= 0; i--) {
            appendLimb(root, rest, i);
        }
        return root;
    }

    // With s the root so far and B the base, the next limb is the greatest q for which q (2sB + q) is within the rest.
    // Dividing the rest by 2sB, with s cut to 62 bits, gives that q or up to two more.
    private static void appendLimb(long[] root, long[] rest, int i) {
        int n = root.length;
        int end = i + n;
        long upper = rest[end + 1] << BITS | rest[end];
        long lower = upper << (BITS + 1) | rest[end - 1] << 1 | rest[end - 2] >> (BITS - 1);
        long q = Math.min(MASK, Words.divide(upper >> 3, lower, root[n - 1] << 2 | root[n - 2] >> (BITS - 2)));
        long x = Limbs.scale(q);
        upper += Schoolbook.addRow(rest, 2 * i + 1, root, i + 1, n - i - 1, -2 * q);
        long lowest = rest[2 * i] - Limbs.low(x, x);
        rest[2 * i] = lowest & MASK;
        upper += Limbs.propagate(rest, 2 * i + 1, end, (lowest >> BITS) - Limbs.high(x, x));
        root[i] = q;
        while (upper < 0) {
            root[i]--;
            upper += Schoolbook.addRow(rest, 2 * i, root, i, n - i, 2) + Limbs.propagate(rest, 2 * i, end, 1);
        }
        rest[end + 1] = 0;
        rest[end] = upper;
    }

    // The remainder is right only if it is asked for.
    private static SquareRoot byHalves(long[] a, boolean needsRemainder) {
        if (a.length < 2 * THRESHOLD) {
            return new SquareRoot(byLimbs(a), Naturals.trim(a));
        }
        // Where the top half is the longer, u is nearly always above q, and that tells the sign with no squaring.
        int k = (a.length / 2 - (needsRemainder ? 0 : 1)) / 2;
        SquareRoot top = byHalves(Arrays.copyOfRange(a, 2 * k, a.length), true);
        Division.Result step = Division.divide(append(top.remainder, a, k, k), Naturals.shiftLeft(top.root, 1));
        long[] root = Naturals.join(top.root, (long) k * BITS, step.quotient());
        if (!needsRemainder && Naturals.compare(step.remainder(), step.quotient()) >= 0) {
            return new SquareRoot(root, Naturals.ZERO);
        }
        long[] rest = append(step.remainder(), a, 0, k);
        long[] square = Multiplication.multiply(step.quotient(), step.quotient());
        if (Naturals.compare(rest, square) < 0) {
            root = Naturals.subtract(root, Naturals.ONE);
            rest = Naturals.add(rest, Naturals.join(root, 1, Naturals.ONE));
        }
        return new SquareRoot(root, Naturals.subtract(rest, square));
    }

    // Returns a natural followed by some limbs of another.
    private static long[] append(long[] high, long[] a, int from, int count) {
        long[] joined = new long[count + high.length];
        System.arraycopy(a, from, joined, 0, count);
        System.arraycopy(high, 0, joined, count, high.length);
        return Naturals.trim(joined);
    }
}
