package org.numtower.kernel.powers;

import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.multiply.Multiplication;

/**
 * The integer square root, by Zimmermann's recursion: the root of the top half, then one division for the rest.
 *
 * <p>Write a = h X^2 + m X + l with X = 2^k, and h = s^2 + r. Dividing r X + m by 2s gives q and u, and then a = (s X +
 * q)^2 + u X + l - q^2. If s is at least X/2, the root is s X + q or one less, as the sign of that remainder tells.
 */
public final class SquareRoot {
    private final long[] root;
    private final long[] remainder;

    private SquareRoot(long[] root, long[] remainder) {
        this.root = root;
        this.remainder = remainder;
    }

    /** Returns the greatest natural whose square is not above {@code a}. */
    public static long[] floor(long[] a) {
        return a.length < 2 ? Naturals.of(floor(Naturals.lowWord(a))) : withRemainder(a).root;
    }

    /** Returns the greatest word whose square is not above a non-negative word. */
    public static long floor(long word) {
        // Rounding to a double can only raise the root, by one at most. Its square then still fits 63 bits.
        long root = (long) Math.sqrt((double) word);
        return root * root > word ? root - 1 : root;
    }

    // A double gives 52 bits of the root. Newton's step gives the rest, or one more.
    private static SquareRoot ofTwoLimbs(long[] a) {
        long low = Naturals.lowWord(a);
        long estimate = (long) Math.sqrt((double) a[1] * (1L << Limbs.BITS) + (double) a[0]);
        long above = (estimate + Words.divide(a[1] >> (Long.SIZE - Limbs.BITS), low, estimate)) >> 1;
        long root = low - above * above < 0 ? above - 1 : above;
        return new SquareRoot(Naturals.of(root), Naturals.of(low - root * root));
    }

    // For two limbs or more. The top half of three limbs or more has at least two.
    private static SquareRoot withRemainder(long[] a) {
        if (a.length == 2) {
            return ofTwoLimbs(a);
        }
        long k = Naturals.bitLength(a) / 4;
        SquareRoot top = withRemainder(Naturals.shiftRight(a, 2 * k));
        long[] middle = Naturals.shiftRight(Naturals.lowBits(a, 2 * k), k);
        Division.Result step =
                Division.divide(Naturals.join(top.remainder, k, middle), Naturals.shiftLeft(top.root, 1));
        long[] root = Naturals.join(top.root, k, step.quotient());
        long[] rest = Naturals.join(step.remainder(), k, Naturals.lowBits(a, k));
        long[] square = Multiplication.multiply(step.quotient(), step.quotient());
        if (Naturals.compare(rest, square) < 0) {
            root = Naturals.subtract(root, Naturals.ONE);
            rest = Naturals.add(rest, Naturals.join(root, 1, Naturals.ONE));
        }
        return new SquareRoot(root, Naturals.subtract(rest, square));
    }
}
