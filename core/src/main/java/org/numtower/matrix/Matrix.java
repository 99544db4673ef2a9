package org.numtower.matrix;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.google.gson.annotations.JsonAdapter;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.numtower.DivisionByZeroException;
import org.numtower.DomainException;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.NumberParseException;
import org.numtower.OverflowException;
import org.numtower.Rational;
import org.numtower.json.GsonAdapter;
import org.numtower.json.JsonNumber;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/**
 * An immutable, dense matrix of fractions, with at least one row and one column. Rows and columns are counted from 0. A
 * vector is a matrix of one column.
 *
 * <pre>{@code
 * Matrix hilbert = Matrix.of(3, 3, (i, j) -> Fraction.of(1, i + j + 1));
 * hilbert.determinant();                    // 1/2160
 * hilbert.solve(Matrix.ofColumn(1, 1, 1));  // [[3], [-24], [30]]
 * }</pre>
 *
 * <p>For n rows of short entries, a product, a solution and a determinant each take about n^3 operations on words, and an
 * inverse n^4. A matrix is limited to 16,000,000 entries; a factory or a product that would pass that throws
 * {@link LimitException}.
 */
@JsonNumber(JsonNumber.Kind.OTHER)
@JsonAdapter(GsonAdapter.class)
public final class Matrix implements Serializable {
    @Serial
    private static final long serialVersionUID = 1L;

    private final transient Fraction[][] rows;

    private Matrix(Fraction[][] rows) {
        this.rows = rows;
    }

    /** Gives the entries of a new matrix. */
    @FunctionalInterface
    public interface EntryFunction {
        /**
         * {@return the entry at a place}
         *
         * @param row the row, from 0
         * @param column the column, from 0
         */
        Rational apply(int row, int column);
    }

    /**
     * Makes a matrix from a function, which is called once for each entry, row after row.
     *
     * @param rowCount the number of rows
     * @param columnCount the number of columns
     * @param entries gives each entry
     * @return the matrix
     * @throws DomainException if a count is not positive
     */
    public static Matrix of(int rowCount, int columnCount, EntryFunction entries) {
        Grids.checkShape(rowCount, columnCount);
        Fraction[][] rows = new Fraction[rowCount][];
        for (int i = 0; i < rowCount; i++) {
            Metering.charge((double) Steps.WORD * columnCount);
            rows[i] = new Fraction[columnCount];
            for (int j = 0; j < columnCount; j++) {
                rows[i][j] =
                        Objects.requireNonNull(entries.apply(i, j), "an entry").toFraction();
            }
        }
        return new Matrix(rows);
    }

    /**
     * {@return the matrix with given rows}
     *
     * @param rows the rows
     * @throws DomainException if there is no entry, or the rows differ in length
     */
    public static Matrix of(List<? extends List<? extends Rational>> rows) {
        List<List<? extends Rational>> lists = List.copyOf(rows);
        int width = widthOf(lists.size(), i -> lists.get(i).size());
        Rational[][] arrays = new Rational[lists.size()][];
        Arrays.setAll(arrays, i -> lists.get(i).toArray(new Rational[0]));
        return of(arrays.length, width, (i, j) -> arrays[i][j]);
    }

    /**
     * {@return the matrix with given rows of integers}
     *
     * @param rows the rows
     * @throws DomainException if there is no entry, or the rows differ in length
     */
    public static Matrix of(long[][] rows) {
        return of(rows.length, widthOf(rows.length, i -> rows[i].length), (i, j) -> Fraction.of(rows[i][j]));
    }

    /**
     * Converts rows of doubles exactly, as {@link Fraction#from(double)} does, so {@code 0.1} is not 1/10. For data that
     * was written in decimals, use {@link #parse} or {@link #from(BigDecimal[][])}.
     *
     * @param rows the rows
     * @return the matrix
     * @throws DomainException if there is no entry, the rows differ in length, or an entry is NaN
     * @throws OverflowException if an entry is infinite
     */
    public static Matrix from(double[][] rows) {
        return of(rows.length, widthOf(rows.length, i -> rows[i].length), (i, j) -> Fraction.from(rows[i][j]));
    }

    /**
     * Converts rows of decimals exactly.
     *
     * @param rows the rows
     * @return the matrix
     * @throws DomainException if there is no entry, or the rows differ in length
     */
    public static Matrix from(BigDecimal[][] rows) {
        return of(rows.length, widthOf(rows.length, i -> rows[i].length), (i, j) -> Fraction.from(rows[i][j]));
    }

