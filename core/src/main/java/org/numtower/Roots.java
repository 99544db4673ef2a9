package org.numtower;

import java.util.Optional;
import org.numtower.kernel.limbs.Words;

/** Exact roots, and the rational powers that rest on them. */
final class Roots {
    /** A double's logarithm gives a root to about 46 bits, so a root this short is right once it is rounded. */
    private static final int ESTIMATED_BITS = 40;

    /** Below this length, taking the root costs no more than trying to rule it out. */
    private static final int SCREENED_BITS = 2048;

    /** Residues let about one in this many non-powers through to Newton's method. */
    private static final int SCREEN_ODDS = 256;

    private Roots() {}

    /**
     * Returns the integer whose {@code n}-th power is {@code value}; of two, the positive one.
     *
     * @throws DomainException if {@code n} is not positive
     */
    static Optional<Int> exactRoot(Int value, int n) {
        if (n < 1) {
            throw new DomainException("the degree of a root must be positive, not " + n);
        }
        if (value.signum() < 0) {
            return n % 2 == 0 ? Optional.empty() : exactRoot(value.negate(), n).map(Int::negate);
        }
        if (n == 1 || value.bitLength() <= 1) {
            return Optional.of(value);
        }
        if (!mayBePower(value, n)) {
            return Optional.empty();
        }
        Int root = n == 2 ? value.isqrt() : nearRoot(value, n);
        return root.pow(n).equals(value) ? Optional.of(root) : Optional.empty();
    }

    /** As {@link #exactRoot(Int, int)}: a fraction in lowest terms is a power only if both of its terms are. */
    static Optional<Fraction> exactRoot(Fraction value, int n) {
        return exactRoot(value.numerator(), n)
                .flatMap(top -> exactRoot(value.denominator(), n).map(bottom -> Fraction.ofCoprime(top, bottom)));
    }

    /**
     * Returns {@code base ** exponent} where that is rational. It never is for a negative base and an exponent that is
     * not whole, since the principal value is then complex.
     */
    static Optional<Fraction> exactPow(Fraction base, Fraction exponent) {
        if (base.signum() < 0 && !exponent.isInteger()) {
            return Optional.empty();
        }
        // No term has as many bits as the largest int, so at that degree, as at any higher, only 0 and 1 have roots.
        Int degree = exponent.denominator();
        int n = degree.bitLength() < Integer.SIZE ? degree.intValue() : Integer.MAX_VALUE;
        return exactRoot(base, n).map(root -> (Fraction) root.pow(exponent.numerator()));
    }

    /** Rules out most values above 1 that are not {@code n}-th powers, in linear time. */
    private static boolean mayBePower(Int value, int n) {
        if (n >= value.bitLength() || value.trailingZeros() % n != 0) {
            return false;
        }
        return value.bitLength() < SCREENED_BITS || hasPowerResidues(value, n);
    }

    // For a prime p = k n + 1, Fermat's theorem makes (r^n)^k either 0 or 1 modulo p. About one residue in n passes.
    private static boolean hasPowerResidues(Int value, int n) {
        long odds = 1;
        for (long k = 1; odds < SCREEN_ODDS; k++) {
            long p = k * n + 1;
            if (isPrime(p)) {
                Int residue = Int.of(value.remainderOfMagnitude(p));
                if (residue.modPow(Int.of(k), Int.of(p)).bitLength() > 1) {
                    return false;
                }
                odds *= n;
            }
        }
        return true;
    }

    private static boolean isPrime(long candidate) {
        for (long divisor = 2; divisor * divisor <= candidate; divisor++) {
            if (candidate % divisor == 0) {
                return false;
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
    private static Int nearRoot(Int x, int n) {
        int rootBits = (x.bitLength() - 1) / n + 1;
        if (rootBits <= ESTIMATED_BITS) {
            return estimateRoot(x, n);
        }
        long s = (rootBits - Words.bitLength(n) - 4L) / 2;
        Int guess = nearRoot(x.shiftRight(n * s), n);
        // The guess is kept unshifted, since y^(n - 1) would end in (n - 1) s zeros.
        Int quotient = x.shiftRight((n - 1) * s).floorDivide(guess.pow(n - 1));
        return guess.multiply(n - 1).shiftLeft(s).add(quotient).floorDivide(n);
    }

    // With x = top * 2^shift, the whole part of shift / n is applied exactly, so that a long x costs no precision.
    private static Int estimateRoot(Int x, int n) {
        long shift = Math.max(0, x.bitLength() - Long.SIZE);
        double logarithm = Math.log(x.shiftRight(shift).doubleValue()) + (shift % n) * Math.log(2);
        return Int.of(Math.round(Math.scalb(Math.exp(logarithm / n), (int) (shift / n))));
    }
}
