package org.numtower.ball;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.ball.Ball.EXACT;
import static org.numtower.ball.Ball.ONE;
import static org.numtower.ball.BallChecks.assertAccurate;
import static org.numtower.ball.BallChecks.assertAgree;
import static org.numtower.ball.BallChecks.assertHolds;
import static org.numtower.ball.BallChecks.pointIn;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.numtower.Fraction;
import org.numtower.Int;

class SpecialFunctionsTest {
    /** Multiplies the number of random cases. */
    private static final int EFFORT = Integer.getInteger("effort", 1);

    private static final List<Monotone> FUNCTIONS = List.of(Gamma::gamma, Gamma::lgamma, Erf::erf, Erf::erfc);

    private final Random random = new Random(5);

    // Tiny, moderate or large, or beside an integer. It is never a pole.
    private Ball argument(int bits) {
        Ball x = switch (random.nextInt(5)) {
            case 0 -> BallChecks.exact(random, 2 * bits, -random.nextInt(2 * bits));
            case 1 -> BallChecks.exact(random, 2 * bits, random.nextInt(25));
            case 2 -> Ball.of(random.nextInt(-9, 9)).add(BallChecks.exact(random, bits, -random.nextInt(bits)), EXACT);
            default -> BallChecks.exact(random, 2 * bits, random.nextInt(-1, 7));
        };
        return x.sign() <= 0 && x.containsInteger() ? x.add(Ball.of(0.375), EXACT) : x;
    }

    private int precision() {
        return 2 + random.nextInt(random.nextInt(6) == 0 ? 1500 : 250);
    }

    @Test
    void eachIsAccurateAndHoldsItsValueAtAHigherPrecision() {
        for (int i = 0; i < 200 * EFFORT; i++) {
            int bits = precision();
            Ball x = argument(bits);
            Ball result = FUNCTIONS.get(i % 4).at(x, bits);
            String what = "function " + i % 4 + " of " + x;
            if (i % 4 != 1 || result.radiusLog2() > 4 - bits) {
                assertAccurate(bits, result, what);
            }
            assertAgree(result, FUNCTIONS.get(i % 4).at(x, 2 * bits + 200), what + " at " + bits);
        }
    }

    @Test
    void eachHoldsItsValueAtEveryPointOfABall() {
        for (int i = 0; i < 200 * EFFORT; i++) {
            int bits = precision();
            long log2 = random.nextBoolean() ? 4 - random.nextInt(20) : -random.nextInt(2 * bits);
            Ball x = argument(bits).widen(BallChecks.exact(random, 30, log2));
            Monotone function = FUNCTIONS.get(i % 4);
            assertAgree(function.at(x, bits), function.at(pointIn(x, random), 2 * bits + 200), i % 4 + " of " + x);
        }
    }

    @Test
    void gammaOfAnIntegerHoldsTheFactorial() {
        // The last precision is past the one up to which Stirling's coefficients are kept.
        for (int bits : new int[] {30, 200, 3000, 8000, 41_000}) {
            int n = bits > 10_000 ? 100_000 : random.nextInt(1, 300);
            Ball gamma = Gamma.gamma(Ball.of(n), bits);
            assertAgree(Ball.of(Int.factorial(n - 1).toBigInteger()), gamma, "gamma(" + n + ")");
            assertAccurate(bits, gamma, "gamma(" + n + ")");
        }
    }

    // Legendre: gamma(x) gamma(x + 1/2) = 2^(1 - 2x) sqrt(pi) gamma(2x).
    @Test
    void gammaObeysTheDuplicationFormula() {
        for (int i = 0; i < 30 * EFFORT; i++) {
            int bits = i < 4 ? 3400 : precision();
            Ball x = Ball.of(random.nextDouble(-20, 20));
            Ball left = Gamma.gamma(x, bits).multiply(Gamma.gamma(x.add(Ball.of(0.5), EXACT), bits), bits);
            Ball power = Exponentials.pow(Ball.of(2), ONE.subtract(x.shift(1), EXACT), bits);
            Ball right =
                    power.multiply(Constants.pi(bits).sqrt(bits), bits).multiply(Gamma.gamma(x.shift(1), bits), bits);
            assertAgree(left, right, x + " at " + bits);
        }
    }

    @Test
    void taylorsSeriesAgreesWithStirlings() {
        for (int tableBits : new int[] {384, 1200, 3600}) {
            ReciprocalGamma table = new ReciprocalGamma(tableBits);
            for (int i = 0; i < 8 * EFFORT; i++) {
                int bits = i % 2 == 0 ? tableBits : random.nextInt(2, tableBits);
                Ball z = i < 3 ? Ball.of(i - 1).shift(-1) : BallChecks.exact(random, bits, -1 - random.nextInt(i * i));
                Ball reciprocal = table.at(z, bits);
                assertAccurate(bits, reciprocal, z.toString());
                assertAgree(ONE.divide(Gamma.gamma(ONE.add(z, EXACT), 3800), 3800), reciprocal, z + " at " + bits);
            }
        }
    }

    @Test
    void theCoefficientsAreThoseOfBernoulliNumbersByTheirRecurrence() {
        List<Fraction> bernoulli = new ArrayList<>(List.of(Fraction.ONE));
        for (int n = 1; n <= 120; n++) {
            Fraction sum = Fraction.ZERO;
            for (int j = 0; j < n; j++) {
                sum = sum.add(bernoulli.get(j).multiply(Int.binomial(n + 1, j)));
            }
            bernoulli.add(sum.divide(-n - 1));
        }
        for (long bits : new long[] {8, 100, 1000}) {
            List<Ball> coefficients = StirlingCoefficients.between(1, 60, k -> bits);
            for (int k = 1; k <= 60; k++) {
                assertHolds(bernoulli.get(2 * k).divide(2L * k * (2 * k - 1)), coefficients.get(k - 1), "c" + k);
                assertAccurate(bits, coefficients.get(k - 1), "c" + k);
            }
        }
    }

    @Test
    void polesAndValuesOutOfRangeAreUnboundedOrNearZero() {
        Ball huge = ONE.shift(1000);
        for (Ball x : List.of(Ball.ZERO, Ball.of(-3), Ball.of(-2.5).widen(ONE), Ball.UNBOUNDED)) {
            assertFalse(Gamma.gamma(x, 64).isBounded() || Gamma.lgamma(x, 64).isBounded(), x::toString);
        }
        assertFalse(Gamma.gamma(huge, 64).isBounded());
        assertTrue(Gamma.gamma(Ball.of(0.5).subtract(ONE.shift(70), EXACT), 64).upperLog2() < -1L << 50);
        assertAccurate(64, Gamma.lgamma(huge, 64), "lgamma");
        assertTrue(Erf.erfc(huge, 64).upperLog2() < -1L << 50);
        assertEquals(-1, Erf.erf(huge.negate(), 64).doubleValue());
        assertFalse(Erf.erf(Ball.UNBOUNDED, 64).isBounded()
                || Erf.erfc(Ball.UNBOUNDED, 64).isBounded());
    }
}
