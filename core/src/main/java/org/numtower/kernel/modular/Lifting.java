package org.numtower.kernel.modular;

import java.util.ArrayList;
import java.util.List;
import org.numtower.kernel.work.Cancellation;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/**
 * Finds the digits in base p of the solution of A x = b, from the lowest up (Dixon, 1982). A has columns that are
 * independent modulo p, and may have more rows than columns. Threads may share it.
 *
 * <p>With x(k) the first k digits, the residual r = (A x(k) - b) / p^k is a vector of integers, about as short as A's
 * entries. The next digit solves A d = -r modulo p, in the pivot rows, and the next residual is (r + A d) / p. If another
 * row's is then no integer, the system has no solution. So each step proves that A x(k) = b modulo p^k, in every row.
 */
final class Lifting {
    private final PrimeField field;
    private final LuDecomposition.Solver solver;
    private final int[] pivotRows;
    private final DigitLayout layout;

    /** The digits of A's dense columns, and of its sparse ones, with the index of each: the dense ones' first. */
    private final double[][] dense;

    private final SparseVector[] sparse;
    private final int[] indices;
    private final double stepPrice;

    /** Takes the columns that have pivots in a decomposition. */
    Lifting(LuDecomposition lu, IntegerVector[] columns, int height) {
        field = lu.field();
        solver = lu.new Solver();
        pivotRows = lu.pivotRows();
        layout = new DigitLayout(field, height, columns);
        indices = new int[columns.length];
        List<double[]> denseColumns = new ArrayList<>();
        List<SparseVector> sparseColumns = new ArrayList<>();
        double products = 0;
        for (int j = 0; j < columns.length; j++) {
            Metering.charge(layout.price(columns[j]));
            double[] digits = layout.write(columns[j]);
            long sparseProducts = (long) SparseVector.SLOWDOWN * SparseVector.countNonZeros(digits, 0, digits.length);
            products += Math.min(sparseProducts, digits.length);
            if (sparseProducts < digits.length) {
                sparseColumns.add(new SparseVector(digits, 0, digits.length));
                indices[indices.length - sparseColumns.size()] = j;
            } else {
                indices[denseColumns.size()] = j;
                denseColumns.add(digits);
            }
        }
        dense = denseColumns.toArray(new double[0][]);
        sparse = sparseColumns.toArray(new SparseVector[0]);
        stepPrice = solver.price() + Axpy.STEPS * products + layout.length() + 4.0 * height + Steps.ITEM;
    }

    PrimeField field() {
        return field;
    }

    /** Returns the bits in the longest entry of one of A's rows. */
    long rowBits(int row) {
        return layout.bits(row);
    }

    /** Returns the steps for one more digit. */
    double stepPrice() {
        return stepPrice;
    }

    /** What is known of a system after some steps. */
    enum State {
        /** There are more digits. */
        OPEN,
        /** The residual is zero, so the digits so far are the solution, which is a vector of integers. */
        EXACT,
        /** There is no solution. */
        INCONSISTENT
    }

    /** The digits for one right-hand side. The residual is laid out as A's columns are, but its digits carry late. */
    final class Expansion {
        private final DigitLayout bLayout;
        private final double[] bDigits;
        private final int bLength;
        private final double[] residual = new double[layout.length()];
        private final double[] carries = new double[layout.length()];
        private final double[] factors = new double[dense.length];
        private final List<double[]> digits = new ArrayList<>();

        Expansion(IntegerVector b) {
            bLayout = new DigitLayout(field, b.length(), b);
            Metering.charge(bLayout.price(b) + 2.0 * Steps.WORD * residual.length);
            bDigits = bLayout.write(b);
            bLength = field.digitsFor(b.bitLength());
        }

        /** Returns the digits so far, lowest first, each with one entry for each unknown. */
        double[][] digits() {
            return digits.toArray(new double[0][]);
        }

        /** Goes on until there are so many digits, or the outcome is known. */
        State extendTo(int count) {
            Metering.charge(stepPrice * (count - digits.size()));
            while (digits.size() < count) {
                Cancellation.check();
                subtractDigitOfB(digits.size());
                addProduct(nextDigit());
                if (!divideResidual()) {
                    return State.INCONSISTENT;
                } else if (digits.size() >= bLength && isResidualZero()) {
                    return State.EXACT;
                }
            }
            return State.OPEN;
        }

        // A digit of b enters only when its turn comes, so a long b does not lengthen the residual.
        private void subtractDigitOfB(int k) {
            for (int i = 0; k < bLength && i < layout.height(); i++) {
                if (bLayout.start(i) + k < bLayout.start(i + 1)) {
                    residual[layout.start(i)] -= bDigits[bLayout.start(i) + k];
                }
            }
        }

        private double[] nextDigit() {
            double[] digit = new double[pivotRows.length];
            for (int k = 0; k < digit.length; k++) {
                digit[k] = -residual[layout.start(pivotRows[k])];
            }
            solver.solve(digit);
            digits.add(digit);
            return digit;
        }

        private void addProduct(double[] digit) {
            for (int k = 0; k < dense.length; k++) {
                factors[k] = digit[indices[k]];
            }
            Axpy.addAll(residual, 0, residual.length, factors, dense, 0, dense.length);
            for (int k = 0; k < sparse.length; k++) {
                sparse[k].addTo(residual, digit[indices[indices.length - 1 - k]]);
            }
        }

        /** Divides the residual by p, and tells whether that could be done. */
        private boolean divideResidual() {
            field.divide(residual, carries);
            for (int i = 0; i < layout.height(); i++) {
                if (residual[layout.start(i)] != 0) {
                    return false;
                }
            }
            // Each row's lowest digit is zero, so one shift serves all the rows. A carry stays where it arose.
            System.arraycopy(residual, 1, residual, 0, residual.length - 1);
            residual[residual.length - 1] = 0;
            Axpy.add(residual, 0, residual.length, 1, carries);
            return true;
        }

        private boolean isResidualZero() {
            for (double digit : residual) {
                if (digit != 0) {
                    return false;
                }
            }
            return true;
        }
    }
}
