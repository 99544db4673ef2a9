package org.numtower.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.numtower.matrix.PlainElimination.product;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.kernel.modular.WordPrimes;

class MatrixProductTest {
    private final Random random = new Random(Long.getLong("seed", 0));

    @ParameterizedTest
    @EnumSource
    void agreesWithTheDefinitionInEveryShape(Filling filling) {
        int few = MatrixProduct.CLEARING_THRESHOLD;
        int[][] shapes = {{1, 1, 1}, {3, few, 2}, {2, few + 1, 3}, {1, 40, 1}, {17, 17, 18}, {40, 20, 7}, {9, 33, 1}};
        for (int[] shape : shapes) {
            Matrix a = filling.draw(shape[0], shape[1], random);
            Matrix b = filling.draw(shape[1], shape[2], random);
            assertEquals(product(a, b), a.multiply(b), () -> a + " by " + b);
        }
    }

    // The residues are the largest that there are, and the longer sums must be reduced on the way.
    @ParameterizedTest
    @CsvSource({"30, 1", "126, 3", "8190, 1", "8191, 1", "20000, 2", "30, 36"})
    void theLargestSumsStayExact(int terms, int primes) {
        Int modulus = Int.ONE;
        for (int index = 0; index < primes; index++) {
            modulus = modulus.multiply(WordPrimes.get(terms, index));
        }
        Int half = modulus.shiftRight(1);
        int side = terms > 1000 ? 8 : 40;
        Matrix left = Matrix.of(side, terms, (i, k) -> half.subtract(i));
        Matrix right = Matrix.of(terms, side, (k, j) -> half.subtract(j).negate());
        assertEquals(
                Matrix.of(
                        side,
                        side,
                        (i, j) -> half.subtract(i).multiply(half.subtract(j)).multiply(-terms)),
                left.multiply(right));
    }

    @Test
    void sumsOnEitherSideOfAWordStayExact() {
        for (int bits = 58; bits <= 66; bits++) {
            Int a = Int.ONE.shiftLeft(bits / 2).subtract(1);
            Int b = Int.ONE.shiftLeft(bits - bits / 2).subtract(1).negate();
            for (int terms = 1; terms <= 8; terms++) {
                assertEquals(
                        Fraction.of(a.multiply(b).multiply(terms)),
                        Matrix.of(1, terms, (i, k) -> a)
                                .multiply(Matrix.of(terms, 1, (k, j) -> b))
                                .get(0, 0));
            }
        }
    }

    @Test
    void agreesOnEitherSideOfTheLargestProductInWords() {
        int most = WordProduct.MAX_PRODUCTS / 64 / 64;
        for (int width = most; width <= most + 1; width++) {
            Matrix a = Filling.SHORT.draw(64, 64, random);
            Matrix b = Filling.SHORT.draw(64, width, random);
            assertEquals(product(a, b), a.multiply(b));
        }
    }

    @Test
    void aPowerIsARepeatedProduct() {
        Matrix a = Matrix.parse("[[1/2, 3, 0], [-1, 0, 2/3], [4, 1, 1]]");
        Matrix expected = Matrix.identity(3);
        for (int exponent = 0; exponent < 12; exponent++) {
            assertEquals(expected, a.pow(exponent));
            assertEquals(Matrix.identity(3), product(expected, a.pow(-exponent)));
            expected = product(expected, a);
        }
    }

    @Test
    void aHugePowerIsGivenIfItIsShort() {
        assertEquals(
                Matrix.parse("[[0, 1], [-1, 0]]"),
                Matrix.parse("[[0, -1], [1, 0]]").pow(Integer.MAX_VALUE));
        assertEquals(
                Fraction.of(Integer.MIN_VALUE, 3),
                Matrix.parse("[[1, 1/3], [0, 1]]").pow(Integer.MIN_VALUE).get(0, 1));
    }

    @Test
    void aPowerThatIsSureToBeTooLongIsRefused() {
        assertThrows(
                LimitException.class, () -> Matrix.parse("[[1, 2], [3, 4]]").pow(1_000_000_000));
        assertThrows(
                LimitException.class,
                () -> Matrix.parse("[[0.9, 0.1], [0.4, 0.3]]").pow(2_000_000_000));
    }
}
