package org.numtower.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;

/**
 * A matrix of fractions A, scaled to a matrix of short integers Z = R A C by diagonal matrices R and C. Each question
 * about A is put to Z, and the answer is scaled back.
 *
 * <p>Each row is cleared of its own denominators and common factor, and then each column of its common factor. So rows or
 * columns in very different units cost no more than any others.
 */
final class ScaledMatrix {
    private final Fraction[] rowScales;
    private final Fraction[] columnScales;

    /** The columns of Z. */
    private final Int[][] columns;

    ScaledMatrix(Fraction[][] rows) {
        ClearedRows cleared = ClearedRows.of(rows);
        rowScales = new Fraction[rows.length];
        for (int i = 0; i < rows.length; i++) {
            rowScales[i] = Entries.TOWER.ofCoprime(cleared.denominators()[i], removeContent(cleared.numerators()[i]));
        }
        columns = Grids.transpose(cleared.numerators());
        columnScales = new Fraction[columns.length];
        for (int j = 0; j < columns.length; j++) {
            columnScales[j] = Entries.TOWER.ofCoprime(Int.ONE, removeContent(columns[j]));
        }
    }

    /** Divides some integers by their greatest common divisor, and returns it, or 1 if they are all zero. */
    private static Int removeContent(Int[] vector) {
        Int content = Int.ZERO;
        for (Int entry : vector) {
            content = entry.isZero() ? content : Entries.gcd(content, entry);
            if (content.equals(Int.ONE)) {
                return content;
            }
        }
        if (content.isZero()) {
            return Int.ONE;
        }
        for (int i = 0; i < vector.length; i++) {
            vector[i] = Entries.divideExact(vector[i], content);
        }
        return content;
    }

    int rank() {
        return Elimination.ask(
                columns.length <= rowScales.length ? columns : Grids.transpose(columns), Elimination::rank);
    }

    Fraction determinant() {
        Fraction determinant = Fraction.of(Elimination.ask(columns, Elimination::determinant));
        if (determinant.isZero()) {
            return determinant;
        }
        List<Fraction> scales = new ArrayList<>(Arrays.asList(rowScales));
        scales.addAll(Arrays.asList(columnScales));
        scales.removeIf(Fraction.ONE::equals);
        return Entries.scale(determinant, Fraction.product(scales).reciprocal());
    }

    /** Returns the solution for each right-hand side, or null if A is singular. From Z y = R b comes x = C y. */
    Fraction @Nullable [][] solve(Fraction[][] sides) {
        Fraction[][] scaled = Grids.fractions(sides.length, rowScales.length);
        for (int k = 0; k < sides.length; k++) {
            for (int i = 0; i < rowScales.length; i++) {
                scaled[k][i] = Entries.scale(sides[k][i], rowScales[i]);
            }
        }
        ClearedRows cleared = ClearedRows.of(scaled);
        Fraction[][] solutions = Elimination.ask(columns, z -> z.solve(cleared.numerators()));
        if (solutions == null) {
            return null;
        }
        for (int k = 0; k < sides.length; k++) {
            Fraction overDenominator = Entries.TOWER.ofCoprime(Int.ONE, cleared.denominators()[k]);
            for (int j = 0; j < columns.length; j++) {
                solutions[k][j] = Entries.scale(solutions[k][j], Entries.scale(columnScales[j], overDenominator));
            }
        }
        return solutions;
    }

    Elimination.Echelon echelon() {
        Elimination.Echelon echelon = Elimination.ask(columns, Elimination::echelon);
        int[] free = echelon.free();
        for (int k = 0; k < free.length; k++) {
            Fraction[] combination = echelon.others()[k];
            Fraction content = columnScales[free[k]].reciprocal();
            for (int i = 0; i < combination.length; i++) {
                combination[i] =
                        Entries.scale(combination[i], Entries.scale(columnScales[echelon.pivots()[i]], content));
            }
        }
        return echelon;
    }
}
