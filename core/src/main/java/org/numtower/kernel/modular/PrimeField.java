package org.numtower.kernel.modular;

import java.util.ArrayList;
import java.util.List;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;

/**
 * Arithmetic modulo one of the {@link WordPrimes}, on whole numbers held in doubles.
 *
 * <p>A residue is at most p/2 + 2 in magnitude, and zero only as 0. Sums of products stay below 2^53, so every sum and
 * product is exact, and a sum is reduced once, when it is complete.
 */
final class PrimeField {
    /** Adding this, and taking it away again, rounds a double below 2^51 to a whole number. */
    private static final double ROUNDER = 0x1.8p52;

    private final int prime;
    private final double modulus;
    private final double reciprocal;

    private PrimeField(int prime) {
        this.prime = prime;
        modulus = prime;
        reciprocal = 1 / modulus;
    }

    /** Returns the field at an index, among those in which so many products can be summed. */
    static PrimeField of(int terms, int index) {
        return new PrimeField(WordPrimes.get(terms, index));
    }

    /** Returns the first fields whose primes have a product above 2^bits, leaving out those that divide a natural. */
    static List<PrimeField> covering(int terms, double bits, long[] coprimeTo) {
        List<PrimeField> fields = new ArrayList<>();
        double covered = 0;
        for (int index = 0; covered <= bits; index++) {
            PrimeField field = of(terms, index);
            if (field.residue(coprimeTo) != 0) {
                fields.add(field);
                covered += field.bits();
            }
        }
        return fields;
    }

    int prime() {
        return prime;
    }

    /** Returns a little less than the prime's logarithm: the chord between two powers of two lies below the curve. */
    double bits() {
        int whole = Words.bitLength(prime) - 1;
        return whole + modulus / (1 << whole) - 1;
    }

    /** Returns how many digits in base p, each below p/2 in magnitude, hold any integer of so many bits. */
    int digitsFor(long bits) {
        return (int) ((bits + 1) / bits()) + 1;
    }

    /** Returns the residue of a sum. The quotient's two roundings move it by at most 2. */
    double reduce(double x) {
        return x - modulus * (x * reciprocal + ROUNDER - ROUNDER);
    }

    double residue(long word) {
        return reduce((double) (Math.abs(word) >> 52 == 0 ? word : word % prime));
    }

    double residue(long[] natural) {
        return Naturals.fitsWord(natural)
                ? residue(Naturals.lowWord(natural))
                : reduce((double) Division.remainder(natural, prime));
    }

    /** Returns the inverse of a residue that is not zero. */
    double inverse(double residue) {
        // Euclid's algorithm, with the nearest quotient in place of the floor, which saves a third of the steps.
        double previous = modulus;
        double rest = residue;
        double previousCofactor = 0;
        double cofactor = 1;
        while (Math.abs(rest) > 1) {
            double quotient = Math.rint(previous / rest);
            double nextRest = previous - quotient * rest;
            double nextCofactor = previousCofactor - quotient * cofactor;
            previous = rest;
            rest = nextRest;
            previousCofactor = cofactor;
            cofactor = nextCofactor;
        }
        return reduce(cofactor * rest);
    }

    /** Replaces the sums in a range by their residues. */
    void reduce(double[] sums, int from, int to) {
        for (int i = from; i < to; i++) {
            sums[i] = reduce(sums[i]);
        }
    }

    /** Multiplies the residues in a range by another. */
    void scale(double[] residues, int from, int to, double factor) {
        for (int i = from; i < to; i++) {
            residues[i] = reduce(residues[i] * factor);
        }
    }

    /** Replaces each sum by its residue, and writes down how many times p was taken from it. */
    void divide(double[] sums, double[] quotients) {
        for (int i = 0; i < sums.length; i++) {
            double quotient = sums[i] * reciprocal + ROUNDER - ROUNDER;
            sums[i] -= modulus * quotient;
            quotients[i] = quotient;
        }
    }
}
