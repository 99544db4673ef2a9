package org.numtower.benchmarks.runners;

/**
 * How long to spend on one problem, in seconds.
 *
 * @param firstWarmUp time given to the JIT compiler of a JVM that has just started
 * @param warmUp time given to it on each later problem
 * @param round the length of a round, of which the fastest counts
 * @param rounds how many of them each entrant takes
 * @param patience a slow pass gets only as many rounds as fit in this time, and at least one
 */
public record Schedule(double firstWarmUp, double warmUp, double round, int rounds, double patience) {}
