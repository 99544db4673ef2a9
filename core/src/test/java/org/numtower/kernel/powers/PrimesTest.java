package org.numtower.kernel.powers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.numtower.kernel.limbs.Naturals;

class PrimesTest {
    private static boolean isPrime(int n) {
        return n > 1 && IntStream.rangeClosed(2, (int) Math.sqrt(n)).noneMatch(divisor -> n % divisor == 0);
    }

    @Test
    void smallNumbersAgreeWithTrialDivision() {
        for (int n = 0; n < 3000; n++) {
            assertEquals(isPrime(n), Primes.isProbable(Naturals.of(n)), Integer.toString(n));
        }
    }

    @Test
    void eachHalfOfTheTestPassesThePrimesAndJustItsKnownPseudoprimes() {
        List<Integer> toBaseTwo = new ArrayList<>();
        List<Integer> lucas = new ArrayList<>();
        for (int n = 501; n < 33_000; n += 2) {
            BailliePsw test = new BailliePsw(Naturals.of(n));
            if (test.passesToBaseTwo() != isPrime(n)) {
                toBaseTwo.add(n);
            }
            if (test.passesLucas() != isPrime(n)) {
                lucas.add(n);
            }
        }
        assertEquals(List.of(2047, 3277, 4033, 4681, 8321, 15841, 29341), toBaseTwo);
        assertEquals(List.of(989, 3239, 5777, 10877, 27971, 29681, 30739, 31631), lucas);
    }

    @Test
    void compositesThatPassToBaseTwoAreCaught() {
        // Squares of Wieferich primes, and composite Mersenne and Fermat numbers.
        List<BigInteger> composites = List.of(
                BigInteger.valueOf(1093).pow(2),
                BigInteger.valueOf(3511).pow(2),
                mersenne(67),
                mersenne(257),
                mersenne(128).add(BigInteger.TWO));
        for (BigInteger n : composites) {
            assertTrue(new BailliePsw(Naturals.fromBigInteger(n)).passesToBaseTwo(), n::toString);
            assertFalse(Primes.isProbable(Naturals.fromBigInteger(n)), n::toString);
        }
        for (int exponent : new int[] {61, 127, 521, 1279}) {
            assertTrue(Primes.isProbable(Naturals.fromBigInteger(mersenne(exponent))), "2^" + exponent + " - 1");
        }
    }

    private static BigInteger mersenne(int exponent) {
        return BigInteger.TWO.pow(exponent).subtract(BigInteger.ONE);
    }
}
