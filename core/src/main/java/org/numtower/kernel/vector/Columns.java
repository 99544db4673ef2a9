package org.numtower.kernel.vector;

import static org.numtower.kernel.vector.Digits.BITS;
import static org.numtower.kernel.vector.Digits.START;
import static org.numtower.kernel.vector.SimdColumns.HIGHS;
import static org.numtower.kernel.vector.SimdColumns.LOWS;

import java.util.Arrays;
import org.numtower.kernel.limbs.Limbs;

/**
 * The columns of a schoolbook product of {@link Digits}, before any carry is taken. Column k is worth 2^(50 k). Any
 * range of them can be computed by itself, and each is summed in registers, two vectors at a time.
 *
 * <p>A product is split into two signed halves of about 50 bits, so a word has room for the sum of 2^12 of them.
 */
public final class Columns {
    /** The most columns, and so the most digits in a product. */
    public static final int CAPACITY = SimdColumns.CAPACITY;

    /** The most limbs in two operands together, with a few columns to spare. */
    public static final int MAX_LIMBS = (CAPACITY - 8) * BITS / Limbs.BITS;

    /** Limbs from which columns are joined faster on vectors, which must first wait for the columns to be stored. */
    private static final int JOIN_THRESHOLD = 21;

    private static final double[] NO_DIGITS = Digits.allocate(CAPACITY);

    /** For each column, the sum of its low halves, and that of the high halves that it has from the one below. */
    private final long[] sums = new long[SimdColumns.SUMS];

    private final long[] limbs = new long[CAPACITY + 3 * SimdDigits.AHEAD];

    /** Returns how many columns of a product are computed at once. */
    public static int width() {
        return SimdColumns.WIDTH;
    }

    /**
     * Returns the column, at or below 0, from which the first {@code n} of a product are quickest to compute. Those that
     * round the range up are then empty ones, not the longest.
     */
    public static int startOfLow(int n) {
        return -Math.floorMod(-n, width());
    }

    /** Returns how many columns {@link #setWeightedSum} computes at once. */
    public static int rowWidth() {
        return 2 * SimdLanes.LANES;
    }

    /**
     * Sets a range of columns to those of a product: of the first {@code xn} digits of x, and a range of those of y. The
     * lowest lacks what the column below it would give.
     */
    public void setProduct(int from, int to, double[] x, int xn, double[] y, int yFrom, int yTo) {
        setProductPlus(NO_DIGITS, from, to, x, xn, y, yFrom, yTo);
    }

    /** Does as {@link #setProduct} and then {@link #addDigits} do. */
    public void setProductPlus(double[] digits, int from, int to, double[] x, int xn, double[] y, int yFrom, int yTo) {
        assert -width() < from && to <= CAPACITY : "columns " + from + " to " + to;
        sums[HIGHS + from] = 0;
        SimdColumns.addProducts(sums, from, to, 0, digits, x, xn, y, yFrom, yTo);
    }

    /** Adds to a range of columns what {@link #setProduct} would set them to. */
    public void addProduct(int from, int to, double[] x, int xn, double[] y, int yFrom, int yTo) {
        assert 0 <= from && to <= CAPACITY : "columns " + from + " to " + to;
        SimdColumns.addProducts(sums, from, to, -1, NO_DIGITS, x, xn, y, yFrom, yTo);
    }

    /** Sets the columns up to {@code to} to those of the square of the first {@code xn} digits of x. */
    public void setSquare(int to, double[] x, int xn) {
        assert to <= CAPACITY : to + " columns";
        sums[HIGHS] = 0;
        SimdColumns.setSquare(sums, to, x, xn);
    }

    /**
     * Sets the columns from {@code at} on, {@link #rowWidth} of them, to a weighted sum of the rows of a table. The rows
     * are that wide, and the first has the weight at {@code from}.
     */
    public void setWeightedSum(int at, double[] rows, double[] weights, int from, int to) {
        assert from < to : "no rows from " + from + " to " + to;
        SimdColumns.setWeightedSum(sums, at, rows, weights, from, to);
    }

