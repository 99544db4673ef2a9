package org.numtower.ball;

import static org.numtower.ball.Ball.ONE;
import static org.numtower.ball.TermSizes.LOG2_OF_E;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.numtower.kernel.divide.WordDivision;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.multiply.Schoolbook;
import org.numtower.kernel.work.Cancellation;

/**
 * Sums the two series of {@link Erf}, whose coefficients are products of odd numbers or their reciprocals.
 *
 * <p>As in {@link RectangularSplitting}, the terms stand in rows of m, and only the step from row to row takes a long
 * product. But here the terms may grow before they fall, so a ball carries the total from row to row. The sizes that
 * are estimated in doubles only choose the count of terms and the precision of each row, and no bound rests on them.
 */
final class ErfSeries {
    private static final int GUARD_BITS = 8;

    /** The midpoints of the powers of u that a row takes, in fixed point with n limbs after the point. */
    private final long[][] powers;

    private final int n;

    /** A bound on each power's radius over its midpoint. */
    private final Bound spread;

    private ErfSeries(Ball[] balls, long bits) {
        n = Limbs.count(bits);
        powers = new long[balls.length - 1][];
        Bound widest = Bound.ZERO;
        for (int j = 0; j < powers.length; j++) {
            powers[j] = balls[j].inUnitsOf((long) -n * Limbs.BITS);
            Bound ratio = balls[j].radius.divide(balls[j].below());
            widest = widest.isBelow(ratio) ? ratio : widest;
        }
        spread = widest;
    }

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
        long count = TermSizes.firstBelow(size, past, past + bits + 2, bits);
        Ball[] powers = powers(u, count, bits);
        int m = powers.length - 1;
        ErfSeries rows = new ErfSeries(powers, bits + GUARD_BITS);
        // This is the sum from the first term of a row on, over that term.
        Ball total = ONE.widen(ONE);
        for (long end = count; end > 0; ) {
            Cancellation.check();
            long start = (end - 1) / m * m;
            long precision =
                    (start < largest ? bits : Math.max(0, bits + Math.min(0, (long) size.applyAsDouble(start))))
                            + GUARD_BITS;
            total = rows.row(total.multiply(powers[(int) (end - start)], precision), start, end, precision);
            end = start;
        }
        return total;
    }

    /**
     * Takes a positive total t through {@code t = t / (2k + 3) + u^(k - start)}, for k from {@code end - 1} down to
     * {@code start}. The divisors gather in a scale, which is divided out when it fills a limb.
     *
     * <p>Each term loses under a unit where its power is cut, and each division does too. No step enlarges an error, and
     * as all terms are positive, the powers' radii come to no greater a share of the total than of any one power.
     */
    private Ball row(Ball first, long start, long end, long precision) {
        int cut = n - Limbs.count(precision);
        long unit = (long) (cut - n) * Limbs.BITS;
        long[] total = first.inUnitsOf(unit);
        int length = Math.max(total.length, Math.max(powers[powers.length - 1].length, n + 1) - cut) + 2;
        Bound inherited = first.radius;
        for (long k = end - 1; k >= start; ) {
            total = Arrays.copyOf(total, length);
            long scale = 1;
            for (; k >= start && Words.bitLength(scale) + Words.bitLength(2 * k + 3) < Limbs.BITS; k--) {
                scale *= 2 * k + 3;
                long[] power = powers[(int) (k - start)];
                int limbs = Math.max(power.length - cut, 0);
                Limbs.propagate(total, limbs, length, Schoolbook.addRow(total, 0, power, cut, limbs, scale));
            }
            total = Naturals.trim(total);
            total = total.length == 0
                    ? total
                    : new WordDivision(scale).divide(total).quotient();
            inherited = inherited.divide(Bound.below((double) scale, 0));
        }
        Ball sum = Ball.of(1, total, unit, Bound.above((double) (2 * (end - start) + 1), unit), Ball.EXACT);
        return sum.widen(sum.above().multiply(spread).add(inherited));
    }

    /** Returns the sum of (-u)^k (1 3 ... (2k - 1)) with the error of an asymptotic series, for a small positive u. */
    static Ball asymptotic(Ball u, long bits) {
        double log2 = u.log2();
        LongToDoubleFunction size = k -> (double) k * log2 + log2OfOdds(k);
        // The terms fall until k is 1/2u.
        long count =
                TermSizes.firstBelow(size, 1, (long) Math.min(Math.pow(2, -log2 - 1), (double) (2 * bits)) + 1, bits);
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
