package org.numtower.kernel.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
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
        Phaser meeting = new Phaser(2);
        assertThrows(
                CancellationException.class,
                () -> Cancellation.enabledDuring(() -> inPool(() -> {
                    spinUntilAllCome(meeting);
                    if (!Thread.currentThread().equals(caller)) {
                        while (caller.getState() != Thread.State.WAITING) {
                            Thread.yield();
                        }
                        caller.interrupt();
                        while (true) {
                            Cancellation.check();
                        }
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
    void aPoolThatCannotAddAThreadStillServes() {
        ForkJoinPool full = new ForkJoinPool(
                4, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, false, 4, 4, 4, null, 1, TimeUnit.MINUTES);
        try {
            Phaser meeting = new Phaser(4);
            Forks.lentDuring(full, () -> Forks.map(4, i -> spinUntilAllCome(meeting)));
            for (int round = 0; round < 20; round++) {
                assertEquals(3 << 8, Forks.lentDuring(full, () -> leaves(8)));
            }
        } finally {
            full.shutdown();
        }
    }

    // A Phaser's own wait would ask the pool for another thread.
    private static int spinUntilAllCome(Phaser meeting) {
        int phase = meeting.arrive();
        while (meeting.getPhase() == phase) {
            Thread.yield();
        }
        return phase;
    }

    @Test
    void noMoreThreadsWorkAtOnceThanThePoolsParallelism() {
        AtomicInteger working = new AtomicInteger();
        Forks.lentDuring(
                pool,
                () -> Forks.map(8, i -> {
                    Forks.forEach(8, j -> {
                        assertTrue(working.incrementAndGet() <= 2);
                        LockSupport.parkNanos(100_000);
                        working.decrementAndGet();
                    });
                    return i;
                }));
    }

    @Test
    void aBusyPoolDelaysNeitherTheWorkNorItsInterrupt() {
        whileThePoolIsBusy(() -> {
            assertEquals(1 << 6, Forks.lentDuring(pool, () -> leaves(6)));
            assertEquals(1, pool.getQueuedSubmissionCount(), "one request for help serves every split");
            Thread.currentThread().interrupt();
            assertThrows(
                    CancellationException.class, () -> Cancellation.enabledDuring(() -> inPool(Cancellation::check)));
        });
    }

    @Test
    void stoppingThePoolCancelsTheWorkThatIsQueuedOnIt() {
        whileThePoolIsBusy(() -> assertThrows(
                CancellationException.class,
                () -> inPool(() -> {
                    pool.shutdownNow();
                    leaves(1);
                })));
    }

    @Test
    void stoppingThePoolAtAnyMomentGivesTheAnswerOrACancellation() {
        for (int round = 0; round < 100; round++) {
            ForkJoinPool stopped = new ForkJoinPool(4);
            int moment = round % 16;
            try {
                List<Integer> counts = Forks.lentDuring(
                        stopped,
                        () -> Forks.map(16, i -> {
                            if (i == moment) {
                                stopped.shutdownNow();
                            }
                            return leaves(4);
                        }));
                assertEquals(Collections.nCopies(16, 3 << 4), counts);
            } catch (CancellationException e) {
                assertEquals("the lent pool was stopped", e.getMessage());
            }
        }
    }

    private void whileThePoolIsBusy(Runnable check) {
        Semaphore busy = new Semaphore(0);
        Semaphore gate = new Semaphore(0);
        for (int i = 0; i < 2; i++) {
            pool.execute(() -> {
                busy.release();
                gate.acquireUninterruptibly();
            });
        }
        busy.acquireUninterruptibly(2);
        try {
            check.run();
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
