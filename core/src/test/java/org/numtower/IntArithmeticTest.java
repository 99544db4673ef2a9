package org.numtower;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.numtower.ExactAssertions.assertInt;
import static org.numtower.ExactAssertions.assertRefused;
import static org.numtower.ExactAssertions.describe;
import static org.numtower.TowerOperands.INTEGERS;
import static org.numtower.TowerOperands.LONGS;
import static org.numtower.TowerOperands.big;
import static org.numtower.TowerOperands.forIntegerPairs;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class IntArithmeticTest {
    @Test
    void addsAndSubtractsAsBigIntegerDoes() {
        forIntegerPairs((a, b) -> {
            assertInt(a.add(b), Int.of(a).add(Int.of(b)), a, "+", b);
            assertInt(a.subtract(b), Int.of(a).subtract(Int.of(b)), a, "-", b);
        });
    }

    @Test
    void multipliesAsBigIntegerDoes() {
        forIntegerPairs((a, b) -> assertInt(a.multiply(b), Int.of(a).multiply(Int.of(b)), a, "*", b));
    }

    @Test
    void anOperandMayBeItsOwnPartner() {
        for (BigInteger a : INTEGERS) {
            Int value = Int.of(a);
            assertInt(a.shiftLeft(1), value.add(value), a);
            assertInt(BigInteger.ZERO, value.subtract(value), a);
            assertInt(a.pow(2), value.multiply(value), a);
            assertInt(a, value, "afterwards");
        }
    }

    @Test
    void divisionRoundsDownAndTheRemainderTakesTheDivisorsSign() {
        forIntegerPairs((a, b) -> {
            if (b.signum() != 0) {
                assertDivides(a, b);
                assertDivides(a.multiply(b), b);
                assertDivides(a.multiply(b).subtract(ONE), b);
            }
        });
    }

    @Test
    void everyLongOperandGivesWhatItsIntWould() {
        for (BigInteger a : INTEGERS) {
            Int value = Int.of(a);
            for (long b : LONGS) {
                assertInt(a.add(big(b)), value.add(b), a, "+", b);
                assertInt(a.subtract(big(b)), value.subtract(b), a, "-", b);
                assertInt(a.multiply(big(b)), value.multiply(b), a, "*", b);
                if (b != 0) {
                    assertInt(floorDivide(a, big(b)), value.floorDivide(b), a, "//", b);
                    assertInt(floorMod(a, big(b)), value.floorMod(b), a, "%", b);
                }
            }
        }
    }

    @Test
    void refusesDivisionByZero() {
        for (Int value : new Int[] {Int.ZERO, Int.TEN, Int.of(Long.MIN_VALUE)}) {
            assertRefused(DivisionByZeroException.class, "zero", () -> value.floorDivide(Int.ZERO));
            assertRefused(DivisionByZeroException.class, "zero", () -> value.floorDivide(0));
            assertRefused(DivisionByZeroException.class, "zero", () -> value.floorMod(Int.ZERO));
            assertRefused(DivisionByZeroException.class, "zero", () -> value.floorMod(0));
            assertRefused(DivisionByZeroException.class, "zero", () -> value.divMod(Int.ZERO));
            assertRefused(DivisionByZeroException.class, "zero", () -> value.divide(Int.ZERO));
        }
    }

    @Test
    void signOperationsMatchBigInteger() {
        for (BigInteger a : INTEGERS) {
            assertInt(a.negate(), Int.of(a).negate(), a);
            assertInt(a.abs(), Int.of(a).abs(), a);
            assertEquals(a.signum() == 0, Int.of(a).isZero(), describe(a));
        }
    }

    @Test
    void powersMatchBigInteger() {
        for (BigInteger a : INTEGERS) {
            for (int exponent : new int[] {0, 1, 2, 3, 4, 5, 18, 19, 31, 32, 39, 40, 62, 63, 64}) {
                assertInt(a.pow(exponent), Int.of(a).pow(exponent), a, "**", exponent);
            }
        }
    }

    @Test
    void refusesANegativeExponentWhoseResultIsNoInteger() {
        assertRefused(DomainException.class, "negative", () -> Int.TWO.pow(-1));
        assertRefused(DomainException.class, "negative", () -> Int.TWO.pow(Integer.MIN_VALUE));
    }

    @Test
    void orderAndEqualityMatchBigInteger() {
        forIntegerPairs((a, b) -> {
            assertEquals(a.compareTo(b), Integer.signum(Int.of(a).compareTo(Int.of(b))), describe(a, b));
            assertEquals(a.compareTo(b), Integer.signum(Int.of(a).compareTo((Real) Int.of(b))), describe(a, b));
            assertEquals(a.equals(b), Int.of(a).equals(Int.of(b)), describe(a, b));
        });
    }

    private static void assertDivides(BigInteger a, BigInteger b) {
        BigInteger quotient = floorDivide(a, b);
        BigInteger remainder = floorMod(a, b);
        DivMod<Int, Int> both = Int.of(a).divMod(Int.of(b));
        assertInt(quotient, Int.of(a).floorDivide(Int.of(b)), a, "//", b);
        assertInt(remainder, Int.of(a).floorMod(Int.of(b)), a, "%", b);
        assertInt(quotient, both.quotient(), "divmod", a, b);
        assertInt(remainder, both.remainder(), "divmod", a, b);
    }

    private static BigInteger floorMod(BigInteger a, BigInteger b) {
        return b.signum() > 0 ? a.mod(b) : a.negate().mod(b.negate()).negate();
    }

    private static BigInteger floorDivide(BigInteger a, BigInteger b) {
        return a.subtract(floorMod(a, b)).divide(b);
    }
}
