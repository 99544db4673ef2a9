package org.numtower;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.numtower.Approximations.reconstruct;
import static org.numtower.ExactAssertions.assertFraction;
import static org.numtower.ExactAssertions.assertRefused;
import static org.numtower.ExactAssertions.describe;
import static org.numtower.TowerOperands.big;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ReconstructionTest {
    @Test
    void agreesWithASearchOfEveryDenominator() {
        for (int modulus = 1; modulus <= 130; modulus++) {
            for (int residue = -modulus; residue <= modulus + 1; residue++) {
                assertEquals(
                        search(residue, modulus),
                        reconstruct(Int.of(residue), Int.of(modulus)),
                        describe(residue, modulus));
            }
        }
    }

    @Test
    void recoversAFractionUnderTheSmallestModulusThatAllowsIt() {
        Random random = new Random(17);
        for (int bits = 3; bits < 8000; bits += 1 + bits / 8) {
            Ratio x = new Ratio(TowerOperands.integer(random, bits), TowerOperands.positive(random, bits));
            for (Ratio value : new Ratio[] {x, x.reciprocal()}) {
                BigInteger modulus = x.n().abs().max(x.d()).pow(2).shiftLeft(1).add(ONE);
                while (!modulus.gcd(value.d()).equals(ONE)) {
                    modulus = modulus.add(ONE);
                }
                BigInteger residue = value.n().multiply(value.d().modInverse(modulus));
                assertFraction(
                        value, reconstruct(Int.of(residue), Int.of(modulus)).orElseThrow(), value, modulus);
            }
        }
    }

    @Test
    void refusesAModulusThatIsNotPositive() {
        assertRefused(DomainException.class, "positive, not 0", () -> reconstruct(Int.ONE, Int.ZERO));
        assertRefused(DomainException.class, "positive, not -7", () -> reconstruct(Int.ONE, Int.of(-7)));
    }

    private static Optional<Fraction> search(int residue, int modulus) {
        int bound = (int) Math.sqrt((modulus - 1) / 2.0);
        for (int d = 1; d <= bound; d++) {
            int n = Math.floorMod(residue * d + bound, modulus) - bound;
            if (n <= bound && big(d).gcd(big(modulus)).equals(ONE)) {
                return Optional.of(Fraction.of(n, d));
            }
        }
        return Optional.empty();
    }
}
