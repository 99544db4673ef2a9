package org.numtower.kernel.powers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.numtower.kernel.NaturalOperands.around;
import static org.numtower.kernel.NaturalOperands.assertNatural;
import static org.numtower.kernel.NaturalOperands.edges;
import static org.numtower.kernel.NaturalOperands.natural;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.numtower.kernel.NaturalOperands;

class PowersTest {
    private final NaturalOperands operands = new NaturalOperands(12);

    private static void checkModPow(BigInteger base, BigInteger exponent, BigInteger modulus) {
        BigInteger residue = base.mod(modulus);
        long[] power = Powers.modPow(natural(residue), natural(exponent), natural(modulus));
        assertNatural(residue.modPow(exponent, modulus), power, residue, exponent, modulus);
    }

    private static void checkRoots(BigInteger root) {
        BigInteger square = root.pow(2);
        assertNatural(root, SquareRoot.floor(natural(square)), square);
        assertNatural(root, SquareRoot.floor(natural(square.add(root))), square);
        assertNatural(root, SquareRoot.floor(natural(square.add(root.shiftLeft(1)))), square);
    }

    @Test
    void powersAgreeWithBigInteger() {
        for (BigInteger base : edges()) {
            for (int exponent : new int[] {0, 1, 2, 3, 4, 5, 10, 31, 32}) {
                assertNatural(
                        base.pow(exponent), Powers.pow(natural(base), exponent), base, BigInteger.valueOf(exponent));
            }
        }
    }

    @Test
    void modularPowersAgreeWithBigIntegerAtTheEdges() {
        for (BigInteger modulus :
                edges().stream().filter(m -> m.bitLength() > 1).toList()) {
            for (BigInteger base : edges()) {
                checkModPow(base, BigInteger.valueOf(operands.below(4)), modulus);
                checkModPow(
                        base, operands.ofBits(Powers.MONTGOMERY_MIN_EXPONENT_BITS - 1 + operands.below(3)), modulus);
            }
        }
    }

    @Test
    void modularPowersStraddleTheMontgomeryThreshold() {
        for (int n : around(Powers.MONTGOMERY_THRESHOLD)) {
            checkModPow(operands.ofLimbs(n), operands.ofBits(20), operands.ofLimbs(n));
        }
    }

    @Test
    void windowsOfEveryWidthGiveTheSamePower() {
        for (int bits = 1; bits < 700; bits += 1 + bits / 10) {
            BigInteger modulus = operands.ofLimbs(3);
            BigInteger base = operands.ofLimbs(2);
            BigInteger exponent = operands.ofBits(bits);
            long[] power = Powers.modPowByWindows(natural(base), natural(exponent), natural(modulus));
            assertNatural(base.modPow(exponent, modulus), power, base, exponent, modulus);
        }
    }

    @Test
    void squareRootsChangeExactlyAtSquares() {
        edges().forEach(PowersTest::checkRoots);
        for (int bits = 1; bits < 400; bits++) {
            for (int i = 0; i < 5; i++) {
                checkRoots(operands.ofBits(bits));
            }
        }
        checkRoots(operands.uniform(100_000));
        assertEquals(3037000499L, SquareRoot.floor(Long.MAX_VALUE));
    }
}
