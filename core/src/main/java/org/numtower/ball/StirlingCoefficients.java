package org.numtower.ball;

import static org.numtower.ball.Ball.EXACT;
import static org.numtower.ball.Ball.ONE;
import static org.numtower.ball.Ball.ROUGH;
import static org.numtower.ball.TermSizes.LOG2_OF_E;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.powers.Combinatorics;
import org.numtower.kernel.work.Cancellation;

/**
 * The coefficients c(k) = B(2k) / (2k (2k - 1)) of Stirling's series, where B is a Bernoulli number.
 *
 * <p>With L(s) the sum of n^-s over the odd n, Euler's formula for zeta gives the Genocchi number
 *
 * <pre>G(k) = 2 (4^k - 1) |B(2k)| = 4 (2k)! L(2k) / pi^2k.</pre>
 *
 * That is an integer. So L is needed to no more bits than G has, for which about k/4 of its terms are enough: rounding
 * gives the rest. Within a block k runs downwards, so that each power of n takes one product by a word.
 */
final class StirlingCoefficients {
    /** How many coefficients are best made together. */
    static final int BLOCK = 128;

    /** Covers the roundings of a block. */
    private static final int GUARD_BITS = 32;

    private static final double LOG2_OF_TWO_PI = 2.651496129472319;

    private StirlingCoefficients() {}

    /** Returns about log2 |c(k)|, which is that of 2 (2k - 2)! zeta(2k) / (2 pi)^2k. */
    static double log2(long k) {
        double n = (double) (2 * k - 1);
        // This is Stirling's formula for gamma(n), rounded up to cover zeta.
        double factorial = ((n - 0.5) * Math.log(n) - n) * LOG2_OF_E + LOG2_OF_TWO_PI / 2;
        return 2 + factorial - (double) (2 * k) * LOG2_OF_TWO_PI;
    }

    /** Returns c(k) for k from {@code first} to {@code last}, each with about the good bits that are asked for it. */
    static List<Ball> between(int first, int last, LongUnaryOperator bitsOf) {
        long working = 0;
        for (int k = first; k <= last; k++) {
            working = Math.max(working, bitsOfSum(k, bitsOf.applyAsLong(k)) + GUARD_BITS);
        }
        Ball piSquared = Constants.pi(working).square(working);
        Ball factorial = Ball.of(1, Combinatorics.permutations(Naturals.of(2L * last), Naturals.of(2L * last)));
        Ball scale = factorial.round(working).shift(2).divide(piSquared.pow(last, working), working);
        List<Ball> powers = new ArrayList<>();
        Ball[] coefficients = new Ball[last - first + 1];
        for (int k = last; k >= first; k--) {
            Cancellation.check();
            long bits = bitsOf.applyAsLong(k);
            long s = 2L * k;
            Ball genocchi = scale.multiply(oddZeta(s, bitsOfSum(k, bits), working, powers), working);
            if (genocchi.radiusLog2() < -1) {
                genocchi = genocchi.nearestInteger();
            }
            Ball divisor = ONE.shift(s).subtract(ONE, EXACT).multiply(Ball.of(2 * s * (s - 1)), EXACT);
            Ball size = genocchi.divide(divisor, bits);
            coefficients[k - first] = k % 2 == 1 ? size : size.negate();
            scale = scale.multiply(piSquared, working).divide(Ball.of(s * (s - 1)), working);
        }
        return Arrays.asList(coefficients);
    }

    /** Returns the bits of L(2k) that give so many of c(k): no more than G(k) has, and a few to round it by. */
    private static long bitsOfSum(long k, long bits) {
        long whole = (long) log2(k) + 2 * k + 2L * Words.bitLength(2 * k) + 2;
        return Math.min(bits, Math.max(whole, 1)) + 4;
    }

    /**
     * Returns L(s) to within about 2^-bits.
     *
     * @param powers the n^-(s + 2) of the call before, for n = 3, 5, ..., which this call replaces by n^-s
     */
    private static Ball oddZeta(long s, long bits, long working, List<Ball> powers) {
        int count = (int) (Math.pow(2, (double) bits / (double) (s - 1)) / 2) + 1;
        powers.subList(Math.min(count, powers.size()), powers.size()).clear();
        // The terms after n come to less than the integral of t^-s from n on, which is at most n^(1 - s).
        Ball sum = Ball.ZERO.widen(Ball.of(2L * count + 1).pow(1 - s, ROUGH));
        for (int i = 0; i < count; i++) {
            long n = 2L * i + 3;
            if (i < powers.size()) {
                powers.set(
                        i, powers.get(i).multiply(Ball.of(n * n), powers.get(i).accuracy() + Limbs.BITS));
            } else {
                // The power grows by n^2 at each later call, and must still reach the last place then.
                long fall = (long) ((double) Math.max(s - 2 * BLOCK, 0) * Math.log((double) n) * LOG2_OF_E);
                powers.add(Ball.of(n).pow(-s, Math.max(working - fall, ROUGH)));
            }
        }
        for (int i = count - 1; i >= 0; i--) {
            sum = sum.add(powers.get(i), Math.max(working + powers.get(i).top(), ROUGH));
        }
        return sum.add(ONE, working);
    }
}