    private static int widthOf(int rowCount, IntUnaryOperator lengths) {
        int width = rowCount == 0 ? 0 : lengths.applyAsInt(0);
        for (int i = 1; i < rowCount; i++) {
            Grids.checkRow(i, lengths.applyAsInt(i), width);
        }
        Grids.checkShape(rowCount, width);
        return width;
    }

    /**
     * {@return the matrix of one column, such as a right-hand side}
     *
     * @param entries the entries, from the top
     * @throws DomainException if there are none
     */
    public static Matrix ofColumn(List<? extends Rational> entries) {
        return of(entries.stream().map(Collections::<Rational>singletonList).toList());
    }

    /**
     * {@return the matrix of one column of integers}
     *
     * @param entries the entries, from the top
     * @throws DomainException if there are none
     */
    public static Matrix ofColumn(long... entries) {
        return of(entries.length, 1, (i, j) -> Fraction.of(entries[i]));
    }

    /**
     * {@return the square matrix with ones on its diagonal, and zeros elsewhere}
     *
     * @param size the number of rows
     * @throws DomainException if the size is not positive
     */
    public static Matrix identity(int size) {
        return of(size, size, (i, j) -> i == j ? Fraction.ONE : Fraction.ZERO);
    }

    /**
     * Reads a list of rows, as {@link #toString} writes it: {@code "[[1, 1/2], [0.25, -3]]"}. Each entry is read by
     * {@link Fraction#parse}, and white space may stand between the parts.
     *
     * @param text the text
     * @return the matrix
     * @throws NumberParseException if the text is not a list of lists of fractions
     * @throws DomainException if there is no entry, or the rows differ in length
     * @throws DivisionByZeroException if a denominator is zero
     * @throws LimitException if an exponent is beyond 1,000 either way
     */
    @JsonCreator
    public static Matrix parse(String text) {
        return of(MatrixText.parse(text));
    }

    /** {@return the number of rows} */
    public int rowCount() {
        return rows.length;
    }

    /** {@return the number of columns} */
    public int columnCount() {
        return rows[0].length;
    }

    /**
     * {@return the entry at a place}
     *
     * @param row the row, from 0
     * @param column the column, from 0
     * @throws IndexOutOfBoundsException if there is no such place
     */
    public Fraction get(int row, int column) {
        return rows[row][column];
    }

    /**
     * {@return a row, as a list that cannot be changed}
     *
     * @param index the row, from 0
     * @throws IndexOutOfBoundsException if there is no such row
     */
    public List<Fraction> row(int index) {
        return Collections.unmodifiableList(Arrays.asList(rows[index]));
    }

    /**
     * {@return a column, as a list that cannot be changed}
     *
     * @param index the column, from 0
     * @throws IndexOutOfBoundsException if there is no such column
     */
    public List<Fraction> column(int index) {
        return Arrays.stream(rows).map(row -> row[index]).toList();
    }

    /** {@return the matrix whose rows are this one's columns} */
    public Matrix transpose() {
        return of(columnCount(), rowCount(), (i, j) -> rows[j][i]);
    }

    /**
     * {@return the sum, entry by entry}
     *
     * @param other a matrix of the same shape
     * @throws DomainException if the shapes differ
     */
    public Matrix add(Matrix other) {
        requireSameShape(other, "a sum");
        return of(rowCount(), columnCount(), (i, j) -> Entries.add(rows[i][j], other.rows[i][j]));
    }

    /**
     * {@return the difference, entry by entry}
     *
     * @param other a matrix of the same shape
     * @throws DomainException if the shapes differ
     */
    public Matrix subtract(Matrix other) {
        requireSameShape(other, "a difference");
        return of(rowCount(), columnCount(), (i, j) -> Entries.add(rows[i][j], other.rows[i][j].negate()));
    }

    /** {@return the matrix with each entry negated} */
    public Matrix negate() {
        return of(rowCount(), columnCount(), (i, j) -> rows[i][j].negate());
    }

    /**
     * {@return the matrix with each entry multiplied by a number}
     *
     * @param factor the number
     */
    public Matrix multiply(Rational factor) {
        Fraction fraction = factor.toFraction();
        return of(rowCount(), columnCount(), (i, j) -> Entries.multiply(rows[i][j], fraction));
    }

    /**
     * {@return the matrix with each entry multiplied by an integer}
     *
     * @param factor the integer
     */
    public Matrix multiply(long factor) {
        return multiply(Fraction.of(factor));
    }

