package org.numtower.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.numtower.DomainException;
import org.numtower.Int;
import org.numtower.Interruptible;
import org.numtower.LimitException;
import org.numtower.Parallel;
import org.numtower.kernel.work.Metering;

class IntegerMathTest {
    private final Random random = new Random(Long.getLong("seed", 0));

    private Int prime(int bits) {
        return Int.of(BigInteger.probablePrime(bits, random));
    }

    private static Int product(Map<Int, Integer> factors) {
        return factors.entrySet().stream()
                .map(e -> e.getKey().pow(e.getValue()))
                .reduce(Int.ONE, Int::multiply);
    }

    @Test
    void smallIntegersFactorAsByTrial() {
        for (int start : new int[] {1, 1021 * 1021 - 100, 1031 * 1031 - 100, 1031 * 1033 - 100}) {
            for (int n = start; n < start + 200; n++) {
                SortedMap<Int, Integer> expected = new TreeMap<>();
                for (int rest = n, p = 2; rest > 1; p = p * p > rest ? rest : p + 1) {
                    for (; rest % p == 0; rest /= p) {
                        expected.merge(Int.of(p), 1, Integer::sum);
                    }
                }
                assertEquals(expected, IntegerMath.factor(Int.of(n)));
            }
        }
    }

    @Test
    void productsOfKnownPrimesComeApart() {
        for (int bits = 11; bits <= 38; bits++) {
            Map<Int, Integer> twins = new TreeMap<>(Map.of(prime(bits), 1));
            twins.merge(prime(bits), 1, Integer::sum);
            assertEquals(twins, IntegerMath.factor(product(twins)));
            Map<Int, Integer> mixed = new TreeMap<>(Map.of(prime(60 + 3 * bits), 1 + bits % 2));
            for (int i = 0; i < 3; i++) {
                mixed.merge(prime(2 + random.nextInt(bits)), 1 + random.nextInt(3), Integer::sum);
            }
            assertEquals(mixed, IntegerMath.factor(product(mixed)));
        }
    }

    @Test
    void aModulusOfAnyLengthInLimbsIsSplit() {
        Int small = prime(29);
        for (int bits : new int[] {55, 56, 57, 60, 61, 116, 117, 120, 176, 177, 600}) {
            Int large =
                    Int.ONE.shiftLeft(bits).floorDivide(small).subtract(2000).nextProbablePrime();
            assertEquals(Map.of(small, 1, large, 1), IntegerMath.factor(small.multiply(large)));
        }
    }

    @Test
    void powersAndSmoothIntegersOfAnySizeAreCheap() {
        Map<Int, Integer> power = Map.of(Int.TWO, 100_000, Int.of(3), 12_345, prime(200), 3 * 3 * 7);
        assertEquals(power, IntegerMath.factor(product(power)));
        SortedMap<Int, Integer> factors = IntegerMath.factor(Int.factorial(3000));
        assertEquals(List.of(430, 748), List.of(factors.size(), factors.get(Int.of(5))));
    }

    // Rho would take 2^25 products, which are priced at more than twice this.
    @Test
    void curvesFindAFactorOfFifteenDigitsAtOnePriceWithOrWithoutAPool() {
        Map<Int, Integer> factors = Map.of(
                Int.of(858_993_459_200_011L).nextProbablePrime(),
                1,
                Int.TEN.pow(30).nextProbablePrime(),
                1);
        Int n = product(factors);
        DoubleAdder alone = new DoubleAdder();
        DoubleAdder shared = new DoubleAdder();
        assertEquals(factors, Metering.enabledDuring(alone::add, () -> IntegerMath.factor(n)));
        assertEquals(
                factors,
                Parallel.call(
                        ForkJoinPool.commonPool(),
                        () -> Metering.enabledDuring(shared::add, () -> IntegerMath.factor(n))));
        assertEquals(alone.sum(), shared.sum());
        assertTrue(alone.sum() < 5e8, alone::toString);
    }

    @Test
    void anInterruptStopsASearchThatWouldTakeHours() {
        Int n = prime(200).multiply(prime(200));
        DoubleAdder spent = new DoubleAdder();
        try {
            assertThrows(
                    CancellationException.class,
                    () -> Interruptible.call(() -> Metering.enabledDuring(
                            steps -> {
                                spent.add(steps);
                                if (spent.sum() > 2e7) {
                                    Thread.currentThread().interrupt();
                                }
                            },
                            () -> IntegerMath.factor(n))));
        } finally {
            Thread.interrupted();
        }
    }

    private static int euler(Int a, Int p) {
        BigInteger modulus = p.toBigInteger();
        BigInteger power = a.toBigInteger().modPow(modulus.shiftRight(1), modulus);
        return power.bitLength() <= 1 ? power.intValue() : -1;
    }

