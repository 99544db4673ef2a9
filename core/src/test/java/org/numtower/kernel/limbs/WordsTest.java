package org.numtower.kernel.limbs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.numtower.kernel.NaturalOperands.allOnes;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.numtower.kernel.NaturalOperands;

class WordsTest {
    private final NaturalOperands operands = new NaturalOperands(1);

    private long word() {
        return operands.below(20) == 0
                ? 0
                : operands.ofBits(operands.below(2) == 0 ? 63 : 1 + operands.below(63))
                        .longValue();
    }

    private static BigInteger unsigned(long word) {
        return BigInteger.valueOf(word).and(allOnes(64));
    }

    @Test
    void gcdsAgreeOnBothSidesOfTheTable() {
        for (long a = 0; a < 2 * Words.TABLED_LIMIT + 4; a++) {
            for (long b = 0; b < 2 * Words.TABLED_LIMIT + 4; b++) {
                long expected = BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).longValue();
                assertEquals(expected, Words.gcd(a, b), a + " and " + b);
            }
        }
    }

    @Test
    void gcdAgreesWithBigInteger() {
        for (int i = 0; i < 20_000; i++) {
            long factor = 1 + operands.below(1000);
            long a = word() / factor * factor;
            long b = word() / factor * factor;
            assertEquals(unsigned(a).gcd(unsigned(b)).longValue(), Words.gcd(a, b), a + ", " + b);
        }
    }

    @Test
    void gcdTakesEveryPairOfTinyWords() {
        for (long a = 0; a < 140; a++) {
            for (long b = 0; b < 140; b++) {
                assertEquals(unsigned(a).gcd(unsigned(b)).longValue(), Words.gcd(a, b), a + ", " + b);
            }
        }
    }

    @Test
    void wideDivisionIsExactAtBothEndsOfEachQuotient() {
        for (int i = 0; i < 20_000; i++) {
            long divisor = Math.max(1, word());
            long quotient = word() << operands.below(2) | operands.below(2);
            for (long rest : new long[] {0, divisor - 1, word() % divisor}) {
                BigInteger value =
                        unsigned(quotient).multiply(unsigned(divisor)).add(unsigned(rest));
                long high = value.shiftRight(64).longValue();
                assertEquals(quotient, Words.divide(high, value.longValue(), divisor), () -> value + " / " + divisor);
                assertEquals(rest, Words.remainder(high, value.longValue(), divisor), () -> value + " % " + divisor);
            }
        }
    }

    @Test
    void wideRemainderTakesAnyHighWord() {
        for (int i = 0; i < 10_000; i++) {
            long a = word();
            long b = word();
            long modulus = Math.max(1, operands.below(2) == 0 ? word() : Math.multiplyHigh(a, b));
            long expected =
                    unsigned(a).multiply(unsigned(b)).mod(unsigned(modulus)).longValue();
            assertEquals(expected, Words.multiplyMod(a, b, modulus), a + " * " + b + " % " + modulus);
        }
    }

    @Test
    void productsCompareExactlyWithAnySigns() {
        for (int i = 0; i < 10_000; i++) {
            long a = word() * (1 - 2 * operands.below(2));
            long b = word();
            long c = operands.below(2) == 0 ? -word() : a;
            long d = operands.below(2) == 0 ? word() : b ^ operands.below(2);
            int expected = BigInteger.valueOf(a)
                    .multiply(unsigned(b))
                    .compareTo(BigInteger.valueOf(c).multiply(unsigned(d)));
            assertEquals(expected, Words.compareProducts(a, b, c, d), a + " * " + b + ", " + c + " * " + d);
        }
    }

    @Test
    void carriesNegationsAndInversesAgreeWithBigInteger() {
        for (int i = 0; i < 5_000; i++) {
            long a = word() << operands.below(2);
            long b = word() << operands.below(2);
            String message = a + ", " + b;
            assertEquals(unsigned(a).add(unsigned(b)).shiftRight(64).longValue(), Words.carry(a, b), message);
            BigInteger wide = BigInteger.valueOf(a).shiftLeft(64).add(unsigned(b));
            assertEquals(wide.negate().shiftRight(64).longValue(), Words.negatedHigh(a, b), message);
            assertEquals(1, Words.inverse(a | 1) * (a | 1), message);
        }
    }
}
