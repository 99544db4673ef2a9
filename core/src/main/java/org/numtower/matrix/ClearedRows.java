package org.numtower.matrix;

import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/**
 * Rows of fractions with their denominators cleared, each row by its own least common denominator.
 *
 * @param numerators the rows of integers
 * @param denominators what each row is divided by
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are their maker's own, and are never compared.
record ClearedRows(Int[][] numerators, Int[] denominators) {
    static ClearedRows of(Fraction[][] rows) {
        ClearedRows cleared = new ClearedRows(new Int[rows.length][], new Int[rows.length]);
        for (int i = 0; i < rows.length; i++) {
            Metering.charge((double) Steps.WORD * rows[i].length);
            Int common = commonDenominator(rows[i]);
            cleared.denominators[i] = common;
            cleared.numerators[i] = numeratorsOver(common, rows[i]);
        }
        return cleared;
    }

    private static Int commonDenominator(Fraction[] row) {
        Int common = Int.ONE;
        for (Fraction entry : row) {
            if (!entry.isInteger() && !entry.denominator().equals(common)) {
                Int missing = Entries.divideExact(entry.denominator(), Entries.gcd(common, entry.denominator()));
                common = Entries.multiply(common, missing);
            }
        }
        return common;
    }

    private static Int[] numeratorsOver(Int common, Fraction[] row) {
        boolean isWhole = common.equals(Int.ONE);
        Int[] numerators = new Int[row.length];
        for (int j = 0; j < row.length; j++) {
            numerators[j] = isWhole || row[j].isZero()
                    ? row[j].numerator()
                    : Entries.multiply(row[j].numerator(), Entries.divideExact(common, row[j].denominator()));
        }
        return numerators;
    }
}
