package org.numtower.kernel.powers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.numtower.kernel.NaturalOperands.allOnes;
import static org.numtower.kernel.NaturalOperands.around;
import static org.numtower.kernel.NaturalOperands.assertNatural;
import static org.numtower.kernel.NaturalOperands.edges;
import static org.numtower.kernel.NaturalOperands.natural;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.numtower.kernel.NaturalOperands;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.vector.Digits;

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
                        base,
                        operands.ofBits(ModularExponentiation.MONTGOMERY_MIN_EXPONENT_BITS - 1 + operands.below(3)),
                        modulus);
            }
        }
    }

    @Test
    void shortOddModuliOfEveryLengthGiveTheRightPower() {
        for (int bits = 2; bits <= UnrolledMontgomery.MAX_BITS + 3; bits++) {
            for (BigInteger modulus :
                    List.of(operands.ofBits(bits).setBit(0), allOnes(bits), BigInteger.ONE.setBit(bits - 1))) {
                for (int exponentBits : new int[] {1, 2, 59, 60, 61, 130}) {
                    checkModPow(operands.uniform(bits), operands.ofBits(exponentBits), modulus);
                    checkModPow(modulus.subtract(BigInteger.ONE), allOnes(exponentBits), modulus);
                }
            }
            BigInteger root = operands.ofBits(bits / 2 + 1).setBit(0);
            checkModPow(root, operands.ofBits(5), root.pow(2));
        }
    }

    @Test
    void modularPowersStraddleEachThreshold() {
        for (int n :
                around(ModularExponentiation.VECTOR_THRESHOLD.get(), ModularExponentiation.DIVISION_THRESHOLD.get())) {
            checkModPow(
                    operands.ofLimbs(n),
                    operands.ofBits(20),
                    operands.ofLimbs(n).setBit(0));
            checkModPow(
                    operands.ofLimbs(n),
                    operands.ofBits(20),
                    operands.ofLimbs(n).clearBit(0));
        }
    }

    @Test
    void oddModuliOfEveryWidthOfTopDigitGiveTheRightPower() {
        for (int extra = 0; extra < 850; extra += extra < 110 ? 1 : 13) {
            int bits = ModularExponentiation.VECTOR_THRESHOLD.get() * Limbs.BITS + extra;
            for (BigInteger modulus :
                    List.of(operands.ofBits(bits).setBit(0), allOnes(bits), BigInteger.ONE.setBit(bits))) {
                checkModPow(operands.ofBits(bits), operands.ofBits(17), modulus);
                checkModPow(modulus.subtract(BigInteger.ONE), operands.ofBits(17), modulus);
            }
        }
        BigInteger root =
                operands.ofLimbs(ModularExponentiation.VECTOR_THRESHOLD.get()).setBit(0);
        checkModPow(root, operands.ofBits(30), root.pow(2));
    }

    @Test
    void digitsThatRoundEitherWayGiveTheRightPower() {
        int least = Digits.count(ModularExponentiation.VECTOR_THRESHOLD.get());
        for (int digits = least; digits < least + 18; digits++) {
            // Every digit is half the base, or one less.
            BigInteger halves =
                    allOnes(digits * Digits.BITS).divide(allOnes(Digits.BITS)).shiftLeft(Digits.BITS - 1);
            for (BigInteger value : List.of(halves, halves.subtract(halves.shiftRight(Digits.BITS - 1)))) {
                checkModPow(value, operands.ofBits(40), value.setBit(0).setBit(digits * Digits.BITS));
                checkModPow(value, operands.ofBits(40), allOnes((digits + 1) * Digits.BITS - 2));
            }
        }
    }

    @Test
    void windowsOfEveryWidthGiveTheSamePower() {
        for (int bits = 1; bits < 700; bits += 1 + bits / 10) {
            BigInteger modulus = operands.ofLimbs(3);
            BigInteger base = operands.ofLimbs(2);
            BigInteger exponent = operands.ofBits(bits);
            long[] power = ModularExponentiation.byDivision(natural(base), natural(exponent), natural(modulus));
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