    /**
     * {@return the matrix product, with this matrix on the left}
     *
     * @param other a matrix with as many rows as this has columns
     * @throws DomainException if it has another number of rows
     */
    public Matrix multiply(Matrix other) {
        if (columnCount() != other.rowCount()) {
            throw new DomainException("a product needs as many columns on the left as rows on the right, not " + shape()
                    + " and " + other.shape());
        }
        Grids.checkShape(rowCount(), other.columnCount());
        return new Matrix(MatrixProduct.multiply(rows, other.rows));
    }

    /**
     * Returns a power of this matrix. The power 0 is the identity, and a negative power is a power of the inverse.
     *
     * @param exponent the exponent
     * @return the power
     * @throws DomainException if this matrix is not square, or is singular and the exponent is negative
     * @throws LimitException as soon as it is clear that an entry, or their common denominator, would be too long
     */
    public Matrix pow(int exponent) {
        requireSquare("a power");
        return exponent == 0
                ? identity(rowCount())
                : new Matrix(MatrixProduct.pow(exponent < 0 ? inverse().rows : rows, Math.abs((long) exponent)));
    }

    /**
     * {@return the determinant}
     *
     * @throws DomainException if this matrix is not square
     */
    public Fraction determinant() {
        requireSquare("a determinant");
        Int small = Cofactors.determinant(rows);
        return small != null ? Fraction.of(small) : Singletons.determinant(rows);
    }

    /**
     * Solves a square system that has exactly one solution. For any other, see {@link #findSolution} and
     * {@link #leastSquares}.
     *
     * @param b the right-hand sides, one in each column
     * @return the x for which {@code this.multiply(x)} is {@code b}
     * @throws DomainException if this matrix is not square or is singular, or if {@code b} has another number of rows
     */
    public Matrix solve(Matrix b) {
        requireSquare("a system with one solution");
        requireSameHeight(b);
        return solveOrRefuse(b, this, "is singular, so the system has no solution or many");
    }

    /**
     * Returns the inverse. To solve a system, {@link #solve} is much faster.
     *
     * @return the matrix whose product with this one is the identity
     * @throws DomainException if this matrix is not square, or is singular
     */
    public Matrix inverse() {
        requireSquare("an inverse");
        return solveOrRefuse(identity(rowCount()), this, "is singular, so it has no inverse");
    }

    /**
     * Returns the x that brings {@code this.multiply(x)} closest to {@code b}, by the sum of the squares of the
     * differences. It solves the normal equations, which in exact arithmetic lose nothing.
     *
     * @param b the observations, with one column for each fit
     * @return the coefficients, with one column for each fit
     * @throws DomainException if this matrix's columns are dependent, or if {@code b} has another number of rows
     */
    public Matrix leastSquares(Matrix b) {
        requireSameHeight(b);
        String problem = "has dependent columns, so there are many least-squares solutions";
        if (columnCount() > rowCount()) {
            throw refusal(problem);
        } else if (columnCount() == rowCount()) {
            return solveOrRefuse(b, this, problem);
        }
        Matrix transposed = transpose();
        return transposed.multiply(this).solveOrRefuse(transposed.multiply(b), this, problem);
    }

    private Matrix solveOrRefuse(Matrix b, Matrix blamed, String problem) {
        Fraction[][] solutions = new ScaledMatrix(rows).solve(Grids.transpose(b.rows));
        if (solutions == null) {
            throw blamed.refusal(problem);
        }
        return new Matrix(Grids.transpose(solutions));
    }

    /**
     * Finds one solution of a system of any shape, if it has any. It is the only one if the {@link #nullspace} is empty.
     * Otherwise the rest are found by adding combinations of the nullspace's vectors to it.
     *
     * @param b the right-hand sides, one in each column
     * @return the x for which {@code this.multiply(x)} is {@code b} and each free unknown is 0, or nothing if some
     *     right-hand side has no solution
     * @throws DomainException if {@code b} has another number of rows
     */
    public Optional<Matrix> findSolution(Matrix b) {
        requireSameHeight(b);
        int unknowns = columnCount();
        Grids.checkShape(unknowns, b.columnCount());
        Fraction[][] augmented = new Fraction[rowCount()][];
        for (int i = 0; i < augmented.length; i++) {
            augmented[i] = Arrays.copyOf(rows[i], unknowns + b.columnCount());
            System.arraycopy(b.rows[i], 0, augmented[i], unknowns, b.columnCount());
        }
        Elimination.Echelon echelon = new ScaledMatrix(augmented).echelon();
        int[] pivots = echelon.pivots();
        if (pivots.length > 0 && pivots[pivots.length - 1] >= unknowns) {
            return Optional.empty();
        }
        return Optional.of(of(unknowns, b.columnCount(), (j, k) -> {
            int pivot = Arrays.binarySearch(pivots, j);
            return pivot < 0 ? Fraction.ZERO : echelon.others()[unknowns - pivots.length + k][pivot];
        }));
    }

