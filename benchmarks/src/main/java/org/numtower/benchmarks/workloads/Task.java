package org.numtower.benchmarks.workloads;

/** A problem whose operands have been converted to one library's types, ready to be timed. */
@FunctionalInterface
public interface Task {
    /** Makes one pass over the operands. */
    Answer run();

    /** Holds the results of a pass, so that they can be checked after the clock has stopped. */
    @FunctionalInterface
    interface Answer {
        long checksum();
    }
}
