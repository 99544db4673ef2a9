package org.numtower.kernel.divide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.kernel.NaturalOperands.allOnes;
import static org.numtower.kernel.NaturalOperands.around;
import static org.numtower.kernel.NaturalOperands.assertNatural;
import static org.numtower.kernel.NaturalOperands.describe;
import static org.numtower.kernel.NaturalOperands.edges;
import static org.numtower.kernel.NaturalOperands.natural;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.numtower.kernel.NaturalOperands;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.vector.Columns;

class DivisionTest {
    private final NaturalOperands operands = new NaturalOperands(9);

    // Remainders at both ends of their range are where an estimated quotient goes wrong.
    private void check(BigInteger quotient, BigInteger b, Function<long[], Division.Result> byB) {
        BigInteger last = b.subtract(BigInteger.ONE);
        for (BigInteger rest : List.of(BigInteger.ZERO, last, last.and(operands.uniform(b.bitLength())))) {
            BigInteger a = quotient.multiply(b).add(rest);
            Division.Result result = byB.apply(natural(a));
            assertNatural(quotient, result.quotient(), a, b);
            assertNatural(rest, result.remainder(), a, b);
        }
    }

    private void check(BigInteger quotient, BigInteger b) {
        long[] divisor = natural(b);
        check(quotient, b, a -> Division.divide(a, divisor));
        long[] multiple = natural(quotient.multiply(b));
        assertNatural(quotient, ExactDivision.divide(multiple, divisor), quotient, b);
        BigInteger error =
                Naturals.toBigInteger(Division.approximate(multiple, divisor)).subtract(quotient);
        assertTrue(error.abs().bitLength() <= 1, () -> describe(quotient, b));
    }

    @Test
    void edgesDivide() {
        for (BigInteger quotient : edges()) {
            edges().stream().filter(b -> b.signum() > 0).forEach(b -> check(quotient, b));
        }
    }

    @Test
    void wordDivisorsOfEveryWidthDivide() {
        for (int bits = 1; bits < 64; bits++) {
            for (int n = 1; n < WordDivision.FOLDING_THRESHOLD + 9; n++) {
                BigInteger b = operands.ofBits(bits);
                BigInteger a = operands.ofLimbs(n);
                check(a, b);
                assertEquals(a.mod(b).longValue(), Division.remainder(natural(a), b.longValue()), () -> describe(a, b));
                assertNatural(a, ExactDivision.divide(natural(a.multiply(b)), b.longValue()), a, b);
            }
        }
        assertNatural(BigInteger.ZERO, ExactDivision.divide(Naturals.ZERO, 7));
    }

    @Test
    void aWordsReciprocalKeepsItsMargin() {
        for (int i = 0; i < 20_000; i++) {
            BigInteger top = operands.ofBits(63);
            BigInteger reciprocal = BigInteger.valueOf(WordDivision.reciprocal(top.longValue()));
            BigInteger shortfall = BigInteger.ONE.shiftLeft(125).subtract(reciprocal.multiply(top));
            long thousandths =
                    shortfall.multiply(BigInteger.valueOf(1000)).divide(top).longValueExact();
            assertTrue(thousandths >= 2000 && thousandths <= 3000, describe(top) + " is short by " + thousandths);
        }
    }

    @Test
    void foldingStaysInRangeOnLongRunsOfOnes() {
        BigInteger a = allOnes(200 * Limbs.BITS);
        for (int i = 0; i < 600; i++) {
            BigInteger b = operands.uniform(57 + i % 4);
            assertEquals(a.mod(b).longValue(), Division.remainder(natural(a), b.longValue()), describe(b));
        }
    }

    @Test
    void everyPairOfShortLengthsDivides() {
        for (int qn = 1; qn <= 14; qn++) {
            for (int bn = 1; bn <= 2 * LongDivision.BLOCK_THRESHOLD; bn++) {
                check(operands.ofLimbs(qn), operands.ofLimbs(bn));
            }
        }
    }

    @Test
    void blocksOfEveryLengthDivideByEveryWidthOfTopDigit() {
        for (int bits = 0; bits < 300; bits++) {
            int divisorBits = VectorDivision.THRESHOLD.get() * Limbs.BITS + bits;
            int qn = VectorDivision.THRESHOLD.get() + bits % 47;
            for (BigInteger b :
                    List.of(operands.ofBits(divisorBits), allOnes(divisorBits), BigInteger.ONE.setBit(divisorBits))) {
                check(operands.ofLimbs(qn), b);
                check(allOnes(qn * Limbs.BITS), b);
                check(BigInteger.ONE.shiftLeft(qn * Limbs.BITS + bits), b);
            }
        }
    }

