package org.numtower.kernel.modular;

import java.util.List;
import org.numtower.kernel.work.Cancellation;
import org.numtower.kernel.work.Forks;
import org.numtower.kernel.work.Metering;

/** Recovers integers from their residues by Garner's method, whose steps are the same for every integer of a batch. */
final class ChineseRemainder {
    /** The primes must cover this many bits beyond an integer's magnitude: one for its sign, and one for rounding. */
    static final int SPARE_BITS = 2;

    private static final int BATCH = 1024;

    private ChineseRemainder() {}

    /** Returns the steps to recover so many integers from so many primes. */
    static double price(double integers, int primes) {
        double weights = 8 * Math.ceil(integers / BATCH);
        return (Axpy.STEPS * integers + weights) * primes * primes / 2 + integers * MixedRadix.price(primes);
    }

    /**
     * Returns the integers that have an array of residues in each field. The arrays are used up.
     *
     * @param terms how many products can be summed in these fields
     */
    static IntegerVector combine(List<PrimeField> fields, int terms, double[][] residues) {
        int count = residues[0].length;
        Metering.charge(price(count, fields.size()));
        int[] primes = new int[fields.size()];
        for (int k = 0; k < primes.length; k++) {
            primes[k] = fields.get(k).prime();
        }
        MixedRadix radix = new MixedRadix(primes);
        IntegerVector integers = new IntegerVector(count);
        Forks.forEach((count + BATCH - 1) / BATCH, batch -> {
            int from = batch * BATCH;
            int to = Math.min(from + BATCH, count);
            for (int k = 1; k < primes.length; k++) {
                Cancellation.check();
                findDigit(fields.get(k), terms, primes, k, residues, from, to);
            }
            for (int i = from; i < to; i++) {
                radix.join(residues, i, integers, i);
            }
        });
        return integers;
    }

    // With w(j) the product of the first j primes, the integer is the sum of digit(j) w(j). Modulo prime k, the terms
    // after k vanish, and those before it are known.
    private static void findDigit(PrimeField field, int terms, int[] primes, int k, double[][] rows, int from, int to) {
        double[] negatedWeights = new double[k];
        double weight = 1;
        for (int j = 0; j < k; j++) {
            negatedWeights[j] = -weight;
            weight = field.reduce(weight * primes[j]);
        }
        // A digit is a residue of a prime of the same length, so it is as short as one of this field's.
        for (int j = 0; j < k; j += terms) {
            Axpy.addAll(rows[k], from, to, negatedWeights, rows, j, Math.min(j + terms, k));
            field.reduce(rows[k], from, to);
        }
        field.scale(rows[k], from, to, field.inverse(weight));
    }
}
