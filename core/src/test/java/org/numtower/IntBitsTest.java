package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.numtower.ExactAssertions.assertInt;
import static org.numtower.ExactAssertions.assertRefused;
import static org.numtower.ExactAssertions.describe;
import static org.numtower.TowerOperands.INTEGERS;
import static org.numtower.TowerOperands.forIntegerPairs;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class IntBitsTest {
    private static final int[] PLACES = {0, 1, 2, 30, 31, 32, 33, 59, 60, 61, 62, 63, 64, 65, 119, 120, 121, 128, 700};

    @Test
    void logicalOperationsUseTwosComplement() {
        forIntegerPairs((a, b) -> {
            assertInt(a.and(b), Int.of(a).and(Int.of(b)), a, "&", b);
            assertInt(a.or(b), Int.of(a).or(Int.of(b)), a, "|", b);
            assertInt(a.xor(b), Int.of(a).xor(Int.of(b)), a, "^", b);
        });
        INTEGERS.forEach(a -> assertInt(a.not(), Int.of(a).not(), "~", a));
    }

    @Test
    void shiftsMultiplyAndFloorDivideByPowersOfTwo() {
        for (BigInteger a : INTEGERS) {
            for (int count : PLACES) {
                assertInt(a.shiftLeft(count), Int.of(a).shiftLeft(count), a, "<<", count);
                assertInt(a.shiftLeft(count), Int.of(a).shiftLeft(Int.of(count)), a, "<<", count);
                assertInt(a.shiftRight(count), Int.of(a).shiftRight(count), a, ">>", count);
                assertInt(a.shiftRight(count), Int.of(a).shiftRight(Int.of(count)), a, ">>", count);
            }
        }
    }

    @Test
    void aHugeShiftIsCheapWhereTheResultIsShort() {
        for (BigInteger a : INTEGERS) {
            BigInteger sign = TowerOperands.big(a.signum() < 0 ? -1 : 0);
            assertInt(sign, Int.of(a).shiftRight(1L << 32), a);
            assertInt(sign, Int.of(a).shiftRight(Long.MAX_VALUE), a);
            assertInt(sign, Int.of(a).shiftRight(Int.ONE.shiftLeft(64)), a);
        }
        assertEquals(Int.ZERO, Int.ZERO.shiftLeft(Long.MAX_VALUE));
        assertEquals(Int.ZERO, Int.ZERO.shiftLeft(Int.ONE.shiftLeft(64)));
    }

    @Test
    void refusesNegativeShiftCountsAndBitIndexes() {
        for (Int value : new Int[] {Int.ZERO, Int.TEN, Int.TEN.pow(30)}) {
            for (long count : new long[] {-1, Long.MIN_VALUE}) {
                assertRefused(DomainException.class, "negative", () -> value.shiftLeft(count));
                assertRefused(DomainException.class, "negative", () -> value.shiftRight(count));
                assertRefused(DomainException.class, "negative", () -> value.shiftLeft(Int.of(count)));
                assertRefused(DomainException.class, "negative", () -> value.shiftRight(Int.of(count)));
            }
            assertRefused(DomainException.class, "negative", () -> value.testBit(-1));
        }
    }

    @Test
    void singleBitsAreThoseOfTwosComplement() {
        for (BigInteger a : INTEGERS) {
            for (int index : PLACES) {
                assertEquals(a.testBit(index), Int.of(a).testBit(index), describe(a, index));
            }
            assertEquals(a.signum() < 0, Int.of(a).testBit(Integer.MAX_VALUE), describe(a));
        }
    }

    @Test
    void lengthAndCountDescribeTheMagnitude() {
        for (BigInteger a : INTEGERS) {
            assertEquals(a.abs().bitLength(), Int.of(a).bitLength(), describe(a));
            assertEquals(a.abs().bitCount(), Int.of(a).bitCount(), describe(a));
        }
    }
}