    /** {@return the number of independent rows, which is also that of independent columns} */
    public int rank() {
        return new ScaledMatrix(rows).rank();
    }

    /**
     * Returns the reduced row echelon form. The first entry of a row that is not zero, its pivot, is 1, lies to the
     * right of the pivots above it, and has only zeros above and below. Rows of zeros come last.
     *
     * @return the one matrix of that form that has the same shape and row space as this
     */
    public Matrix rref() {
        Elimination.Echelon echelon = new ScaledMatrix(rows).echelon();
        int[] pivots = echelon.pivots();
        return of(rowCount(), columnCount(), (i, j) -> {
            int pivot = Arrays.binarySearch(pivots, j);
            if (pivot >= 0 || i >= pivots.length) {
                return pivot == i ? Fraction.ONE : Fraction.ZERO;
            }
            int pivotsBefore = -pivot - 1;
            return echelon.others()[j - pivotsBefore][i];
        });
    }

    /**
     * Returns a basis of the vectors that this matrix takes to zero. There is one for each free column, which is a
     * column of the {@link #rref} with no pivot. It has 1 for that column, and 0 for the other free ones.
     *
     * @return matrices of one column, in the order of the free columns; none if the columns are independent
     * @throws LimitException if they would have more than 16,000,000 entries in all
     */
    public List<Matrix> nullspace() {
        if (columnCount() > rowCount()) {
            Grids.checkShape(columnCount() - rowCount(), columnCount());
        }
        Elimination.Echelon echelon = new ScaledMatrix(rows).echelon();
        int[] free = echelon.free();
        List<Matrix> basis = new ArrayList<>();
        for (int k = 0; k < free.length; k++) {
            Grids.checkShape(free.length, columnCount());
            int column = free[k];
            Fraction[] combination = echelon.others()[k];
            basis.add(of(columnCount(), 1, (j, only) -> {
                int pivot = Arrays.binarySearch(echelon.pivots(), j);
                if (pivot >= 0) {
                    return combination[pivot].negate();
                }
                return j == column ? Fraction.ONE : Fraction.ZERO;
            }));
        }
        return Collections.unmodifiableList(basis);
    }

    private String shape() {
        return Grids.shape(rowCount(), columnCount());
    }

    private DomainException refusal(String problem) {
        return new DomainException("the " + shape() + " matrix " + problem);
    }

    private void requireSquare(String subject) {
        if (rowCount() != columnCount()) {
            throw new DomainException(subject + " needs a square matrix, not " + shape());
        }
    }

    private void requireSameShape(Matrix other, String subject) {
        if (rowCount() != other.rowCount() || columnCount() != other.columnCount()) {
            throw new DomainException(
                    subject + " needs matrices of one shape, not " + shape() + " and " + other.shape());
        }
    }

    private void requireSameHeight(Matrix b) {
        if (rowCount() != b.rowCount()) {
            throw refusal("needs a right-hand side with a height of " + rowCount() + ", not " + b.rowCount());
        }
    }

    /** Tells whether another object is a matrix of the same shape, with equal entries. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix matrix && Arrays.deepEquals(rows, matrix.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(rows);
    }

    /** Returns the list of rows, such as {@code [[1, 1/2], [0, -3]]}, which {@link #parse} and the calculator read. */
    @JsonValue
    @Override
    public String toString() {
        return MatrixText.print(rows);
    }

    @SuppressWarnings("UnusedMethod") // The JSON adapters call it.
    private static Matrix fromJson(String text) {
        return parse(text);
    }

    /**
     * Stores the matrix as its text.
     *
     * @return the proxy that is written
     */
    @Serial
    private Object writeReplace() {
        return new SerialMatrix(toString());
    }

    /**
     * Refuses a stream that names this class itself.
     *
     * @param in the stream
     * @throws InvalidObjectException always
     */
    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a matrix can be read only through " + SerialMatrix.class.getName());
    }
}
