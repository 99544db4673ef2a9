package org.numtower.kernel.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.kernel.NaturalOperands.natural;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.numtower.kernel.NaturalOperands;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.powers.Powers;
import org.numtower.kernel.radix.RadixPrinter;

class CancellationTest {
    private final NaturalOperands operands = new NaturalOperands(13);

    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    @Test
    void anInterruptStopsEachKindOfLongWorkOnlyWhereThatIsEnabled() {
        long[] a = natural(operands.uniform(200_000));
        long[] b = natural(operands.ofLimbs(500));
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
