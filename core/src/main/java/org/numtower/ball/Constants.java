package org.numtower.ball;

import java.util.List;
import java.util.function.LongFunction;
import org.numtower.ball.BinarySplitting.Run;
import org.numtower.ball.BinarySplitting.Term;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.work.Forks;

/** Constants to any precision. Each is kept at the best precision so far, up to 2^26 bits. */
public final class Constants {
    private static final long MAX_CACHED_BITS = 1L << 26;

    private static final Constants PI = new Constants(Constants::chudnovsky);
    private static final Constants E = new Constants(bits -> Exponentials.exp(Ball.ONE, bits));
    private static final Constants LOG_2 = new Constants(Constants::sumLog2);
    private static final Constants LOG_10 = new Constants(Constants::sumLog10);
    private static final Constants SQRT_OF_TWO_PI =
            new Constants(bits -> pi(bits).shift(1).sqrt(bits));
    private static final Constants INVERSE_SQRT_OF_PI =
            new Constants(bits -> Ball.ONE.divide(pi(bits).sqrt(bits), bits));

    private final LongFunction<Ball> formula;

    /** Threads that race may repeat work, but none waits for one that has been cancelled. */
    private volatile Ball best = Ball.UNBOUNDED;

    private Constants(LongFunction<Ball> formula) {
        this.formula = formula;
    }

    public static Ball pi(long bits) {
        return PI.at(bits);
    }

    public static Ball e(long bits) {
        return E.at(bits);
    }

    /** Returns the natural logarithm of 2. */
    public static Ball log2(long bits) {
        return LOG_2.at(bits);
    }

    /** Returns the natural logarithm of 10. */
    public static Ball log10(long bits) {
        return LOG_10.at(bits);
    }

    static Ball sqrtOfTwoPi(long bits) {
        return SQRT_OF_TWO_PI.at(bits);
    }

    static Ball inverseSqrtOfPi(long bits) {
        return INVERSE_SQRT_OF_PI.at(bits);
    }

    private Ball at(long bits) {
        Ball value = best;
        if (value.accuracy() < bits + 2 * Limbs.BITS) {
            // The next request is likely to be for a few more bits.
            value = formula.apply(bits + Math.min(bits / 8, 4096) + 3 * Limbs.BITS + 8);
            if (bits <= MAX_CACHED_BITS && value.accuracy() > best.accuracy()) {
                best = value;
            }
        }
        // The same limbs and radius, whatever is kept, so that the work that follows does not depend on earlier calls.
        // Each constant lies between 1/2 and 4. Cutting it loses less than a unit, and its radius is far less again.
        long unit = (long) -Limbs.count(Math.max(bits, 1) + 4) * Limbs.BITS;
        return Ball.of(1, value.inUnitsOf(unit), unit, Bound.powerOfTwo(unit + 1), Ball.EXACT);
    }

    // Pi is 426880 sqrt(10005) over Chudnovsky's sum, whose ratios p/q x are below 72 * 24 / 640320^3 < 2^-47.11.
    // The sum is above 1, and as a(k) is below 2^62, the terms left out come to less than 2^-bits.
    private static Ball chudnovsky(long bits) {
        double gain = 47.11;
        long count = (long) ((double) (bits + 64) / gain) + 1;
        Run sum = BinarySplitting.sum(Constants::chudnovskyTerm, Ball.of(-0x1p-15), count, gain, bits);
        List<Ball> factors = Forks.map(
                2,
                i -> i == 0
                        ? sum.q().divide(sum.t(), bits)
                        : Ball.of(426880L * 426880 * 10005).sqrt(bits));
        return factors.get(0).multiply(factors.get(1), bits).widen(Bound.powerOfTwo(2 - bits));
    }

    private static Term chudnovskyTerm(long k) {
        Ball a = Ball.of(13591409 + 545140134 * k);
        if (k == 0) {
            return new Term(Ball.ONE, Ball.ONE, a);
        }
        // The odd part of 640320^3 / 24 is 10005^3 / 3. The words hold these factors for pi to 2^31 bits.
        Ball p = Ball.of((6 * k - 5) * (2 * k - 1)).multiply(Ball.of(6 * k - 1), Ball.EXACT);
        return new Term(p, Ball.of(k * k * 3335).multiply(Ball.of(k * 10005 * 10005), Ball.EXACT), a);
    }

    // As 2 atanh(1/n) = log((n + 1) / (n - 1)), this is the logarithm of (27/25)^9 (2400/2401) (4375/4374)^4 = 2.
    private static Ball sumLog2(long bits) {
        return atanh(18, 1, 26, bits).add(atanh(-2, 1, 4801, bits), bits).add(atanh(8, 1, 8749, bits), bits);
    }

    // 10^3 = 2^10 * 125/128, and 2 atanh(3/253) = log(128/125).
    private static Ball sumLog10(long bits) {
        return log2(bits)
                .multiply(Ball.of(10), bits)
                .add(atanh(-2, 3, 253, bits), bits)
                .divide(Ball.of(3), bits);
    }

    private static Ball atanh(long factor, long numerator, long denominator, long bits) {
        return Curve.HYPERBOLA.angle(Ball.of(numerator), denominator, bits).multiply(Ball.of(factor), bits);
    }
}