    @Test
    void theJacobiSymbolIsAProductOfEulersCriteria() {
        for (int n = 1; n < 120; n += 2) {
            SortedMap<Int, Integer> factors = IntegerMath.factor(Int.of(n));
            for (int a = -n; a <= n; a++) {
                assertSymbol(Int.of(a), factors);
            }
        }
        List<Int> primes = IntStream.of(3, 20, 59, 60, 61, 64, 121, 300)
                .mapToObj(this::prime)
                .toList();
        for (int i = 0; i < 300; i++) {
            Map<Int, Integer> factors = new TreeMap<>();
            for (int k = 0; k <= i % 4; k++) {
                factors.merge(primes.get(random.nextInt(primes.size())), i % 50 == 0 ? 101 : 1, Integer::sum);
            }
            Int n = product(factors);
            assertSymbol(Int.random(n, random), factors);
            assertSymbol(n.shiftRight(1 + random.nextInt(130)).negate(), factors);
            assertSymbol(Int.of(random.nextInt(99)).shiftLeft(random.nextInt(200)), factors);
        }
    }

    private static void assertSymbol(Int a, Map<Int, Integer> factors) {
        int expected = 1;
        for (Map.Entry<Int, Integer> factor : factors.entrySet()) {
            expected *= (int) Math.pow(euler(a, factor.getKey()), factor.getValue());
        }
        assertEquals(expected, IntegerMath.jacobi(a, product(factors)), () -> a + " over " + factors);
    }

    @Test
    void aSquareRootIsTheLeastThatASearchFinds() {
        for (Int p = Int.TWO; p.intValue() < 120; p = p.nextProbablePrime()) {
            int modulus = p.intValue();
            for (int a = -modulus; a <= modulus; a++) {
                int square = a;
                Optional<Int> expected = IntStream.range(0, modulus)
                        .filter(x -> (x * x - square) % modulus == 0)
                        .mapToObj(Int::of)
                        .findFirst();
                assertEquals(expected, IntegerMath.sqrtMod(Int.of(a), p), a + " modulo " + p);
            }
        }
    }

    @Test
    void aSquareRootIsFoundHoweverOftenTwoDividesTheOrder() {
        for (int twos : new int[] {1, 2, 3, 62, 63, 64, 200}) {
            Int p = Int.of(1001).shiftLeft(twos).add(1);
            while (!p.toBigInteger().isProbablePrime(20)) {
                p = p.add(Int.TWO.shiftLeft(twos));
            }
            Int root = Int.random(p.shiftRight(1), random);
            assertEquals(Optional.of(root), IntegerMath.sqrtMod(root.multiply(root), p));
        }
    }

    @Test
    void congruencesHaveTheSolutionThatASearchFinds() {
        for (int trial = 0; trial < 400; trial++) {
            int[] moduli = random.ints(trial % 4, 1, 13).toArray();
            int[] residues = random.ints(moduli.length, -20, 20).toArray();
            Optional<Int> expected = IntStream.range(0, 12 * 11 * 10)
                    .filter(x -> IntStream.range(0, moduli.length).allMatch(i -> (x - residues[i]) % moduli[i] == 0))
                    .mapToObj(Int::of)
                    .findFirst();
            assertEquals(expected, IntegerMath.crt(integers(residues), integers(moduli)));
        }
        Int x = Int.random(Int.ONE.shiftLeft(5000), random);
        List<Int> moduli = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            moduli.add(Int.random(Int.ONE.shiftLeft(100), random).add(1));
        }
        assertEquals(
                Optional.of(x), IntegerMath.crt(moduli.stream().map(x::floorMod).toList(), moduli));
    }

    private static List<Int> integers(int... values) {
        return IntStream.of(values).mapToObj(Int::of).toList();
    }

    @Test
    void badArgumentsAreRefused() {
        for (int n : new int[] {0, -3}) {
            assertThrows(DomainException.class, () -> IntegerMath.factor(Int.of(n)));
            assertThrows(DomainException.class, () -> IntegerMath.jacobi(Int.ONE, Int.of(n)));
            assertThrows(DomainException.class, () -> IntegerMath.sqrtMod(Int.ONE, Int.of(n)));
            assertThrows(DomainException.class, () -> IntegerMath.crt(integers(1, 2, 3), integers(2, 2, n)));
        }
        assertThrows(DomainException.class, () -> IntegerMath.jacobi(Int.ONE, Int.TEN));
        assertThrows(DomainException.class, () -> IntegerMath.sqrtMod(Int.ONE, Int.of(561)));
        assertThrows(DomainException.class, () -> IntegerMath.crt(integers(1), integers(2, 3)));
        assertThrows(LimitException.class, () -> IntegerMath.factor(Int.ONE.shiftLeft(500_000)));
        assertThrows(
                LimitException.class,
                () -> IntegerMath.factor(Int.ONE.shiftLeft(21_701).subtract(1)));
        assertThrows(LimitException.class, () -> IntegerMath.jacobi(Int.ONE, Int.ONE.setBit(20_000_000)));
        assertThrows(LimitException.class, () -> IntegerMath.sqrtMod(Int.ONE, Int.ONE.setBit(20_000)));
    }
}
