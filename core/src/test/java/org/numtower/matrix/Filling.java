package org.numtower.matrix;

import java.math.BigInteger;
import java.util.Random;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.kernel.modular.WordPrimes;

/** The kinds of random matrix that the tests draw. */
enum Filling {
    SIGNS,
    SHORT,
    SPARSE,
    WORD_EDGES,
    DIGIT_EDGES,
    LONG,
    ONE_LONG,
    FRACTIONS,
    BADLY_SCALED,
    TRIANGULAR,
    HILBERT,
    LOW_RANK,
    MULTIPLES_OF_PRIMES,
    LOW_RANK_MODULO_PRIMES;

    Matrix draw(int m, int n, Random random) {
        int side = Math.min(m, n);
        Int p = Int.of(WordPrimes.get(side, 0));
        Int q = Int.of(WordPrimes.get(side, 1));
        int rank = 1 + random.nextInt(side);
        int[] exponents = random.ints(m + n, -40, 40).toArray();
        return switch (this) {
            case SIGNS -> Matrix.of(m, n, (i, j) -> Int.of(random.nextInt(3) - 1));
            case SHORT -> Matrix.of(m, n, (i, j) -> signed(10, random));
            case SPARSE ->
                Matrix.of(m, n, (i, j) -> j == (i + 1) % n || random.nextInt(n) == 0 ? signed(12, random) : Int.ZERO);
            case WORD_EDGES -> Matrix.of(m, n, (i, j) -> near(Int.ONE.shiftLeft(50 + random.nextInt(16)), random));
            case DIGIT_EDGES ->
                Matrix.of(m, n, (i, j) -> near(p.pow(1 + random.nextInt(3)).shiftRight(1), random));
            case LONG -> Matrix.of(m, n, (i, j) -> signed(130, random));
            case ONE_LONG -> Matrix.of(m, n, (i, j) -> signed(i == m / 2 && j == n / 3 ? 2600 : 3, random));
            case FRACTIONS -> Matrix.of(m, n, (i, j) -> Fraction.of(random.nextInt(41) - 20, 1 + random.nextInt(20)));
            case BADLY_SCALED ->
                Matrix.of(
                        m,
                        n,
                        (i, j) -> Fraction.of(10)
                                .pow(exponents[i] + exponents[m + j])
                                .multiply(signed(6, random)));
            case TRIANGULAR -> Matrix.of(m, n, (i, j) -> i + j < side - 1 ? Int.ZERO : signed(20, random));
            case HILBERT -> Matrix.of(m, n, (i, j) -> Fraction.of(1, i + j + rank));
            case LOW_RANK -> PlainElimination.product(SIGNS.draw(m, rank, random), SPARSE.draw(rank, n, random));
            case MULTIPLES_OF_PRIMES ->
                Matrix.of(
                        m,
                        n,
                        (i, j) -> signed(2, random)
                                .multiply(random.nextInt(8) == 0 ? Int.ONE : p)
                                .multiply(random.nextBoolean() ? Int.ONE : q));
            case LOW_RANK_MODULO_PRIMES ->
                LOW_RANK.draw(m, n, random).add(LOW_RANK.draw(m, n, random).multiply(p.multiply(q)));
        };
    }

    static Int signed(int bits, Random random) {
        return Int.of(new BigInteger(bits + 1, random)).subtract(Int.ONE.shiftLeft(bits));
    }

    private static Int near(Int edge, Random random) {
        return edge.add(random.nextInt(5) - 2).multiply(random.nextBoolean() ? 1 : -1);
    }
}
