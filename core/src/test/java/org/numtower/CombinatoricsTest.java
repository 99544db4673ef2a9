package org.numtower;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.numtower.ExactAssertions.assertInt;
import static org.numtower.ExactAssertions.assertOverLimit;
import static org.numtower.ExactAssertions.assertRefused;
import static org.numtower.TowerOperands.big;
import static org.numtower.kernel.powers.Combinatorics.FEW_FACTORS;
import static org.numtower.kernel.powers.Combinatorics.SIEVE_DENSITY;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class CombinatoricsTest {
    @Test
    void factorialsMatchARunningProduct() {
        BigInteger expected = ONE;
        for (int n = 0; n <= 1100; n++) {
            assertInt(expected, Int.factorial(n), n);
            expected = expected.multiply(big(n + 1));
        }
    }

    @Test
    void aLongFactorialObeysWilsonsTheorem() {
        int prime = 100_003;
        assertEquals(Int.of(prime - 1), Int.factorial(prime - 1).floorMod(prime));
    }

    @Test
    void smallCountsMatchTheirDefinitions() {
        for (int n = 0; n <= 70; n++) {
            assertCounts(big(n), n + 2, 1);
        }
    }

    @Test
    void countsMatchTheirDefinitionsOnBothSidesOfTheSieveThresholds() {
        assertCounts(big(2 * FEW_FACTORS + 9), 2 * FEW_FACTORS + 9, 1);
        assertCounts(big(SIEVE_DENSITY * (FEW_FACTORS + 20)), FEW_FACTORS + 40, 1);
        assertCounts(big(1_000_000), 5 * FEW_FACTORS, 51);
    }

    @Test
    void countsMatchTheirDefinitionsForNAtEveryEdge() {
        for (BigInteger n : TowerOperands.INTEGERS) {
            if (n.signum() > 0) {
                assertCounts(n, 4, 1);
                assertInt(n, Int.binomial(Int.of(n), Int.of(n).subtract(1)), n);
                assertInt(ONE, Int.binomial(Int.of(n), Int.of(n)), n);
            }
        }
        assertCounts(TowerOperands.twoTo(31), FEW_FACTORS + 1, FEW_FACTORS + 1);
        assertCounts(TowerOperands.twoTo(32).add(big(300)), FEW_FACTORS + 1, FEW_FACTORS + 1);
        assertCounts(TowerOperands.twoTo(63).add(big(100)), FEW_FACTORS + 1, FEW_FACTORS + 1);
        assertCounts(TowerOperands.twoTo(2000), 5, 1);
    }

    @Test
    void choosingMoreThanThereAreGivesZero() {
        assertEquals(Int.ZERO, Int.binomial(Int.TEN, Int.TEN.pow(30)));
        assertEquals(Int.ZERO, Int.permutations(Int.TEN, Int.TEN.pow(30)));
    }

    @Test
    void refusesNegativeArguments() {
        Int negative = Int.of(-3);
        assertRefused(DomainException.class, "-1", () -> Int.factorial(-1));
        assertRefused(DomainException.class, "n must not be negative", () -> Int.binomial(negative, Int.ONE));
        assertRefused(DomainException.class, "k must not be negative", () -> Int.binomial(Int.ONE, negative));
        assertRefused(DomainException.class, "n must not be negative", () -> Int.permutations(negative, Int.ONE));
        assertRefused(DomainException.class, "k must not be negative", () -> Int.permutations(Int.ONE, negative));
    }

    @Test
    void refusesResultsBeyondTheSizeLimit() {
        Int beyondDoubles = Int.TEN.pow(400);
        // The factorial of 86,181,406 is the first with 2^31 bits or more.
        assertOverLimit(() -> Int.factorial(86_181_406));
        assertOverLimit(() -> Int.factorial(Integer.MAX_VALUE));
        assertOverLimit(() -> Int.binomial(Int.of(2_147_500_000L), Int.of(1_073_750_000L)));
        assertOverLimit(() -> Int.binomial(beyondDoubles, Int.of(2_000_000)));
        assertOverLimit(() -> Int.binomial(beyondDoubles, beyondDoubles.shiftRight(1)));
        assertOverLimit(() -> Int.permutations(Int.of(1L << 32), Int.of(68_000_000)));
        assertOverLimit(() -> Int.permutations(beyondDoubles, beyondDoubles));
    }

    private static void assertCounts(BigInteger n, int maxK, int stride) {
        BigInteger permutations = ONE;
        BigInteger binomial = ONE;
        for (int k = 0; k <= maxK; k++) {
            if (k % stride == 0) {
                assertInt(permutations, Int.permutations(Int.of(n), Int.of(k)), "permutations", n, k);
                assertInt(binomial, Int.binomial(Int.of(n), Int.of(k)), "binomial", n, k);
            }
            permutations = permutations.multiply(n.subtract(big(k)));
            binomial = binomial.multiply(n.subtract(big(k))).divide(big(k + 1));
        }
    }
}
