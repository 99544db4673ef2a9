package org.numtower.kernel.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.numtower.Int;
import org.numtower.Interruptible;
import org.numtower.Parallel;
import org.numtower.kernel.NaturalOperands;

class ParallelTest {
    private final ForkJoinPool pool = new ForkJoinPool(3);
    private final Int a = Int.of(new NaturalOperands(15).uniform(2_500_000));
    private final Int b = Int.of(NaturalOperands.allOnes(1_700_000));

    @AfterEach
    void cleanUp() {
        pool.shutdown();
        Thread.interrupted();
    }

    @Test
    void aPoolChangesNoResult() {
        String text = a.toString();
        List<Supplier<Object>> jobs = List.of(
                () -> a.multiply(b), () -> a.multiply(a), () -> a.divMod(b), a::toString, () -> Int.parse(text));
        for (Supplier<Object> job : jobs) {
            assertTrue(job.get().equals(Parallel.call(pool, job)), "job " + jobs.indexOf(job));
        }
        assertTrue(pool.getStealCount() > 0 || pool.getPoolSize() > 0, "the pool was not used");
    }

    @Test
    void aProductFromThePoolIsRight() {
        BigInteger x = a.toBigInteger();
        assertEquals(
                x.shiftLeft(1_700_000).subtract(x),
                Parallel.call(pool, () -> a.multiply(b)).toBigInteger());
    }

    @Test
    void anInterruptStopsLentWorkInEitherOrderOfScopes() {
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> Interruptible.call(() -> Parallel.call(pool, a::toString)));
        assertThrows(CancellationException.class, () -> Parallel.call(pool, () -> Interruptible.call(a::toString)));
    }
}