    /** Sets the first columns to some words, and the two after them to zero. */
    public void set(long[] words) {
        System.arraycopy(words, 0, sums, LOWS, words.length);
        sums[LOWS + words.length] = 0;
        sums[LOWS + words.length + 1] = 0;
        Arrays.fill(sums, HIGHS, HIGHS + words.length + 2, 0);
    }

    /** Sets a range of columns to zero, and what the last gives to the next. */
    public void clear(int from, int to) {
        Arrays.fill(sums, LOWS + from, LOWS + to, 0);
        Arrays.fill(sums, HIGHS + from + 1, HIGHS + to + 1, 0);
    }

    /** Adds to each of a range of columns the digit in the same place. */
    public void addDigits(int from, int to, double[] digits) {
        for (int k = from; k < to; k++) {
            sums[LOWS + k] += Digits.toWord(digits[START + k]);
        }
    }

    /** Returns a column. */
    public long get(int k) {
        return sums[LOWS + k] + sums[HIGHS + k];
    }

    /** For each i in a range, writes 64 bits of the columns' number, from a bit of the column k + i on, to within 2. */
    public void readWindows(int k, int bit, long[] windows, int from, int to) {
        long below = get(k + from - 1);
        long own = get(k + from);
        long above = get(k + from + 1);
        long scale = 1L << (BITS - bit);
        for (int i = from; i < to; i++) {
            long top = get(k + i + 2);
            windows[i] = ((own + (below >> BITS)) >> bit) + ((top << BITS) + above) * scale;
            below = own;
            own = above;
            above = top;
        }
    }

    /** Returns the low halves of a column's own products. */
    public long low(int k) {
        return sums[LOWS + k];
    }

    /** Returns the high halves of a column's own products. */
    public long high(int k) {
        return sums[HIGHS + k + 1];
    }

    /**
     * Writes {@code n} columns as signed digits, and zeros after them. Each keeps the least remainder, and takes a carry
     * from the column below it only, so a digit is at most 2^49 + 2^13 in size. The last carry is dropped.
     */
    public void round(int from, int n, double[] digits) {
        SimdDigits.round(sums, from, n, digits);
    }

    /** Returns the natural that the columns make, modulo {@code n} limbs. */
    public long[] toNatural(int n) {
        return toNatural(0, 0, n);
    }

    /** Returns a range of the limbs of the number that the columns make, from the given one up. */
    public long[] toNatural(int lowestColumn, int from, int to) {
        int group = lowestColumn / 6;
        for (int k = 6 * group - 1; k < lowestColumn; k++) {
            sums[LOWS + k] = 0;
            sums[HIGHS + k] = 0;
        }
        join(group, to);
        return Arrays.copyOfRange(limbs, from, from + Limbs.significantLength(limbs, from, to - from));
    }

    /** Writes the number that the columns make, modulo {@code n} limbs. */
    public void toLimbs(long[] r, int rFrom, int n) {
        join(0, n);
        System.arraycopy(limbs, 0, r, rFrom, n);
    }

    // Six columns make five limbs. Those past the last limb may hold anything.
    private void join(int group, int n) {
        int unfinished = n - 5 * group < JOIN_THRESHOLD ? group : SimdDigits.join(sums, group, (n + 4) / 5, limbs);
        long carry = get(6 * unfinished - 1) >> BITS;
        for (int i = 5 * unfinished, k = 6 * unfinished; i < n; i += 5, k += 6) {
            long c0 = get(k) + carry;
            long c1 = get(k + 1) + (c0 >> BITS);
            long c2 = get(k + 2) + (c1 >> BITS);
            long c3 = get(k + 3) + (c2 >> BITS);
            long c4 = get(k + 4) + (c3 >> BITS);
            long c5 = get(k + 5) + (c4 >> BITS);
            carry = c5 >> BITS;
            limbs[i] = limb(c0, 0, c1);
            limbs[i + 1] = limb(c1, 10, c2);
            limbs[i + 2] = limb(c2, 20, c3);
            limbs[i + 3] = limb(c3, 30, c4);
            limbs[i + 4] = limb(c4, 40, c5);
        }
    }

    private static long limb(long lower, int used, long upper) {
        return ((lower & Digits.MASK) >> used | upper << (BITS - used)) & Limbs.MASK;
    }
}
