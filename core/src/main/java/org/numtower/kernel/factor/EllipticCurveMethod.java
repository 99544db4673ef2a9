package org.numtower.kernel.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.factor.MontgomeryCurve.Point;
import org.numtower.kernel.gcd.Gcd;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.powers.Powers;
import org.numtower.kernel.powers.Primes;
import org.numtower.kernel.work.Cancellation;
import org.numtower.kernel.work.Forks;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/**
 * Lenstra's elliptic curve method, whose time depends on the length of the factor and hardly on that of n.
 *
 * <p>Modulo a prime p that divides n, a curve's points form a group of about p elements. Stage 1 multiplies a point by
 * every prime power up to a bound. If the group's order has no other factors, the result is the group's zero, and p
 * divides its z. Stage 2 allows one larger prime factor. Each curve has another order, and so gives another chance.
 */
final class EllipticCurveMethod {
    /** The bound of stage 1 and the number of curves, for factors of about 9, 12, 15, 20, 25, 30, 35 and 40 digits. */
    private static final int[][] LEVELS = {
        {120, 10},
        {500, 16},
        {2000, 32},
        {11_000, 112},
        {50_000, 320},
        {250_000, 800},
        {1_000_000, 2000},
        {3_000_000, 5600}
    };

    /** Stage 2 reaches this many times as far as stage 1, in about half its time. */
    private static final int REACH = 100;

    /** The curves that a lent pool may try at once. Fewer are charged for at a time where one is likely to do. */
    private static final int MAX_BATCH = 16;

    /** Suyama's curves degenerate for the parameters below this. */
    private static final int FIRST_SIGMA = 6;

    private final long[] n;
    private final int bound;
    private final BitSet oddPrimes;

    /** Stage 2 writes each prime as a multiple of this, plus or minus an offset that is coprime to it. */
    private final int stride;

    private final int[] offsets;

    private EllipticCurveMethod(long[] n, int bound) {
        this.n = n;
        this.bound = bound;
        stride = bound < 2000 ? 2 * 3 * 5 * 7 : 2 * 3 * 5 * 7 * 11;
        offsets = IntStream.range(1, stride / 2)
                .filter(j -> Words.gcd(j, stride) == 1)
                .toArray();
        Metering.charge(2.0 * REACH * bound);
        oddPrimes = Primes.odd(REACH * bound);
    }

    static long @Nullable [] find(long[] n) {
        int sigma = FIRST_SIGMA;
        for (int[] level : LEVELS) {
            EllipticCurveMethod method = new EllipticCurveMethod(n, level[0]);
            int batch = Math.max(1, Math.min(MAX_BATCH, level[1] / 28));
            for (int end = sigma + level[1]; sigma < end; sigma += batch) {
                long[] divisor = method.tryCurves(sigma, batch);
                if (divisor != null) {
                    return divisor;
                }
            }
        }
        return null;
    }

    /** Returns the divisor from the first curve that finds one, whichever thread finishes first. */
    private long @Nullable [] tryCurves(int firstSigma, int count) {
        // The prime powers up to a bound have 1.44 times as many bits. Stage 2 takes half as many products again.
        double products = 1.5 * 1.44 * bound * MontgomeryCurve.PRODUCTS_PER_BIT;
        Metering.charge(count * (products * MontgomeryRing.priceOfProduct(n) + 4 * Steps.gcd(n.length)));
        long[][] divisors = new long[count][];
        AtomicInteger first = new AtomicInteger(count);
        Forks.forEach(count, k -> {
            long[] divisor = k < first.get() ? Divisors.ifProper(tryCurve(firstSigma + k), n) : null;
            if (divisor != null) {
                divisors[k] = divisor;
                first.accumulateAndGet(k, Math::min);
            }
        });
        return first.get() < count ? divisors[first.get()] : null;
    }

