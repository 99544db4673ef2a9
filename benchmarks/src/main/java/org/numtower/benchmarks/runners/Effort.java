package org.numtower.benchmarks.runners;

/**
 * How long to spend on one run, in seconds.
 *
 * @param warmUp time given to the JIT compiler; C and Python need none
 * @param measurement time shared among five rounds, of which the fastest counts
 * @param patience slow passes are repeated only as often as fits in this time, and a library that is not
 *     {@linkplain Library#isEssential essential} is stopped if its first does not
 */
public record Effort(double warmUp, double measurement, double patience) {
    static final int ROUNDS = 5;

    /** Returns how many more passes there is time for, after a first one of the given length. */
    int sparePasses(double firstPass) {
        return (int) (patience / firstPass) - 1;
    }
}
