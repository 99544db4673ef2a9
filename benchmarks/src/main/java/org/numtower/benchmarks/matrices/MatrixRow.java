package org.numtower.benchmarks.matrices;

import static org.numtower.benchmarks.matrices.MatrixJob.DETERMINANT;
import static org.numtower.benchmarks.matrices.MatrixJob.INVERSE;
import static org.numtower.benchmarks.matrices.MatrixJob.PRODUCT;
import static org.numtower.benchmarks.matrices.MatrixJob.RANK;
import static org.numtower.benchmarks.matrices.MatrixJob.RREF;
import static org.numtower.benchmarks.matrices.MatrixJob.SOLVE;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.matrix.Matrix;

/**
 * A row of the table: a job on square matrices of one size and kind.
 *
 * @param suitsCommonsMath whether Commons Math has the job, and does it within a minute
 */
public record MatrixRow(MatrixJob job, int size, String entries, Source source, boolean suitsCommonsMath) {
    public static final List<MatrixRow> ALL = List.of(
            integers(DETERMINANT, 4, 50, true),
            integers(SOLVE, 10, 10, true),
            new MatrixRow(SOLVE, 30, "p/q, 7 bits each", MatrixRow::fractions, true),
            integers(SOLVE, 100, 10, true),
            integers(SOLVE, 500, 10, false),
            integers(SOLVE, 100, 200, false),
            integers(DETERMINANT, 300, 10, false),
            integers(INVERSE, 100, 10, false),
            new MatrixRow(INVERSE, 100, "Hilbert's matrix", MatrixRow::hilbert, false),
            new MatrixRow(RANK, 200, "rank 150", MatrixRow::lowRank, false),
            new MatrixRow(RREF, 200, "rank 150", MatrixRow::lowRank, false),
            integers(PRODUCT, 200, 100, true),
            new MatrixRow(SOLVE, 500, "five diagonals, 10 bits", MatrixRow::banded, false),
            new MatrixRow(DETERMINANT, 100, "Hilbert's matrix", MatrixRow::hilbert, false),
            integers(SOLVE, 5, 10, true),
            integers(DETERMINANT, 10, 10, true),
            integers(SOLVE, 10, 5000, false),
            integers(PRODUCT, 10, 10, true),
            integers(PRODUCT, 200, 10, true));

    /** Draws operands. */
    public interface Source {
        Matrix draw(int rows, int columns, Random random);
    }

    public String label() {
        return job.name().toLowerCase(Locale.ROOT) + ", " + size + "×" + size + ", " + entries;
    }

    public Matrix first(Random random) {
        return source.draw(size, size, random);
    }

    /** Returns the other factor of a product, and else a right-hand side. */
    public Matrix second(Random random) {
        return source.draw(size, job == PRODUCT ? size : 1, random);
    }

    private static MatrixRow integers(MatrixJob job, int size, int bits, boolean suitsCommonsMath) {
        Source source = (m, n, random) -> Matrix.of(m, n, (i, j) -> signed(bits, random));
        return new MatrixRow(job, size, String.format(Locale.ROOT, "%,d bits", bits), source, suitsCommonsMath);
    }

    private static Int signed(int bits, Random random) {
        return Int.random(Int.ONE.shiftLeft(bits), random).multiply(random.nextBoolean() ? 1 : -1);
    }

    private static Matrix fractions(int m, int n, Random random) {
        return Matrix.of(m, n, (i, j) -> Fraction.of(signed(7, random), Int.of(1 + random.nextInt(127))));
    }

    private static Matrix hilbert(int m, int n, Random random) {
        return Matrix.of(m, n, (i, j) -> Fraction.of(1, i + j + 1));
    }

    private static Matrix lowRank(int m, int n, Random random) {
        Matrix.EntryFunction entry = (i, j) -> signed(10, random);
        return Matrix.of(m, m * 3 / 4, entry).multiply(Matrix.of(m * 3 / 4, n, entry));
    }

    private static Matrix banded(int m, int n, Random random) {
        return Matrix.of(m, n, (i, j) -> n == 1 || Math.abs(i - j) <= 2 ? signed(10, random) : Int.ZERO);
    }
}
