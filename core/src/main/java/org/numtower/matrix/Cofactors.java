package org.numtower.matrix;

import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/** The determinants of the smallest matrices, written out by Laplace's expansion, which needs no division. */
final class Cofactors {
    static final int MAX_SIZE = 4;

    /** The products in the largest expansion. */
    private static final int MAX_PRODUCTS = 30;

    private Cofactors() {}

    static Fraction determinant(Fraction[][] rows) {
        ClearedRows cleared = ClearedRows.of(rows);
        Int denominator = Int.ONE;
        for (Int factor : cleared.denominators()) {
            denominator = Entries.multiply(denominator, factor);
        }
        return Entries.ratio(determinant(cleared.numerators()), denominator);
    }

    private static Int determinant(Int[][] rows) {
        if (Metering.isEnabled()) {
            double words = 0;
            for (Int[] row : rows) {
                for (Int entry : row) {
                    words = Math.max(words, Entries.words(entry));
                }
            }
            Metering.charge(MAX_PRODUCTS * Steps.product(words, words));
        }
        Int[] a = rows[0];
        return switch (rows.length) {
            case 1 -> a[0];
            case 2 -> minor(a, rows[1], 0, 1);
            case 3 ->
                a[0].multiply(minor(rows[1], rows[2], 1, 2))
                        .add(a[1].multiply(minor(rows[1], rows[2], 2, 0)))
                        .add(a[2].multiply(minor(rows[1], rows[2], 0, 1)));
            default ->
                term(rows, 0, 1, 2, 3)
                        .add(term(rows, 0, 2, 3, 1))
                        .add(term(rows, 0, 3, 1, 2))
                        .add(term(rows, 1, 2, 0, 3))
                        .add(term(rows, 1, 3, 2, 0))
                        .add(term(rows, 2, 3, 0, 1));
        };
    }

    /** Returns a minor of the upper two rows times the one that it leaves below, for an even order of the columns. */
    private static Int term(Int[][] rows, int i, int j, int k, int l) {
        return minor(rows[0], rows[1], i, j).multiply(minor(rows[2], rows[3], k, l));
    }

    private static Int minor(Int[] upper, Int[] lower, int i, int j) {
        return upper[i].multiply(lower[j]).subtract(upper[j].multiply(lower[i]));
    }
}
