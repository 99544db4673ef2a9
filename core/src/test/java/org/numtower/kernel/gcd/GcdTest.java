package org.numtower.kernel.gcd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.numtower.kernel.NaturalOperands.allOnes;
import static org.numtower.kernel.NaturalOperands.around;
import static org.numtower.kernel.NaturalOperands.assertNatural;
import static org.numtower.kernel.NaturalOperands.describe;
import static org.numtower.kernel.NaturalOperands.edges;
import static org.numtower.kernel.NaturalOperands.natural;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.numtower.kernel.NaturalOperands;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.vector.SimdPairs;
import org.numtower.kernel.vector.VectorKernel;

class GcdTest {
    private final NaturalOperands operands = new NaturalOperands(10);

    /** The last two convergents of a continued fraction. Their terms are coprime, and cross-multiply to 1 or -1. */
    private record Convergents(BigInteger p, BigInteger q, BigInteger previousP, BigInteger previousQ) {
        static Convergents of(List<BigInteger> terms) {
            if (terms.size() <= 1) {
                return terms.isEmpty()
                        ? new Convergents(BigInteger.ONE, BigInteger.ZERO, BigInteger.ZERO, BigInteger.ONE)
                        : new Convergents(terms.get(0), BigInteger.ONE, BigInteger.ONE, BigInteger.ZERO);
            }
            Convergents left = of(terms.subList(0, terms.size() / 2));
            Convergents right = of(terms.subList(terms.size() / 2, terms.size()));
            return new Convergents(
                    left.p.multiply(right.p).add(left.previousP.multiply(right.q)),
                    left.q.multiply(right.p).add(left.previousQ.multiply(right.q)),
                    left.p.multiply(right.previousP).add(left.previousP.multiply(right.previousQ)),
                    left.q.multiply(right.previousP).add(left.previousQ.multiply(right.previousQ)));
        }
    }

    private static void checkAgainstBigInteger(BigInteger a, BigInteger b) {
        BigInteger gcd = a.gcd(b);
        assertNatural(gcd, Gcd.of(natural(a), natural(b)), a, b);
        if (a.signum() > 0 && a.compareTo(b) < 0) {
            long[] inverse = Gcd.inverse(natural(a), natural(b));
            if (gcd.equals(BigInteger.ONE)) {
                assertNatural(a.modInverse(b), inverse, a, b);
            } else {
                assertNull(inverse, describe(a, b));
            }
        }
    }

    // Builds operands from their quotients, so that every answer is known without a slow gcd.
    private void checkQuotients(List<BigInteger> terms, BigInteger factor) {
        terms.add(BigInteger.TWO);
        Convergents last = Convergents.of(terms);
        BigInteger a = last.p.multiply(factor);
        BigInteger b = last.q.multiply(factor);
        assertNatural(factor, Gcd.of(natural(b), natural(a)), a, b);
        if (last.p.compareTo(last.q) > 0) {
            BigInteger inverse = terms.size() % 2 == 0 ? last.p.subtract(last.previousP) : last.previousP;
            assertNatural(inverse, Gcd.inverse(natural(last.q), natural(last.p)), last.q, last.p);
        }
        checkRun(terms, a, b, 0);
        checkRun(terms, a, b, operands.below(a.bitLength() + 1));
    }

