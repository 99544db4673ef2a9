package org.numtower.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Interruptible;
import org.numtower.Parallel;
import org.numtower.kernel.work.Metering;

/** Pools, interrupts and the meter. */
class LongWorkTest {
    private final Random random = new Random(1);
    private final Matrix square = Filling.SHORT.draw(40, 40, random);
    private final Matrix wide = Filling.SHORT.draw(20, 45, random);
    private final Matrix huge = Matrix.of(5, 5, (i, j) -> Filling.signed(9000, random));
    private final List<Supplier<Object>> jobs = List.of(
            square::inverse,
            square::determinant,
            wide::rref,
            () -> wide.multiply(1L << 50).multiply(wide.transpose()),
            huge::determinant);

    @Test
    void aLentPoolChangesNeitherTheAnswerNorThePrice() {
        ForkJoinPool pool = new ForkJoinPool(3);
        try {
            Set<Thread> threads = ConcurrentHashMap.newKeySet();
            for (Supplier<Object> job : jobs) {
                DoubleAdder alone = new DoubleAdder();
                DoubleAdder shared = new DoubleAdder();
                Object expected = Metering.enabledDuring(alone::add, job);
                assertEquals(
                        expected,
                        Parallel.call(
                                pool,
                                () -> Metering.enabledDuring(
                                        steps -> {
                                            shared.add(steps);
                                            threads.add(Thread.currentThread());
                                        },
                                        job)));
                assertEquals(alone.sum(), shared.sum(), 1e-3);
            }
            assertTrue(threads.size() > 1, "the pool was not used");
            Matrix large = Filling.SHORT.draw(330, 330, random);
            Matrix x = Filling.SHORT.draw(330, 1, random);
            assertEquals(x, Parallel.call(pool, () -> large.solve(large.multiply(x))));
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void anInterruptStopsEachJobUnderWay() {
        for (Supplier<Object> job : jobs) {
            double half = price(job) / 2;
            DoubleAdder spent = new DoubleAdder();
            Supplier<Object> interrupted = () -> Metering.enabledDuring(
                    steps -> {
                        spent.add(steps);
                        if (spent.sum() > half) {
                            Thread.currentThread().interrupt();
                        }
                    },
                    job);
            try {
                assertThrows(CancellationException.class, () -> Interruptible.call(interrupted));
            } finally {
                Thread.interrupted();
            }
        }
    }

    @Test
    void aShortSolutionCostsLessThanALongOne() {
        Matrix a = Filling.LONG.draw(60, 60, random);
        Matrix b = a.multiply(Matrix.of(60, 1, (i, j) -> Fraction.of(i, 7)));
        Matrix cleared = b.multiply(7);
        double longPrice = price(() -> a.solve(Filling.LONG.draw(60, 1, random)));
        assertTrue(8 * price(() -> a.solve(cleared)) < longPrice);
        Matrix bent =
                Matrix.of(60, 60, (i, j) -> j == 0 ? a.get(i, 0).multiply(11).add(a.get(i, 1)) : a.get(i, j));
        Matrix first = Matrix.ofColumn(a.column(0));
        assertEquals(Fraction.of(1, 11), bent.solve(first).get(0, 0));
        assertTrue(8 * price(() -> bent.solve(first)) < longPrice);
    }

    @Test
    void theUnitsOfRowsAndColumnsCostLittle() {
        Fraction unit = Fraction.of(10).pow(30);
        Matrix plain = Filling.SHORT.draw(84, 84, random);
        Matrix scaled = Matrix.of(84, 84, (i, j) -> plain.get(i, j).multiply(unit.pow(i % 3 - j % 4)));
        assertEquals(plain.determinant().divide(unit.pow(42)), scaled.determinant());
        double ratio = price(scaled::determinant) / price(plain::determinant);
        assertTrue(ratio < 6, () -> "the price is " + ratio + " times as high");
    }

    @Test
    void aTriangularDeterminantTakesNoElimination() {
        Matrix triangular = Matrix.of(
                100, 100, (i, j) -> i + j < 99 ? Int.ZERO : i + j == 99 ? Int.TWO : Filling.signed(60, random));
        assertEquals(Fraction.of(2).pow(100), triangular.determinant());
        assertTrue(price(triangular::determinant) < price(triangular::rank));
    }

    private static double price(Supplier<Object> job) {
        DoubleAdder steps = new DoubleAdder();
        Metering.enabledDuring(steps::add, job);
        return steps.sum();
    }
}
