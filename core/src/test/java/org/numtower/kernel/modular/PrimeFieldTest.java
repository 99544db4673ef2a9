package org.numtower.kernel.modular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.kernel.limbs.Naturals;

class PrimeFieldTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 6, 7, 30, 31, 126, 127, 510, 511, 2046, 2047, WordPrimes.MAX_TERMS})
    void theLongestSumFitsADoubleAndIsReducedExactly(int terms) {
        PrimeField field = PrimeField.of(terms, 0);
        long p = field.prime();
        long largest = p / 2 + 2;
        long longest = (terms + 1) * largest * largest;
        assertTrue(longest + p < 1L << 53);
        Random random = new Random(terms);
        for (int i = 0; i < 200; i++) {
            long sum = ((longest / p - 1 - i) * p + (i % 2) * (p / 2) + random.nextInt(5) - 2) * (i % 3 == 0 ? -1 : 1);
            long residue = (long) field.reduce((double) sum);
            assertEquals(Math.floorMod(sum, p), Math.floorMod(residue, p));
            assertTrue(Math.abs(residue) <= largest);
            assertTrue(residue == 0 || Math.floorMod((long) field.inverse((double) residue) * residue, p) == 1);
        }
    }

    @Test
    void thePrimesDescendWithNoneLeftOut() {
        BigInteger previous = BigInteger.ONE.shiftLeft(23);
        for (int index = 0; index < 150; index++) {
            PrimeField field = PrimeField.of(200, index);
            BigInteger prime = BigInteger.valueOf(field.prime());
            assertTrue(prime.isProbablePrime(20) && prime.compareTo(previous) < 0);
            assertTrue(prime.nextProbablePrime().compareTo(previous) >= 0);
            assertTrue(field.bits() <= Math.log(field.prime()) / Math.log(2));
            previous = prime;
        }
    }

    @Test
    void theCapacityIsCoveredAndTwiceThatIsRefused() {
        int terms = WordPrimes.MAX_TERMS;
        double capacity = (double) WordPrimes.capacity(terms);
        assertTrue(PrimeField.covering(terms, capacity, Naturals.ONE).size() > capacity / 21);
        assertThrows(OutOfPrimesException.class, () -> PrimeField.covering(terms, 2 * capacity, Naturals.ONE));
    }
}