    private static void checkRun(List<BigInteger> terms, BigInteger a, BigInteger b, int floor) {
        QuotientRun.WithConvergents found = QuotientRun.withConvergents(natural(a), natural(b), floor);
        Quotients quotients = found.run().quotients();
        int size = quotients.size();
        for (int i = 0; i < size; i++) {
            assertNatural(terms.get(i), quotients.natural(i), a, b);
            assertEquals(terms.get(i).bitLength() < 64, quotients.isWord(i), () -> describe(a, b));
            assertTrue(!quotients.isWord(i) || quotients.word(i) == terms.get(i).longValue(), () -> describe(a, b));
        }
        Convergents expected = Convergents.of(terms.subList(0, size));
        assertNatural(expected.p, found.p(), a, b);
        assertNatural(expected.q, found.q(), a, b);
        assertNatural(expected.previousP, found.previousP(), a, b);
        assertNatural(expected.previousQ, found.previousQ(), a, b);

        BigInteger dividend = a.multiply(expected.previousQ)
                .subtract(b.multiply(expected.previousP))
                .abs();
        BigInteger divisor =
                a.multiply(expected.q).subtract(b.multiply(expected.p)).abs();
        for (QuotientRun run : List.of(found.run(), QuotientRun.of(natural(a), natural(b), floor))) {
            assertNatural(dividend, run.dividend(), a, b);
            assertNatural(divisor, run.divisor(), a, b);
        }
        assertTrue(size == 0 || divisor.bitLength() > floor, () -> "passed the floor: " + describe(a, b));
        assertTrue(
                dividend.compareTo(divisor) < 0 || dividend.mod(divisor).bitLength() <= floor,
                () -> "stopped early: " + describe(a, b));
    }

    // Returns quotients, mostly small, that make operands of about the given length.
    private List<BigInteger> terms(int limbs, int oddsAgainstHuge, int hugeBits) {
        List<BigInteger> terms = new ArrayList<>();
        for (double bits = 0; bits < limbs * Limbs.BITS; ) {
            BigInteger term = operands.ofBits(1 + operands.below(operands.below(oddsAgainstHuge) == 0 ? hugeBits : 3));
            terms.add(term);
            bits += term.bitLength() - 0.3;
        }
        return terms;
    }

    @Test
    void edgesAgreeWithBigInteger() {
        for (BigInteger a : edges()) {
            edges().forEach(b -> checkAgainstBigInteger(a, b));
        }
    }

    @Test
    void shortOperandsWithCommonFactorsAgreeWithBigInteger() {
        for (int i = 0; i < 6000; i++) {
            int most = i % 2 == 0 ? 90 : 400;
            BigInteger factor = i % 3 == 0 ? BigInteger.ONE : operands.ofBits(1 + operands.below(most));
            checkAgainstBigInteger(
                    operands.ofBits(1 + operands.below(most)).multiply(factor),
                    operands.ofBits(1 + operands.below(most)).multiply(factor));
        }
    }

