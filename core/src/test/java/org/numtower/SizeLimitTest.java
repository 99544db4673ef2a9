package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.numtower.ExactAssertions.assertOverLimit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Tests the limit of 2^31 - 1 bits. Work that was started before a refusal would exhaust the tests' heap. */
class SizeLimitTest {
    private static final int MAX_BITS = Integer.MAX_VALUE;

    @Test
    void refusesAShiftOneBitBeyondTheLimit() {
        assertOverLimit(() -> Int.ONE.shiftLeft(MAX_BITS));
        assertOverLimit(() -> Int.of(-2).shiftLeft(MAX_BITS - 1));
        assertOverLimit(() -> Int.of(Long.MIN_VALUE).shiftLeft(MAX_BITS - 63));
    }

    @Test
    void refusesShiftCountsThatWouldWrapAround() {
        assertOverLimit(() -> Int.ONE.shiftLeft(1L << 32));
        assertOverLimit(() -> Int.TEN.shiftLeft(Long.MAX_VALUE));
        assertOverLimit(() -> Int.ONE.shiftLeft(Int.ONE.shiftLeft(64)));
    }

    @Test
    void refusesPowersBeyondTheLimit() {
        assertOverLimit(() -> Int.TWO.pow(MAX_BITS));
        assertOverLimit(() -> Int.of(-3).pow(1_354_920_000));
        assertOverLimit(() -> Int.TEN.pow(646_460_000));
        assertOverLimit(() -> Int.TEN.pow(1000).pow(646_460));
    }

    @Test
    void refusesAFractionsPowerIfEitherTermIsBeyondTheLimit() {
        // The shorter term alone would be allowed, and must not be computed first.
        assertOverLimit(() -> Fraction.of(3, 1000).pow(1_000_000_000));
        assertOverLimit(() -> Fraction.of(1000, 3).pow(1_000_000_000));
        assertOverLimit(() -> Fraction.of(1000, 3).pow(-1_000_000_000));
        assertOverLimit(() -> Fraction.of(1, 2).pow(Integer.MIN_VALUE));
    }

    @Test
    void powersOfZeroAndUnitsAreCheap() {
        assertEquals(Int.ZERO, Int.ZERO.pow(Integer.MAX_VALUE));
        assertEquals(Int.ONE, Int.ONE.pow(Integer.MAX_VALUE));
        assertEquals(Int.of(-1), Int.of(-1).pow(Integer.MAX_VALUE));
        assertEquals(Int.ONE, Int.of(-1).pow(Integer.MAX_VALUE - 1));
        assertEquals(Fraction.ONE, Fraction.of(-1).pow(Integer.MIN_VALUE));
        assertEquals(Fraction.of(-1), Fraction.of(-1).pow(Integer.MIN_VALUE + 1));
    }

    @Test
    void refusesToExpandAHugeDecimalScale() {
        assertOverLimit(() -> Fraction.from(BigDecimal.valueOf(1, 1_000_001)));
        assertOverLimit(() -> Fraction.from(BigDecimal.valueOf(1, -1_000_001)));
    }

    @Test
    @Tag("slow")
    void holdsAValueOfExactlyTheLimitAndNothingLonger() {
        Int longest = Int.ONE.shiftLeft(MAX_BITS - 1);
        assertEquals(MAX_BITS, longest.bitLength());
        assertEquals(longest, longest.multiply(Int.ONE));
        assertEquals(longest, Int.TWO.pow(MAX_BITS - 1));
        assertOverLimit(() -> longest.add(longest));
        assertOverLimit(() -> longest.multiply(2));
        assertOverLimit(() -> longest.multiply(longest));
        assertOverLimit(() -> Fraction.of(longest).multiply(Fraction.of(longest)));
    }

    @Test
    @Tag("slow")
    void aShortAnswerIsGivenForTermsAtTheLimit() {
        Int x = Int.ONE.shiftLeft(MAX_BITS - 1).add(2);
        Fraction almostOne = Fraction.ofCoprime(x.subtract(1), x);
        assertEquals(Int.ZERO, almostOne.floor());
        assertEquals(Int.of(6), almostOne.floorDivide(Fraction.of(1, 7)));
        assertEquals(Int.of(-1), almostOne.negate().round());
        assertEquals(Fraction.ONE, almostOne.round(2));
        assertEquals(Fraction.of(10), almostOne.round(-1, RoundingMode.UP));
        assertEquals(Fraction.of(4, 7), almostOne.roundToMultiple(Fraction.of(4, 7), RoundingMode.FLOOR));
        assertEquals(Fraction.ONE, almostOne.limitDenominator(1000));
    }
}
