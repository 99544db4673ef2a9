package org.numtower.matrix;

import java.util.ArrayList;
import java.util.List;
import org.numtower.Fraction;

/** Gauss-Jordan elimination on fractions, as a textbook has it, to check the fast algorithms against. */
final class PlainElimination {
    final List<Integer> pivots = new ArrayList<>();
    private final Fraction[][] rows;
    private Fraction determinant = Fraction.ONE;

    PlainElimination(Matrix matrix) {
        rows = new Fraction[matrix.rowCount()][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = matrix.row(i).toArray(new Fraction[0]);
        }
        for (int j = 0; j < matrix.columnCount(); j++) {
            for (int i = pivots.size(); i < rows.length; i++) {
                if (!rows[i][j].isZero()) {
                    pivot(i, j);
                    break;
                }
            }
        }
    }

    private void pivot(int row, int column) {
        int top = pivots.size();
        Fraction[] pivotRow = rows[row];
        rows[row] = rows[top];
        rows[top] = pivotRow;
        Fraction pivot = pivotRow[column];
        determinant = determinant.multiply(row == top ? pivot : pivot.negate());
        for (int j = column; j < pivotRow.length; j++) {
            pivotRow[j] = pivotRow[j].divide(pivot);
        }
        for (int i = 0; i < rows.length; i++) {
            Fraction factor = rows[i][column];
            for (int j = column; i != top && !factor.isZero() && j < pivotRow.length; j++) {
                rows[i][j] = rows[i][j].subtract(factor.multiply(pivotRow[j]));
            }
        }
        pivots.add(column);
    }

    Matrix rref() {
        return Matrix.of(rows.length, rows[0].length, (i, j) -> rows[i][j]);
    }

    Fraction determinant() {
        return pivots.size() < rows.length ? Fraction.ZERO : determinant;
    }

    static Matrix product(Matrix a, Matrix b) {
        return Matrix.of(a.rowCount(), b.columnCount(), (i, j) -> {
            Fraction sum = Fraction.ZERO;
            for (int k = 0; k < a.columnCount(); k++) {
                sum = sum.add(a.get(i, k).multiply(b.get(k, j)));
            }
            return sum;
        });
    }

    static Matrix beside(Matrix a, Matrix b) {
        int width = a.columnCount();
        return Matrix.of(
                a.rowCount(), width + b.columnCount(), (i, j) -> j < width ? a.get(i, j) : b.get(i, j - width));
    }
}
