package org.numtower.ball;

import static org.numtower.ball.Ball.ONE;
import static org.numtower.ball.Ball.ROUGH;

import java.util.function.LongToDoubleFunction;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.work.Cancellation;

/**
 * Sums the two series of {@link Erf}, whose coefficients are products of odd numbers or their reciprocals.
 *
 * <p>As in {@link RectangularSplitting}, the terms stand in rows of m, and only the step from row to row takes a long
 * product. But here the terms may grow before they fall, so the work is done on balls, and the radius needs no proof.
 * The sizes that are estimated in doubles only choose the count of terms and the precision of each row.
 */
final class DoubleFactorialSeries {
    private static final double LOG2_OF_E = 1.4426950408889634;
    private static final int GUARD_BITS = 8;

    private DoubleFactorialSeries() {}

    /** Returns the sum of u^k / (3 5 ... (2k + 1)), for a positive u. */
    static Ball convergent(Ball u, long bits) {
        if (u.upperLog2() < -bits) {
            return ONE.widen(u);
        }
        double log2 = u.log2();
        // From term u on, each is under half of the one before. So all from the last on come to under twice that one.
        long past = (long) (Math.pow(2, log2) * 1.001) + 1;
        long largest = past / 2;
        double peak = Math.max(0, (double) largest * log2 - log2OfOdds(largest + 1));
        LongToDoubleFunction size = k -> (double) k * log2 - log2OfOdds(k + 1) - peak;
        long count = firstBelow(size, past, past + bits + 2, bits);
        Ball[] powers = powers(u, count, bits);
        int m = powers.length - 1;
        // This is the sum from term k on, over that term's coefficient and over u to the start of its row, times scale.
        Ball total = ONE.widen(ONE).multiply(powers[(int) (count % m)], ROUGH);
        long scale = 1;
        long precision = ROUGH;
        for (long k = count - 1; k >= 0; k--) {
            int column = (int) (k % m);
            if (column == m - 1 || k == count - 1) {
                Cancellation.check();
                long start = k - column;
                precision =
                        (start < largest ? bits : Math.max(0, bits + (long) size.applyAsDouble(start))) + GUARD_BITS;
                total = column == m - 1 ? total.multiply(powers[m], precision) : total;
            }
            long odd = 2 * k + 3;
            if (Words.bitLength(scale) + Words.bitLength(odd) > Limbs.BITS) {
                total = total.divide(Ball.of(scale), precision);
                scale = 1;
            }
            scale *= odd;
            total = total.add(powers[column].multiply(Ball.of(scale), precision), precision);
        }
        return total.divide(Ball.of(scale), bits);
    }

    /** Returns the sum of (-u)^k (1 3 ... (2k - 1)) with the error of an asymptotic series, for a small positive u. */
    static Ball asymptotic(Ball u, long bits) {
        double log2 = u.log2();
        LongToDoubleFunction size = k -> (double) k * log2 + log2OfOdds(k);
        // The terms fall until k is 1/2u.
        long count = firstBelow(size, 1, (long) Math.min(Math.pow(2, -log2 - 1), (double) (2 * bits)) + 1, bits);
        Ball[] powers = powers(u.negate(), count, bits);
        int m = powers.length - 1;
        Ball total = Ball.ZERO.widen(powers[(int) (count % m)]);
        for (long k = count - 1; k >= 0; k--) {
            int column = (int) (k % m);
            long precision = Math.max(0, bits + (long) size.applyAsDouble(k)) + GUARD_BITS;
            if (column == m - 1) {
                Cancellation.check();
                total = total.multiply(powers[m], precision);
            }
            total = total.multiply(Ball.of(2 * k + 1), precision).add(powers[column], precision);
        }
        return total;
    }

    /** Returns about log2 of the product of the first k odd numbers, which is (2k)! / (2^k k!). */
    private static double log2OfOdds(long k) {
        return k == 0 ? 0 : (double) k * (Math.log((double) (2 * k)) - 1) * LOG2_OF_E + 0.5;
    }

    /** Returns the first k of a range, in which the terms fall, whose term is below 2^-bits, or else its end. */
    private static long firstBelow(LongToDoubleFunction size, long from, long to, long bits) {
        long low = from - 1;
        long high = to;
        while (high - low > 1) {
            long middle = (low + high) >>> 1;
            if (size.applyAsDouble(middle) <= (double) -bits) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private static Ball[] powers(Ball u, long count, long bits) {
        Ball[] powers = new Ball[(int) Math.sqrt((double) count / 2) + 2];
        powers[0] = ONE;
        powers[1] = u;
        for (int j = 2; j < powers.length; j++) {
            powers[j] = powers[j / 2].multiply(powers[j - j / 2], bits + GUARD_BITS);
        }
        return powers;
    }
}
