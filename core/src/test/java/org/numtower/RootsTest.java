package org.numtower;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.numtower.ExactAssertions.assertFraction;
import static org.numtower.ExactAssertions.assertInt;
import static org.numtower.ExactAssertions.assertOverLimit;
import static org.numtower.ExactAssertions.assertRefused;
import static org.numtower.ExactAssertions.describe;
import static org.numtower.TowerOperands.big;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.powers.Roots;

class RootsTest {
    private static final Int HUGE = Int.TEN.pow(30);

    private final Random random = new Random(12);

    @Test
    void findsExactlyTheRootsThatATableOfSmallPowersHolds() {
        for (int n = 1; n <= 13; n++) {
            Map<BigInteger, Int> roots = new HashMap<>();
            for (int root = -2200; root <= 2200; root++) {
                roots.put(big(root).pow(n), Int.of(root));
            }
            for (int x = -2200; x <= 2200; x++) {
                assertEquals(Optional.ofNullable(roots.get(big(x))), Int.of(x).exactRoot(n), describe(x, n));
            }
        }
    }

    @Test
    void recoversRootsAtEveryEdge() {
        for (BigInteger root : TowerOperands.INTEGERS) {
            if (root.compareTo(ONE) > 0) {
                for (int n : new int[] {2, 3, 4, 7, 64}) {
                    assertRecovers(root, n);
                }
            }
        }
    }

    @Test
    void recoversRootsOfEveryLengthAroundTheEstimate() {
        for (int bits = 2; bits < 130; bits++) {
            for (int n : new int[] {3, 5, 31, 257}) {
                assertRecovers(TowerOperands.positive(random, bits), n);
            }
            assertRecovers(TowerOperands.twoTo(bits).subtract(ONE), 3);
            assertRecovers(TowerOperands.twoTo(bits).add(ONE), 15);
        }
    }

    @Test
    void recoversLongRootsAndHighDegrees() {
        assertRecovers(TowerOperands.positive(random, 20_000), 2);
        assertRecovers(TowerOperands.positive(random, 20_000), 3);
        assertRecovers(TowerOperands.positive(random, 45), 4001);
        assertRecovers(big(3), 100_003);
    }

    @Test
    void rejectsANearMissThatHasTheResiduesOfAPower() {
        BigInteger multipleOfSmallPrimes = Int.factorial(200).toBigInteger();
        for (int n = 2; n <= 5; n++) {
            BigInteger power = TowerOperands.positive(random, 2000).setBit(0).pow(n);
            assertEquals(
                    Optional.empty(), Int.of(power.add(multipleOfSmallPrimes)).exactRoot(n), describe(n));
        }
    }

    @Test
    void answersAHugeDegreeAtOnce() {
        assertEquals(Optional.empty(), HUGE.add(1).exactRoot(Integer.MAX_VALUE));
        assertEquals(Optional.of(Int.of(-1)), Int.of(-1).exactRoot(Integer.MAX_VALUE));
        assertEquals(Optional.of(Fraction.ZERO), Fraction.ZERO.exactRoot(Integer.MAX_VALUE - 1));
    }

    @Test
    void refusesADegreeBelowOne() {
        assertRefused(DomainException.class, "positive, not 0", () -> Int.ONE.exactRoot(0));
        assertRefused(
                DomainException.class,
                "positive, not -2",
                () -> Fraction.of(1, 4).exactRoot(-2));
    }

    @Test
    void takesTheRootOfAFractionOnlyIfBothTermsHaveOne() {
        for (Ratio root : TowerOperands.FRACTIONS) {
            assertFraction(root, root.pow(3).toFraction().exactRoot(3).orElseThrow(), root);
            assertFraction(root.abs(), root.pow(2).toFraction().exactRoot(2).orElseThrow(), root);
        }
        assertEquals(Optional.empty(), Fraction.of(4, 7).exactRoot(2));
        assertEquals(Optional.empty(), Fraction.of(7, 4).exactRoot(2));
        assertEquals(Optional.empty(), Fraction.of(-4, 9).exactRoot(2));
    }

    @Test
    void raisesToRationalPowers() {
        for (Ratio root : TowerOperands.allFractions(2, 4)) {
            for (Ratio exponent : TowerOperands.allFractions(2, 3)) {
                if (root.signum() > 0 || (root.signum() < 0 && exponent.isInteger())) {
                    Fraction base = root.pow(exponent.d().intValue()).toFraction();
                    Fraction power = base.exactPow(exponent.toFraction()).orElseThrow();
                    assertFraction(root.pow(exponent.n().intValue()), power, base, exponent);
                }
            }
        }
    }

    @Test
    void hasNoExactPowerWhereTheValueIsIrrationalOrComplex() {
        assertEquals(Optional.empty(), Fraction.of(2).exactPow(Fraction.of(1, 2)));
        assertEquals(Optional.empty(), Fraction.of(-8).exactPow(Fraction.of(1, 3)));
        assertEquals(Optional.empty(), Fraction.of(4).exactPow(Fraction.of(1, (1L << 32) + 2)));
        assertEquals(Optional.empty(), Fraction.of(4).exactPow(Fraction.of(1, 1L << 31)));
        assertEquals(Optional.empty(), Fraction.of(4).exactPow(Fraction.of(HUGE, Int.of(3))));
    }

    @Test
    void raisesZeroAndUnitsToHugeExponentsAtOnce() {
        Fraction fractional = Fraction.of(HUGE.add(1), HUGE);
        assertEquals(Optional.of(Fraction.ONE), Fraction.ONE.exactPow(fractional.negate()));
        assertEquals(Optional.of(Fraction.ZERO), Fraction.ZERO.exactPow(fractional));
        assertEquals(Optional.of(Fraction.ONE), Fraction.ZERO.exactPow(Fraction.ZERO));
        assertEquals(Optional.of(Fraction.of(-1)), Fraction.of(-1).exactPow(Fraction.of(HUGE.add(1))));
    }

    @Test
    void refusesPowersThatAreUndefinedOrTooLong() {
        assertRefused(DivisionByZeroException.class, "zero", () -> Fraction.ZERO.exactPow(Fraction.of(-1, 2)));
        assertOverLimit(() -> Fraction.of(4).exactPow(Fraction.of(HUGE.add(1), Int.TWO)));
    }

    private static void assertRecovers(BigInteger root, int n) {
        Int power = Int.of(root.pow(n));
        assertInt(root, power.exactRoot(n).orElseThrow(() -> new AssertionError(root + " ** " + n)), root, n);
        assertEquals(Optional.empty(), power.add(2).exactRoot(n), describe(root, n));
        assertEquals(Optional.empty(), power.subtract(1).exactRoot(n), describe(root, n));
    }

    @Test
    void theFloorOfARootIsBracketedByItsPowers() {
        Random random = new Random(5);
        for (int n : new int[] {1, 2, 3, 5, 17, 64}) {
            for (int bits = 0; bits < 300; bits += 1 + bits / 8) {
                BigInteger root = new BigInteger(bits, random);
                BigInteger last = root.add(BigInteger.ONE).pow(n).subtract(BigInteger.ONE);
                for (BigInteger value :
                        List.of(root.pow(n), root.pow(n).add(last).shiftRight(1), last)) {
                    assertEquals(
                            root,
                            Naturals.toBigInteger(Roots.floor(Naturals.fromBigInteger(value), n)),
                            value + " at " + n);
                }
            }
        }
    }
}
