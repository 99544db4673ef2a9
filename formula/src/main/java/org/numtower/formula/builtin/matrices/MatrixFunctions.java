package org.numtower.formula.builtin.matrices;

import java.util.ArrayList;
import java.util.List;
import org.numtower.Int;
import org.numtower.formula.builtin.matrices.MatrixValues.Operand;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Sequence;
import org.numtower.matrix.Matrix;

/** The functions on matrices, and the one behind {@code @}. */
public final class MatrixFunctions {
    /** As in NumPy, a vector is a row on the left and a column on the right, and the result loses that dimension. */
    public static final Builtin PRODUCT =
            new MatrixFunction(
                    "matmul(a, b, /)",
                    "The product of matrices or vectors, also written a @ b.",
                    "matmul([[1, 2], [3, 4]], [1, 1/2])") {
                @Override
                Object apply(MatrixValues values, Arguments arguments) {
                    Operand left = values.matrixOrVector(arguments.get(0));
                    Operand right = values.matrixOrVector(arguments.get(1));
                    if (!left.isVector()) {
                        return values.like(right, left.matrix().multiply(right.matrix()));
                    }
                    Matrix row = left.matrix().transpose().multiply(right.matrix());
                    return right.isVector() ? values.number(row.get(0, 0)) : values.vector(row.row(0));
                }
            };

    public static final List<Builtin> ALL = List.of(
            PRODUCT,
            new MatrixFunction(
                    "transpose(a, /)",
                    "The matrix whose rows are the columns of a.",
                    "transpose([[1, 2, 3], [4, 5, 6]])") {
                @Override
                Object apply(MatrixValues values, Arguments arguments) {
                    return values.rows(values.matrix(arguments.get(0)).transpose());
                }
            },
            new MatrixFunction("det(a, /)", "The determinant of a square matrix.", "det([[1, 1/2], [1/2, 1/3]])") {
                @Override
                Object apply(MatrixValues values, Arguments arguments) {
                    return values.number(values.matrix(arguments.get(0)).determinant());
                }
            },
            new MatrixFunction("inverse(a, /)", "The inverse of a square matrix.", "inverse([[1, 2], [3, 4]])") {
                @Override
                Object apply(MatrixValues values, Arguments arguments) {
                    return values.rows(values.matrix(arguments.get(0)).inverse());
                }
            },
            new MatrixFunction(
                    "solve(a, b, /)",
                    "The x for which a @ x is b, where a is square and not singular. b is a vector or a matrix.",
                    "solve([[2, 1], [1, 3]], [1, 0])") {
                @Override
                Object apply(MatrixValues values, Arguments arguments) {
                    Matrix a = values.matrix(arguments.get(0));
                    Operand b = values.matrixOrVector(arguments.get(1));
                    return values.like(b, a.solve(b.matrix()));
                }
            },
            new MatrixFunction(
                    "lstsq(a, b, /)",
                    "The x that brings a @ x closest to b, by least squares. The columns of a must be independent.",
                    "lstsq([[1, 0], [1, 1], [1, 2]], [1, 2, 4])") {
                @Override
                Object apply(MatrixValues values, Arguments arguments) {
                    Matrix a = values.matrix(arguments.get(0));
                    Operand b = values.matrixOrVector(arguments.get(1));
                    return values.like(b, a.leastSquares(b.matrix()));
                }
            },
            new MatrixFunction("rank(a, /)", "The number of independent rows.", "rank([[1, 2], [2, 4]])") {
                @Override
                Object apply(MatrixValues values, Arguments arguments) {
                    return Int.of(values.matrix(arguments.get(0)).rank());
                }
            },
            new MatrixFunction("rref(a, /)", "The reduced row echelon form.", "rref([[1, 2, 3], [4, 5, 6]])") {
                @Override
                Object apply(MatrixValues values, Arguments arguments) {
                    return values.rows(values.matrix(arguments.get(0)).rref());
                }
            },
            new MatrixFunction(
                    "nullspace(a, /)",
                    "A basis of the vectors that a takes to zero: one row for each free column, with 1 in that column.",
                    "nullspace([[1, 2, 3], [4, 5, 6]])") {
                @Override
                Object apply(MatrixValues values, Arguments arguments) {
                    List<Object> basis = new ArrayList<>();
                    for (Matrix vector : values.matrix(arguments.get(0)).nullspace()) {
                        basis.add(values.vector(vector.column(0)));
                    }
                    return Sequence.list(basis);
                }
            });

    private MatrixFunctions() {}

    private abstract static class MatrixFunction extends Builtin {
        MatrixFunction(String signature, String summary, String example) {
            super(signature, Cost.LINEAR, summary, example);
        }

        abstract Object apply(MatrixValues values, Arguments arguments);

        @Override
        public final Object call(Arguments arguments) {
            return apply(new MatrixValues(arguments.arithmetic()), arguments);
        }
    }
}
