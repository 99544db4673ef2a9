package org.numtower.kernel.vector;

import org.numtower.kernel.limbs.Limbs;

/**
 * Gets the vector loops compiled before any real work depends on them. The JVM compiles a method after some thousand
 * calls, however little they do. So nearly all calls here do nothing, and a few show the compiler what the loops do.
 */
final class JitWarmUp {
    /** The last of them is left out where it is never used. */
    private static final int LOOPS = SimdRows.IS_FAST ? 17 : 16;

    private static final int EMPTY_CALLS = 500;
    private static final int STEPS = 8;

    /** A few hundred rounds are usual. They are counted, not timed, since a busy machine slows the compiler too. */
    private static final int MAX_ROUNDS = 100_000;

    /** Compiled, a step takes a few nanoseconds or some tens. Before that it takes microseconds. */
    private static final long COMPILED_NANOS = STEPS * 200;

    private final long[] sums = new long[SimdColumns.SUMS];
    private final long[] doubtful = new long[SimdColumns.SUMS];
    private final long[] limbs = new long[128];
    private final double[] digits = new double[128];
    private final double[] cells = new double[1024];
    private final double[] other = new double[1024];
    private final double[][] parts = {cells, other, cells, other};
    private final SimdFields fields = new SimdFields(1);
    private final long[] none = {};
    private final long[] pairs = new long[STEPS * SimdLanes.LANES];
    private final boolean[] isCompiled = new boolean[LOOPS];
    private int next;
    private int rounds;

    JitWarmUp() {
        // Read as limbs, this has a run of ones. Read as columns, it has a borrow that runs on through zeros.
        doubtful[3] = Limbs.MASK;
        doubtful[SimdColumns.LOWS + 11] = -1;
    }

    /** Runs one loop for a moment, and tells whether all have now been seen to be fast. */
    boolean advance() {
        rounds++;
        for (int i = 0; i < EMPTY_CALLS; i++) {
            run(next, 0);
        }
        run(next, 1);
        long start = System.nanoTime();
        run(next, STEPS);
        isCompiled[next] = System.nanoTime() - start < COMPILED_NANOS;
        for (int i = 0; i < LOOPS; i++) {
            next = (next + 1) % LOOPS;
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
        switch (loop) {
            // The last columns are past the product's end.
            case 0 -> SimdColumns.addProducts(sums, 0, 6 * steps, 0, cells, cells, 12, other, 0, 12);
            case 1 -> SimdButterflies.split(cells, 2, 0, steps, other);
            case 2 -> SimdButterflies.merge(cells, 2, 0, steps, other);
            case 3 -> {
                SimdCells.multiply(cells, 0, cells, 0, (steps + 7) / 8, other);
                SimdCells.multiply(cells, 1, cells, 0, (steps + 7) / 8, other);
            }
            case 4 -> fields.read(sums, 0, 0, cells, 0, steps * SimdLanes.LANES, steps > 1);
            case 5 -> SimdPairs.transform(parts, 0, steps * SimdLanes.LANES, 0, 0, 0, 0);
            case 6 -> SimdDigits.split(limbs, 5 * steps, digits);
            case 7 -> {
                SimdDigits.join(sums, 0, (steps + 1) / 2, limbs);
                SimdDigits.join(doubtful, 0, steps, limbs);
            }
            case 8 -> SimdColumns.setWeightedSum(sums, 0, cells, other, 0, 4 * steps);
            case 9 -> {
                SimdButterflies.halve(cells, STEPS, 0, steps, false);
                SimdButterflies.halve(cells, STEPS, 0, steps, true);
            }
            case 10 -> SimdCells.split(cells, 0, steps, other);
            case 11 -> SimdCells.merge(cells, 0, steps, other);
            case 12 -> SimdDigits.round(sums, 0, steps * SimdLanes.LANES, digits);
            case 13 -> SimdCells.unroll(cells, 0, (steps + 1) / 2, other, other);
            case 14 -> fields.pair(cells, 0, 1, steps == 0 ? none : pairs);
            case 15 -> SimdColumns.setSquare(sums, 6 * steps, cells, 12);
            default -> {
                SimdRows.multiply(limbs, sums, 2 + steps * SimdLanes.LANES, 1);
                SimdRows.multiply(limbs, doubtful, 2 + steps * SimdLanes.LANES, 1);
            }
        }
    }
}
