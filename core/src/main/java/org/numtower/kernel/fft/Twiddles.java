package org.numtower.kernel.fft;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The roots of unity for one size of {@link ScalarSpectrum}. They are computed on first use and kept: all sizes together
 * take under 12 MB.
 *
 * <p>Angles are in turns. All are fractions with a power of two below, so doubles hold them exactly.
 */
final class Twiddles {
    /** Longer rows would save little loop overhead, and a tile of them would outgrow the second-level cache. */
    private static final int MAX_LOG_WIDTH = 7;

    private static final AtomicReferenceArray<Twiddles> BY_LOG_SIZE =
            new AtomicReferenceArray<>(FftRing.MAX_LOG_SIZE + 1);

    /** Points in a row, and rows in a tile. */
    final int width;

    final int rows;

    /** The tree that splits x^N - i down to single rows. See {@link #splittingTree}. */
    final double[] outerTree;

    /** For each tile, the tree that splits it further once it is transposed. */
    final double[][] innerTrees;

    /** The twist of a transposed tile: in row j and column k, the angle {@code j * reverse(k) / width^2}. */
    final double[][] twistCos;

    final double[][] twistSin;

    /** Computes the tables for {@code 2^logSize} points afresh. */
    Twiddles(int logSize) {
        width = 1 << Math.min(logSize / 2, MAX_LOG_WIDTH);
        rows = (1 << logSize) / width;
        outerTree = splittingTree(0.25, rows);
        int tiles = rows / width;
        innerTrees = new double[tiles][];
        for (int tile = 0; tile < tiles; tile++) {
            innerTrees[tile] = splittingTree((0.25 + reverse(tile, tiles)) / rows, width);
        }
        twistCos = ScalarSpectrum.allocate(width, width);
        twistSin = ScalarSpectrum.allocate(width, width);
        for (int j = 0; j < width; j++) {
            for (int k = 0; k < width; k++) {
                double angle = (double) j * reverse(k, width) / width / width;
                twistCos[j][k] = cos(angle);
                twistSin[j][k] = sin(angle);
            }
        }
    }

    /** Returns the tables for {@code 2^logSize} points. Threads that race compute equal tables. */
    static Twiddles of(int logSize) {
        Twiddles tables = BY_LOG_SIZE.get(logSize);
        if (tables == null) {
            tables = new Twiddles(logSize);
            BY_LOG_SIZE.set(logSize, tables);
        }
        return tables;
    }

    // Node 1 stands for x^n - c, where c has the given angle. A node splits x^m - w^2 into x^(m/2) - w, its child
    // 2 * node, and x^(m/2) + w, its child 2 * node + 1. The table has w's cosine and sine at 2 * node.
    private static double[] splittingTree(double rootAngle, int leaves) {
        double[] tree = new double[2 * leaves];
        for (int node = 1; node < leaves; node++) {
            int level = Integer.highestOneBit(node);
            double angle = (rootAngle + reverse(node - level, level)) / (2 * level);
            tree[2 * node] = cos(angle);
            tree[2 * node + 1] = sin(angle);
        }
        return tree;
    }

    /** Reverses the bits of an index below a power of two. */
    static int reverse(int index, int count) {
        return (int) ((Integer.toUnsignedLong(Integer.reverse(index)) * count) >>> Integer.SIZE);
    }

    static double cos(double turns) {
        return sin(turns + 0.25);
    }

    // Exact symmetries bring the angle within an eighth of a turn, where FftRing's bound on the error holds.
    static double sin(double turns) {
        long quarters = Math.round(4 * turns);
        double radians = 2 * Math.PI * (turns - quarters / 4.0);
        double value = quarters % 2 == 0 ? Math.sin(radians) : Math.cos(radians);
        return (quarters & 2) == 0 ? value : -value;
    }
}
