package org.numtower.matrix;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.kernel.modular.ModularElimination;
import org.numtower.kernel.modular.OutOfPrimesException;
import org.numtower.kernel.modular.RationalVector;

/** What elimination tells of a matrix of integers, and the choice between the two ways of finding it out. */
sealed interface Elimination permits Bareiss, Elimination.Modular {
    /** The shorter side from which working modulo primes is faster than {@link Bareiss}. */
    int MODULAR_THRESHOLD = 8;

    /** Up to this side, {@link Bareiss} is still the faster if the minors are so short that most are words. */
    int MAX_WORD_SIDE = 16;

    /** The bits in the largest minor up to which that holds. */
    int SHORT_MINOR_BITS = 140;

    /**
     * The mean bits in an entry, for each row, past which {@link Bareiss} is faster again. It multiplies long numbers in
     * nearly linear time, and lifting takes the square of their length.
     */
    int LONG_ENTRY_BITS_PER_ROW = 1000;

    /**
     * A reduced row echelon form.
     *
     * @param pivots the columns that have pivots, in ascending order
     * @param others each other column, as a combination of those
     */
    @SuppressWarnings("ArrayRecordComponent") // The arrays are their receiver's own, and are never compared.
    record Echelon(int[] pivots, Fraction[][] others) {
        /** Returns the columns that have no pivots, in ascending order. */
        int[] free() {
            int[] free = new int[others.length];
            for (int column = 0, passed = 0; column - passed < free.length; column++) {
                if (passed < pivots.length && pivots[passed] == column) {
                    passed++;
                } else {
                    free[column - passed] = column;
                }
            }
            return free;
        }
    }

    Echelon echelon();

    int rank();

    /** Returns the determinant of a square matrix. */
    Int determinant();

    /** Returns the solution of a square system for each right-hand side, or null if the matrix is singular. */
    Fraction @Nullable [][] solve(Int[][] sides);

    /** Puts one question to the algorithm that suits a matrix, which is given by its columns. */
    static <T extends @Nullable Object> T ask(Int[][] columns, Function<Elimination, T> question) {
        if (!suitsPrimes(columns)) {
            return question.apply(new Bareiss(columns));
        }
        try {
            return question.apply(new Modular(new ModularElimination(Entries.toKernel(columns))));
        } catch (OutOfPrimesException e) {
            return question.apply(new Bareiss(columns));
        }
    }

    private static boolean suitsPrimes(Int[][] columns) {
        int side = Math.min(columns.length, columns[0].length);
        if (side < MODULAR_THRESHOLD) {
            return false;
        }
        long bits = 0;
        for (Int[] column : columns) {
            for (Int entry : column) {
                bits += entry.bitLength();
            }
        }
        long meanBits = bits / columns.length / columns[0].length;
        // Each row adds about two bits to a minor, beyond those of its entries.
        boolean hasShortMinors = side <= MAX_WORD_SIDE && side * (meanBits + 2) <= SHORT_MINOR_BITS;
        return !hasShortMinors && meanBits <= (long) LONG_ENTRY_BITS_PER_ROW * side;
    }

    /** The kernel's elimination, in the tower's types. */
    record Modular(ModularElimination kernel) implements Elimination {
        @Override
        public Echelon echelon() {
            ModularElimination.Echelon echelon = kernel.echelon();
            return new Echelon(echelon.pivots(), Entries.fromKernel(echelon.others()));
        }

        @Override
        public int rank() {
            return kernel.rank();
        }

        @Override
        public Int determinant() {
            return Entries.fromKernel(kernel.determinant(), 0);
        }

        @Override
        public Fraction @Nullable [][] solve(Int[][] sides) {
            RationalVector[] solutions = kernel.solve(Entries.toKernel(sides));
            return solutions == null ? null : Entries.fromKernel(solutions);
        }
    }
}
