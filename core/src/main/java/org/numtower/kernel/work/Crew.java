package org.numtower.kernel.work;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads that work on one computation: its caller, and helpers from the lent pool.
 *
 * <p>A thread that splits its work posts the parts as a job, asks the pool for helpers, and takes parts itself. It waits
 * only for parts that are under way, and never for the pool. So a pool that is busy, full or shut down costs speed and
 * nothing else. While it waits, it takes parts of the jobs that came from its own. It takes no others, since its
 * scratch arrays are still in use.
 *
 * <p>This object's monitor guards its fields and those of its jobs.
 */
final class Crew {
    private final ForkJoinPool pool;

    /** The jobs that have parts left to start. The oldest, whose parts are the largest, is first. */
    private final List<Job> open = new ArrayList<>();

    /** The tasks given to the pool that are not yet known to have ended. */
    private final List<ForkJoinTask<?>> tasks = new ArrayList<>();

    /** How many helpers are working, or are waiting in the pool's queue. */
    private int helpers;

    Crew(ForkJoinPool pool) {
        this.pool = pool;
    }

    /** Returns how many threads may work at once, the caller included. */
    int size() {
        return pool.getParallelism();
    }

    /** Runs the parts from 0 up to {@code count - 1}, within the scope of the thread that calls. */
    void run(WorkScope scope, int count, IntConsumer work) {
        Job job = new Job(scope, count, work);
        post(job);
        for (Part part = awaitPartWithin(job); part != null; part = awaitPartWithin(job)) {
            run(part);
        }
        if (job.failure instanceof Error error) {
            throw error;
        } else if (job.failure != null) {
            throw (RuntimeException) job.failure;
        }
    }

    private synchronized void post(Job job) {
        for (Iterator<ForkJoinTask<?>> each = tasks.iterator(); each.hasNext(); ) {
            ForkJoinTask<?> task = each.next();
            if (task.isCancelled()) {
                throw new CancellationException("the lent pool was stopped");
            } else if (task.isCompletedNormally()) {
                each.remove();
            }
        }
        int wanted = Math.min(size() - 1, helpers + job.count - 1);
        try {
            for (; helpers < wanted; helpers++) {
                tasks.add(pool.submit(this::help));
            }
        } catch (RejectedExecutionException shutDown) {
            // The threads that are already at work do it all.
        }
        open.add(job);
        notifyAll();
    }

    private void help() {
        for (Part part = takeOrLeave(); part != null; part = takeOrLeave()) {
            run(part);
        }
    }

    private synchronized @Nullable Part takeOrLeave() {
        if (open.isEmpty()) {
            helpers--;
            return null;
        }
        return take(open.get(0));
    }

    /** Returns a part of a job or of one that came from it, or null once the job has ended. */
    private synchronized @Nullable Part awaitPartWithin(Job job) {
        boolean interrupted = false;
        try {
            while (true) {
                for (Job candidate : open) {
                    if (candidate.isWithin(job)) {
                        return take(candidate);
                    }
                }
                if (job.running == 0) {
                    return null;
                }
                try {
                    wait();
                } catch (InterruptedException e) {
                    interrupted = true;
                    Cancellation.holdInterrupt();
                }
            }
        } finally {
            if (interrupted) {
                Cancellation.restoreInterrupt();
            }
        }
    }

    private Part take(Job job) {
        Part part = new Part(job, job.started++);
        job.running++;
        if (job.started == job.count) {
            open.remove(job);
        }
        return part;
    }

    private void run(Part part) {
        Throwable thrown = null;
        try {
            part.job.scope.run(() -> {
                part.job.work.accept(part.index);
                return part;
            });
        } catch (RuntimeException | Error e) {
            thrown = e;
        } finally {
            finish(part.job, thrown);
        }
    }

    private synchronized void finish(Job job, @Nullable Throwable thrown) {
        if (thrown != null && job.failure == null) {
            job.failure = thrown;
            open.remove(job);
        }
        if (--job.running == 0) {
            notifyAll();
        }
    }

    private record Part(Job job, int index) {}

    /** The parts of one split. */
    static final class Job {
        private final @Nullable Job parent;
        private final WorkScope scope;
        private final int count;
        private final IntConsumer work;
        private int started;
        private int running;
        private @Nullable Throwable failure;

        private Job(WorkScope outer, int count, IntConsumer work) {
            parent = outer.job();
            scope = outer.with(this);
            this.count = count;
            this.work = work;
        }

        private boolean isWithin(Job other) {
            return equals(other) || (parent != null && parent.isWithin(other));
        }
    }
}
