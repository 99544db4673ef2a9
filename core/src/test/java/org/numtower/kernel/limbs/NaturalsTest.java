package org.numtower.kernel.limbs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.numtower.kernel.NaturalOperands.allOnes;
import static org.numtower.kernel.NaturalOperands.assertNatural;
import static org.numtower.kernel.NaturalOperands.describe;
import static org.numtower.kernel.NaturalOperands.edges;
import static org.numtower.kernel.NaturalOperands.natural;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.numtower.kernel.NaturalOperands;

class NaturalsTest {
    private static final int[] COUNTS = {0, 1, 3, 4, 57, 58, 59, 60, 61, 63, 64, 119, 120, 121, 180, 241, 242, 600};

    private static List<BigInteger> samples() {
        NaturalOperands operands = new NaturalOperands(2);
        List<BigInteger> samples = edges();
        for (int i = 0; i < 40; i++) {
            samples.add(operands.ofLimbs(1 + i % 9));
        }
        return samples;
    }

    @Test
    void conversionsKeepTheValue() {
        for (BigInteger a : samples()) {
            assertNatural(a, Naturals.fromBigInteger(a.negate()), a);
            assertEquals(a, Naturals.toBigInteger(natural(a)));
            assertEquals(a.longValue(), Naturals.lowWord(natural(a)), describe(a));
            assertNatural(a.and(allOnes(64)), Naturals.of(a.longValue()), a);
            assertNatural(a.and(allOnes(128)), Naturals.of(a.shiftRight(64).longValue(), a.longValue()), a);
        }
    }

    @Test
    void conversionsKeepTheValueAtEveryLength() {
        NaturalOperands operands = new NaturalOperands(3);
        for (int bits = 1; bits < 1000; bits++) {
            BigInteger a = operands.uniform(bits);
            assertNatural(a, Naturals.fromBigInteger(a), a);
            assertEquals(a, Naturals.toBigInteger(natural(a)));
        }
    }

    @Test
    void bitQueriesAgreeWithBigInteger() {
        for (BigInteger a : samples()) {
            long[] x = natural(a);
            assertEquals(a.bitLength(), Naturals.bitLength(x), describe(a));
            assertEquals((a.bitLength() + 59) / 60 * 60, Naturals.capacity(x), describe(a));
            assertEquals(a.bitCount(), Naturals.bitCount(x), describe(a));
            assertEquals(a.bitLength() < 64, Naturals.fitsWord(x), describe(a));
            if (a.signum() != 0) {
                assertEquals(a.getLowestSetBit(), Naturals.trailingZeros(x), describe(a));
            }
            for (int count : COUNTS) {
                String message = describe(a) + " at " + count;
                assertEquals(a.testBit(count), Naturals.testBit(x, count), message);
                assertEquals(a.shiftRight(count).longValue() & Long.MAX_VALUE, Naturals.bitsAt(x, count), message);
                assertEquals(a.shiftLeft(count).longValue() & Long.MAX_VALUE, Naturals.bitsAt(x, -count), message);
            }
            assertEquals(0, Naturals.bitsAt(x, Long.MAX_VALUE));
        }
    }

    @Test
    void shiftsAndMasksAgreeWithBigInteger() {
        for (BigInteger a : samples()) {
            for (int count : COUNTS) {
                BigInteger shown = BigInteger.valueOf(count);
                assertNatural(a.shiftLeft(count), Naturals.shiftLeft(natural(a), count), a, shown);
                assertNatural(a.shiftRight(count), Naturals.shiftRight(natural(a), count), a, shown);
                assertNatural(a.and(allOnes(count)), Naturals.lowBits(natural(a), count), a, shown);
                assertNatural(a.shiftLeft(count).add(a), Naturals.join(natural(a), count, natural(a)), a, shown);
            }
        }
    }

    @Test
    void sumsDifferencesAndOrderAgreeWithBigInteger() {
        List<BigInteger> samples = samples();
        for (BigInteger a : samples) {
            for (BigInteger b : samples) {
                assertEquals(a.compareTo(b), Naturals.compare(natural(a), natural(b)), () -> describe(a, b));
                assertNatural(a.add(b), Naturals.add(natural(a), natural(b)), a, b);
                assertNatural(a, Naturals.subtract(natural(a.add(b)), natural(b)), a, b);
            }
        }
    }

    @Test
    void addingAtAnOffsetCarriesPastTheAddend() {
        long[] total = {5, Limbs.MASK, Limbs.MASK, Limbs.MASK, 0};
        Limbs.addInto(total, 1, Naturals.of(2));
        assertArrayEquals(new long[] {5, 1, 0, 0, 1}, total);
    }

    @Test
    void aCarryStopsAtTheEndOfItsRange() {
        long[] limbs = {Limbs.MASK, Limbs.MASK, 7};
        assertEquals(1, Limbs.propagate(limbs, 0, 2, 1));
        assertArrayEquals(new long[] {0, 0, 7}, limbs);
        assertEquals(-1, Limbs.propagate(limbs, 0, 2, -1));
        assertArrayEquals(new long[] {Limbs.MASK, Limbs.MASK, 7}, limbs);
    }

    @Test
    void bitOperationsSeeTheTwosComplement() {
        List<BigInteger> samples = samples();
        samples.addAll(samples.stream().map(BigInteger::negate).toList());
        for (BigInteger a : samples) {
            for (BigInteger b : samples) {
                Function<Bitwise, long[]> apply =
                        operation -> operation.magnitude(a.signum(), natural(a.abs()), b.signum(), natural(b.abs()));
                assertNatural(a.and(b).abs(), apply.apply(Bitwise.AND), a, b);
                assertNatural(a.or(b).abs(), apply.apply(Bitwise.OR), a, b);
                assertNatural(a.xor(b).abs(), apply.apply(Bitwise.XOR), a, b);
            }
        }
    }
}