    @Test
    void lopsidedDivisionsStraddleTheLeastLengthsAndTheMost() {
        int area = VectorDivision.THRESHOLD.get() * VectorDivision.THRESHOLD.get();
        for (int shorter = VectorDivision.MIN_QUOTIENT - 1; shorter <= VectorDivision.MIN_DIVISOR + 2; shorter++) {
            for (int longer : around(area / shorter, Columns.MAX_LIMBS - shorter, 2 * Columns.MAX_LIMBS)) {
                check(operands.ofLimbs(shorter), operands.ofLimbs(longer));
                check(operands.ofLimbs(longer), operands.ofLimbs(shorter));
            }
        }
    }

    @Test
    void aDivisorsLowLimbsOfZeroAreLeftOut() {
        for (int n : new int[] {1, 2, 30}) {
            for (int zeros : new int[] {2, 3, 4, 5, 100}) {
                check(operands.ofLimbs(40), operands.ofLimbs(n).shiftLeft(zeros * Limbs.BITS));
            }
        }
    }

    @Test
    void theRecursionHoldsAtAnyDepthEvenForQuotientsOfAllOnes() {
        for (int i = 0; i < 600; i++) {
            int qn = 1 + operands.below(50);
            BigInteger b = operands.ofLimbs(2 + operands.below(60));
            long[] divisor = natural(b);
            int threshold = 2 + operands.below(12);
            BigInteger quotient = i % 2 == 0 ? allOnes(qn * Limbs.BITS) : operands.ofLimbs(qn);
            check(quotient, b, a -> LongDivision.divide(a, divisor, threshold, LongDivision.BLOCK_THRESHOLD));
        }
    }

    @Test
    void divisionsStraddleEachThreshold() {
        for (int n : around(
                LongDivision.RECURSION_THRESHOLD,
                VectorDivision.THRESHOLD.get(),
                Columns.MAX_LIMBS / 2,
                ExactDivision.THRESHOLD.get(),
                NewtonDivision.SHARED_THRESHOLD.get(),
                NewtonDivision.THRESHOLD.get())) {
            for (int other : new int[] {3, n, n + 5, 5 * n + 1}) {
                check(operands.ofLimbs(n), operands.ofLimbs(other));
                check(operands.ofLimbs(other), operands.ofLimbs(n));
            }
        }
    }

    @Test
    void newtonDivisionHoldsForAnyBlockLength() {
        for (int i = 0; i < 150; i++) {
            int scale = i < 130 ? 12 : 500;
            BigInteger b = operands.ofLimbs(2 + operands.below(scale));
            NewtonDivision division = new NewtonDivision(natural(b), 1 + operands.below(scale) + scale / 20);
            check(operands.ofLimbs(1 + operands.below(2 * scale)), b, division::divide);
            check(BigInteger.ZERO, b, division::divide);
        }
    }

    @Test
    void aSharedDivisorServesQuotientsOfAnyLength() {
        for (int n : around(NewtonDivision.SHARED_THRESHOLD.get())) {
            BigInteger b = operands.ofLimbs(n);
            Function<long[], Division.Result> byB = Division.repeatedlyBy(natural(b), n);
            for (int length : new int[] {1, n, 2 * n + 1}) {
                check(operands.ofLimbs(length), b, byB);
            }
        }
    }

    @Test
    void aMultipleOfAQuotientIsAddedWhateverItsLimbs() {
        for (int i = 0; i < 5000; i++) {
            BigInteger quotient = operands.ofLimbs(1 + operands.below(6));
            BigInteger divisor = operands.ofLimbs(1);
            BigInteger factor =
                    i % 2 == 0 ? operands.ofLimbs(1) : operands.ofLimbs(1).negate();
            BigInteger term = quotient.multiply(factor);
            BigInteger sum = operands.ofLimbs(1 + operands.below(8)).add(term.max(BigInteger.ZERO));
            long[] result = ExactDivision.addQuotient(
                    natural(sum.subtract(term)),
                    natural(quotient.multiply(divisor)),
                    divisor.longValue(),
                    factor.longValue());
            assertNatural(sum, result, quotient, divisor, factor);
        }
    }

    @Test
    void aReciprocalIsWithinTwo() {
        for (int precision = 5000; precision < 100_000; precision += precision / 8) {
            for (int bits : new int[] {100, precision / 3, precision, 2 * precision}) {
                BigInteger d = operands.ofBits(bits);
                BigInteger v = Naturals.toBigInteger(NewtonDivision.reciprocal(natural(d), precision));
                BigInteger error = BigInteger.ONE.shiftLeft(bits + precision).subtract(v.multiply(d));
                assertTrue(error.abs().compareTo(d.shiftLeft(1)) < 0, describe(d) + " to " + precision + " bits");
            }
        }
    }
}
