package org.numtower;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.ExactAssertions.assertInt;
import static org.numtower.ExactAssertions.assertRefused;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The methods that Python's {@code int} lacks and {@code BigInteger} has, held against it. */
class IntLikeBigIntegerTest {
    @Test
    void divisionTowardZeroAndOtherPairs() {
        TowerOperands.forIntegerPairs((a, b) -> {
            Int x = Int.of(a);
            Int y = Int.of(b);
            assertInt(a.min(b), x.min(y), a, b);
            assertInt(a.max(b), x.max(y), a, b);
            assertInt(a.andNot(b), x.andNot(y), a, b);
            if (b.signum() != 0) {
                assertInt(a.divide(b), x.divideTowardZero(y), a, b);
                assertInt(a.remainder(b), x.remainder(y), a, b);
                assertInt(a.remainder(b), x.divideAndRemainder(y).remainder(), a, b);
            }
        });
        assertRefused(DivisionByZeroException.class, "zero", () -> Int.TEN.divideTowardZero(0));
        assertRefused(DivisionByZeroException.class, "zero", () -> Int.of(-1).remainder(0));
    }

    @Test
    void longOverloadsGiveTheSameValues() {
        for (BigInteger a : TowerOperands.INTEGERS) {
            for (long word : List.of(Long.MIN_VALUE, -7L, 255L, Long.MAX_VALUE)) {
                BigInteger b = BigInteger.valueOf(word);
                assertInt(a.divide(b), Int.of(a).divideTowardZero(word), a, b);
                assertInt(a.remainder(b), Int.of(a).remainder(word), a, b);
                assertInt(a.gcd(b), Int.of(a).gcd(word), a, b);
                assertInt(a.and(b), Int.of(a).and(word), a, b);
                assertEquals(Int.of(a).divMod(Int.of(b)), Int.of(a).divMod(word));
            }
        }
        assertEquals(Int.of(2_598_960), Int.binomial(52, 5));
        assertEquals(Int.of(2652), Int.permutations(52, 2));
    }

    @Test
    void singleBitsAndBytes() {
        for (BigInteger seed : TowerOperands.INTEGERS) {
            for (int shift : new int[] {0, 1, 2, 60, 131}) {
                BigInteger a = seed.shiftLeft(shift);
                // These are made in two ways, since a shift knows its trailing zeros without counting them.
                for (Int x : List.of(Int.of(a), Int.of(seed).shiftLeft(shift))) {
                    assertInt(a, x, a);
                    assertEquals(a.longValue(), x.longValue(), a::toString);
                    assertEquals(a.getLowestSetBit(), x.lowestSetBit(), a::toString);
                    assertArrayEquals(a.toByteArray(), x.toByteArray(), a::toString);
                    assertInt(a, Int.fromByteArray(a.toByteArray()), a);
                    for (int index : new int[] {0, 59, 60, 62, 63, 64, 130, 131, 132, 400}) {
                        assertInt(a.setBit(index), x.setBit(index), a, index);
                        assertInt(a.clearBit(index), x.clearBit(index), a, index);
                        assertInt(a.flipBit(index), x.flipBit(index), a, index);
                    }
                }
            }
        }
        assertEquals(Int.of(-1), Int.fromByteArray(new byte[] {-1, -1, -1}));
        assertEquals(Int.of(-5), Int.of(-5).setBit(Integer.MAX_VALUE));
        assertRefused(DomainException.class, "one byte", () -> Int.fromByteArray(new byte[0]));
        assertRefused(DomainException.class, "negative", () -> Int.ONE.setBit(-1));
        assertRefused(LimitException.class, "limit", () -> Int.ONE.setBit(Integer.MAX_VALUE));
    }

