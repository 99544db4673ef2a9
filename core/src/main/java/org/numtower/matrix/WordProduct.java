package org.numtower.matrix;

import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.work.Metering;

/** The product of small matrices of integers whose sums fit a {@code long}, for which any other way is mostly overhead. */
final class WordProduct {
    /** The products of entries above which primes are faster. */
    static final int MAX_PRODUCTS = 1 << 18;

    private WordProduct() {}

    /** Returns the product, or null if the factors are not of that kind. */
    static Fraction @Nullable [][] multiply(Fraction[][] left, Fraction[][] right) {
        int inner = right.length;
        int width = right[0].length;
        long products = (long) left.length * inner * width;
        long[] a = products > MAX_PRODUCTS ? null : words(left);
        long[] b = a == null ? null : words(right);
        if (a == null || b == null || bits(a) + bits(b) + Words.bitLength(inner) >= Long.SIZE) {
            return null;
        }
        Metering.charge(4.0 * products);
        Fraction[][] product = Grids.fractions(left.length, width);
        for (int i = 0; i < left.length; i++) {
            for (int j = 0; j < width; j++) {
                long sum = 0;
                for (int k = 0; k < inner; k++) {
                    sum += a[i * inner + k] * b[k * width + j];
                }
                product[i][j] = Fraction.of(sum);
            }
        }
        return product;
    }

    private static long @Nullable [] words(Fraction[][] rows) {
        long[] words = new long[rows.length * rows[0].length];
        int next = 0;
        for (Fraction[] row : rows) {
            for (Fraction entry : row) {
                long word = Entries.TOWER.wholeWord(entry);
                if (word == Long.MIN_VALUE) {
                    return null;
                }
                words[next++] = word;
            }
        }
        return words;
    }

    private static int bits(long[] words) {
        long union = 0;
        for (long word : words) {
            union |= Math.abs(word);
        }
        return Words.bitLength(union);
    }
}
