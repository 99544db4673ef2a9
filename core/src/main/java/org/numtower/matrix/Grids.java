package org.numtower.matrix;

import java.util.Locale;
import java.util.function.BiFunction;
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

    static Fraction[][] transpose(Fraction[][] rows) {
        return transpose(rows, (m, n) -> new Fraction[m][n]);
    }

    static Int[][] transpose(Int[][] rows) {
        return transpose(rows, (m, n) -> new Int[m][n]);
    }

    private static <T> T[][] transpose(T[][] rows, BiFunction<Integer, Integer, T[][]> allocator) {
        T[][] columns = allocator.apply(rows[0].length, rows.length);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                columns[j][i] = rows[i][j];
            }
        }
        return columns;
    }
}
