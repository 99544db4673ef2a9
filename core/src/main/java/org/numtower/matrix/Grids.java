package org.numtower.matrix;

import java.util.Locale;
import org.numtower.DomainException;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;

/** The shapes of matrices, and of the arrays of arrays that hold their entries. */
final class Grids {
    static final int MAX_ENTRIES = 16_000_000;

    private Grids() {}

    /** Refuses a shape that no matrix may have. */
    static void checkShape(int rows, long columns) {
        if (rows <= 0 || columns <= 0) {
            throw new DomainException("a " + shape(rows, columns) + " matrix is empty: it needs a row and a column");
        } else if (rows * columns > MAX_ENTRIES) {
            throw new LimitException(String.format(
                    Locale.ROOT, "a %s matrix would pass the limit of %,d entries", shape(rows, columns), MAX_ENTRIES));
        }
    }

    /** Refuses a row that is not as long as the first. */
    static void checkRow(int index, int length, int firstLength) {
        if (length != firstLength) {
            throw new DomainException("the matrix is ragged: row 0 has a length of " + firstLength + ", and row "
                    + index + " of " + length);
        }
    }

    static String shape(int rows, long columns) {
        return rows + "x" + columns;
    }

    // The JIT leaves an array of two dimensions to a slow call, so these make one row at a time.
    static Fraction[][] fractions(int rows, int columns) {
        Fraction[][] grid = new Fraction[rows][];
        for (int i = 0; i < rows; i++) {
            grid[i] = new Fraction[columns];
        }
        return grid;
    }

    static Int[][] integers(int rows, int columns) {
        Int[][] grid = new Int[rows][];
        for (int i = 0; i < rows; i++) {
            grid[i] = new Int[columns];
        }
        return grid;
    }

    static Fraction[][] transpose(Fraction[][] rows) {
        return transpose(rows, fractions(rows[0].length, rows.length));
    }

    static Int[][] transpose(Int[][] rows) {
        return transpose(rows, integers(rows[0].length, rows.length));
    }

    private static <T> T[][] transpose(T[][] rows, T[][] columns) {
        for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i < rows.length; i++) {
                columns[j][i] = rows[i][j];
            }
        }
        return columns;
    }
}
