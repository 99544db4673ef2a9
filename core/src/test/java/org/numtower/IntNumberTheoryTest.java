package org.numtower;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.numtower.ExactAssertions.assertInt;
import static org.numtower.ExactAssertions.assertRefused;
import static org.numtower.TowerOperands.INTEGERS;
import static org.numtower.TowerOperands.big;
import static org.numtower.TowerOperands.forIntegerPairs;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IntNumberTheoryTest {
    private final Random random = new Random(23);

    @Test
    void gcdAndLcmAreNeverNegative() {
        forIntegerPairs((a, b) -> {
            BigInteger gcd = a.gcd(b);
            assertInt(gcd, Int.of(a).gcd(Int.of(b)), "gcd", a, b);
            assertInt(
                    gcd.signum() == 0 ? ZERO : a.multiply(b).abs().divide(gcd),
                    Int.of(a).lcm(Int.of(b)),
                    "lcm",
                    a,
                    b);
        });
    }

    @Test
    void gcdFindsALongSharedFactor() {
        for (int i = 0; i < 300; i++) {
            BigInteger shared = TowerOperands.integer(random, 700);
            BigInteger a = TowerOperands.integer(random, 200).multiply(shared);
            BigInteger b = TowerOperands.integer(random, 700).multiply(shared);
            assertInt(a.gcd(b), Int.of(a).gcd(Int.of(b)), a, b);
        }
    }

    @Test
    void anInverseTakesTheSignOfTheModulusOrIsRefused() {
        forIntegerPairs((a, m) -> {
            if (m.signum() != 0 && a.gcd(m).equals(ONE)) {
                assertInt(withSignOf(m, a.modInverse(m.abs())), Int.of(a).modInverse(Int.of(m)), a, m);
            } else if (m.signum() > 0 && a.signum() >= 0) {
                assertRefused(DomainException.class, "inver", () -> Int.of(a).modInverse(Int.of(m)));
            }
        });
    }

    @Test
    void aModularPowerTakesTheSignOfTheModulusAndInvertsForANegativeExponent() {
        for (BigInteger m : INTEGERS) {
            for (int i = 0; i < 24 && m.signum() != 0; i++) {
                BigInteger a = pick();
                BigInteger e = i < 7 ? big(i - 3) : pick();
                if (e.signum() >= 0 || a.gcd(m).equals(ONE)) {
                    assertInt(withSignOf(m, a.modPow(e, m.abs())), Int.of(a).modPow(Int.of(e), Int.of(m)), a, e, m);
                } else {
                    assertRefused(
                            DomainException.class, "inver", () -> Int.of(a).modPow(Int.of(e), Int.of(m)));
                }
            }
        }
    }

    @Test
    void modularPowersOfRandomWordsMatchBigInteger() {
        for (int i = 0; i < 2000; i++) {
            BigInteger a = TowerOperands.integer(random, 64);
            BigInteger e = TowerOperands.integer(random, 64).abs();
            BigInteger m = TowerOperands.integer(random, 64);
            assertInt(withSignOf(m, a.modPow(e, m.abs())), Int.of(a).modPow(Int.of(e), Int.of(m)), a, e, m);
        }
    }

    @Test
    void refusesAModulusOfZero() {
        assertRefused(DomainException.class, "modulus", () -> Int.TWO.modPow(Int.TWO, Int.ZERO));
        assertRefused(DomainException.class, "modulus", () -> Int.ONE.modInverse(Int.ZERO));
    }

    @Test
    void theSquareRootStepsUpExactlyAtEachSquare() {
        for (BigInteger a : INTEGERS) {
            assertInt(a.abs().sqrt(), Int.of(a.abs()).isqrt(), a);
        }
        for (int bits = 1; bits < 3000; bits += 1 + bits / 130 * 40) {
            for (BigInteger root : new BigInteger[] {TowerOperands.positive(random, bits), TowerOperands.twoTo(bits)}) {
                assertInt(root, Int.of(root.pow(2)).isqrt(), root);
                assertInt(root.subtract(ONE), Int.of(root.pow(2).subtract(ONE)).isqrt(), root);
            }
        }
    }

    @Test
    void refusesTheSquareRootOfANegativeNumber() {
        assertRefused(DomainException.class, "negative", () -> Int.of(-1).isqrt());
        assertRefused(
                DomainException.class, "negative", () -> Int.of(-7).pow(10_001).isqrt());
    }

    private BigInteger pick() {
        return INTEGERS.get(random.nextInt(INTEGERS.size()));
    }

    private static BigInteger withSignOf(BigInteger modulus, BigInteger residue) {
        return modulus.signum() < 0 && residue.signum() != 0 ? residue.add(modulus) : residue;
    }
}
