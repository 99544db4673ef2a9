package org.numtower.formula.builtin.matrices;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.numtower.Int;
import org.numtower.formula.builtin.matrices.MatrixValues.Operand;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.value.Sequence;
import org.numtower.matrix.Matrix;

/** The functions on matrices, and the one behind {@code @}. */
public final class MatrixFunctions {
    /** As in NumPy, a vector is a row on the left and a column on the right, and the result loses that dimension. */
    public static final Builtin PRODUCT = function(
            "matmul(a, b, /)",
            "The product of matrices or vectors, also written a @ b.",
            "matmul([[1, 2], [3, 4]], [1, 1/2])",
            (values, arguments) -> {
                Operand left = values.matrixOrVector(arguments.get(0));
                Operand right = values.matrixOrVector(arguments.get(1));
                if (!left.isVector()) {
                    return values.like(right, left.matrix().multiply(right.matrix()));
                }
                Matrix row = left.matrix().transpose().multiply(right.matrix());
                return right.isVector() ? values.number(row.get(0, 0)) : values.vector(row.row(0));
            });

    public static final List<Builtin> ALL = List.of(
            PRODUCT,
            function(
                    "transpose(a, /)",
                    "The matrix whose rows are the columns of a.",
                    "transpose([[1, 2, 3], [4, 5, 6]])",
                    (values, a) -> values.rows(values.matrix(a.get(0)).transpose())),
            function(
                    "det(a, /)",
                    "The determinant of a square matrix.",
                    "det([[1, 1/2], [1/2, 1/3]])",
                    (values, a) -> values.number(values.matrix(a.get(0)).determinant())),
            function(
                    "inverse(a, /)",
                    "The inverse of a square matrix.",
                    "inverse([[1, 2], [3, 4]])",
                    (values, a) -> values.rows(values.matrix(a.get(0)).inverse())),
            function(
                    "solve(a, b, /)",
                    "The x for which a @ x is b, where a is square and not singular. b is a vector or a matrix.",
                    "solve([[2, 1], [1, 3]], [1, 0])",
                    (values, arguments) -> {
                        Matrix a = values.matrix(arguments.get(0));
                        Operand b = values.matrixOrVector(arguments.get(1));
                        return values.like(b, a.solve(b.matrix()));
                    }),
            function(
                    "lstsq(a, b, /)",
                    "The x that brings a @ x closest to b, by least squares. The columns of a must be independent.",
                    "lstsq([[1, 0], [1, 1], [1, 2]], [1, 2, 4])",
                    (values, arguments) -> {
                        Matrix a = values.matrix(arguments.get(0));
                        Operand b = values.matrixOrVector(arguments.get(1));
                        return values.like(b, a.leastSquares(b.matrix()));
                    }),
            function(
                    "rank(a, /)",
                    "The number of independent rows.",
                    "rank([[1, 2], [2, 4]])",
                    (values, a) -> Int.of(values.matrix(a.get(0)).rank())),
            function(
                    "rref(a, /)",
                    "The reduced row echelon form.",
                    "rref([[1, 2, 3], [4, 5, 6]])",
                    (values, a) -> values.rows(values.matrix(a.get(0)).rref())),
            function(
                    "nullspace(a, /)",
                    "A basis of the vectors that a takes to zero: one row for each free column, with 1 in that column.",
                    "nullspace([[1, 2, 3], [4, 5, 6]])",
                    (values, arguments) -> {
                        List<Object> basis = new ArrayList<>();
                        for (Matrix vector : values.matrix(arguments.get(0)).nullspace()) {
                            basis.add(values.vector(vector.column(0)));
                        }
                        return Sequence.list(basis);
                    }));

    private MatrixFunctions() {}

    private static Builtin function(
            String signature, String summary, String example, BiFunction<MatrixValues, Arguments, Object> body) {
        return Builtin.of(signature, summary, example, a -> body.apply(new MatrixValues(a.arithmetic()), a));
    }
}
