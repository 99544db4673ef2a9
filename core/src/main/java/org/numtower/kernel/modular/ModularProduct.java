package org.numtower.kernel.modular;

import java.util.Arrays;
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
    private double priceOfSlicing;
    private double priceOfResidues;

    /** Takes the rows of each factor. */
    public ModularProduct(IntegerVector[] left, IntegerVector[] right) {
        this.left = left;
        this.right = right;
        width = right[0].length();
        terms = Math.min(right.length, WordPrimes.MAX_TERMS);
        bits = bitLength(left) + bitLength(right) + Words.bitLength(right.length) + ChineseRemainder.SPARE_BITS;
        for (IntegerVector[] factor : List.of(left, right)) {
            for (IntegerVector row : factor) {
                priceOfSlicing += SlicedVector.priceOfSlicing(row);
                priceOfResidues += SlicedVector.priceOfResidues(row);
            }
        }
    }

    private static long bitLength(IntegerVector[] rows) {
        long most = 0;
        for (IntegerVector row : rows) {
            most = Math.max(most, row.bitLength());
        }
        return most;
    }

    /** Returns about the steps that the product takes, which are infinite if the primes are too few for it. */
    public double price() {
        if (bits > WordPrimes.capacity(terms)) {
            return Double.POSITIVE_INFINITY;
        }
        int primes = PrimeField.of(terms, 0).digitsFor(bits);
        return priceOfSlicing + primes * priceOfPrime() + ChineseRemainder.price((double) left.length * width, primes);
    }

    private double priceOfPrime() {
        double products = (double) left.length * right.length * (width + ROW_OVERHEAD);
        return Axpy.STEPS * products + priceOfResidues + Steps.WORD * (double) left.length * width;
    }

    /** Returns the entries of the product, row after row. */
    public IntegerVector compute() {
        List<PrimeField> fields = PrimeField.covering(terms, (double) bits, Naturals.ONE);
        Metering.charge(priceOfSlicing + fields.size() * priceOfPrime());
        SlicedVector[] leftRows = slice(left);
        SlicedVector[] rightRows = slice(right);
        double[][] residues = new double[fields.size()][];
        Forks.forEach(residues.length, k -> {
            PrimeField field = fields.get(k);
            residues[k] = multiply(field, residues(leftRows, field), residues(rightRows, field));
        });
        return ChineseRemainder.combine(fields, terms, residues);
    }

    private static SlicedVector[] slice(IntegerVector[] rows) {
        SlicedVector[] sliced = new SlicedVector[rows.length];
        Arrays.setAll(sliced, i -> new SlicedVector(rows[i]));
        return sliced;
    }

    private static double[][] residues(SlicedVector[] rows, PrimeField field) {
        double[][] residues = new double[rows.length][];
        Arrays.setAll(residues, i -> rows[i].residues(field));
        return residues;
    }

    private double[] multiply(PrimeField field, double[][] a, double[][] b) {
        double[][] sums = new double[a.length][];
        Arrays.setAll(sums, i -> new double[width]);
        int summed = 0;
        for (int first = 0; first < b.length; first += BLOCK) {
            int count = Math.min(BLOCK, b.length - first);
            boolean isFull = summed + count > terms;
            summed = isFull ? count : summed + count;
            Cancellation.check();
            for (int i = 0; i < sums.length; i++) {
                if (isFull) {
                    field.reduce(sums[i], 0, width);
                }
                Axpy.addAll(sums[i], 0, width, a[i], b, first, first + count);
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
