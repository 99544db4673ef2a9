package org.numtower.benchmarks.runners;

/** What came of running a problem on a library. */
public sealed interface Outcome {
    /** The time of one operation, and a checksum of all the results. */
    record Timed(double seconds, long checksum) implements Outcome {}

    /** No result, for a reason that fits in a table's cell. */
    record Skipped(String reason) implements Outcome {}
}
