package org.numtower.kernel.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ForksTest {
    private final ForkJoinPool pool = new ForkJoinPool(2);

    @AfterEach
    void cleanUp() {
        pool.shutdown();
        Thread.interrupted();
    }

    @Test
    void withNoPoolThePartsRunOnThisThread() {
        assertEquals(1, Forks.width());
        assertEquals(Set.of(Thread.currentThread()), Set.copyOf(Forks.map(5, i -> Thread.currentThread())));
    }

    @Test
    void twoPartsRunAtOnce() {
        Phaser meeting = new Phaser(2);
        List<Thread> threads = Forks.lentDuring(
                pool,
                () -> Forks.map(2, i -> {
                    meeting.arriveAndAwaitAdvance();
                    return Thread.currentThread();
                }));
        assertEquals(2, Set.copyOf(threads).size());
    }

    @Test
    void partsMayForkAgain() {
        assertEquals(1 << 10, Forks.lentDuring(pool, () -> leaves(10)));
    }

    private static int leaves(int depth) {
        if (depth == 0) {
            return Forks.width() - 1;
        }
        List<Integer> halves = Forks.map(2, i -> leaves(depth - 1));
        return halves.get(0) + halves.get(1);
    }

    @Test
    void whatAPartThrowsReachesTheCallerAsItIs() {
        ArithmeticException exception = new ArithmeticException();
        assertSame(
                exception,
                assertThrows(
                        ArithmeticException.class,
                        () -> inPool(() -> {
                            throw exception;
                        })));
        assertThrows(
                OutOfMemoryError.class,
                () -> inPool(() -> {
                    throw new OutOfMemoryError();
                }));
    }

    @Test
    void anInterruptOfTheWaitingCallerStopsThePoolsParts() {
        Thread caller = Thread.currentThread();
        assertThrows(
                CancellationException.class,
                () -> Cancellation.enabledDuring(() -> inPool(() -> {
                    caller.interrupt();
                    while (true) {
                        Cancellation.check();
                    }
                })));
        assertTrue(Thread.interrupted());
    }

    @Test
    void withoutCancellationAnInterruptIsKeptForLater() {
        Thread.currentThread().interrupt();
        assertEquals(List.of(0, 1), inPool(Cancellation::check));
        assertTrue(Thread.interrupted());
        assertFalse(Cancellation.isEnabled());
    }

    @Test
    void aPoolThatIsShutDownLeavesTheWorkToTheCaller() {
        pool.shutdown();
        assertEquals(List.of(0, 1), inPool(() -> {}));
    }

    @Test
    void partsThatAStoppedPoolNeverRanAreNotTakenForDone() throws InterruptedException {
        Semaphore busy = new Semaphore(0);
        Semaphore gate = new Semaphore(0);
        for (int i = 0; i < 2; i++) {
            pool.execute(() -> {
                busy.release();
                gate.acquireUninterruptibly();
            });
        }
        busy.acquire(2);
        Thread caller = Thread.currentThread();
        Thread stopper = new Thread(() -> {
            while (!pool.hasQueuedSubmissions() || caller.getState() != Thread.State.WAITING) {
                Thread.yield();
            }
            pool.shutdownNow();
        });
        stopper.start();
        caller.interrupt();
        try {
            assertThrows(CancellationException.class, () -> inPool(() -> {}));
        } finally {
            gate.release(2);
        }
    }

    private List<Integer> inPool(Runnable part) {
        return Forks.lentDuring(
                pool,
                () -> Forks.map(2, i -> {
                    part.run();
                    return i;
                }));
    }
}
