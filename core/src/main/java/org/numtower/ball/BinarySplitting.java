package org.numtower.ball;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.work.Cancellation;
import org.numtower.kernel.work.Forks;

/**
 * Sums a series of short rational terms as one fraction, in a balanced tree of products.
 *
 * <p>Term k is a(k) x^k times the product of p(j)/q(j) for j from 1 to k. A run of terms is held as P and Q, the
 * products of its p and q, and T, such that T/Q is its sum without the factors that earlier terms bring. Two runs join
 * as T = T1 Q2 + x^n P1 T2, where the first has n terms. These are balls, so each is cut to the precision that its place
 * in the series calls for, and the radius needs no proof.
 */
final class BinarySplitting {
    /** Terms up to which a run is summed by Horner's rule. */
    private static final int LEAF_TERMS = 8;

    /** Bits of the sum that a run must bring for its parts to be worth another thread. */
    private static final long FORK_BITS = 1 << 16;

    /** The bits that a term is taken to bring at least, since the gain leaves out its factorials. */
    private static final int MIN_TERM_BITS = 8;

    private static final int MAX_ARGUMENT_BITS = 32;

    /** Room for the roundings, and for a(k) to grow. */
    private static final int GUARD_BITS = 64;

    /** The factors of term k: p(k), q(k) and a(k). All are exact. */
    record Term(Ball p, Ball q, Ball a) {}

    /** A run of terms, whose sum is t/q. */
    record Run(Ball p, Ball q, Ball t) {}

    private final LongFunction<Term> terms;
    private final Ball x;
    private final double gain;
    private final long bits;
    private final long leafTerms;

    /** For each level of the tree, x to the length of a full run. */
    private final Ball[] powers;

    private BinarySplitting(LongFunction<Term> terms, Ball x, long count, double gain, long bits) {
        this.terms = terms;
        this.x = x;
        this.gain = gain;
        this.bits = bits;
        powers = new Ball[Words.bitLength((count - 1) / LEAF_TERMS)];
        leafTerms = ((count - 1) >> powers.length) + 1;
        for (int level = 0; level < powers.length; level++) {
            long precision = precisionAt(leafTerms << level);
            powers[level] = level == 0 ? x.pow(leafTerms, precision) : powers[level - 1].square(precision);
        }
    }

    /**
     * Sums the first terms of a series, in which each is smaller than the last by about {@code gain} bits or more. The
     * first term's p and q are 1.
     */
    static Run sum(LongFunction<Term> terms, Ball x, long count, double gain, long bits) {
        BinarySplitting splitting = new BinarySplitting(terms, x, count, gain, bits);
        return splitting.run(0, count, splitting.powers.length);
    }

    /** Sums all of a Taylor series in {@code u = x / divisor}, for an exact x and {@code |u| < 1/2}. */
    static Ball sum(Taylor series, Ball x, long divisor, long bits) {
        Bound size = x.above().divide(Bound.below((double) divisor, 0));
        assert size.isBelow(Bound.powerOfTwo(-1)) : "the series converges too slowly";
        // For f from 0 to 1, log2(1 + f) <= f + 0.087, so this is never above -log2 |u|.
        double gain = (double) -size.exponent() - (size.fraction() - 0.913);
        LongFunction<Term> terms = k -> k == 0
                ? new Term(Ball.ONE, Ball.ONE, Ball.ONE)
                : new Term(Ball.of(series.numerator(k)), Ball.of(series.denominator(k) * divisor), Ball.ONE);
        Run sum = sum(terms, x, series.terms(gain, bits + 1), gain, bits);
        return sum.t.divide(sum.q, bits + 2).widen(Bound.powerOfTwo(-bits - 1));
    }

    /** Tells whether an argument is short enough to be summed as it is, with no bursts. */
    static boolean suits(Ball t) {
        return t.isExact() && t.signum != 0 && t.significantBits() <= MAX_ARGUMENT_BITS;
    }

    private long precisionAt(long k) {
        return Math.max(0, bits - (long) ((double) k * gain)) + GUARD_BITS;
    }

    private Run run(long from, long to, int level) {
        if (level == 0) {
            return leaf(from, to);
        }
        long middle = from + (leafTerms << (level - 1));
        if (middle >= to) {
            return run(from, to, level - 1);
        }
        Cancellation.check();
        boolean forks = (double) (to - from) * Math.max(gain, MIN_TERM_BITS) >= FORK_BITS;
        List<Run> halves = map(forks, 2, i -> i == 0 ? run(from, middle, level - 1) : run(middle, to, level - 1));
        Run first = halves.get(0);
        Run second = halves.get(1);
        long later = precisionAt(middle);
        List<Ball> products = map(forks, 4, i -> switch (i) {
            case 0 -> first.q.multiply(second.q, precisionAt(0));
            case 1 -> first.t.multiply(second.q, precisionAt(from));
            case 2 -> first.p.multiply(powers[level - 1], later).multiply(second.t, later);
            default -> first.p.multiply(second.p, precisionAt(to));
        });
        return new Run(products.get(3), products.get(0), products.get(1).add(products.get(2), precisionAt(from)));
    }

    private static <T> List<T> map(boolean forks, int count, IntFunction<T> part) {
        if (forks) {
            return Forks.map(count, part);
        }
        List<T> results = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            results.add(part.apply(i));
        }
        return results;
    }

    private Run leaf(long from, long to) {
        long precision = precisionAt(from);
        Ball p = Ball.ONE;
        Ball q = Ball.ONE;
        Ball t = Ball.ZERO;
        for (long k = to - 1; k >= from; k--) {
            Term term = terms.apply(k);
            t = term.a
                    .multiply(q, precision)
                    .add(x.multiply(t, precision), precision)
                    .multiply(term.p, precision);
            p = p.multiply(term.p, Ball.EXACT);
            q = q.multiply(term.q, Ball.EXACT);
        }
        return new Run(p, q, t);
    }
}
