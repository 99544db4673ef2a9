package org.numtower.benchmarks.matrices;

import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.matrix.Matrix;

/** What is asked of one matrix, or of two. FLINT's peer knows these names. */
public enum MatrixJob {
    DETERMINANT,
    SOLVE,
    INVERSE,
    RANK,
    RREF,
    PRODUCT;

    private static final long CHECK_MODULUS = Integer.MAX_VALUE;

    public Object byNumtower(Matrix a, Matrix b) {
        return switch (this) {
            case DETERMINANT -> a.determinant();
            case SOLVE -> a.solve(b);
            case INVERSE -> a.inverse();
            case RANK -> Int.of(a.rank());
            case RREF -> a.rref();
            case PRODUCT -> a.multiply(b);
        };
    }

    public Object byCommonsMath(FieldMatrix<BigFraction> a, FieldMatrix<BigFraction> b) {
        return switch (this) {
            case DETERMINANT -> new FieldLUDecomposition<>(a).getDeterminant();
            case SOLVE -> new FieldLUDecomposition<>(a).getSolver().solve(b);
            case INVERSE -> new FieldLUDecomposition<>(a).getSolver().getInverse();
            case PRODUCT -> a.multiply(b);
            case RANK, RREF -> throw new UnsupportedOperationException("Commons Math has no exact " + this);
        };
    }

    public static FieldMatrix<BigFraction> toCommonsMath(Matrix matrix) {
        BigFraction[][] rows = new BigFraction[matrix.rowCount()][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = matrix.row(i).stream()
                    .map(x -> new BigFraction(
                            x.numerator().toBigInteger(), x.denominator().toBigInteger()))
                    .toArray(BigFraction[]::new);
        }
        return new Array2DRowFieldMatrix<>(rows);
    }

    /** Returns the checksum of one of Numtower's results, as the peer forms it. */
    public static long checksum(Object result) {
        Matrix matrix = result instanceof Matrix m ? m : Matrix.of(1, 1, (i, j) -> Fraction.from((Number) result));
        long sum = 0;
        for (int i = 0; i < matrix.rowCount(); i++) {
            for (Fraction entry : matrix.row(i)) {
                sum = (31 * sum + entry.numerator().floorMod(CHECK_MODULUS).longValue()) % CHECK_MODULUS;
                sum = (31 * sum + entry.denominator().floorMod(CHECK_MODULUS).longValue()) % CHECK_MODULUS;
            }
        }
        return sum;
    }
}
