package org.numtower.kernel.modular;

import org.numtower.kernel.limbs.Naturals;

/** Hadamard's bound: a determinant is at most the product of the lengths of its columns, or of its rows. */
final class Hadamard {
    /** Above the greatest gap between log2(1 + x) and x, from 0 to 1, by more than all the roundings in a sum. */
    private static final double CHORD_GAP = 0.0861;

    private Hadamard() {}

    /** Returns a bound on the logarithm of the minor that has the first so many rows of a list. */
    static double bits(IntegerVector[] columns, int[] rows) {
        int n = columns.length;
        SumOfSquares[] ofRows = new SumOfSquares[n];
        for (int i = 0; i < n; i++) {
            ofRows[i] = new SumOfSquares();
        }
        double byColumns = 0;
        for (IntegerVector column : columns) {
            SumOfSquares ofColumn = new SumOfSquares();
            for (int i = 0; i < n; i++) {
                int row = rows[i];
                long shift = column.isWord(row) ? 0 : column.bitLength(row) - (Long.SIZE - 1);
                double top = (double) (shift == 0 ? column.word(row) : Naturals.bitsAt(column.magnitude(row), shift));
                ofColumn.add(top * top, 2 * shift);
                ofRows[i].add(top * top, 2 * shift);
            }
            byColumns += ofColumn.rootBits();
        }
        double byRows = 0;
        for (SumOfSquares ofRow : ofRows) {
            byRows += ofRow.rootBits();
        }
        return Math.min(byColumns, byRows);
    }

    /** A sum, {@code sum * 2^exponent}, that may pass the range of a double. */
    private static final class SumOfSquares {
        private double sum;
        private long exponent;

        void add(double square, long squareExponent) {
            if (squareExponent == exponent) {
                sum += square;
            } else if (squareExponent < exponent) {
                sum += shiftRight(square, exponent - squareExponent);
            } else {
                sum = square + shiftRight(sum, squareExponent - exponent);
                exponent = squareExponent;
            }
        }

        private static double shiftRight(double x, long bits) {
            return Math.scalb(x, (int) -Math.min(bits, Double.MAX_EXPONENT));
        }

        /** Returns a bound on the logarithm of the square root, in arithmetic that is the same on every JVM. */
        double rootBits() {
            int whole = Math.getExponent(sum);
            return sum <= 1 ? 0 : (exponent + whole + Math.scalb(sum, -whole) - 1 + CHORD_GAP) / 2;
        }
    }
}
