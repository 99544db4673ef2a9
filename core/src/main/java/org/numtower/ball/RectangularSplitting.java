package org.numtower.ball;

import static org.numtower.kernel.limbs.Limbs.BITS;

import java.util.Arrays;
import org.numtower.kernel.divide.WordDivision;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.multiply.Schoolbook;
import org.numtower.kernel.work.Cancellation;

/**
 * Sums N terms of a series in u with about 2 sqrt(N) long products (Johansson, 2015), in fixed point.
 *
 * <p>The terms stand in rows of m, and Horner's rule runs over the rows in u^m. Within a row, each power of u is
 * multiplied by a word: the coefficients are put over a common denominator, which is divided out whenever it fills a
 * limb. A row that will be multiplied by less than 2^-60c leaves off its c lowest limbs.
 *
 * <p>The error is under 8 units a term, for {@code |u| <= 1/16}. A product loses under 2.1 units, so a power is under 3
 * short, or 4 once it is cut. Each row costs a product of a total below 1.1 by a power, under 6 units, and each
 * division 1. Rows and divisions take at least two terms each, and no later step enlarges an error.
 */
final class RectangularSplitting {
    /** Room for the error of a hundred terms. */
    private static final int GUARD_BITS = 10;

    /** A factor of up to this many limbs does not repay the copy that cutting it takes. */
    private static final int SHORT_LIMBS = 4;

    private final Ball u;
    private final long bits;

    /** The midpoint of u is below 2 to minus this. */
    private final long gain;

    /** Limbs after the point. */
    private final int n;

    /** The powers of |u| from the first to the m-th, by exponent. As m is even, a row starts with a positive term. */
    private final long[][] powers;

    /**
     * Prepares for sums with an error of about 2^-bits, of up to 2^12 terms each.
     *
     * @param longest the series that will need the most terms
     * @param sums how many series will share the powers
     */
    RectangularSplitting(Ball u, long bits, Taylor longest, int sums) {
        this.u = u;
        this.bits = Math.max(bits, 1);
        gain = u.signum == 0 ? this.bits + 2 : Math.min(-u.top(), this.bits + 2);
        assert u.signum == 0 || u.top() <= -4 : "the argument has not been reduced";
        n = Limbs.count(this.bits + GUARD_BITS);
        int m = 2 * (int) (Math.sqrt(0.2 * sums * terms(longest)) + 0.75);
        powers = new long[m + 1][];
        powers[1] = u.inUnitsOf((long) -n * BITS);
        for (int j = 2; j <= m; j++) {
            powers[j] = multiplyHigh(powers[j / 2], powers[j - j / 2], n);
        }
    }

    /** Sums one series. */
    static Ball sum(Taylor series, Ball u, long bits) {
        return new RectangularSplitting(u, bits, series, 1).sum(series);
    }

    private int terms(Taylor series) {
        return (int) (series.terms((double) gain, bits) + 1) & -2;
    }

    Ball sum(Taylor series) {
        int m = powers.length - 1;
        int terms = terms(series);
        // The terms from k on, over coefficient k and times the scale. Each pair of them is positive, even as rounded.
        long[] total = new long[n + 1];
        long scale = 1;
        int groupStart = terms;
        int column = (terms - 1) % m + 1;
        int cut = cut(terms - column);
        for (int k = terms; k > 0; k--) {
            if (k == groupStart) {
                divide(total, cut, scale);
                groupStart = groupStart(series, k);
                scale = multiplyByNumerators(total, series, groupStart, k);
            }
            if (column == 0) {
                Cancellation.check();
                int lastCut = cut;
                cut = cut(k - m);
                store(total, cut, multiplyHigh(Naturals.slice(total, lastCut, n + 1), powers[m], n - lastCut + cut));
                column = m;
            }
            scale = (series == Taylor.ARC ? scale / series.numerator(k) : scale) * series.denominator(k);
            column--;
            addPower(total, cut, column, u.signum < 0 && column % 2 != 0 ? -scale : scale);
        }
        long[] sum = new WordDivision(scale).divide(Naturals.trim(total)).quotient();
        // The tail is under 2^-bits, and no series here has a slope of 2.
        long unit = (long) -n * BITS;
        Bound error = Bound.above(8 * terms, unit).add(Bound.powerOfTwo(-bits)).add(u.radius.shift(1));
        return Ball.of(1, sum, unit, error, Ball.EXACT);
    }

    private int cut(int rowStart) {
        return (int) Math.min(n, rowStart * gain / BITS);
    }

    // Takes pairs of terms while their common denominator leaves room in a limb for a total below 2.
    private static int groupStart(Taylor series, int end) {
        int start = end;
        for (long product = 1; start > 0; start -= 2) {
            long pair = series.denominator(start) * series.denominator(start - 1);
            if (Words.bitLength(product) + Words.bitLength(pair) >= BITS) {
                break;
            }
            product *= pair;
        }
        return start;
    }

    private static long multiplyByNumerators(long[] total, Taylor series, int start, int end) {
        if (series != Taylor.ARC) {
            return 1;
        }
        long product = 1;
        for (int k = start + 1; k <= end; k++) {
            product *= series.numerator(k);
        }
        Limbs.multiplyByLimb(total, total, total.length, product, 0);
        return product;
    }

    // The limb before the point is signed, since the total is negative after a term that is.
    private void addPower(long[] total, int cut, int exponent, long factor) {
        if (exponent == 0) {
            total[n] += factor;
        } else if (powers[exponent].length > cut) {
            long[] power = powers[exponent];
            long carry = Schoolbook.addRow(total, cut, power, cut, power.length - cut, factor);
            total[n] += Limbs.propagate(total, power.length, n, carry);
        }
    }

    private static void divide(long[] total, int cut, long divisor) {
        long[] dividend = divisor == 1 ? Naturals.ZERO : Naturals.slice(total, cut, total.length);
        if (dividend.length > 0) {
            store(total, cut, new WordDivision(divisor).divide(dividend).quotient());
        }
    }

    private static void store(long[] total, int cut, long[] natural) {
        System.arraycopy(natural, 0, total, cut, natural.length);
        Arrays.fill(total, cut + natural.length, total.length, 0);
    }

    // Limbs of one factor that meet only dropped limbs are left out first. In all, under 2.1 units are lost.
    static long[] multiplyHigh(long[] a, long[] b, int drop) {
        if (a.length + b.length <= drop) {
            return Naturals.ZERO;
        }
        int aCut = a.length <= SHORT_LIMBS ? 0 : Math.max(0, drop - b.length - 1);
        int bCut = b.length <= SHORT_LIMBS ? 0 : Math.max(0, drop - a.length - 1);
        long[] x = aCut == 0 ? a : Naturals.slice(a, aCut, a.length);
        long[] y = bCut == 0 ? b : Naturals.slice(b, bCut, b.length);
        return Multiplication.multiplyHigh(x, y, drop - aCut - bCut);
    }
}
