package org.numtower.kernel.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.numtower.Fraction;

class MeteringTest {
    private final ForkJoinPool pool = new ForkJoinPool(3);

    @AfterEach
    void stopThePool() {
        pool.shutdown();
    }

    private static double stepsOf(Supplier<?> work) {
        double[] total = {0};
        Metering.enabledDuring(steps -> total[0] += steps, work);
        return total[0];
    }

    private List<Integer> chargeInParts() {
        return Forks.lentDuring(
                pool,
                () -> Forks.map(10_000, i -> {
                    Metering.charge(1);
                    return i;
                }));
    }

    @Test
    void everyPartOnALentPoolIsChargedToEveryMeter() {
        assertEquals(10_000, stepsOf(this::chargeInParts));
        assertEquals(10_000, stepsOf(() -> stepsOf(() -> Cancellation.enabledDuring(this::chargeInParts))));
        assertFalse(Metering.isEnabled());
    }

    @Test
    void aMeterThatThrowsStopsTheParts() {
        assertThrows(
                ArithmeticException.class,
                () -> Metering.enabledDuring(
                        steps -> {
                            throw new ArithmeticException();
                        },
                        this::chargeInParts));
    }

    @Test
    void sumsAndProductsCostTheSameWithAPoolAsWithout() {
        List<Fraction> terms = IntStream.range(1, 5000)
                .mapToObj(n -> Fraction.of(n, n * n + 1L))
                .toList();
        for (Supplier<Fraction> job : List.<Supplier<Fraction>>of(
                () -> Fraction.sum(terms), () -> Fraction.product(terms), () -> Fraction.dot(terms, terms))) {
            double alone = stepsOf(job);
            assertTrue(alone > Steps.gcd(Steps.words(job.get().denominator().bitLength()) / 4));
            assertEquals(alone, stepsOf(() -> Forks.lentDuring(pool, job)));
        }
    }
}
