package org.numtower.kernel.vector;

import org.numtower.kernel.limbs.Limbs;

/**
 * Gets the vector loops compiled before any real work depends on them. The JVM compiles a method after some thousand
 * calls, however little they do. So nearly all calls here do nothing, and a few show the compiler what the loops do.
 */
final class JitWarmUp {
    /** Loops that come into use together. Neither group needs the other. */
    enum Group {
        /** The quadratic algorithms. */
        COLUMNS,
        FFT
    }

    private static final int MAX_EMPTY_CALLS = 1500;

    /**
     * The empty calls start at this many in a round, and grow by as many. A loop that is called thousands of times before
     * the first compiler comes to it skips a tier, and then waits for C2 behind every method that has not.
     */
    private static final int MORE_EMPTY_CALLS = 6;

    private static final int STEPS = 8;

    /** A few hundred rounds are usual. They are counted, not timed, since a busy machine slows the compiler too. */
    private static final int MAX_ROUNDS = 20_000;

    /** Compiled, a step takes a few nanoseconds or some tens. Before that it takes microseconds. */
    private static final long COMPILED_NANOS = STEPS * 300;

    private final long[] sums = new long[SimdColumns.SUMS];
    private final long[] doubtful = new long[SimdColumns.SUMS];
    private final long[] limbs = new long[128];
    private final double[] digits = new double[128];
    private final double[] cells = new double[1024];
    private final double[] other = new double[1024];
    private final double[][] parts = {cells, other, cells, other};
    private final SimdFields fields = new SimdFields(1);
    private final long[] none = {};
    private final long[] pairs = new long[4 * STEPS * SimdLanes.LANES];
    private final Group group;
    private final boolean[] isCompiled;
    private int next;
    private int rounds;

    JitWarmUp(Group group) {
        this.group = group;
        // The last loop on columns is left out where it is never used.
        isCompiled = new boolean[group == Group.FFT ? 9 : SimdRows.IS_FAST ? 8 : 7];
        // Read as limbs, this has a run of ones. Read as columns, it has a borrow that runs on through zeros.
        doubtful[3] = Limbs.MASK;
        doubtful[SimdColumns.LOWS + 11] = -1;
    }

    Group group() {
        return group;
    }

    /** Runs one loop for a moment, and tells whether all have now been seen to be fast. */
    boolean advance() {
        rounds++;
        for (int i = 0; i < Math.min(MAX_EMPTY_CALLS, MORE_EMPTY_CALLS * rounds); i++) {
            run(next, 0);
        }
        run(next, 1);
        long start = System.nanoTime();
        run(next, STEPS);
        isCompiled[next] = System.nanoTime() - start < COMPILED_NANOS;
        for (int i = 0; i < isCompiled.length; i++) {
            next = (next + 1) % isCompiled.length;
            if (!isCompiled[next]) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether the compiler has had so long that it will never make the loops fast. */
    boolean isHopeless() {
        return rounds > MAX_ROUNDS;
    }

    private void run(int loop, int steps) {
        if (group == Group.COLUMNS) {
            runOnColumns(loop, steps);
        } else {
            runOnCells(loop, steps);
        }
    }

    private void runOnColumns(int loop, int steps) {
        switch (loop) {
            // The last columns are past the product's end.
            case 0 -> SimdColumns.addProducts(sums, 0, 6 * steps, 0, cells, cells, 12, other, 0, 12);
            case 1 -> SimdPairs.transform(parts, 0, steps * SimdLanes.LANES, 0, 0, 0, 0);
            case 2 -> SimdDigits.split(limbs, 5 * steps, digits);
            case 3 -> {
                SimdDigits.join(sums, 0, (steps + 1) / 2, limbs);
                SimdDigits.join(doubtful, 0, steps, limbs);
            }
            case 4 -> SimdColumns.setWeightedSum(sums, 0, cells, other, 0, 4 * steps);
            case 5 -> SimdDigits.round(sums, 0, steps * SimdLanes.LANES, digits);
            case 6 -> SimdColumns.setSquare(sums, 6 * steps, cells, 12);
            default -> {
                SimdRows.multiply(limbs, sums, 2 + steps * SimdLanes.LANES, 1);
                SimdRows.multiply(limbs, doubtful, 2 + steps * SimdLanes.LANES, 1);
            }
        }
    }

    private void runOnCells(int loop, int steps) {
        switch (loop) {
            case 0 -> SimdButterflies.split(cells, 2, 0, steps, other);
            case 1 -> SimdButterflies.merge(cells, 2, 0, steps, other);
            case 2 -> {
                SimdCells.multiply(cells, 0, cells, 0, (steps + 7) / 8, other);
                SimdCells.multiply(cells, 1, cells, 0, (steps + 7) / 8, other);
            }
            case 3 -> fields.read(sums, 0, 0, cells, 0, steps * SimdLanes.LANES, steps > 1);
            case 4 -> {
                SimdButterflies.halve(cells, STEPS, 0, steps, false);
                SimdButterflies.halve(cells, STEPS, 0, steps, true);
            }
            case 5 -> SimdCells.split(cells, 0, steps, other);
            case 6 -> SimdCells.merge(cells, 0, steps, other);
            case 7 -> SimdCells.unroll(cells, 0, (steps + 1) / 2, other, other);
            default -> fields.pair(cells, 0, 1, steps == 0 ? none : pairs);
        }
    }
}