    // Suyama's curve for sigma has an order that 12 divides. With u = sigma^2 - 5 and v = 4 sigma, it has a point at
    // x = u^3 / v^3, and (A + 2) / 4 = (v - u)^3 (3u + v) / (16 u^3 v).
    private long[] tryCurve(long sigma) {
        long u = sigma * sigma - 5;
        long v = 4 * sigma;
        long[] denominator =
                Division.divide(Multiplication.multiply(cube(u), 16 * v), n).remainder();
        long[] inverse = denominator.length == 0 ? null : Gcd.inverse(denominator, n);
        if (inverse == null) {
            return Gcd.of(denominator, n);
        }
        MontgomeryRing ring = new MontgomeryRing(n);
        long[] numerator = Multiplication.multiply(cube(u - v), 3 * u + v);
        MontgomeryCurve curve = new MontgomeryCurve(
                ring, ring.enter(Multiplication.multiply(numerator, Naturals.subtract(n, inverse))));
        Point point = stageOne(curve, new Point(ring.enter(cube(u)), ring.enter(cube(v))));
        long[] gcd = ring.gcd(point.z());
        return Arrays.equals(gcd, Naturals.ONE) ? ring.gcd(stageTwo(ring, curve, point)) : gcd;
    }

    private static long[] cube(long word) {
        return Powers.pow(Naturals.of(word), 3);
    }

    private Point stageOne(MontgomeryCurve curve, Point start) {
        Point point = start;
        long factor = Integer.highestOneBit(bound);
        for (int i = oddPrimes.nextSetBit(0); 2 * i + 1 <= bound; i = oddPrimes.nextSetBit(i + 1)) {
            long prime = 2L * i + 1;
            for (long power = prime; power <= bound; power *= prime) {
                if (factor > Long.MAX_VALUE / prime) {
                    Cancellation.check();
                    point = curve.multiply(point, factor);
                    factor = 1;
                }
                factor *= prime;
            }
        }
        return curve.multiply(point, factor);
    }

    // If the order of a point Q is m stride + j or m stride - j, then (m stride) Q and j Q have the same x. So this
    // returns the product of those differences in x, for each m and j that stand for a prime.
    private long[] stageTwo(MontgomeryRing ring, MontgomeryCurve curve, Point q) {
        List<Point> points = babySteps(curve, q);
        int giantSteps = REACH * bound / stride;
        Point step = curve.multiply(q, stride);
        points.addAll(List.of(step, curve.multiply(step, 2)));
        for (int m = 3; m <= giantSteps; m++) {
            Cancellation.check();
            points.add(curve.sum(points.get(points.size() - 1), step, points.get(points.size() - 2)));
        }
        long[][] xs = overOneDenominator(ring, points);
        long[] product = ring.enter(Naturals.ONE);
        long[] difference = ring.zero();
        for (int m = Math.max(1, bound / stride); m <= giantSteps; m++) {
            Cancellation.check();
            for (int k = 0; k < offsets.length; k++) {
                if (oddPrimes.get((m * stride - offsets[k]) / 2) || oddPrimes.get((m * stride + offsets[k]) / 2)) {
                    ring.subtract(difference, xs[offsets.length + m - 1], xs[k]);
                    ring.multiply(product, product, difference);
                }
            }
        }
        return product;
    }

    /** Returns a point's multiples by the offsets. */
    private List<Point> babySteps(MontgomeryCurve curve, Point q) {
        List<Point> points = new ArrayList<>();
        Point doubled = curve.multiply(q, 2);
        Point previous = q; // It stands for -Q, which has the same x.
        Point current = q;
        for (int j = 1; points.size() < offsets.length; j += 2) {
            if (j == offsets[points.size()]) {
                points.add(current);
            }
            Point next = curve.sum(current, doubled, previous);
            previous = current;
            current = next;
        }
        return points;
    }

    /** Returns each point's x times the z of every other, which makes them comparable with no inverse. */
    private static long[][] overOneDenominator(MontgomeryRing ring, List<Point> points) {
        long[][] xs = new long[points.size()][];
        long[] before = ring.enter(Naturals.ONE);
        for (int i = 0; i < xs.length; i++) {
            Cancellation.check();
            xs[i] = ring.zero();
            ring.multiply(xs[i], points.get(i).x(), before);
            ring.multiply(before, before, points.get(i).z());
        }
        long[] after = ring.enter(Naturals.ONE);
        for (int i = xs.length - 1; i >= 0; i--) {
            Cancellation.check();
            ring.multiply(xs[i], xs[i], after);
            ring.multiply(after, after, points.get(i).z());
        }
        return xs;
    }
}