    @Test
    void bytesShiftsDifferencesAndDoublesAgreeAtEveryLength() {
        Random random = new Random(22);
        for (int bits = 1; bits < 2100; bits += bits < 400 || bits > 1850 ? 1 : 7) {
            BigInteger power = BigInteger.ONE.shiftLeft(bits);
            BigInteger tie = power.add(BigInteger.valueOf(random.nextInt(8)).shiftLeft(bits - 53));
            BigInteger any = new BigInteger(bits, random);
            for (BigInteger size : List.of(power, power.subtract(BigInteger.ONE), tie, tie.setBit(0), any)) {
                for (BigInteger a : List.of(size, size.negate())) {
                    Int x = Int.of(a);
                    assertArrayEquals(a.toByteArray(), x.toByteArray(), a::toString);
                    assertEquals(a.doubleValue(), x.doubleValue(), a::toString);
                    for (int count : new int[] {0, 1, 59, 60, 63, 64, random.nextInt(3000)}) {
                        assertEquals(a.shiftLeft(count), x.shiftLeft(count).toBigInteger(), a + " << " + count);
                    }
                    BigInteger near = a.add(new BigInteger(random.nextInt(bits + 1), random));
                    assertInt(a.subtract(near), x.subtract(Int.of(near)), a, near);
                    assertInt(a.xor(near), x.xor(Int.of(near)), a, near);
                }
            }
        }
    }

    @Test
    void everyBitOfANegativePowerOfTwoIsReadWithoutCountingItsZeros() {
        int k = 4_000_000;
        Int x = Int.TWO.pow(k).negate();
        for (int index = 0; index < k + 70; index++) {
            assertEquals(index >= k, x.testBit(index));
        }
    }

    @Test
    void rootsRoundTowardZero() {
        for (BigInteger a : TowerOperands.INTEGERS) {
            for (int n : new int[] {1, 2, 3, 7, 61, 1001}) {
                if (a.signum() >= 0 || n % 2 == 1) {
                    BigInteger root = Int.of(a).root(n).toBigInteger();
                    assertEquals(a.signum(), root.signum());
                    assertTrue(
                            root.abs().pow(n).compareTo(a.abs()) <= 0
                                    && root.abs().add(ONE).pow(n).compareTo(a.abs()) > 0,
                            a + " at " + n);
                }
            }
        }
        assertRefused(DomainException.class, "even", () -> Int.of(-4).root(2));
        assertRefused(DomainException.class, "degree", () -> Int.TEN.root(0));
    }

    @Test
    void randomValuesFillTheirRangeEvenly() {
        Random random = new Random(3);
        for (Int unit : List.of(Int.ONE, Int.TWO.pow(57), Int.TWO.pow(60), Int.TEN.pow(40))) {
            int[] counts = new int[5];
            for (int i = 0; i < 5000; i++) {
                counts[Int.random(unit.multiply(5), random).floorDivide(unit).intValueExact()]++;
            }
            for (int count : counts) {
                assertEquals(1000, count, 120, unit::toString);
            }
        }
        assertEquals(Int.ZERO, Int.random(Int.ONE, random));
        assertRefused(DomainException.class, "positive", () -> Int.random(Int.ZERO, random));
    }

    @Test
    void primesAgreeOnBothSidesOfEveryEdge() {
        Random random = new Random(4);
        for (int bits : new int[] {9, 18, 32, 60, 62, 63, 64, 120, 121, 300}) {
            for (BigInteger start : List.of(TowerOperands.twoTo(bits), new BigInteger(bits, random))) {
                for (int offset = -100; offset < 100; offset++) {
                    BigInteger a = start.add(TowerOperands.big(offset)).abs();
                    assertEquals(a.isProbablePrime(60), Int.of(a).isProbablePrime(), a::toString);
                    if (offset % 25 == 0) {
                        assertInt(a.nextProbablePrime(), Int.of(a).nextProbablePrime(), a);
                    }
                }
            }
        }
    }

    @Test
    void theNextPrimeIsFoundPastAGapWiderThanTheSieve() {
        Int prime = Int.parse("18361375334787046697");
        assertInt(prime.toBigInteger().nextProbablePrime(), prime.nextProbablePrime());
        assertEquals(prime.add(1550), prime.nextProbablePrime());
    }

    @Test
    void negativesAreNotPrimeAndHugeValuesAreRefusedUnlessTheAnswerIsCheap() {
        assertEquals(false, Int.of(-7).isProbablePrime());
        assertEquals(Int.TWO, Int.TEN.pow(9000).negate().nextProbablePrime());
        assertEquals(false, Int.TEN.pow(100_000).add(5).isProbablePrime());
        assertRefused(
                LimitException.class, "200,000", () -> Int.of(1009).pow(21_000).isProbablePrime());
        assertRefused(LimitException.class, "20,000", () -> Int.TWO.pow(20_000).nextProbablePrime());
    }
}
