package org.numtower;

import java.util.BitSet;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.work.Cancellation;

/** Factorials, binomial coefficients and permutation counts. Each result's size is checked before any of the work. */
final class Combinatorics {
    /** With fewer factors than this, multiplying them all is quicker than anything cleverer. */
    static final int FEW_FACTORS = 256;

    /** Sieving the primes up to n pays when the product has at least one in this many of the numbers up to n. */
    static final int SIEVE_DENSITY = 16;

    private static final double LN_2 = Math.log(2);

    private Combinatorics() {}

    /** Returns {@code n!}. */
    static Int factorial(int n) {
        if (n < 0) {
            throw new DomainException("factorial is not defined for the negative number " + n);
        }
        Int count = Int.of(n);
        return permutations(count, count);
    }

    /** Returns {@code n! / (n - k)!}, or zero if {@code k > n}. */
    static Int permutations(Int n, Int k) {
        requireNonNegative(n, k);
        if (k.compareTo(n) > 0) {
            return Int.ZERO;
        }
        checkSize(logFactorial(k.doubleValue()) + logBinomial(n, k));
        int count = k.intValue();
        return suitsSieve(n, count) ? factorialRatio(n.intValue(), n.intValue() - count, 0) : falling(n, count);
    }

    /** Returns {@code n! / (k! (n - k)!)}, or zero if {@code k > n}. */
    static Int binomial(Int n, Int k) {
        requireNonNegative(n, k);
        if (k.compareTo(n) > 0) {
            return Int.ZERO;
        }
        checkSize(logBinomial(n, k));
        return choose(n, smallerPart(n, k).intValue());
    }

    private static Int choose(Int n, int k) {
        if (k < FEW_FACTORS) {
            return falling(n, k).divideExact(falling(Int.of(k), k));
        }
        if (suitsSieve(n, k)) {
            return factorialRatio(n.intValue(), n.intValue() - k, k);
        }
        // C(n, k) C(k, h) = C(n, h) C(n - h, k - h), which is at most k bits longer than the result.
        int h = k / 2;
        return choose(n, h).multiply(choose(n.subtract(h), k - h)).divideExact(choose(Int.of(k), h));
    }

    private static boolean suitsSieve(Int n, int k) {
        return k >= FEW_FACTORS && n.bitLength() < Integer.SIZE && n.intValue() / SIEVE_DENSITY <= k;
    }

    /** Returns {@code n (n - 1) ... (n - k + 1)}, for {@code k <= n}. */
    private static Int falling(Int n, int k) {
        Factors factors = new Factors();
        for (int i = 0; i < k; i++) {
            if (n.isSmall()) {
                factors.include(n.longValue() - i);
            } else {
                factors.include(n.subtract(i));
            }
        }
        return factors.product();
    }

    // Returns n! / (a! b!), for a + b <= n, from its prime factorisation, with no division.
    //
    // Let P(i) be the product of the odd primes whose exponent has bit i set. The odd part of the result is the product
    // of all P(i)^(2^i), which Horner's rule forms by squaring. Only the last few products are long.
    private static Int factorialRatio(int n, int a, int b) {
        Factors[] byBit = new Factors[Words.bitLength(n)];
        for (int bit = 0; bit < byBit.length; bit++) {
            byBit[bit] = new Factors();
        }
        BitSet primes = oddPrimes(n);
        for (int i = primes.nextSetBit(0); i >= 0; i = primes.nextSetBit(i + 1)) {
            int p = 2 * i + 1;
            for (int bits = exponent(p, n, a, b); bits != 0; bits &= bits - 1) {
                byBit[Integer.numberOfTrailingZeros(bits)].include(p);
            }
        }
        Int odd = Int.ONE;
        for (int bit = byBit.length - 1; bit >= 0; bit--) {
            odd = odd.multiply(odd).multiply(byBit[bit].product());
        }
        return odd.shiftLeft(exponent(2, n, a, b));
    }

    /** Returns the exponent of the prime {@code p} in {@code n! / (a! b!)}, by Legendre's formula. */
    private static int exponent(int p, int n, int a, int b) {
        int exponent = 0;
        for (long power = p; power <= n; power *= p) {
            exponent += (int) (n / power - a / power - b / power);
        }
        return exponent;
    }

    /** Returns the set of all i for which {@code 2i + 1} is a prime of at most {@code n}. */
    private static BitSet oddPrimes(int n) {
        int end = (n - 1) / 2 + 1;
        BitSet composites = new BitSet(end);
        composites.set(0);
        for (int i = 1; 2 * i * (i + 1) < end; i = composites.nextClearBit(i + 1)) {
            Cancellation.check();
            for (int multiple = 2 * i * (i + 1); multiple < end; multiple += 2 * i + 1) {
                composites.set(multiple);
            }
        }
        composites.flip(0, end);
        return composites;
    }

    private static void requireNonNegative(Int n, Int k) {
        if (n.signum() < 0) {
            throw new DomainException("n must not be negative, but is " + Excerpt.of(n));
        }
        if (k.signum() < 0) {
            throw new DomainException("k must not be negative, but is " + Excerpt.of(k));
        }
    }

    private static Int smallerPart(Int n, Int k) {
        Int rest = n.subtract(k);
        return rest.compareTo(k) < 0 ? rest : k;
    }

    /** Refuses a result with this natural logarithm if it is too long. What passes has fewer than 2^31 factors. */
    private static void checkSize(double logarithm) {
        Limits.checkBits((long) Math.ceil(logarithm / LN_2));
    }

    /** Returns Stirling's upper bound on {@code ln n!}. */
    private static double logFactorial(double n) {
        return n < 1 ? 0 : 1 + Math.log(n) / 2 + n * (Math.log(n) - 1);
    }

    // The entropy bound k ln(n / k) + (n - k) ln(n / (n - k)), which is high by about ln(2 pi k) / 2. It is written in
    // the ratio n / k, and that through logarithms, because n may be beyond the range of a double.
    private static double logBinomial(Int n, Int chosen) {
        Int k = smallerPart(n, chosen);
        if (k.isZero()) {
            return 0;
        }
        double logRatio = log(n) - log(k);
        double ratio = Math.min(Math.exp(logRatio), Long.MAX_VALUE);
        return k.doubleValue() * (logRatio - (ratio - 1) * Math.log1p(-1 / ratio));
    }

    private static double log(Int positive) {
        long shift = Math.max(0, positive.bitLength() - Long.SIZE);
        return Math.log(positive.shiftRight(shift).doubleValue()) + shift * LN_2;
    }

    /** A product tree whose leaves are words filled with as many small factors as fit. */
    private static final class Factors {
        private final BalancedFold<Int> tree = new BalancedFold<>(Int.ONE, Int::multiply);
        private long word = 1;

        void include(long positive) {
            if (Words.bitLength(word) + Words.bitLength(positive) >= Long.SIZE) {
                tree.add(Int.of(word));
                word = 1;
            }
            word *= positive;
        }

        void include(Int factor) {
            tree.add(factor);
        }

        Int product() {
            return tree.result().multiply(word);
        }
    }
}