    @Test
    void aWordOfAnyWidthMeetsANaturalOfAnyLength() {
        for (int bits = 1; bits < 64; bits++) {
            for (int n = 0; n <= 6 * HenselRemainder.FOLDING_THRESHOLD; n++) {
                BigInteger factor = operands.ofBits(1 + operands.below(bits));
                BigInteger word =
                        operands.ofBits(bits).divide(factor).max(BigInteger.ONE).multiply(factor);
                BigInteger a = n == 0 ? BigInteger.ZERO : operands.ofLimbs(n).multiply(factor);
                assertEquals(a.gcd(word).longValue(), Gcd.of(natural(a), word.longValue()), () -> describe(a, word));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {HenselRemainder.MAX_ODD_FOLDED_BY_HALVES, HenselRemainder.MAX_ODD_FOLDED})
    void wordsAtTheLimitOfRunsDivideTheirMultiples(long limit) {
        for (long word = limit - 200; word < limit + 40; word += 2) {
            BigInteger divisor = BigInteger.valueOf(word);
            for (BigInteger a : List.of(operands.ofLimbs(40), allOnes(40 * Limbs.BITS + operands.below(240)))) {
                assertEquals(word, Gcd.of(natural(a.subtract(a.mod(divisor))), word), () -> describe(a, divisor));
            }
        }
    }

    @Test
    void theWidestWordsDivideTheirMultiples() {
        for (int i = 0; i < 3000; i++) {
            long word = (Long.MAX_VALUE >> operands.below(3))
                    - (i % 2 == 0 ? i : operands.ofBits(60).longValue());
            BigInteger a = operands.ofLimbs(20 + operands.below(110)).multiply(BigInteger.valueOf(word));
            assertEquals(word, Gcd.of(natural(a), word), () -> describe(a, BigInteger.valueOf(word)));
        }
    }

    @Test
    void shortRunsOfQuotientsOfEverySizeAreFound() {
        for (int i = 0; i < 1500; i++) {
            List<BigInteger> terms = terms(1 + operands.below(8), 1 + operands.below(40), 70);
            if (i % 5 == 0) {
                terms.add(0, BigInteger.ZERO);
            }
            checkQuotients(terms, operands.ofBits(1 + operands.below(130)));
        }
    }

    @Test
    void theLargestFactorsLengthenAPairByTwoLimbs() {
        BigInteger value = allOnes(3 * Limbs.BITS);
        Pair pair = new Pair(natural(value), natural(value));
        pair.transform(Limbs.MASK, Limbs.MASK, 1, -1);
        BigInteger expected = value.multiply(BigInteger.valueOf(2 * Limbs.MASK));
        assertNatural(expected, pair.x());
        assertNatural(BigInteger.ZERO, pair.y());
        assertEquals(expected.bitLength(), pair.bitLength());
    }

    @Test
    void aPairGrowsFromOneLimbAsFarAsItIsTaken() {
        BigInteger value = allOnes(Limbs.BITS);
        Pair pair = new Pair(natural(value), natural(value));
        for (int i = 0; i < 40; i++) {
            pair.transform(Limbs.MASK, Limbs.MASK, Limbs.MASK, Limbs.MASK);
            value = value.multiply(BigInteger.valueOf(2 * Limbs.MASK));
            assertNatural(value, pair.x());
            assertNatural(value, pair.y());
        }
    }

    @Test
    void aVectorPairNeedsNoCarryHoweverOftenTheLargestFactorsGrowAndShrinkIt() {
        assumeTrue(VectorKernel.isReady());
        long most = (1L << SimdPairs.FACTOR_BITS) - 1;
        BigInteger x = allOnes(9 * Limbs.BITS);
        BigInteger y = operands.ofLimbs(5);
        VectorPair pair = new VectorPair(new Pair(natural(x), natural(y)), 100);
        for (int i = 0; i < 100; i++) {
            pair.transform(most, most - 1, most - 1, most - 2);
        }
        // The determinant is -1, so this is the inverse.
        for (int i = 0; i < 100; i++) {
            pair.transform(2 - most, most - 1, most - 1, -most);
        }
        assertNatural(x, pair.toPair().x());
        assertNatural(y, pair.toPair().y());
        assertEquals(11, pair.count());
    }

    @Test
    void aQuotientFoundInPartsMayOutgrowAWord() {
        Quotients quotients = new Quotients();
        quotients.add(Quotients.X, Long.MAX_VALUE);
        quotients.add(Quotients.X, 1);
        quotients.add(Quotients.X, 2);
        assertFalse(quotients.isWord(0));
        assertNatural(BigInteger.TWO.pow(63).add(BigInteger.TWO), quotients.natural(0));
    }

    @Test
    void reductionsStraddleEachThreshold() {
        for (int n : around(
                VectorPasses.THRESHOLD,
                Reduction.HALF_GCD_THRESHOLD.get(),
                2 * Reduction.HALF_GCD_THRESHOLD.get(),
                Reduction.GCD_THRESHOLD.get())) {
            checkAgainstBigInteger(operands.uniform(n * Limbs.BITS - 1), operands.uniform(n * Limbs.BITS));
            checkQuotients(terms(n, 50, 100), BigInteger.ONE);
        }
    }

    @Test
    void binaryPassesHandOverAtEveryLength() {
        for (int n : around(4, 8, 20, Gcd.REDUCTION_THRESHOLD)) {
            for (int i = 0; i < 4000 / n / n + 2; i++) {
                BigInteger factor = operands.ofLimbs(1 + operands.below(n - 1));
                int bits = n * Limbs.BITS - factor.bitLength();
                BigInteger a = operands.ofBits(bits).multiply(factor);
                BigInteger b = operands.ofBits(bits - operands.below(Math.min(bits, 130)))
                        .multiply(factor);
                assertNatural(a.gcd(b), Gcd.of(natural(a), natural(b)), a, b);
            }
        }
    }

    // Their top bits mislead a binary pass, and their low bits can leave it no step.
    @Test
    void operandsThatAgreeAtEitherEndAgreeWithBigInteger() {
        for (int i = 0; i < 3000; i++) {
            BigInteger a = operands.uniform(i % 500 == 0 ? 12_000 : 130 + operands.below(300));
            BigInteger change = operands.ofBits(1 + operands.below(a.bitLength() - 20));
            BigInteger b = a.add(change.shiftLeft(operands.below(a.bitLength() - change.bitLength())));
            BigInteger multiple = b.multiply(BigInteger.valueOf(1 + 2 * operands.below(4)));
            assertNatural(a.gcd(multiple), Gcd.of(natural(a), natural(multiple)), a, multiple);
        }
    }

    @Test
    void powersAndRunsOfOnesHaveTheGcdsThatTheirExponentsGive() {
        int[] exponents = {1, 59, 60, 61, 119, 120, 121, 600, 6765, 10_946, 17_711, 30_030};
        for (int j : exponents) {
            for (int k : exponents) {
                int common = BigInteger.valueOf(j).gcd(BigInteger.valueOf(k)).intValue();
                assertNatural(allOnes(common), Gcd.of(natural(allOnes(j)), natural(allOnes(k))));
                BigInteger twos = BigInteger.ONE.shiftLeft(Math.min(j, k));
                assertNatural(twos, Gcd.of(natural(allOnes(99).shiftLeft(j)), natural(BigInteger.ONE.shiftLeft(k))));
            }
        }
    }

    @Test
    void fibonacciPairsTakeTheMostSteps() {
        for (int count : new int[] {90, 200, 20_000, 120_000}) {
            checkQuotients(new ArrayList<>(Collections.nCopies(count, BigInteger.ONE)), BigInteger.ONE);
        }
    }

    @Test
    void runsOfOnesMayStartAndEndAnywhere() {
        for (int i = 0; i < 300; i++) {
            List<BigInteger> terms = new ArrayList<>();
            for (int runs = 1 + operands.below(8); runs > 0; runs--) {
                terms.addAll(Collections.nCopies(operands.below(i % 2 == 0 ? 60 : 900), BigInteger.ONE));
                terms.add(operands.uniform(2 + operands.below(i % 3 == 0 ? 70 : 2)));
            }
            checkQuotients(terms, operands.uniform(1 + operands.below(200)));
        }
    }

    @Test
    void valuesMayBeCloseAcrossALimbsEdge() {
        for (int bits = 170; bits < 800; bits += 1 + operands.below(9)) {
            checkAgainstBigInteger(NaturalOperands.allOnes(bits), NaturalOperands.allOnes(bits + operands.below(40)));
            BigInteger edge = BigInteger.ONE.shiftLeft(bits - bits % Limbs.BITS);
            checkAgainstBigInteger(edge.subtract(operands.uniform(bits / 3)), edge.add(operands.uniform(bits / 3)));
        }
    }

    @Test
    void hugeQuotientsMayComeAnywhere() {
        for (int hugeBits : new int[] {200, 3000, 40_000}) {
            checkQuotients(terms(1500, hugeBits / 10, hugeBits), BigInteger.ONE);
            checkQuotients(terms(900, 1, hugeBits), BigInteger.TEN);
        }
    }

    @Test
    void hugeCommonFactorsAreFound() {
        for (int limbs : new int[] {1, 100, 1000}) {
            checkQuotients(terms(limbs, 1000, 60), operands.ofLimbs(1200));
        }
        BigInteger a = operands.ofLimbs(1200);
        assertNatural(a, Gcd.of(natural(a), natural(a)), a);
    }
}
