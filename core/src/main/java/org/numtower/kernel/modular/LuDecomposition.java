package org.numtower.kernel.modular;

import java.util.Arrays;
import org.numtower.kernel.work.Cancellation;
import org.numtower.kernel.work.Forks;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/**
 * Gaussian elimination of a matrix of any shape modulo a prime, a column at a time from the left. A column gets a pivot
 * if it is independent of those before it.
 *
 * <p>With its rows reordered, the matrix of the pivot columns is L U D. L and U are triangular with ones on the
 * diagonal, and D holds the pivots. One array holds a column of both: U's above the diagonal and L's below.
 */
final class LuDecomposition {
    /** The columns that share each pass over the earlier ones, which would not all stay in the cache. */
    private static final int PANEL = 32;

    /** The earlier columns that a panel takes at a time. */
    private static final int BLOCK = 16;

    /** The products in a panel from which it is worth waking other threads. */
    private static final long FORK_PRODUCTS = 1 << 21;

    /** For choosing a pivot, and for its inverse. */
    private static final int PIVOT_STEPS = 3 * Steps.ITEM;

    private final PrimeField field;
    private final SlicedMatrix matrix;
    private final int height;
    private final int[] rowOrder;
    private final int[] pivotColumns;
    private final double[][] factors;
    private final double[] pivotInverses;

    private int rank;
    private boolean hasSwapped;
    private double determinant = 1;

    LuDecomposition(PrimeField field, SlicedMatrix matrix) {
        this.field = field;
        this.matrix = matrix;
        height = matrix.height();
        int width = matrix.width();
        int most = Math.min(height, width);
        Metering.charge(
                matrix.priceOfResidues() + Axpy.STEPS * height * width * most / 2 + (double) PIVOT_STEPS * most);
        rowOrder = new int[height];
        Arrays.setAll(rowOrder, i -> i);
        pivotColumns = new int[most];
        factors = new double[most][];
        pivotInverses = new double[most];
        for (int first = 0; first < width && rank < height; first += PANEL) {
            eliminatePanel(first, Math.min(PANEL, width - first));
        }
    }

    private void eliminatePanel(int first, int width) {
        double[][] panel = new double[width][];
        int earlier = rank;
        int parts = (long) width * height * earlier < FORK_PRODUCTS ? 1 : Math.min(Forks.width(), width);
        Forks.forEach(parts, part -> {
            for (int j = part; j < width; j += parts) {
                panel[j] = inRowOrder(matrix.residues(first + j, field));
            }
            for (int k = 0; k < earlier; k += BLOCK) {
                Cancellation.check();
                for (int j = part; j < width; j += parts) {
                    substituteForward(panel[j], k, Math.min(k + BLOCK, earlier));
                }
            }
        });
        for (int j = 0; j < width && rank < height; j++) {
            Cancellation.check();
            substituteForward(panel[j], earlier, rank);
            field.reduce(panel[j], rank, height);
            int row = choosePivot(panel[j]);
            if (row >= 0) {
                swapRows(rank, row, panel, j);
                addPivot(panel[j], first + j);
            }
        }
    }

    private double[] inRowOrder(double[] column) {
        if (!hasSwapped) {
            return column;
        }
        double[] reordered = new double[height];
        for (int i = 0; i < height; i++) {
            reordered[i] = column[rowOrder[i]];
        }
        return reordered;
    }

    /** Returns the row with the fewest entries among those that could hold the pivot, which fills in the fewest zeros. */
    private int choosePivot(double[] column) {
        int best = -1;
        int lightest = Integer.MAX_VALUE;
        for (int i = rank; i < height; i++) {
            if (column[i] != 0 && matrix.rowWeight(rowOrder[i]) < lightest) {
                best = i;
                lightest = matrix.rowWeight(rowOrder[i]);
            }
        }
        return best;
    }

    private void swapRows(int i, int j, double[][] panel, int firstUnfinished) {
        if (i != j) {
            swapRows(i, j, factors, 0, rank);
            swapRows(i, j, panel, firstUnfinished, panel.length);
            int row = rowOrder[i];
            rowOrder[i] = rowOrder[j];
            rowOrder[j] = row;
            determinant = -determinant;
            hasSwapped = true;
        }
    }

    private static void swapRows(int i, int j, double[][] columns, int from, int to) {
        for (int k = from; k < to; k++) {
            double entry = columns[k][i];
            columns[k][i] = columns[k][j];
            columns[k][j] = entry;
        }
    }

