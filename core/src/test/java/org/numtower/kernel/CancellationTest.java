package org.numtower.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.kernel.Operands.natural;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CancellationTest {
    private final Operands operands = new Operands(13);

    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    @Test
    void anInterruptStopsEachKindOfLongWorkOnlyWhereThatIsEnabled() {
        long[] a = natural(operands.uniform(100_000));
        long[] b = natural(operands.ofLimbs(LongDivision.RECURSION_THRESHOLD + 1));
        long[] c = natural(operands.ofLimbs(2 * b.length));
        List<Supplier<Object>> jobs = List.of(
                () -> Multiplication.multiply(a, a),
                () -> Multiplication.multiply(a, b),
                () -> Division.divide(c, b),
                () -> RadixPrinter.print(b, 10),
                () -> Powers.modPow(Naturals.of(2), b, Naturals.of(1_000_003)),
                () -> Powers.modPow(Naturals.of(2), Naturals.of(5), Naturals.of(-1)));
        Thread.currentThread().interrupt();
        for (Supplier<Object> job : jobs) {
            assertThrows(
                    CancellationException.class, () -> Cancellation.enabledDuring(job), "job " + jobs.indexOf(job));
            job.get();
            assertTrue(Thread.currentThread().isInterrupted());
        }
    }

    @Test
    void aLongModularPowerStaysCancellable() {
        long[] modulus = natural(operands.uniform(6_000));
        long[] exponent = natural(operands.uniform(100_000));
        Thread.currentThread().interrupt();
        assertThrows(
                CancellationException.class,
                () -> Cancellation.enabledDuring(() -> Powers.modPow(Naturals.of(3), exponent, modulus)));
    }

    @Test
    void scopesNest() {
        int result = Cancellation.enabledDuring(() -> {
            int inner = Cancellation.enabledDuring(() -> 7);
            Cancellation.check();
            assertTrue(Cancellation.isEnabled());
            return inner;
        });
        assertEquals(7, result);
        assertFalse(Cancellation.isEnabled());
    }
}
