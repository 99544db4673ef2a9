package org.numtower.kernel.powers;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.multiply.Multiplication;

/** Roots of naturals, of any positive degree. */
public final class Roots {
    /** A double's logarithm gives a root to about 46 bits, so a root this short is right once it is rounded. */
    private static final int ESTIMATED_BITS = 40;

    /** Below this length, taking the root costs no more than trying to rule it out. */
    private static final int SCREENED_BITS = 2048;

    /** Residues let about one in this many non-powers through to Newton's method. */
    private static final int SCREEN_ODDS = 256;

    private Roots() {}

    /** Returns the greatest natural whose {@code n}-th power is not above {@code a}. */
    public static long[] floor(long[] a, int n) {
        if (n == 1 || a.length == 0) {
            return a;
        } else if (n == 2) {
            return SquareRoot.floor(a);
        } else if (n >= Naturals.bitLength(a)) {
            return Naturals.ONE;
        }
        long[] root = nearRoot(a, n);
        return Naturals.compare(Powers.pow(root, n), a) > 0 ? Naturals.subtract(root, Naturals.ONE) : root;
    }

    /** Returns the natural whose {@code n}-th power is {@code a}, or null if there is none. */
    public static long @Nullable [] exact(long[] a, int n) {
        if (n == 1 || Naturals.bitLength(a) <= 1) {
            return a;
        } else if (!mayBePower(a, n)) {
            return null;
        }
        long[] root = n == 2 ? SquareRoot.floor(a) : nearRoot(a, n);
        return Arrays.equals(Powers.pow(root, n), a) ? root : null;
    }

    /** Rules out most values above 1 that are not {@code n}-th powers, in linear time. */
    private static boolean mayBePower(long[] a, int n) {
        long bits = Naturals.bitLength(a);
        return n < bits && Naturals.trailingZeros(a) % n == 0 && (bits < SCREENED_BITS || hasPowerResidues(a, n));
    }

    // For a prime p = k n + 1, Fermat's theorem makes (r^n)^k either 0 or 1 modulo p. About one residue in n passes.
    private static boolean hasPowerResidues(long[] a, int n) {
        long odds = 1;
        for (long k = 1; odds < SCREEN_ODDS; k++) {
            long p = k * n + 1;
            if (Primes.isProbable(Naturals.of(p))) {
                long[] residue = Naturals.of(Division.remainder(a, p));
                if (Naturals.bitLength(Powers.modPow(residue, Naturals.of(k), Naturals.of(p))) > 1) {
                    return false;
                }
                odds *= n;
            }
        }
        return true;
    }

    // Returns an integer less than 1 away from the real root r, so r itself if that is whole.
    //
    // The root of x's leading bits, shifted back up by s, is a guess y within 2^(s + 1) of r. Newton's step
    // ((n - 1) y + x / y^(n - 1)) / n never falls below r, being a mean of n numbers whose product is x, and overshoots
    // by about (n / 2) (y - r)^2 / r. The choice of s keeps that below 1/2. Each level doubles the precision, so the
    // last one dominates the cost.
    private static long[] nearRoot(long[] x, int n) {
        long rootBits = (Naturals.bitLength(x) - 1) / n + 1;
        if (rootBits <= ESTIMATED_BITS) {
            return Naturals.of(estimateRoot(x, n));
        }
        long s = (rootBits - Words.bitLength(n) - 4) / 2;
        long[] guess = nearRoot(Naturals.shiftRight(x, n * s), n);

        // The guess is kept unshifted, since y^(n - 1) would end in (n - 1) s zeros.
        long[] quotient = Division.divide(Naturals.shiftRight(x, (n - 1) * s), Powers.pow(guess, n - 1))
                .quotient();
        long[] sum = Naturals.join(Multiplication.multiply(guess, n - 1L), s, quotient);
        return Division.divide(sum, Naturals.of(n)).quotient();
    }

    // With x = top * 2^shift, the whole part of shift / n is applied exactly, so that a long x costs no precision.
    private static long estimateRoot(long[] x, int n) {
        long shift = Math.max(0, Naturals.bitLength(x) - (Long.SIZE - 1));
        double logarithm = Math.log((double) Naturals.bitsAt(x, shift)) + (shift % n) * Math.log(2);
        return Math.round(Math.scalb(Math.exp(logarithm / n), (int) (shift / n)));
    }
}
