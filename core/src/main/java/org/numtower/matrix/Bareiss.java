package org.numtower.matrix;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.modular.ModularElimination;
import org.numtower.kernel.work.Cancellation;
import org.numtower.kernel.work.Forks;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/**
 * Elimination on integers, with no gcd (Bareiss, 1968). It answers one question, and is then used up.
 *
 * <p>A step replaces an entry by its 2×2 determinant with the pivot, over the pivot before. By Sylvester's identity that
 * is a minor of the matrix, so the division is exact and the entries grow only linearly. The last pivot is the
 * determinant of the pivot rows and columns.
 */
final class Bareiss implements Elimination {
    /** The bits in a pivot from which a column is worth another thread. */
    private static final int FORK_BITS = 1 << 14;

    private final Int[][] matrix;
    private final int height;
    private final int[] pivots;

    /** The columns under elimination: the matrix's, then any right-hand sides. */
    private Int[][] columns = {};

    private int rank;
    private boolean isNegated;

    Bareiss(Int[][] columns) {
        matrix = columns;
        height = columns[0].length;
        pivots = new int[Math.min(height, columns.length)];
    }

    @Override
    public Echelon echelon() {
        eliminate();
        Echelon echelon = new Echelon(Arrays.copyOf(pivots, rank), new Fraction[matrix.length - rank][]);
        int[] free = echelon.free();
        Arrays.setAll(echelon.others(), k -> substituteBack(columns[free[k]]));
        return echelon;
    }

    @Override
    public int rank() {
        // Most matrices have full rank, which one prime shows however long the entries are.
        if (new ModularElimination(Entries.toKernel(matrix)).showsFullRank()) {
            return pivots.length;
        }
        eliminate();
        return rank;
    }

    @Override
    public Int determinant() {
        eliminate();
        if (rank < height) {
            return Int.ZERO;
        }
        return isNegated ? lastPivot().negate() : lastPivot();
    }

    @Override
    public Fraction @Nullable [][] solve(Int[][] sides) {
        eliminate(sides);
        if (rank < height) {
            return null;
        }
        Fraction[][] solutions = new Fraction[sides.length][];
        Arrays.setAll(solutions, k -> substituteBack(columns[height + k]));
        return solutions;
    }

    private Int lastPivot() {
        return rank == 0 ? Int.ONE : columns[pivots[rank - 1]][rank - 1];
    }

    private void eliminate(Int[]... sides) {
        columns = new Int[matrix.length + sides.length][];
        Arrays.setAll(columns, j -> (j < matrix.length ? matrix[j] : sides[j - matrix.length]).clone());
        for (int j = 0; j < matrix.length && rank < height; j++) {
            int row = rank;
            while (row < height && columns[j][row].isZero()) {
                row++;
            }
            if (row < height) {
                swapRows(rank, row, j);
                clearBelowPivot(j);
                pivots[rank++] = j;
            }
        }
    }

    private void swapRows(int i, int k, int firstColumn) {
        isNegated ^= i != k;
        for (int j = firstColumn; j < columns.length; j++) {
            Int entry = columns[j][i];
            columns[j][i] = columns[j][k];
            columns[j][k] = entry;
        }
    }

    private void clearBelowPivot(int j) {
        Int[] pivotColumn = columns[j];
        if (pivotColumn[rank].bitLength() >= FORK_BITS) {
            Forks.forEach(columns.length - j - 1, k -> update(columns[j + 1 + k], pivotColumn));
        } else {
            for (int k = j + 1; k < columns.length; k++) {
                update(columns[k], pivotColumn);
            }
        }
    }

    private void update(Int[] column, Int[] pivotColumn) {
        Metering.charge((double) Steps.WORD * (height - rank));
        Int previous = lastPivot();
        Int pivot = pivotColumn[rank];
        Int top = column[rank];
        // With both products this short, the quotient is below 2^63, so it is the word that is right modulo 2^64.
        int productBits = Long.SIZE - 3 + previous.bitLength();
        boolean areWords = Math.max(previous.bitLength(), Math.max(pivot.bitLength(), top.bitLength())) < Long.SIZE;
        int entryBits = areWords ? Math.min(Long.SIZE - 1, productBits - pivot.bitLength()) : -1;
        int sideBits = Math.min(Long.SIZE - 1, productBits - top.bitLength());
        int twos = Long.numberOfTrailingZeros(previous.longValue());
        long inverse = Words.inverse(previous.longValue() >> twos);
        for (int i = rank + 1; i < height; i++) {
            Int entry = column[i];
            Int side = pivotColumn[i];
            if (entry.bitLength() <= entryBits && side.bitLength() <= sideBits) {
                column[i] = Int.of(
                        inverse * cross(entry.longValue(), pivot.longValue(), side.longValue(), top.longValue(), twos));
            } else {
                column[i] = Entries.divideExact(
                        Entries.multiply(entry, pivot).subtract(Entries.multiply(side, top)), previous);
            }
        }
    }

    /** Returns the low word of {@code (a * b - c * d) >> shift}, for a shift below 64. */
    private static long cross(long a, long b, long c, long d, int shift) {
        long low = a * b - c * d;
        long high = Math.multiplyHigh(a, b) - Math.multiplyHigh(c, d) - Words.carry(low, c * d);
        return (low >>> shift) | (high << 1 << (Long.SIZE - 1 - shift));
    }

    // By Cramer's rule the last pivot times the solution is a vector of integers, so these divisions are exact too.
    private Fraction[] substituteBack(Int[] column) {
        Cancellation.check();
        Int denominator = lastPivot();
        Int[] numerators = new Int[rank];
        Fraction[] solution = new Fraction[rank];
        for (int i = rank - 1; i >= 0; i--) {
            Int sum = Entries.multiply(denominator, column[i]);
            for (int k = i + 1; k < rank; k++) {
                sum = sum.subtract(Entries.multiply(columns[pivots[k]][i], numerators[k]));
            }
            numerators[i] = Entries.divideExact(sum, columns[pivots[i]][i]);
            solution[i] = Entries.ratio(numerators[i], denominator);
        }
        return solution;
    }
}
