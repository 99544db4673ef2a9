package org.numtower.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.numtower.matrix.PlainElimination.beside;
import static org.numtower.matrix.PlainElimination.product;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.DomainException;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.kernel.modular.WordPrimes;

/** Holds each question that elimination answers equal to {@link PlainElimination}'s answer. */
class EliminationTest {
    private final Random random = new Random(Long.getLong("seed", 0));

    @ParameterizedTest
    @EnumSource
    void agreesOnEverySmallShape(Filling filling) {
        for (int n = 1; n <= Elimination.MODULAR_THRESHOLD + 2; n++) {
            check(filling.draw(n, n, random), filling.draw(n, 1 + n % 3, random));
            int m = 1 + random.nextInt(12);
            check(filling.draw(m, n, random), filling.draw(m, 1, random));
        }
    }

    @Test
    void theSmallestDeterminantsAgreeAtTheEdgeOfTheirWords() {
        for (int trial = 0; trial < 600; trial++) {
            int n = 1 + trial % Cofactors.MAX_SIZE;
            int bits = Cofactors.MAX_ENTRY_BITS + trial % 3;
            Int largest = Int.ONE.shiftLeft(bits).subtract(1);
            boolean isExtreme = trial % 5 > 0;
            Matrix a = Matrix.of(
                    n,
                    n,
                    (i, j) ->
                            isExtreme ? largest.multiply(random.nextBoolean() ? 1 : -1) : Filling.signed(bits, random));
            assertEquals(new PlainElimination(a).determinant(), a.determinant(), a::toString);
        }
    }

    @Test
    void agreesWhileTheMinorsOutgrowAWord() {
        for (int bits = 1; bits <= 64; bits++) {
            int longest = Math.min(Elimination.SHORT_MINOR_BITS / (bits + 1), Elimination.MAX_WORD_SIDE);
            int n = Math.max(5, longest + bits % 2);
            int length = bits;
            // Even entries give the pivots many twos, and equal magnitudes give the largest minors.
            Matrix a = Matrix.of(
                    n,
                    n,
                    (i, j) -> length % 3 == 0
                            ? Int.ONE.shiftLeft(length).subtract(1).multiply(random.nextBoolean() ? 1 : -1)
                            : Filling.signed(length / 2 + 1, random).shiftLeft(random.nextInt(length / 2 + 1)));
            assertEquals(new PlainElimination(a).determinant(), a.determinant(), a::toString);
        }
    }

    // From 20 a determinant has a lifted divisor, from 31 the primes are shorter, and from 33 there are two panels.
    @ParameterizedTest
    @ValueSource(ints = {19, 20, 30, 31, 33})
    void agreesAcrossTheKernelsThresholds(int n) {
        for (Filling filling : List.of(Filling.SIGNS, Filling.SPARSE, Filling.TRIANGULAR, Filling.LOW_RANK)) {
            check(filling.draw(n, n, random), Filling.SHORT.draw(n, 2, random));
        }
        check(Filling.LOW_RANK.draw(n + 9, n + 5, random), Filling.SIGNS.draw(n + 9, 1, random));
    }

