package org.numtower.formula.builtin.matrices;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Rational;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.DigitsMode;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Range;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Values;
import org.numtower.kernel.work.Steps;
import org.numtower.matrix.Matrix;

/** Takes the language's lists to the library's matrices, and back. A matrix is a list of rows, and a vector a flat list. */
final class MatrixValues {
    private final Arithmetic arithmetic;

    MatrixValues(Arithmetic arithmetic) {
        this.arithmetic = arithmetic;
    }

    /** A matrix, or a vector as a matrix of one column. */
    record Operand(Matrix matrix, boolean isVector) {}

    Matrix matrix(Object value) {
        return ofRows(listOf(value, "a matrix, as a list of rows"));
    }

    Operand matrixOrVector(Object value) {
        Sequence items = listOf(value, "a matrix or a vector, as a list");
        return items.size() > 0 && !isList(items.get(0))
                ? new Operand(Matrix.of(items.size(), 1, (i, j) -> entry(items.get(i))), true)
                : new Operand(ofRows(items), false);
    }

    // The rows are read only once the library has accepted their lengths.
    private Matrix ofRows(Sequence rows) {
        List<List<Rational>> views = new ArrayList<>(arithmetic.meter().reserve(rows.size()));
        for (int i = 0; i < rows.size(); i++) {
            arithmetic.meter().charge(Steps.ITEM);
            Sequence row = listOf(rows.get(i), "a row of a matrix, as a list");
            views.add(new AbstractList<>() {
                @Override
                public Rational get(int j) {
                    return entry(row.get(j));
                }

                @Override
                public int size() {
                    return row.size();
                }
            });
        }
        return Matrix.of(views);
    }

    private static boolean isList(Object value) {
        return value instanceof Sequence || value instanceof Range || value instanceof Items;
    }

    private Sequence listOf(Object value, String expected) {
        Object plain = Values.unnamed(value);
        if (!isList(plain)) {
            throw Errors.expected(expected, value);
        }
        return Sequence.from(true, plain, arithmetic.meter());
    }

    private Rational entry(Object item) {
        arithmetic.meter().charge(Steps.WORD);
        Object value = Values.widened(arithmetic.simplify(item));
        if (value instanceof Rational rational) {
            return rational;
        } else if (value instanceof Decimal decimal) {
            arithmetic.meter().charge(Cost.GCD, decimal);
            return decimal.toFraction();
        } else if (value instanceof Float64) {
            throw ErrorKind.TYPE.error("a matrix needs exact entries, and " + value + " is a float; write Fraction(x)"
                    + " for the float's own value, or simplest(x) for the simplest fraction that rounds to it");
        } else if (DigitsMode.isExactReal(value)) {
            throw ErrorKind.TYPE.error("a matrix needs rational entries; write round(x, places) for one that is not");
        }
        throw Errors.expected("an integer or a fraction as the entry of a matrix", item);
    }

    Object number(Fraction value) {
        return arithmetic.settle(value.isInteger() ? value.numerator() : value);
    }

    Sequence vector(List<Fraction> entries) {
        List<Object> items = new ArrayList<>(arithmetic.meter().reserve(entries.size()));
        arithmetic.meter().charge(Steps.ITEM + (double) Steps.WORD * entries.size());
        for (Fraction entry : entries) {
            items.add(number(entry));
        }
        return Sequence.list(items);
    }

    Sequence rows(Matrix matrix) {
        List<Object> rows = new ArrayList<>(arithmetic.meter().reserve(matrix.rowCount()));
        for (int i = 0; i < matrix.rowCount(); i++) {
            Errors.stopIfInterrupted();
            rows.add(vector(matrix.row(i)));
        }
        return Sequence.list(rows);
    }

    /** Returns a result as a vector if the operand on its right was one, and else as rows. */
    Sequence like(Operand right, Matrix result) {
        return right.isVector ? vector(result.column(0)) : rows(result);
    }
}
