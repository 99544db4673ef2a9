package org.numtower.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.numtower.Fraction;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/**
 * Expands a determinant along each row or column that has only one entry that is not zero. That takes a triangular matrix
 * apart, in whatever order its rows are, and much of a sparse one. Primes would be slow at those, because their
 * determinants lie far below Hadamard's bound.
 */
final class Singletons {
    /** The count of a row or column that has been struck out. */
    private static final int GONE = -1;

    private final Fraction[][] rows;
    private final int[] rowCounts;
    private final int[] columnCounts;
    private final List<Fraction> factors = new ArrayList<>();

    private Singletons(Fraction[][] rows) {
        this.rows = rows;
        rowCounts = new int[rows.length];
        columnCounts = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows.length; j++) {
                int count = rows[i][j].isZero() ? 0 : 1;
                rowCounts[i] += count;
                columnCounts[j] += count;
            }
        }
    }

    static Fraction determinant(Fraction[][] rows) {
        Singletons singletons = new Singletons(rows);
        int struck = 0;
        while (singletons.strikeOne()) {
            struck++;
        }
        if (struck == 0) {
            return new ScaledMatrix(rows).determinant();
        } else if (struck < rows.length) {
            singletons.factors.add(new ScaledMatrix(singletons.rest()).determinant());
        }
        return Fraction.product(singletons.factors);
    }

    private boolean strikeOne() {
        for (int k = 0; k < rows.length; k++) {
            for (int other = 0; (rowCounts[k] == 1 || columnCounts[k] == 1) && other < rows.length; other++) {
                int i = rowCounts[k] == 1 ? k : other;
                int j = rowCounts[k] == 1 ? other : k;
                if (isLeft(i, j)) {
                    strike(i, j);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isLeft(int i, int j) {
        return rowCounts[i] != GONE && columnCounts[j] != GONE && !rows[i][j].isZero();
    }

    private void strike(int i, int j) {
        Metering.charge((double) Steps.WORD * rows.length);
        // The cofactor's sign comes from the entry's place among the rows and columns that are left.
        boolean isNegated = false;
        for (int k = 0; k < rows.length; k++) {
            isNegated ^= (k < i && rowCounts[k] != GONE) != (k < j && columnCounts[k] != GONE);
            rowCounts[k] -= isLeft(k, j) ? 1 : 0;
            columnCounts[k] -= isLeft(i, k) ? 1 : 0;
        }
        rowCounts[i] = GONE;
        columnCounts[j] = GONE;
        factors.add(isNegated ? rows[i][j].negate() : rows[i][j]);
    }

    private Fraction[][] rest() {
        int[] keptRows = kept(rowCounts);
        int[] keptColumns = kept(columnCounts);
        Fraction[][] rest = Grids.fractions(keptRows.length, keptRows.length);
        for (int i = 0; i < rest.length; i++) {
            for (int j = 0; j < rest.length; j++) {
                rest[i][j] = rows[keptRows[i]][keptColumns[j]];
            }
        }
        return rest;
    }

    private static int[] kept(int[] counts) {
        return IntStream.range(0, counts.length).filter(k -> counts[k] != GONE).toArray();
    }
}