    private void addPivot(double[] column, int index) {
        determinant = field.reduce(determinant * column[rank]);
        pivotInverses[rank] = field.inverse(column[rank]);
        field.scale(column, 0, height, pivotInverses[rank]);
        factors[rank] = column;
        pivotColumns[rank++] = index;
    }

    /** Eliminates a vector by a range of L's columns, which leaves residues in that range and sums below it. */
    private void substituteForward(double[] v, int from, int to) {
        int k = from;
        for (; k + 4 <= to; k += 4) {
            double[] first = factors[k];
            double[] second = factors[k + 1];
            double a = field.reduce(v[k]);
            double b = field.reduce(v[k + 1] - a * first[k + 1]);
            double c = field.reduce(v[k + 2] - a * first[k + 2] - b * second[k + 2]);
            double d = field.reduce(v[k + 3] - a * first[k + 3] - b * second[k + 3] - c * factors[k + 2][k + 3]);
            v[k] = a;
            v[k + 1] = b;
            v[k + 2] = c;
            v[k + 3] = d;
            Axpy.addFour(v, k + 4, v.length, -a, -b, -c, -d, factors, k);
        }
        for (; k < to; k++) {
            v[k] = field.reduce(v[k]);
            Axpy.add(v, k + 1, v.length, -v[k], factors[k]);
        }
    }

    /** Solves by U, which leaves residues. */
    private void substituteBack(double[] v) {
        int k = rank - 4;
        for (; k >= 0; k -= 4) {
            double[] fourth = factors[k + 3];
            double[] third = factors[k + 2];
            double d = field.reduce(v[k + 3]);
            double c = field.reduce(v[k + 2] - d * fourth[k + 2]);
            double b = field.reduce(v[k + 1] - d * fourth[k + 1] - c * third[k + 1]);
            double a = field.reduce(v[k] - d * fourth[k] - c * third[k] - b * factors[k + 1][k]);
            v[k] = a;
            v[k + 1] = b;
            v[k + 2] = c;
            v[k + 3] = d;
            Axpy.addFour(v, 0, k, -a, -b, -c, -d, factors, k);
        }
        for (k += 3; k >= 0; k--) {
            v[k] = field.reduce(v[k]);
            Axpy.add(v, 0, k, -v[k], factors[k]);
        }
    }

    PrimeField field() {
        return field;
    }

    int rank() {
        return rank;
    }

    /** Returns the indices of the columns that have pivots, in ascending order. */
    int[] pivotColumns() {
        return Arrays.copyOf(pivotColumns, rank);
    }

    /** Returns the row of each pivot. */
    int[] pivotRows() {
        return Arrays.copyOf(rowOrder, rank);
    }

    /** Returns the determinant of a square matrix. */
    double determinant() {
        return rank < height ? 0 : determinant;
    }

    /** Solves systems with the square matrix of the pivot rows and columns. Threads may share it. */
    final class Solver {
        /** The columns of L and of U, if they are sparse enough for that to pay, and else none. */
        private final SparseVector[] lower;

        private final SparseVector[] upper;
        private final double price;

        Solver() {
            long nonZeros = 0;
            for (int k = 0; k < rank; k++) {
                nonZeros += SparseVector.countNonZeros(factors[k], 0, rank);
            }
            long products = Math.min(SparseVector.SLOWDOWN * nonZeros, (long) rank * rank);
            lower = new SparseVector[products < (long) rank * rank ? rank : 0];
            upper = new SparseVector[lower.length];
            for (int k = 0; k < lower.length; k++) {
                lower[k] = new SparseVector(factors[k], k + 1, rank);
                upper[k] = new SparseVector(factors[k], 0, k);
            }
            price = Axpy.STEPS * products + (double) Steps.WORD * rank;
        }

        /** Returns the steps for one system. */
        double price() {
            return price;
        }

        /** Replaces a right-hand side, in the order of the pivot rows, by the solution. */
        void solve(double[] v) {
            if (lower.length == 0) {
                substituteForward(v, 0, rank);
                substituteBack(v);
            } else {
                for (int k = 0; k < rank; k++) {
                    v[k] = field.reduce(v[k]);
                    lower[k].addTo(v, -v[k]);
                }
                for (int k = rank - 1; k >= 0; k--) {
                    v[k] = field.reduce(v[k]);
                    upper[k].addTo(v, -v[k]);
                }
            }
            for (int k = 0; k < v.length; k++) {
                v[k] = field.reduce(v[k] * pivotInverses[k]);
            }
        }
    }
}
