package org.numtower.ball;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.numtower.ball.BallChecks.assertAccurate;
import static org.numtower.ball.BallChecks.assertAgree;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.numtower.Interruptible;
import org.numtower.Parallel;

/** The series, the table and the constants, against sums in {@code BigInteger} that go term by term. */
class SeriesTest {
    private final Random random = new Random(11);

    // Sums a series in u = numerator / denominator, which is at most 1/2, with 40 spare bits for the roundings.
    private static Ball naive(Taylor series, BigInteger numerator, BigInteger denominator, int bits) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger term = BigInteger.ONE.shiftLeft(bits + 40);
        for (long k = 1; term.signum() != 0; k++) {
            sum = sum.add(series == Taylor.ARC ? term.divide(BigInteger.valueOf(2 * k - 1)) : term);
            long step = switch (series) {
                case EXP -> k;
                case SINE -> 2 * k * (2 * k + 1);
                case COSINE -> 2 * k * (2 * k - 1);
                case ARC -> 1;
            };
            term = term.multiply(numerator).divide(denominator.multiply(BigInteger.valueOf(step)));
        }
        return Ball.of(sum).shift(-bits - 40).widen(Ball.ONE.shift(-bits));
    }

    private static Ball naive(Taylor series, Ball u, int bits) {
        return naive(series, u.mantissa(), BigInteger.ONE.shiftLeft((int) -u.exponent()), bits);
    }

    private static Ball naiveArc(int sign, long p, long q, int bits) {
        Ball series = naive(
                Taylor.ARC,
                BigInteger.valueOf(sign * p * p),
                BigInteger.valueOf(q).pow(2),
                bits);
        return series.multiply(Ball.of(p), bits).divide(Ball.of(q), bits);
    }

    @ParameterizedTest
    @EnumSource
    void rectangularSplittingHoldsTheSum(Taylor series) {
        for (int i = 0; i < 200; i++) {
            int bits = 1 + random.nextInt(i % 10 == 0 ? 3000 : 400);
            Ball u = BallChecks.exact(random, bits + 60, -4 - random.nextInt(i % 2 == 0 ? 60 : bits));
            Ball sum = RectangularSplitting.sum(series, u, bits);
            assertAgree(sum, naive(series, u, bits + 200), u + " at " + bits);
            assertAccurate(bits - 2, sum, u.toString());
        }
    }

    @ParameterizedTest
    @EnumSource
    void binarySplittingHoldsTheSum(Taylor series) {
        for (int i = 0; i < 100; i++) {
            int bits = 1 + random.nextInt(2000);
            Ball u = BallChecks.exact(random, 200, -2 - random.nextInt(100));
            Ball sum = BinarySplitting.sum(series, u, 1, bits);
            assertAgree(sum, naive(series, u, bits + 200), u + " at " + bits);
            assertAccurate(bits, sum, u.toString());
        }
    }

    @Test
    void functionsHoldTheirPlainSeries() {
        for (int i = 0; i < 300; i++) {
            int bits = 2 + random.nextInt(1200);
            Ball x = BallChecks.exact(random, 200, -1 - random.nextInt(3));
            Ball u = x.square(Ball.EXACT).negate();
            int finer = bits + 200;
            assertAgree(Exponentials.exp(x, bits), naive(Taylor.EXP, x, finer), x.toString());
            assertAgree(Circular.cos(x, bits), naive(Taylor.COSINE, u, finer), x.toString());
            assertAgree(Circular.sin(x, bits), naive(Taylor.SINE, u, finer).multiply(x, finer), x.toString());
            assertAgree(Circular.atan(x, bits), naive(Taylor.ARC, u, finer).multiply(x, finer), x.toString());
        }
    }

    @Test
    void constantsHoldOtherFormulas() {
        for (int bits : new int[] {2, 59, 60, 61, 200, 1000, 9000, 150}) {
            int finer = bits + 400;
            Ball machin = naiveArc(-1, 1, 5, finer).shift(2).subtract(naiveArc(-1, 1, 239, finer), finer);
            Ball log2 = naiveArc(1, 1, 3, finer).shift(1);
            Ball log10 = log2.multiply(Ball.of(3), finer)
                    .add(naiveArc(1, 1, 9, finer).shift(1), finer);
            Ball e = naive(Taylor.EXP, Ball.ONE, finer);
            List<Ball> expected = List.of(machin.shift(2), log2, log10, e);
            List<Ball> actual =
                    List.of(Constants.pi(bits), Constants.log2(bits), Constants.log10(bits), Constants.e(bits));
            for (int i = 0; i < expected.size(); i++) {
                assertAgree(actual.get(i), expected.get(i), "constant " + i + " at " + bits);
                assertAccurate(bits, actual.get(i), "constant " + i);
            }
        }
    }

    @Test
    void aLentPoolSharesTheWork() {
        ForkJoinPool pool = new ForkJoinPool(3);
        try {
            Ball half =
                    Parallel.call(pool, () -> Circular.cos(Constants.pi(200_000).divide(Ball.of(3), 200_000), 200_000));
            assertAgree(half, Ball.of(0.5), "cos(pi/3)");
            assertAccurate(200_000, half, "cos(pi/3)");
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void threadsThatFillTheCachesTogetherAgree() {
        IntStream.range(0, 64).parallel().forEach(i -> {
            int bits = 2000 + 37 * i;
            Ball x = Ball.of(1.1 + i % 4);
            assertAgree(Circular.tan(Circular.atan(x, bits), bits), x, "tan at " + bits);
            assertAgree(Exponentials.exp(Exponentials.log(x, bits), bits), x, "exp at " + bits);
        });
    }

    @Test
    void longWorkStopsOnAnInterrupt() {
        Ball x = Ball.of(0.3);
        long bits = 100_000_000;
        for (Monotone work : List.<Monotone>of((y, b) -> Constants.pi(b), Exponentials::exp, Circular::atan)) {
            Thread.currentThread().interrupt();
            try {
                assertThrows(CancellationException.class, () -> Interruptible.call(() -> work.at(x, bits)));
            } finally {
                Thread.interrupted();
            }
        }
    }
}
