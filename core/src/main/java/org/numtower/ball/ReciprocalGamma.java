package org.numtower.ball;

import static org.numtower.ball.Ball.EXACT;
import static org.numtower.ball.Ball.ONE;
import static org.numtower.kernel.limbs.Limbs.BITS;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.powers.Combinatorics;
import org.numtower.kernel.work.Cancellation;
import org.numtower.kernel.work.Metering;

/**
 * The Taylor series 1/gamma(1 + z) = a(0) + a(1) z + ..., for |z| up to 1/2. With its coefficients at hand it is several
 * times quicker than Stirling's series, but they take long to find. So only the table for short precisions is made at
 * once. A longer one is made when the calls that could have used it have taken about as long as that will.
 */
final class ReciprocalGamma {
    private static final int SHORT_BITS = 384;

    /** About so many calls of Stirling's series at a table's precision take as long as making the table. */
    private static final int CALLS_PER_TABLE = 500;

    /** Covers the error of the table and the roundings of a sum of up to 1,000 terms. */
    private static final int GUARD_BITS = 14;

    private static final List<Slot> SLOTS = List.of(new Slot(SHORT_BITS), new Slot(1200), new Slot(3600));

    /** The place for one table. Threads that race may repeat work, but none waits for one that has been cancelled. */
    private static final class Slot {
        final int bits;

        /** The work of the calls that went without the table. That of one call is the square of its precision. */
        private final AtomicLong work = new AtomicLong();

        private volatile @Nullable ReciprocalGamma table;

        Slot(int bits) {
            this.bits = bits;
        }

        @Nullable
        ReciprocalGamma tableFor(long wanted) {
            if (table == null
                    && (bits == SHORT_BITS || work.addAndGet(wanted * wanted) > (long) CALLS_PER_TABLE * bits * bits)) {
                // If this call is cancelled, the next ones must not all start again.
                work.set(0);
                table = new ReciprocalGamma(bits);
            }
            return table;
        }
    }

    /** Limbs after the point. */
    private final int n;

    /** The magnitude of each coefficient, in fixed point, and its sign. */
    private final long[][] magnitudes;

    private final int[] signs;

    /** For each k, an e such that the terms from k on come to less than 2^e at |z| = 1/2. */
    private final long[] tails;

    /** A bound on what the coefficients' radii add to a sum. */
    private final Bound error;

    ReciprocalGamma(int bits) {
        n = Limbs.count(bits + GUARD_BITS);
        // Hankel's integral, around the unit circle and along the negative axis, puts |1/gamma(1 + z)| below
        // M = e^(pi R) R! for |z| = R. By Cauchy's estimate, term k is then below M / (2R)^k.
        int log2OfR = Words.bitLength(bits) / 2;
        long r = 1L << log2OfR;
        long log2OfM = 5 * r + Naturals.bitLength(Combinatorics.permutations(Naturals.of(r), Naturals.of(r)));
        int count = (int) ((log2OfM + (long) n * BITS) / (log2OfR + 1)) + 1;
        Ball[] coefficients = coefficients(count, (long) (n + 1) * BITS);
        magnitudes = new long[count][];
        signs = new int[count];
        tails = new long[count + 1];
        Bound tail = Bound.powerOfTwo(log2OfM + 1 - (long) count * (log2OfR + 1));
        Bound radii = Bound.ZERO;
        tails[count] = tail.log2Above();
        for (int k = count - 1; k >= 0; k--) {
            magnitudes[k] = coefficients[k].inUnitsOf((long) -n * BITS);
            signs[k] = coefficients[k].signum;
            tail = tail.add(coefficients[k].above().shift(-k));
            tails[k] = tail.log2Above();
            radii = radii.add(coefficients[k].radius.shift(-k));
        }
        error = radii;
    }

    /** Returns a table that is good for so many bits, if there is one or it is time to make one. */
    static @Nullable ReciprocalGamma forPrecision(long bits) {
        // What a meter is charged must cover the work, and must not depend on which tables there are.
        if (bits > SHORT_BITS && Metering.isEnabled()) {
            return null;
        }
        for (Slot slot : SLOTS) {
            if (bits <= slot.bits) {
                return slot.tableFor(bits);
            }
        }
        return null;
    }

    /**
     * Returns 1/gamma(1 + z), for a midpoint of at most 1/2 in size and a radius below 1/16.
     *
     * <p>Horner's rule runs in fixed point. With |z| at most 2^-g, what step k loses is multiplied by at most 2^-gk, so
     * that step leaves off the limbs below 2^(gk - places). It loses under 2.1 units in its product and 1 in its
     * coefficient.
     */
    Ball at(Ball z, long bits) {
        long places = bits + GUARD_BITS;
        long gain = z.signum == 0 ? places : Math.max(1, Math.min(-z.top(), places));
        int count = 1;
        while (count < signs.length && tails[count] - count * (gain - 1) > -places) {
            count++;
        }
        long[] point = z.inUnitsOf((long) -n * BITS);
        long[] sum = Naturals.ZERO;
        int sign = 0;
        int limbs = 0;
        for (int k = count - 1; k >= 0; k--) {
            int lastLimbs = limbs;
            limbs = Limbs.count(Math.max(places - gain * k, 0));
            long[] product = RectangularSplitting.multiplyHigh(sum, point, n + lastLimbs - limbs);
            long[] term = Naturals.slice(magnitudes[k], n - limbs, n + 1);
            if (signs[k] == sign * z.signum) {
                sum = Naturals.add(term, product);
                sign = signs[k];
            } else if (Naturals.compare(term, product) >= 0) {
                sum = Naturals.subtract(term, product);
                sign = signs[k];
            } else {
                sum = Naturals.subtract(product, term);
                sign *= z.signum;
            }
        }
        // The slope is below 2, which carries the radius of z and the unit that cutting it lost.
        Bound radius = Bound.above(4 * count + 2, -places)
                .add(Bound.powerOfTwo(tails[count] - count * (gain - 1)))
                .add(error)
                .add(z.radius.shift(1));
        return Ball.of(sign, sum, (long) -limbs * BITS, radius, EXACT);
    }

    // The logarithmic derivative gives k a(k) = euler a(k - 1) - zeta(2) a(k - 2) + zeta(3) a(k - 3) - ...
    private static Ball[] coefficients(int count, long bits) {
        Ball[] zeta = Zeta.atIntegers(count, bits);
        // As log gamma(1 + h) = -euler h + zeta(2) h^2 / 2 - ..., this is within h of Euler's constant.
        Ball h = ONE.shift(-bits);
        zeta[1] = Gamma.lgamma(ONE.add(h, EXACT), 2 * bits).shift(bits).negate().widen(h);
        Ball[] a = new Ball[count];
        a[0] = ONE;
        for (int k = 1; k < count; k++) {
            Cancellation.check();
            Ball sum = Ball.ZERO;
            for (int j = k; j >= 1; j--) {
                long needed = Math.max(bits + a[k - j].top(), Ball.ROUGH);
                Ball term = zeta[j].multiply(a[k - j], needed);
                sum = j % 2 == 1 ? sum.add(term, needed) : sum.subtract(term, needed);
            }
            a[k] = sum.divide(Ball.of(k), bits);
        }
        return a;
    }
}
