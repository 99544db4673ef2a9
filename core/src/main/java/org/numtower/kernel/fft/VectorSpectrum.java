package org.numtower.kernel.fft;

import static org.numtower.kernel.vector.SimdButterflies.CELL;
import static org.numtower.kernel.vector.SimdButterflies.START;
import static org.numtower.kernel.vector.SimdLanes.LANES;

import java.util.Arrays;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.vector.SimdButterflies;
import org.numtower.kernel.vector.SimdCells;
import org.numtower.kernel.vector.SimdFields;
import org.numtower.kernel.work.Cancellation;
import org.numtower.kernel.work.Forks;

/**
 * A spectrum on the Vector API. A pass splits each residue modulo x^4m - w^4 into four, modulo x^m - v for v = w, -w,
 * i w and -i w. Where the number of stages is odd, a split in two comes first.
 *
 * <p>The splits stop at residues of one vector's length L, the <em>cells</em>, which are multiplied as polynomials. That
 * takes no longer than the last stages would, and needs no transposition and no twist. The passes go depth first, so
 * they work within each level of the cache.
 *
 * <h2>The error factor</h2>
 *
 * <p>This follows {@link FftRing}'s argument, with N/L for N, and with a bound of |A| |B| on each coefficient of the
 * product of two cells A and B.
 *
 * <ol>
 *   <li>A product by a root rounds the two products with its sine, whose norm is at most that of the result, and then
 *       the two fused sums. That is a relative error of 2 e, and the root's own is 2.5 e.
 *   <li>A pass takes each value through one such product and two sums: 6.5 e. The split in two has three sums and
 *       products and one rounded constant, so it counts as a pass.
 *   <li>In a product of cells, one factor is multiplied by a root: 4.5 e. Each part of a coefficient is then two chains
 *       of at most 8 fused sums, and their sum: 9 e, or 9 sqrt(2) e for both parts. Adding it to another product makes
 *       less than 18.3 e in all.
 * </ol>
 */
final class VectorSpectrum extends Spectrum {
    private static final int MAX_WIDTH = 512;

    /** A node of at most 2^8 cells fits the first-level cache, and is done level by level. */
    private static final int LEAF_LOG_CELLS = 8;

    /** Nodes that are multiplied at a time. All are unrolled first, or the loads would wait for the stores. */
    private static final int BATCH = 8;

    /** By the bits in a digit. Threads that race make equal ones, which their final fields let them share. */
    private static final SimdFields[] FIELDS = new SimdFields[Coefficients.MAX_DIGIT_BITS + 1];

    private final int logSize;
    private final int logCells;
    private final double[] cells;

    VectorSpectrum(int logSize) {
        this.logSize = logSize;
        logCells = logCells(logSize);
        // The last cell is read a lane too far.
        cells = Spares.get().take(START + (2 << logSize) + 1);
    }

    private static int logCells(int logSize) {
        return logSize - Integer.numberOfTrailingZeros(LANES);
    }

    /** Returns the relative error of a product in units of e, rounded up to cover the higher orders. */
    static int errorFactor(int logSize) {
        return 20 * ((logCells(logSize) + 1) / 2) + 19;
    }

    @Override
    public void discard() {
        Spares.get().giveBack(cells);
    }

    @Override
    int width() {
        return Math.min(1 << logSize, MAX_WIDTH);
    }

    // Returns the index of a row's first vector. The others follow a cell apart.
    private int start(int row) {
        int index = row * width();
        return START + 2 * (index & ((1 << logSize) - 1)) + (index >> logSize) * LANES;
    }

    @Override
    double get(int row, int column) {
        return cells[start(row) + column / LANES * CELL + column % LANES];
    }

    @Override
    void addConstant(int addend) {
        cells[START] += addend;
    }

    private static SimdFields fields(int digitBits) {
        SimdFields fields = FIELDS[digitBits];
        if (fields == null) {
            fields = new SimdFields(digitBits);
            FIELDS[digitBits] = fields;
        }
        return fields;
    }

    @Override
    void pair(int row, int divisor, int digitBits, long[] pairs) {
        fields(digitBits).pair(cells, start(row), divisor, pairs);
    }

