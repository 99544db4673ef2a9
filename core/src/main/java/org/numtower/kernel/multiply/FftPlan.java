package org.numtower.kernel.multiply;

import org.numtower.kernel.fft.FftRing;
import org.numtower.kernel.fft.Spectrum;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.vector.Threshold;

/**
 * The plan that keeps its factors transformed.
 *
 * <p>Transforms come in powers of two. So that the cost does not double from one size to the next, a result that is a
 * little too long for a ring is computed in it all the same, modulo 2^K + 1, and once more modulo 2^m, by a smaller
 * plan on the operands' low m bits. The two residues determine it.
 */
final class FftPlan implements ProductPlan {
    /** Past this share of K, the plan for the low bits costs more than the next size of ring would. */
    private static final double MAX_EXCESS = 0.3;

    /** Limbs in m from which a smaller transform beats columns. */
    private static final Threshold LOW_COLUMNS_THRESHOLD = new Threshold(0, 330, 480);

    private final FftRing ring;

    /** m, which is zero if the ring holds the result. */
    private final long lowBits;

    private final ProductPlan lowPlan;

    private FftPlan(FftRing ring, long lowBits, ProductPlan lowPlan) {
        this.ring = ring;
        this.lowBits = lowBits;
        this.lowPlan = lowPlan;
    }

    /** Plans as {@link ProductPlan#of} does, but uses the FFT however short the operands are. */
    static FftPlan of(long resultBits, long aBits, long bBits, int products) {
        FftRing ring = FftRing.holding((long) (resultBits / (1 + MAX_EXCESS)), aBits, bBits, products);
        long excess = Math.max(0, resultBits - ring.bits());
        return new FftPlan(ring, excess, lowPlan(excess, Math.min(aBits, excess), Math.min(bBits, excess), products));
    }

    // Columns can stop at m bits, so they serve further than where the whole product is wanted.
    private static ProductPlan lowPlan(long bits, long aBits, long bBits, int products) {
        if (ColumnPlan.suits(bits, aBits, bBits) && Limbs.count(bits) < LOW_COLUMNS_THRESHOLD.get()) {
            return new ColumnPlan(bits);
        }
        Threshold threshold = products > 1 ? FFT_THRESHOLD : FftProduct.THRESHOLD;
        boolean isShort = Limbs.count(Math.min(aBits, bBits)) < threshold.get();
        return isShort ? DirectPlan.INSTANCE : of(2 * bits + 3, aBits, bBits, products);
    }

    private record Transformed(Spectrum spectrum, Factor low) implements Factor {
        @Override
        public void discard() {
            spectrum.discard();
            low.discard();
        }
    }

    @Override
    public Factor prepare(long[] a) {
        return new Transformed(ring.transform(a), lowPlan.prepare(Naturals.lowBits(a, lowBits)));
    }

    /** Returns {@code a * b}. */
    long[] multiply(long[] a, long[] b) {
        Factor factor = prepare(b);
        if (a == b) {
            return multiply(factor, factor);
        }
        long[] product = multiply(a, factor);
        factor.discard();
        return product;
    }

    @Override
    public long[] multiply(Factor a, Factor b) {
        Transformed x = (Transformed) a;
        Transformed y = (Transformed) b;
        x.spectrum.multiplyBy(y.spectrum);
        long[] residue = ring.restore(x.spectrum);
        return lowBits == 0 ? residue : combine(residue, lowPlan.multiply(x.low, y.low));
    }

    @Override
    public long[] sum(long[] start, Term... terms) {
        Spectrum total = ring.zero();
        Term[] lowTerms = new Term[terms.length];
        for (int i = 0; i < terms.length; i++) {
            Transformed x = (Transformed) terms[i].a();
            Transformed y = (Transformed) terms[i].b();
            total.addProduct(terms[i].sign(), x.spectrum, y.spectrum);
            lowTerms[i] = new Term(terms[i].sign(), x.low, y.low);
        }
        long[] residue = ring.reduce(Naturals.add(ring.restore(total), start));
        if (lowBits == 0) {
            return residue;
        }
        // A multiple of 2^m keeps the total of the low parts from being negative.
        long[] lowStart = Naturals.join(Naturals.ONE, 2 * lowBits + 1, Naturals.lowBits(start, lowBits));
        return combine(residue, lowPlan.sum(lowStart, lowTerms));
    }

    // The result is residue + t (2^K + 1) for some t below 2^m. As m <= K, t is low - residue modulo 2^m.
    private long[] combine(long[] residue, long[] low) {
        long[] raised = Naturals.join(Naturals.ONE, lowBits, Naturals.lowBits(low, lowBits));
        long[] t = Naturals.lowBits(Naturals.subtract(raised, Naturals.lowBits(residue, lowBits)), lowBits);
        return Naturals.join(t, ring.bits(), Naturals.add(residue, t));
    }
}
