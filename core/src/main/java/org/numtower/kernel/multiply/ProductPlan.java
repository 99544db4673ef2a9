package org.numtower.kernel.multiply;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.fft.FftRing;
import org.numtower.kernel.fft.Spectrum;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;

/**
 * A way to compute products, and sums of products, whose result has a known size. It gains over {@link
 * Multiplication} where the FFT serves: an operand that is used again is transformed once, a sum is transformed back
 * once, and terms that cancel cost only as much as their result is long.
 *
 * <p>Transforms come in powers of two. So that the cost does not double from one size to the next, a result that is a
 * little too long for a ring is computed in it all the same, modulo 2^K + 1, and once more modulo 2^m, by a smaller
 * plan on the operands' low m bits. The two residues determine it.
 */
public final class ProductPlan {
    /** Limbs in each of two equal operands from which the FFT beats {@link Karatsuba}. */
    static final int THRESHOLD = 235;

    /** The same for the shorter operand of a lopsided product. */
    static final int SHORTER_THRESHOLD = 85;

    /** The same where transforms are shared among several products. */
    static final int SHARED_THRESHOLD = 100;

    /** The longest result, in limbs, for which some ring is exact whatever the operands. */
    public static final int MAX_LIMBS = (int) (FftRing.widest(FftRing.MAX_LOG_SIZE, Long.MAX_VALUE, Long.MAX_VALUE, 2)
                    .bits()
            / Limbs.BITS);

    /** Past this share of K, the plan for the low bits costs more than the next size of ring would. */
    private static final double MAX_EXCESS = 0.3;

    private static final ProductPlan DIRECT = new ProductPlan(null, 0, null);

    private final @Nullable FftRing ring;
    private final long lowBits;
    private final @Nullable ProductPlan lowPlan;

    private ProductPlan(@Nullable FftRing ring, long lowBits, @Nullable ProductPlan lowPlan) {
        this.ring = ring;
        this.lowBits = lowBits;
        this.lowPlan = lowPlan;
    }

    /**
     * Plans for results from 0 up to 2^resultBits - 1 that are sums of one or two products, each with one factor of at
     * most {@code aBits} bits and one of at most {@code bBits}.
     */
    public static ProductPlan of(long resultBits, long aBits, long bBits, int products) {
        return of(resultBits, aBits, bBits, products, SHARED_THRESHOLD);
    }

    private static ProductPlan of(long resultBits, long aBits, long bBits, int products, int threshold) {
        boolean suitsFft = Limbs.count(Math.min(aBits, bBits)) >= threshold && Limbs.count(resultBits) <= MAX_LIMBS;
        return suitsFft ? transformed(resultBits, aBits, bBits, products) : DIRECT;
    }

    /** Plans as {@link #of(long, long, long, int)} does, but uses the FFT however short the operands are. */
    static ProductPlan transformed(long resultBits, long aBits, long bBits, int products) {
        FftRing ring = FftRing.holding((long) (resultBits / (1 + MAX_EXCESS)), aBits, bBits, products);
        long excess = resultBits - ring.bits();
        if (excess <= 0) {
            return new ProductPlan(ring, 0, null);
        }
        int threshold = products > 1 ? SHARED_THRESHOLD : THRESHOLD;
        ProductPlan lowPlan = of(2 * excess + 3, Math.min(aBits, excess), Math.min(bBits, excess), products, threshold);
        return new ProductPlan(ring, excess, lowPlan);
    }

    /** An operand, with whatever the plan that prepared it has computed in advance. */
    public static final class Factor {
        private final long[] value;
        private final @Nullable Spectrum spectrum;
        private final @Nullable Factor low;

        private Factor(long[] value, @Nullable Spectrum spectrum, @Nullable Factor low) {
            this.value = value;
            this.spectrum = spectrum;
            this.low = low;
        }

        private Spectrum spectrum() {
            return Objects.requireNonNull(spectrum);
        }

        private Factor low() {
            return Objects.requireNonNull(low);
        }
    }

    /** Prepares an operand for any number of products under this plan. */
    public Factor prepare(long[] a) {
        return new Factor(
                a,
                ring == null ? null : ring.transform(a),
                lowPlan == null ? null : lowPlan.prepare(Naturals.lowBits(a, lowBits)));
    }

    /** Returns {@code a * b}. */
    public long[] multiply(long[] a, long[] b) {
        Factor factor = prepare(b);
        return multiplyOnce(a == b ? factor : prepare(a), factor);
    }

    /** Returns {@code a * b}. */
    public long[] multiply(long[] a, Factor b) {
        return multiplyOnce(prepare(a), b);
    }

    // Uses up the first factor, which saves the memory for a third spectrum.
    private long[] multiplyOnce(Factor a, Factor b) {
        if (ring == null) {
            return Multiplication.multiply(a.value, b.value);
        }
        a.spectrum().multiplyBy(b.spectrum());
        long[] residue = ring.restore(a.spectrum());
        return lowPlan == null ? residue : combine(ring, residue, lowPlan.multiplyOnce(a.low(), b.low()));
    }

    /** A product to be added, for the sign 1, or subtracted, for the sign -1. */
    public record Term(int sign, Factor a, Factor b) {
        public static Term plus(Factor a, Factor b) {
            return new Term(1, a, b);
        }

        public static Term minus(Factor a, Factor b) {
            return new Term(-1, a, b);
        }
    }

    /** Returns {@code start} and the terms added up. The total must be in the planned range. */
    public long[] sum(long[] start, Term... terms) {
        if (ring == null) {
            return directSum(start, terms);
        }
        Spectrum total = ring.zero();
        for (Term term : terms) {
            total.addProduct(term.sign, term.a.spectrum(), term.b.spectrum());
        }
        long[] residue = ring.reduce(Naturals.add(ring.restore(total), start));
        if (lowPlan == null) {
            return residue;
        }
        Term[] lowTerms = new Term[terms.length];
        for (int i = 0; i < terms.length; i++) {
            lowTerms[i] = new Term(terms[i].sign, terms[i].a.low(), terms[i].b.low());
        }
        // A multiple of 2^m keeps the total of the low parts from being negative.
        long[] lowStart = Naturals.join(Naturals.ONE, 2 * lowBits + 1, Naturals.lowBits(start, lowBits));
        return combine(ring, residue, lowPlan.sum(lowStart, lowTerms));
    }

    private static long[] directSum(long[] start, Term... terms) {
        long[] added = start;
        long[] subtracted = Naturals.ZERO;
        for (Term term : terms) {
            long[] product = Multiplication.multiply(term.a.value, term.b.value);
            if (term.sign > 0) {
                added = Naturals.add(added, product);
            } else {
                subtracted = Naturals.add(subtracted, product);
            }
        }
        return Naturals.subtract(added, subtracted);
    }

    // The result is residue + t (2^K + 1) for some t below 2^m. As m <= K, t is low - residue modulo 2^m.
    private long[] combine(FftRing usedRing, long[] residue, long[] low) {
        long[] raised = Naturals.join(Naturals.ONE, lowBits, Naturals.lowBits(low, lowBits));
        long[] t = Naturals.lowBits(Naturals.subtract(raised, Naturals.lowBits(residue, lowBits)), lowBits);
        return Naturals.add(Naturals.join(t, usedRing.bits(), t), residue);
    }
}
