package org.numtower.kernel.modular;

import java.util.List;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.work.Cancellation;
import org.numtower.kernel.work.Forks;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/** The product of two matrices, modulo enough primes to cover the largest entry that it could have. */
public final class ModularProduct {
    /** The rows of the right factor that are used at a time, so that they stay in the cache. */
    private static final int BLOCK = 16;

    /** What starting a loop over a row costs, in entries. */
    private static final int ROW_OVERHEAD = 16;

    private final IntegerVector[] left;
    private final IntegerVector[] right;
    private final int width;
    private final int terms;
    private final long bits;
    private final double limbs;

    /** Takes the rows of each factor. */
    public ModularProduct(IntegerVector[] left, IntegerVector[] right) {
        this.left = left;
        this.right = right;
        width = right[0].length();
        terms = Math.min(right.length, WordPrimes.MAX_TERMS);
        bits = bitLength(left) + bitLength(right) + Words.bitLength(right.length) + ChineseRemainder.SPARE_BITS;
        limbs = limbCount(left) + limbCount(right);
    }

    private static long bitLength(IntegerVector[] rows) {
        long most = 0;
        for (IntegerVector row : rows) {
            most = Math.max(most, row.bitLength());
        }
        return most;
    }

    private static double limbCount(IntegerVector[] rows) {
        double count = 0;
        for (IntegerVector row : rows) {
            count += row.limbCount();
        }
        return count;
    }

    /** Returns about the steps that the product takes, which are infinite if the primes are too few for it. */
    public double price() {
        if (bits > WordPrimes.capacity(terms)) {
            return Double.POSITIVE_INFINITY;
        }
        int primes = PrimeField.of(terms, 0).digitsFor(bits);
        return primes * priceOfPrime() + ChineseRemainder.price((double) left.length * width, primes);
    }

    private double priceOfPrime() {
        double products = (double) left.length * right.length * (width + ROW_OVERHEAD);
        return Axpy.STEPS * products + Steps.WORD * (limbs / 4 + (double) left.length * width);
    }

    /** Returns the entries of the product, row after row. */
    public IntegerVector compute() {
        List<PrimeField> fields = PrimeField.covering(terms, (double) bits, Naturals.ONE);
        Metering.charge(fields.size() * priceOfPrime());
        double[][] residues = new double[fields.size()][];
        Forks.forEach(residues.length, k -> residues[k] = multiply(fields.get(k)));
        return ChineseRemainder.combine(fields, terms, residues);
    }

    private double[] multiply(PrimeField field) {
        double[][] sums = new double[left.length][width];
        double[][] block = new double[BLOCK][];
        double[] factors = new double[BLOCK];
        int summed = 0;
        for (int first = 0; first < right.length; first += BLOCK) {
            int count = Math.min(BLOCK, right.length - first);
            for (int k = 0; k < count; k++) {
                block[k] = right[first + k].residues(field);
            }
            boolean isFull = summed + count > terms;
            summed = isFull ? count : summed + count;
            Cancellation.check();
            for (int i = 0; i < sums.length; i++) {
                if (isFull) {
                    field.reduce(sums[i], 0, width);
                }
                for (int k = 0; k < count; k++) {
                    factors[k] = left[i].residue(first + k, field);
                }
                Axpy.addAll(sums[i], 0, width, factors, block, 0, count);
            }
        }
        double[] entries = new double[sums.length * width];
        for (int i = 0; i < sums.length; i++) {
            System.arraycopy(sums[i], 0, entries, i * width, width);
        }
        field.reduce(entries, 0, entries.length);
        return entries;
    }
}
