package org.numtower.kernel.powers;

import java.util.BitSet;
import java.util.stream.LongStream;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.work.Cancellation;

/** Finds primes: small ones by a sieve, and the rest by trial division and then {@link BailliePsw}. */
public final class Primes {
    private static final int TRIAL_BOUND = 1 << 9;

    /** The sieve before a search stops here, where its own time and memory begin to count. */
    private static final int MAX_SIEVE_BOUND = 1 << 24;

    private static final BitSet TRIAL_PRIMES = odd(TRIAL_BOUND);

    /** The primes up to the bound, multiplied together a limb at a time, so that one remainder tries several. */
    private static final long[] TRIAL_PRODUCTS = trialProducts();

    private Primes() {}

    /** Tells whether a natural is prime. The answer is proven below 2^64, and no wrong one is known above. */
    public static boolean isProbable(long[] n) {
        long bits = Naturals.bitLength(n);
        if (bits < Words.bitLength(TRIAL_BOUND)) {
            int small = (int) Naturals.lowWord(n);
            return small % 2 == 0 ? small == 2 : TRIAL_PRIMES.get(small / 2);
        }
        return !hasSmallFactor(n) && BailliePsw.passes(n);
    }

    /** Tells, in linear time, whether one of the first hundred primes or so divides a natural. */
    public static boolean hasSmallFactor(long[] n) {
        for (long product : TRIAL_PRODUCTS) {
            if (Words.gcd(Division.remainder(n, product), product) != 1) {
                return true;
            }
        }
        return false;
    }

    /** Returns the least probable prime above a natural. */
    public static long[] next(long[] n) {
        long[] start = Naturals.add(n, Naturals.ONE);
        while (Naturals.fitsWord(start)) {
            if (isProbable(start)) {
                return start;
            }
            start = Naturals.add(start, Naturals.ONE);
        }
        // Primes are about 0.7 * bits apart, so one window nearly always holds the answer. A test costs bits^2 times
        // as much as a remainder, so that is about how far it pays to sieve.
        long bits = Naturals.bitLength(start);
        int width = (int) (4 * bits);
        BitSet primes = odd((int) Math.min(bits * bits / 8, MAX_SIEVE_BOUND));
        for (; ; start = Naturals.add(start, Naturals.of(width))) {
            BitSet composites = multiples(primes, start, width);
            for (int i = composites.nextClearBit(0); i < width; i = composites.nextClearBit(i + 1)) {
                long[] candidate = Naturals.add(start, Naturals.of(i));
                if (Naturals.testBit(candidate, 0) && BailliePsw.passes(candidate)) {
                    return candidate;
                }
            }
        }
    }

    /** Returns the set of all i below {@code width} for which one of some odd primes divides {@code start + i}. */
    private static BitSet multiples(BitSet primes, long[] start, int width) {
        BitSet multiples = new BitSet(width);
        for (int i = primes.nextSetBit(0); i >= 0; i = primes.nextSetBit(i + 1)) {
            Cancellation.check();
            int p = 2 * i + 1;
            for (int offset = Math.floorMod(-Division.remainder(start, p), p); offset < width; offset += p) {
                multiples.set(offset);
            }
        }
        return multiples;
    }

    /** Returns the set of all i for which {@code 2i + 1} is a prime of at most {@code n}. */
    public static BitSet odd(int n) {
        int end = (n - 1) / 2 + 1;
        BitSet composites = new BitSet(end);
        composites.set(0);
        for (int i = 1; 2 * i * (i + 1) < end; i = composites.nextClearBit(i + 1)) {
            if (n > TRIAL_BOUND) { // An interrupt must not fail the loading of this class.
                Cancellation.check();
            }
            for (int multiple = 2 * i * (i + 1); multiple < end; multiple += 2 * i + 1) {
                composites.set(multiple);
            }
        }
        composites.flip(0, end);
        return composites;
    }

    private static long[] trialProducts() {
        LongStream.Builder products = LongStream.builder();
        long product = 2;
        for (int i = TRIAL_PRIMES.nextSetBit(0); i >= 0; i = TRIAL_PRIMES.nextSetBit(i + 1)) {
            long p = 2L * i + 1;
            if (product > Limbs.MASK / p) {
                products.add(product);
                product = 1;
            }
            product *= p;
        }
        return products.add(product).build().toArray();
    }
}
