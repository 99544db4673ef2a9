package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.numtower.kernel.radix.PowersOfTen;
import org.numtower.testing.Reprs;

class HashingTest {
    private static final int COUNT = 2000;
    private static final BigInteger MODULUS = BigInteger.TWO.pow(61).subtract(BigInteger.ONE);

    @Test
    void theModulusIsAPrimeWithAHalfAndAFifthThatAreEasyToFind() {
        assertTrue(BigInteger.valueOf(HashResidues.PRIME).isProbablePrime(50));
        assertEquals(0, (HashResidues.PRIME + 1) % 10);
        assertTrue(BigInteger.valueOf(HashResidues.PRIME / 2).isProbablePrime(50));
        assertTrue((1L << 60) % HashResidues.PRIME < 1 << 25);
    }

    @Test
    void integersHashToTheirResiduesAtEveryLength() {
        Random random = new Random(6);
        BigInteger prime = BigInteger.valueOf(HashResidues.PRIME);
        BigInteger half = prime.shiftRight(1);
        for (int bits = 0; bits < 8000; bits += bits < 200 ? 1 : 20) {
            BigInteger multiple = new BigInteger(bits, random).multiply(prime);
            BigInteger ones = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
            for (BigInteger size : List.of(ones, multiple, multiple.add(half), multiple.subtract(half))) {
                for (BigInteger n : List.of(size, size.negate())) {
                    assertEquals(
                            n.add(half).mod(prime).subtract(half).intValueExact(),
                            Int.of(n).hashCode(),
                            n::toString);
                }
            }
        }
    }

    @Test
    void aDoubleOfAnyExponentHashesAsItsFractionAndItsDecimal() {
        Random random = new Random(7);
        for (int exponent = -1075; exponent <= 1023; exponent++) {
            double value = Math.scalb(random.nextBoolean() ? 1 + random.nextDouble() : -1, exponent);
            assertEquals(Fraction.from(value).hashCode(), Float64.of(value).hashCode(), "" + value);
            assertEquals(Decimal.from(value).hashCode(), Float64.of(value).hashCode(), "" + value);
        }
    }

    @Test
    void aPowerOfFiveIsKnownByItsLength() {
        BigInteger power = BigInteger.ONE;
        for (int k = 0; k < 3000; k++, power = power.multiply(BigInteger.valueOf(5))) {
            assertEquals(k, PowersOfTen.fivesOfLength(power.bitLength()));
        }
    }

    static Stream<IntFunction<Numeric>> regularFamilies() {
        return Stream.of(
                i -> Int.of(i - COUNT / 2),
                i -> Int.ONE.shiftLeft(i),
                i -> Int.ONE.shiftLeft(i).add(1),
                i -> Int.of((long) i << 32 | i),
                i -> Int.TEN.pow(i),
                i -> Fraction.of(1, i + 1),
                i -> Fraction.of(i, i + 1),
                i -> Fraction.of(i, 100),
                i -> Decimal.of(25L * i, 4),
                i -> Int.of(i % 50).shiftLeft(64).add(i / 50),
                i -> Fraction.of(Int.ONE, Int.of(3).pow(i)),
                i -> Float64.of(Math.scalb(1.0, i - 1000)),
                i -> Complex128.of(i % 50, Math.floorDiv(i, 50)));
    }

    @ParameterizedTest
    @MethodSource("regularFamilies")
    void regularValuesSpreadAsRandomOnesWould(IntFunction<Numeric> family) {
        int[] hashes =
                IntStream.range(0, COUNT).map(i -> family.apply(i).hashCode()).toArray();
        assertTrue(IntStream.of(hashes).distinct().count() >= COUNT - 1);
        // Random hashes would fill 1,277 of 2,048 buckets, give or take 14.
        long filled = IntStream.of(hashes).map(hash -> hash & 2047).distinct().count();
        assertTrue(filled > 1200, filled + " buckets filled");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            -1                               | -2
            2305843009213693951              | 0
            -2305843009213693952             | -2
            Fraction(-5, 2305843009213693951)| -314159
            Fraction(1, 3)                   | 1537228672809129301
            0.1                              | 230584300921369408
            5e-324                           | 16777216
            -inf                             | -314159
            nan                              | 0
            (1.5-2.25j)                      | -576460752305423493
            (-1000004+1j)                    | -2
            Decimal('-0.001')                | -1035323511136948584
            Decimal('1E+999999999')          | 527310112413962122
            Decimal('7E-999999999')          | 1534349841905055402
            """)
    void pythonHashIsCPythons(String repr, long hash) {
        assertEquals(hash, Reprs.read(repr).pythonHash());
    }

    @Test
    void pythonHashIsTheValueModuloAMersennePrime() {
        Random random = new Random(5);
        for (int i = 0; i < 1000; i++) {
            BigInteger n = new BigInteger(random.nextInt(1, 200), random);
            BigInteger d = new BigInteger(random.nextInt(1, 200), random).add(BigInteger.ONE);
            long expected = n.multiply(d.modInverse(MODULUS)).mod(MODULUS).longValueExact();
            assertEquals(expected, Fraction.of(n, d).pythonHash(), n + "/" + d);
        }
    }

    @Test
    void aCrowdedBinFindsAnEqualKeyOfAnyType() {
        List<LongFunction<Numeric>> types = List.of(
                Int::of, Fraction::of, n -> Float64.of((double) n), n -> Complex128.of((double) n, 0), Decimal::from);
        for (LongFunction<Numeric> crowd : types) {
            for (LongFunction<Numeric> stranger : types) {
                for (Set<Numeric> set : List.<Set<Numeric>>of(new HashSet<>(), ConcurrentHashMap.newKeySet())) {
                    // Odd multiples of the prime all collide.
                    for (int i = 0; i < 60; i++) {
                        set.add((i < 40 ? crowd : stranger).apply((2 * (i * 7 % 60) + 1) * HashResidues.PRIME));
                    }
                    for (int i = 0; i < 60; i++) {
                        Numeric key = crowd.apply((2 * i + 1) * HashResidues.PRIME);
                        assertTrue(set.contains(key), key.repr());
                    }
                }
            }
        }
    }
}