    @Test
    void agreesOnEitherSideOfTheLongestEntriesForPrimes() {
        int n = Elimination.MODULAR_THRESHOLD;
        for (int excess : new int[] {-5, 5}) {
            Matrix a =
                    Matrix.of(n, n, (i, j) -> Filling.signed(n * Elimination.LONG_ENTRY_BITS_PER_ROW + excess, random));
            Matrix x = Filling.FRACTIONS.draw(n, 1, random);
            assertEquals(x, a.solve(product(a, x)));
            assertEquals(n, a.rank());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {Elimination.MODULAR_THRESHOLD, 17, 21})
    void aDeterminantThatTheFirstPrimesDivideIsNotZero(int n) {
        // One pivot hides from the first four primes, another from the second and the sixth, and one is a square.
        List<Int> hidden = List.of(primes(n, 0, 1, 2, 3), primes(n, 1, 5), primes(n, 4, 4));
        Matrix diagonal = Matrix.of(n, n, (i, j) -> i != j ? Int.ZERO : i < 3 ? hidden.get(i) : Int.ONE);
        Matrix a = product(product(unimodular(n), diagonal), unimodular(n));
        assertEquals(Fraction.product(hidden), a.determinant());
        check(a, Filling.SHORT.draw(n, 2, random));
    }

    @Test
    void aPivotThatAPrimeHidesKeepsItsColumn() {
        // Modulo the first prime the rank is right, but column 1 is a copy of column 0, and the last takes its pivot.
        int n = Elimination.MAX_WORD_SIDE + 1;
        Matrix square = unimodular(n);
        Matrix a = Matrix.of(
                n,
                n + 1,
                (i, j) -> j == 1
                        ? square.get(i, 0).add(square.get(i, 1).multiply(primes(n, 0)))
                        : square.get(i, j == n ? 1 : j));
        assertEquals(Fraction.ONE, a.rref().get(1, 1));
        check(a, Filling.SHORT.draw(n, 1, random));
    }

    @Test
    void aSolutionThatIsShortInItsLowDigitsIsNotCutShort() {
        // However many digits are taken, up to 60, they spell 1/3 in each entry.
        int n = 40;
        Matrix a = Filling.SHORT.draw(n, n, random);
        for (int digits = 2; digits < 60; digits += 3) {
            Int power = primes(n, 0).pow(digits);
            Matrix x = Matrix.of(n, 1, (i, j) -> Fraction.of(1, 3).add(power.multiply(i)));
            assertEquals(x, a.solve(product(a, x)));
            Matrix bent = a.add(Matrix.identity(n).multiply(power));
            if (digits < 9) {
                Matrix b = product(a, Matrix.of(n, 1, (i, j) -> Fraction.of(1, 3)));
                assertEquals(b, product(bent, bent.solve(b)));
            }
        }
    }

    @Test
    void aRankThatIsLowInManyDigitsIsNotTakenToBe() {
        int n = 30;
        Matrix low = product(Filling.SHORT.draw(n, n - 1, random), Filling.SHORT.draw(n - 1, n, random));
        Matrix copied = Matrix.of(n, n, (i, j) -> low.get(i, j % (n - 1)));
        for (int digits = 1; digits < 200; digits *= 3) {
            Int power = primes(n, 0).pow(digits);
            Matrix corner = Matrix.of(n, n, (i, j) -> i == n - 1 && j == n - 1 ? power : Int.ZERO);
            for (Matrix a : List.of(low.add(corner), copied.add(corner))) {
                assertEquals(n, a.rank());
                assertNotEquals(Fraction.ZERO, a.determinant());
            }
        }
    }

    @Test
    void aLargeSparseSystemWithNothingOnItsDiagonalIsSolved() {
        int n = 260;
        Matrix a = Matrix.of(
                n,
                n,
                (i, j) -> (j - i + n) % n == 1 || (j - i + n) % n == 3
                        ? Fraction.of(10).pow(i % 7 * 20 - j % 5 * 20).multiply(1 + random.nextInt(99))
                        : Fraction.ZERO);
        Matrix b = Filling.SHORT.draw(n, 1, random);
        assertEquals(b, product(a, a.solve(b)));
    }

    @Test
    void sumsOfTheLargestResiduesStayExact() {
        // These are the longest sums for their primes, and each product in the residual is as large as it can be.
        for (int n : new int[] {30, 126}) {
            Int half = primes(n, 0).shiftRight(1);
            Matrix a = Matrix.of(n, n, (i, j) -> i == j ? half.subtract(1) : half);
            Matrix x = Matrix.of(n, 1, (i, j) -> primes(n, 0, 0, 0).shiftRight(1));
            assertEquals(x, a.solve(product(a, x)));
        }
    }

    private static Int primes(int side, int... indices) {
        return IntStream.of(indices)
                .mapToObj(index -> Int.of(WordPrimes.get(side, index)))
                .reduce(Int.ONE, Int::multiply);
    }

    private Matrix unimodular(int n) {
        Matrix.EntryFunction lower = (i, j) -> i > j ? Filling.signed(2, random) : Int.of(i == j ? 1 : 0);
        return product(Matrix.of(n, n, lower), Matrix.of(n, n, lower).transpose());
    }

    private static void check(Matrix a, Matrix b) {
        PlainElimination plain = new PlainElimination(a);
        assertEquals(plain.rref(), a.rref(), a::toString);
        assertEquals(plain.pivots.size(), a.rank(), a::toString);
        checkNullspace(a, plain.pivots);
        Optional<Matrix> solution = plainSolution(a, b);
        assertEquals(solution, a.findSolution(b), () -> a + " and " + b);
        boolean isIndependent = plain.pivots.size() == a.columnCount();
        if (isIndependent) {
            Matrix misfit = product(a, a.leastSquares(b)).subtract(b);
            assertEquals(zeros(a.columnCount(), b.columnCount()), product(a.transpose(), misfit), a::toString);
        } else {
            assertThrows(DomainException.class, () -> a.leastSquares(b), a::toString);
        }
        if (a.rowCount() != a.columnCount()) {
            return;
        }
        assertEquals(plain.determinant(), a.determinant(), a::toString);
        if (isIndependent) {
            assertEquals(solution.orElseThrow(), a.solve(b), () -> a + " and " + b);
            assertEquals(plainSolution(a, Matrix.identity(a.rowCount())).orElseThrow(), a.inverse(), a::toString);
        } else {
            assertThrows(DomainException.class, () -> a.solve(b), a::toString);
            assertThrows(DomainException.class, a::inverse, a::toString);
        }
    }

    private static Optional<Matrix> plainSolution(Matrix a, Matrix b) {
        PlainElimination plain = new PlainElimination(beside(a, b));
        Matrix rref = plain.rref();
        int n = a.columnCount();
        return plain.pivots.stream().anyMatch(j -> j >= n)
                ? Optional.empty()
                : Optional.of(Matrix.of(
                        n,
                        b.columnCount(),
                        (j, k) -> plain.pivots.contains(j) ? rref.get(plain.pivots.indexOf(j), n + k) : Fraction.ZERO));
    }

    private static void checkNullspace(Matrix a, List<Integer> pivots) {
        int[] free = IntStream.range(0, a.columnCount())
                .filter(j -> !pivots.contains(j))
                .toArray();
        List<Matrix> basis = a.nullspace();
        assertEquals(free.length, basis.size(), a::toString);
        for (int k = 0; k < free.length; k++) {
            assertEquals(zeros(a.rowCount(), 1), product(a, basis.get(k)), a::toString);
            for (int j : free) {
                assertEquals(Fraction.of(j == free[k] ? 1 : 0), basis.get(k).get(j, 0), a::toString);
            }
        }
    }

    private static Matrix zeros(int m, int n) {
        return Matrix.of(m, n, (i, j) -> Int.ZERO);
    }
}
