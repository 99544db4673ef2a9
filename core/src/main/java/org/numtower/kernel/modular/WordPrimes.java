package org.numtower.kernel.modular;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.numtower.kernel.limbs.Words;

/** The primes that matrices are reduced by. The more products a sum has, the shorter its prime must be. */
public final class WordPrimes {
    /** The most products that are summed between reductions, which keeps the primes above 2^20. */
    static final int MAX_TERMS = 8190;

    private static final int FIRST_WIDTH = 1 << 10;

    /** For each length in bits, the largest primes in descending order. A list is replaced when more are needed. */
    private static final AtomicReferenceArray<int[]> FOUND = new AtomicReferenceArray<>(Integer.SIZE);

    private WordPrimes() {}

    /** Returns a prime for sums of so many products. The index 0 gives the largest, which is tried first. */
    public static int get(int terms, int index) {
        int bits = bits(terms);
        int[] primes = FOUND.get(bits);
        for (int width = FIRST_WIDTH; primes == null || primes.length <= index; width *= 2) {
            if (width > 1 << (bits - 1)) {
                throw new OutOfPrimesException(bits);
            }
            if (primes == null || (1 << bits) - width < primes[primes.length - 1]) {
                primes = sieve(1 << bits, width);
                FOUND.set(bits, primes);
            }
        }
        return primes[index];
    }

    /** Returns a number of bits that the primes cover. Those from x to 2x have a product of about 1.44 x bits. */
    static long capacity(int terms) {
        return 1L << (bits(terms) - 1);
    }

    // A product of two residues is hardly above 2^(2 bits - 2). The terms, and two to spare, must add up within 2^53.
    private static int bits(int terms) {
        return (55 - Words.bitLength(Math.min(terms, MAX_TERMS) + 1L)) / 2;
    }

    /** Returns the primes within a distance below a power of two. Bit i stands for {@code top - 1 - 2i}. */
    private static int[] sieve(int top, int width) {
        BitSet isPrime = new BitSet();
        isPrime.set(0, width / 2);
        for (int divisor = 3; divisor * divisor < top; divisor += 2) {
            for (int i = (top - 1 - divisor) / 2 % divisor; i < width / 2; i += divisor) {
                isPrime.clear(i);
            }
        }
        int[] primes = new int[isPrime.cardinality()];
        for (int k = 0, i = isPrime.nextSetBit(0); i >= 0; i = isPrime.nextSetBit(i + 1)) {
            primes[k++] = top - 1 - 2 * i;
        }
        return primes;
    }
}
