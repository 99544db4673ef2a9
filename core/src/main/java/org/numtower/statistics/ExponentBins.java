package org.numtower.statistics;

import static org.numtower.ieee.DoubleParts.STORED_BITS;
import static org.numtower.statistics.Superaccumulator.TERM_BITS;
import static org.numtower.statistics.Superaccumulator.TERM_MASK;

import java.util.Arrays;
import org.numtower.kernel.work.Cancellation;

/**
 * Adds a long array of doubles by Neal's large superaccumulator (2015).
 *
 * <p>Doubles with the same sign and exponent are added as integers, with no shift, in a bin that those twelve bits
 * select. A bin holds a thousand significands or more, and is emptied into an {@link ExactSum} when its top bit comes
 * on. Zeros, subnormals, infinities and NaN go into bins too, as if they had a leading 1, so that the loop need not look
 * for them. Those bins only tell that a block has such values, which a second pass then adds.
 */
final class ExponentBins {
    /** Below this length, clearing and reading the bins takes longer than they save. */
    static final int MIN_LENGTH = 3000;

    private static final int BINS = 1 << 12;
    private static final int EXPONENT_MASK = BINS / 2 - 1;
    private static final int EXPONENT_BIAS = Double.MAX_EXPONENT + STORED_BITS;
    private static final long LEADING_ONE = 1L << STORED_BITS;

    private static final int[] UNUSUAL_BINS = {0, EXPONENT_MASK, BINS / 2, BINS - 1};

    /** The unusual bins are cleared after each block, which is too short to fill one. */
    private static final int BLOCK = 1 << 10;

    private final ExactSum sum;
    private final ExactSum squares;

    /** The words in a bin: one for the significands, and perhaps two for the low and high 53 bits of their squares. */
    private final int width;

    private ExponentBins(ExactSum sum, ExactSum squares, int width) {
        this.sum = sum;
        this.squares = squares;
        this.width = width;
    }

    /** Adds the values to a sum. */
    static void add(double[] values, ExactSum sum) {
        new ExponentBins(sum, new ExactSum(), 1).addAll(values);
    }

    /** Adds the values to one sum, and their squares to another. */
    static void add(double[] values, ExactSum sum, ExactSum squares) {
        new ExponentBins(sum, squares, 3).addAll(values);
    }

    private void addAll(double[] values) {
        long[] bins = new long[width * BINS];
        for (int from = 0, to; from < values.length; from = to) {
            Cancellation.check();
            to = from + Math.min(BLOCK, values.length - from);
            if (width == 1) {
                fill(bins, values, from, to);
            } else {
                fillWithSquares(bins, values, from, to);
            }
            if (clearUnusual(bins)) {
                addUnusual(values, from, to);
            }
        }
        for (int bin = 0, at = 0; bin < BINS; bin++, at += width) {
            if (bins[at] != 0) {
                empty(bin, bins[at], width == 1 ? 0 : bins[at + 1], width == 1 ? 0 : bins[at + 2]);
            }
        }
    }

    private void fill(long[] bins, double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            long bits = Double.doubleToRawLongBits(values[i]);
            int bin = (int) (bits >>> STORED_BITS);
            long total = bins[bin] + ((bits & (LEADING_ONE - 1)) | LEADING_ONE);
            if (total < 0) {
                empty(bin, total, 0, 0);
                total = 0;
            }
            bins[bin] = total;
        }
    }

    private void fillWithSquares(long[] bins, double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            long bits = Double.doubleToRawLongBits(values[i]);
            int bin = (int) (bits >>> STORED_BITS);
            long significand = (bits & (LEADING_ONE - 1)) | LEADING_ONE;
            long total = bins[3 * bin] + significand;
            long low = bins[3 * bin + 1] + ((significand * significand) & TERM_MASK);
            long high = bins[3 * bin + 2] + Math.multiplyHigh(significand << 5, significand << 6);
            // The high half of a square is less than its root, so its word fills no sooner than the first.
            if ((total | low) < 0) {
                empty(bin, total, low, high);
                total = 0;
                low = 0;
                high = 0;
            }
            bins[3 * bin] = total;
            bins[3 * bin + 1] = low;
            bins[3 * bin + 2] = high;
        }
    }

    /** Takes the unsigned words of a bin. */
    private void empty(int bin, long total, long low, long high) {
        int biased = bin & EXPONENT_MASK;

        int exponent = biased - EXPONENT_BIAS;
        addUnsigned(sum, bin == biased ? 1 : -1, total, exponent);
        if (high != 0) {
            addUnsigned(squares, 1, low, 2 * exponent);
            addUnsigned(squares, 1, high, 2 * exponent + TERM_BITS);
        }
    }

    private static void addUnsigned(ExactSum target, int sign, long word, int exponent) {
        target.addScaled(sign * (word & TERM_MASK), exponent);
        target.addScaled(sign * (word >>> TERM_BITS), exponent + TERM_BITS);
    }

    /** Tells whether there was anything to clear. */
    private boolean clearUnusual(long[] bins) {
        boolean found = false;
        for (int bin : UNUSUAL_BINS) {
            if (bins[width * bin] != 0) {
                Arrays.fill(bins, width * bin, width * (bin + 1), 0);
                found = true;
            }
        }
        return found;
    }

    private void addUnusual(double[] values, int from, int to) {
        // Zeros may be many and scattered. They matter only to a sum that holds nothing else.
        long least = sum.hasOnlyZeros() ? 0 : 1;
        long leastNormal = Double.doubleToRawLongBits(Double.MIN_NORMAL);
        for (int i = from; i < to; i++) {
            double value = values[i];
            long magnitude = Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
            if (((magnitude - least) & Long.MAX_VALUE) < leastNormal - least || !Double.isFinite(value)) {
                sum.add(value);
                squares.addProduct(value, value);
            }
        }
    }
}