    @Override
    void read(int row, long[] a, long position, int digitBits) {
        int first = (int) Math.floorDiv(position - 1, Limbs.BITS);
        int count = width() * digitBits / Limbs.BITS + 5;
        long[] limbs = a;
        if (first < 0 || first + count > a.length) {
            // A copy has the zeros that are read below the first limb and above the last.
            limbs = new long[count];
            int from = Math.min(Math.max(first, 0), a.length);
            System.arraycopy(a, from, limbs, first < 0 ? 1 : 0, Math.min(first + count, a.length) - from);
            first = 0;
        }
        int bit = Math.floorMod(position - 1, Limbs.BITS);
        boolean isReal = row * width() < 1 << logSize;
        fields(digitBits).read(limbs, first, bit, cells, start(row), width(), isReal);
    }

    @Override
    void clear(int row) {
        Arrays.fill(cells, start(row), start(row) + 2 * width(), 0);
    }

    @Override
    void forward() {
        int level = logCells % 2;
        if (level == 1) {
            inShares(0, logCells - 1, (from, to) -> SimdButterflies.halve(cells, 1 << (logCells - 1), from, to, false));
        }
        eachNode(level, 0, 1 << level, this::split);
    }

    @Override
    int inverse() {
        int level = logCells % 2;
        eachNode(level, 0, 1 << level, this::merge);
        if (level == 1) {
            inShares(0, logCells - 1, (from, to) -> SimdButterflies.halve(cells, 1 << (logCells - 1), from, to, true));
        }
        return 1 << logCells;
    }

    // A level has 2^level nodes, and on every level below it, a node has the same range of the butterflies.
    private void split(int level, int node) {
        int log = logCells - level - 2;
        if (log + 2 <= LEAF_LOG_CELLS) {
            for (int below = level; below < logCells - 2; below += 2) {
                SimdButterflies.split(
                        cells, logCells - below - 2, node << log, (node + 1) << log, RootTree.level(below));
            }
            SimdCells.split(cells, node << log, (node + 1) << log, RootTree.level(logCells - 2));
        } else {
            double[] roots = RootTree.level(level);
            inShares(node << log, log, (from, to) -> SimdButterflies.split(cells, log, from, to, roots));
            eachNode(level + 2, 4 * node, 4, this::split);
        }
    }

    private void merge(int level, int node) {
        int log = logCells - level - 2;
        if (log + 2 <= LEAF_LOG_CELLS) {
            SimdCells.merge(cells, node << log, (node + 1) << log, RootTree.level(logCells - 2));
            for (int below = logCells - 4; below >= level; below -= 2) {
                SimdButterflies.merge(
                        cells, logCells - below - 2, node << log, (node + 1) << log, RootTree.level(below));
            }
        } else {
            double[] roots = RootTree.level(level);
            eachNode(level + 2, 4 * node, 4, this::merge);
            inShares(node << log, log, (from, to) -> SimdButterflies.merge(cells, log, from, to, roots));
        }
    }

    @Override
    void multiplyValues(Spectrum other) {
        multiply(0, this, (VectorSpectrum) other);
    }

    @Override
    void addProductOfValues(int sign, Spectrum a, Spectrum b) {
        multiply(sign, (VectorSpectrum) a, (VectorSpectrum) b);
    }

    private void multiply(int sign, VectorSpectrum a, VectorSpectrum b) {
        double[] roots = RootTree.level(logCells - 2);
        inShares(0, logCells, (from, to) -> {
            Spares spares = Spares.get();
            double[] unrolled = spares.take(BATCH * SimdCells.UNROLLED_NODE);
            for (int node = from / 4; node < to / 4; node += BATCH) {
                SimdCells.unroll(b.cells, node, node + BATCH, roots, unrolled);
                SimdCells.multiply(cells, sign, a.cells, node, node + BATCH, unrolled);
            }
            spares.giveBack(unrolled);
        });
    }

    private interface Step {
        void run(int first, int second);
    }

    // Gives a step the level and each of some nodes.
    private void eachNode(int level, int first, int count, Step step) {
        if (logSize - level >= FORK_LOG_SIZE) {
            Forks.forEach(count, i -> step.run(level, first + i));
        } else {
            for (int node = first; node < first + count; node++) {
                step.run(level, node);
            }
        }
    }

    // Gives a step the ends of each share of a range of 2^log indices.
    private static void inShares(int first, int log, Step step) {
        int logShare = logCells(FORK_LOG_SIZE);
        Cancellation.check();
        if (log > logShare) {
            Forks.forEach(1 << (log - logShare), i -> step.run(first + (i << logShare), first + ((i + 1) << logShare)));
        } else {
            step.run(first, first + (1 << log));
        }
    }
}
