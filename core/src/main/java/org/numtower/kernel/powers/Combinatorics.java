package org.numtower.kernel.powers;

import java.util.BitSet;
import org.numtower.kernel.divide.ExactDivision;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.work.BalancedFold;

/**
 * Factorials, binomial coefficients and permutation counts, for {@code k <= n}. Callers first check that the result is
 * below 2^31 bits, so that it has fewer factors than that.
 */
public final class Combinatorics {
    /** With fewer factors than this, multiplying them all is quicker than anything cleverer. */
    public static final int FEW_FACTORS = 256;

    /** Sieving the primes up to n pays when the product has at least one in this many of the numbers up to n. */
    public static final int SIEVE_DENSITY = 16;

    private static final double LN_2 = Math.log(2);

    private Combinatorics() {}

    /** Returns {@code n! / (n - k)!}. */
    public static long[] permutations(long[] n, long[] k) {
        int count = toInt(k);
        return suitsSieve(n, count) ? factorialRatio(toInt(n), toInt(n) - count, 0) : falling(n, count);
    }

    /** Returns {@code n! / (k! (n - k)!)}. */
    public static long[] binomial(long[] n, long[] k) {
        return choose(n, toInt(smallerPart(n, k)));
    }

    /** Returns a close upper bound on the length of {@link #permutations}, for operands of any size. */
    public static long permutationsBits(long[] n, long[] k) {
        return (long) Math.ceil((logFactorial(toDouble(k)) + logBinomial(n, k)) / LN_2);
    }

    /** Returns a close upper bound on the length of {@link #binomial}, for operands of any size. */
    public static long binomialBits(long[] n, long[] k) {
        return (long) Math.ceil(logBinomial(n, k) / LN_2);
    }

    private static long[] choose(long[] n, int k) {
        if (k < FEW_FACTORS) {
            return ExactDivision.divide(falling(n, k), falling(Naturals.of(k), k));
        }
        if (suitsSieve(n, k)) {
            return factorialRatio(toInt(n), toInt(n) - k, k);
        }
        // C(n, k) C(k, h) = C(n, h) C(n - h, k - h), which is at most k bits longer than the result.
        int h = k / 2;
        long[] product = Multiplication.multiply(choose(n, h), choose(Naturals.subtract(n, Naturals.of(h)), k - h));
        return ExactDivision.divide(product, choose(Naturals.of(k), h));
    }

    private static boolean suitsSieve(long[] n, int k) {
        return k >= FEW_FACTORS && Naturals.bitLength(n) < Integer.SIZE && toInt(n) / SIEVE_DENSITY <= k;
    }

    /** Returns {@code n (n - 1) ... (n - k + 1)}. */
    private static long[] falling(long[] n, int k) {
        Factors factors = new Factors();
        for (int i = 0; i < k; i++) {
            if (Naturals.fitsWord(n)) {
                factors.include(Naturals.lowWord(n) - i);
            } else {
                factors.include(Naturals.subtract(n, Naturals.of(i)));
            }
        }
        return factors.product();
    }

    // Returns n! / (a! b!), for a + b <= n, from its prime factorisation, with no division.
    //
    // Let P(i) be the product of the odd primes whose exponent has bit i set. The odd part of the result is the product
    // of all P(i)^(2^i), which Horner's rule forms by squaring. Only the last few products are long.
    private static long[] factorialRatio(int n, int a, int b) {
        Factors[] byBit = new Factors[Words.bitLength(n)];
        for (int bit = 0; bit < byBit.length; bit++) {
            byBit[bit] = new Factors();
        }
        BitSet primes = Primes.odd(n);
        for (int i = primes.nextSetBit(0); i >= 0; i = primes.nextSetBit(i + 1)) {
            int p = 2 * i + 1;
            for (int bits = exponent(p, n, a, b); bits != 0; bits &= bits - 1) {
                byBit[Integer.numberOfTrailingZeros(bits)].include(p);
            }
        }
        long[] odd = Naturals.ONE;
        for (int bit = byBit.length - 1; bit >= 0; bit--) {
            odd = Multiplication.multiply(Multiplication.multiply(odd, odd), byBit[bit].product());
        }
        return Naturals.shiftLeft(odd, exponent(2, n, a, b));
    }

    /** Returns the exponent of the prime {@code p} in {@code n! / (a! b!)}, by Legendre's formula. */
    private static int exponent(int p, int n, int a, int b) {
        int exponent = 0;
        for (long power = p; power <= n; power *= p) {
            exponent += (int) (n / power - a / power - b / power);
        }
        return exponent;
    }

    private static long[] smallerPart(long[] n, long[] k) {
        long[] rest = Naturals.subtract(n, k);
        return Naturals.compare(rest, k) < 0 ? rest : k;
    }

    private static int toInt(long[] a) {
        return (int) Naturals.lowWord(a);
    }

    /** Returns Stirling's upper bound on {@code ln n!}. */
    private static double logFactorial(double n) {
        return n < 1 ? 0 : 1 + Math.log(n) / 2 + n * (Math.log(n) - 1);
    }

    // The entropy bound k ln(n / k) + (n - k) ln(n / (n - k)), which is high by about ln(2 pi k) / 2. It is written in
    // the ratio n / k, and that through logarithms, because n may be beyond the range of a double.
    private static double logBinomial(long[] n, long[] chosen) {
        long[] k = smallerPart(n, chosen);
        if (k.length == 0) {
            return 0;
        }
        double logRatio = log(n) - log(k);
        double ratio = Math.min(Math.exp(logRatio), Long.MAX_VALUE);
        return toDouble(k) * (logRatio - (ratio - 1) * Math.log1p(-1 / ratio));
    }

    private static double log(long[] positive) {
        long shift = excessBits(positive);
        return Math.log((double) Naturals.bitsAt(positive, shift)) + (double) shift * LN_2;
    }

    private static double toDouble(long[] a) {
        long shift = excessBits(a);
        return Math.scalb((double) Naturals.bitsAt(a, shift), (int) shift);
    }

    private static long excessBits(long[] a) {
        return Math.max(0, Naturals.bitLength(a) - (Long.SIZE - 1));
    }

    /** A product tree whose leaves are words filled with as many small factors as fit. */
    private static final class Factors {
        private final BalancedFold<long[]> tree =
                new BalancedFold<>(Naturals.ONE, Multiplication::multiply, Naturals::capacity);
        private long word = 1;

        void include(long positive) {
            if (Words.bitLength(word) + Words.bitLength(positive) >= Long.SIZE) {
                tree.add(Naturals.of(word));
                word = 1;
            }
            word *= positive;
        }

        void include(long[] factor) {
            tree.add(factor);
        }

        long[] product() {
            return Multiplication.multiply(tree.result(), word);
        }
    }
}
