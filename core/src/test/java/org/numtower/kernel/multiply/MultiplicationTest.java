package org.numtower.kernel.multiply;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.kernel.NaturalOperands.allOnes;
import static org.numtower.kernel.NaturalOperands.around;
import static org.numtower.kernel.NaturalOperands.assertNatural;
import static org.numtower.kernel.NaturalOperands.edges;
import static org.numtower.kernel.NaturalOperands.natural;

import java.math.BigInteger;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.numtower.kernel.NaturalOperands;
import org.numtower.kernel.fft.FftRing;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.ProductPlan.Factor;
import org.numtower.kernel.multiply.ProductPlan.Term;
import org.numtower.kernel.vector.Columns;

class MultiplicationTest {
    private final NaturalOperands operands = new NaturalOperands(4);

    private static void check(BigInteger a, BigInteger b) {
        assertNatural(a.multiply(b), Multiplication.multiply(natural(a), natural(b)), a, b);
    }

    private static void checkSquare(BigInteger a) {
        long[] x = natural(a);
        assertNatural(a.pow(2), Multiplication.multiply(x, x), a);
    }

    @Test
    void edgesMultiplyAsNaturalsAndAsWords() {
        for (BigInteger a : edges()) {
            checkSquare(a);
            for (BigInteger b : edges()) {
                check(a, b);
                if (b.bitLength() < 64) {
                    assertNatural(a.multiply(b), Multiplication.multiply(natural(a), b.longValue()), a, b);
                }
            }
        }
    }

    @Test
    void everyPairOfShortLengthsMultiplies() {
        for (int an = 1; an <= 2 * Karatsuba.THRESHOLD + 8; an++) {
            for (int bn = 1; bn <= an; bn++) {
                check(operands.ofLimbs(an), operands.ofLimbs(bn));
            }
        }
    }

    @Test
    void writtenOutProductsCarryThroughEveryColumnAndReachEveryLength() {
        for (int an = 1; UnrolledProducts.covers(an - 1, an - 1); an++) {
            for (int bn = 1; bn <= an; bn++) {
                check(allOnes(an * Limbs.BITS), allOnes(bn * Limbs.BITS));
                check(allOnes((an - 1) * Limbs.BITS + 1), allOnes((bn - 1) * Limbs.BITS + 1));
                for (int i = 0; i < 200; i++) {
                    check(operands.ofLimbs(an), operands.ofLimbs(bn));
                }
            }
        }
    }

    @Test
    void differencesOfExtremeLimbsStayInRangeAtSixLimbs() {
        for (int i = 0; i < 20_000; i++) {
            check(
                    Naturals.toBigInteger(Naturals.trim(extremeLimbs(operands.below(1 << 12), 6))),
                    Naturals.toBigInteger(Naturals.trim(extremeLimbs(operands.below(1 << 12), 6))));
        }
    }

    // Vectors guess each carry. It is in doubt only where the product has a run of ones or zeros.
    @Test
    void carriesRunThroughAProductAtAnyLimb() {
        for (int n = VectorProduct.ROW_THRESHOLD - 1; n <= VectorProduct.ROW_THRESHOLD + 9; n++) {
            for (int limb = 0; limb <= n; limb++) {
                for (int run : new int[] {27, 29, 30, 31, 59, 60, 61, 110, 200}) {
                    BigInteger b = operands.uniform(limb % 3 == 0 ? 2 + operands.below(400) : Limbs.BITS);
                    BigInteger ones = allOnes(run).shiftLeft(limb * Limbs.BITS - run);
                    BigInteger product = operands.uniform(n * Limbs.BITS + b.bitLength() - 1);
                    check(product.or(ones).divide(b), b);
                    check(product.andNot(ones).divide(b).add(BigInteger.ONE), b);
                }
            }
        }
    }

    @Test
    void everyShortLengthSquares() {
        for (int n = 1; n <= 2 * Karatsuba.SQUARE_THRESHOLD + 32; n++) {
            checkSquare(allOnes(n * Limbs.BITS));
            checkSquare(allOnes(n * Limbs.BITS - Limbs.BITS / 2));
            for (int i = 0; i < 4; i++) {
                checkSquare(operands.ofLimbs(n));
            }
        }
    }

    @Test
    void productsStraddleEachThreshold() {
        int[] lengths = around(
                VectorProduct.CONVERSION_ROWS + 1,
                Karatsuba.THRESHOLD,
                Columns.MAX_LIMBS - Karatsuba.THRESHOLD,
                FftProduct.SHORTER_THRESHOLD.get(),
                FftProduct.THRESHOLD.get(),
                6 * FftProduct.SHORTER_THRESHOLD.get());
        for (int an : lengths) {
            checkSquare(operands.ofLimbs(an));
            for (int bn : lengths) {
                check(operands.ofLimbs(an), operands.ofLimbs(bn));
                check(allOnes(an * Limbs.BITS), allOnes(bn * Limbs.BITS));
            }
        }
    }

    @Test
    void karatsubaCarriesThroughEveryPatternOfExtremeLimbs() {
        for (int an = 2; an <= 4; an++) {
            for (int bn = 2; bn <= an; bn++) {
                for (int pattern = 0; pattern < 1 << 2 * (an + bn); pattern++) {
                    long[] a = extremeLimbs(pattern, an);
                    long[] b = extremeLimbs(pattern >> 2 * an, bn);
                    long[] product = new long[an + bn];
                    Karatsuba.multiply(product, 0, a, 0, an, b, 0, bn);
                    BigInteger x = Naturals.toBigInteger(Naturals.trim(a));
                    BigInteger y = Naturals.toBigInteger(Naturals.trim(b));
                    assertNatural(x.multiply(y), Naturals.trim(product), x, y);
                }
            }
        }
    }

    // Two bits of the pattern choose each limb.
    private static long[] extremeLimbs(int pattern, int length) {
        long[] choices = {0, 1, Limbs.MASK - 1, Limbs.MASK};
        long[] limbs = new long[length];
        Arrays.setAll(limbs, i -> choices[pattern >> 2 * i & 3]);
        return limbs;
    }

    @Test
    void productsPastTheLargestTransformDoWithoutIt() {
        int shorter = FftRing.MAX_LIMBS / 2;
        assertTrue(FftProduct.suits(FftRing.MAX_LIMBS - shorter, shorter));
        assertFalse(FftProduct.suits(FftRing.MAX_LIMBS - shorter + 1, shorter));

        BigInteger a = operands.ofLimbs(3);
        BigInteger b = operands.ofLimbs(2);
        ProductPlan plan = ProductPlan.of(1L << 32, 1L << 31, 1L << 31, 1);
        assertNatural(a.multiply(b), plan.multiply(natural(a), plan.prepare(natural(b))), a, b);
    }

    @Test
    void karatsubaHandsLongHalvesToTheFft() {
        int n = 2 * FftProduct.THRESHOLD.get() + 10;
        for (int i = 0; i < 6; i++) {
            BigInteger a = operands.ofLimbs(n);
            BigInteger b = i % 2 == 0 ? a : operands.ofLimbs(n);
            long[] x = natural(a);
            long[] product = new long[2 * n];
            Karatsuba.multiply(product, 0, x, 0, n, i % 2 == 0 ? x : natural(b), 0, n);
            assertNatural(a.multiply(b), Naturals.trim(product), a, b);
        }
    }

    @Test
    void longProductsCoverEveryWayOfFittingATransform() {
        for (int n = FftProduct.THRESHOLD.get(); n < 5000; n += n / 12) {
            check(operands.ofLimbs(n), operands.ofLimbs(n - operands.below(n / 2)));
            checkSquare(operands.ofLimbs(n));
        }
    }

    @Test
    void lopsidedProductsAreCutIntoPieces() {
        for (int bn : new int[] {Karatsuba.THRESHOLD + 3, FftProduct.SHORTER_THRESHOLD.get(), 300}) {
            for (int ratio : new int[] {3, 7, 20}) {
                check(operands.ofLimbs(ratio * bn + operands.below(bn)), operands.ofLimbs(bn));
                check(allOnes(ratio * bn * Limbs.BITS), allOnes(bn * Limbs.BITS));
            }
        }
    }

    @Test
    void aLongOperandTimesAShortOneCarriesFromPieceToPiece() {
        for (int bn : around(VectorProduct.CONVERSION_ROWS + 1, 50)) {
            for (int an : around(2 * (Columns.MAX_LIMBS - bn), 2500)) {
                check(operands.ofLimbs(an), operands.ofLimbs(bn));
                check(allOnes(an * Limbs.BITS), allOnes(bn * Limbs.BITS));
            }
        }
    }

    @Test
    void lowLimbsOfZeroAndEqualOperandsChangeNoProduct() {
        for (int n : new int[] {1, 8, 40, 300}) {
            for (int zeros : new int[] {2, 3, 4, 5, 30, 400}) {
                BigInteger a = operands.ofLimbs(n).shiftLeft(zeros * Limbs.BITS);
                check(a, a);
                check(a, operands.ofLimbs(20));
                check(a, a.flipBit(a.bitLength() - 2));
            }
        }
    }

    @Test
    void theHighLimbsAreRightOrOneTooSmall() {
        for (int i = 0; i < 600; i++) {
            int scale = i % 20 == 0 ? 400 : 50;
            BigInteger a = operands.ofLimbs(1 + operands.below(scale));
            BigInteger b = operands.ofLimbs(1 + operands.below(scale));
            int dropped = operands.below(2 * scale);
            BigInteger high = Naturals.toBigInteger(Multiplication.multiplyHigh(natural(a), natural(b), dropped));
            BigInteger shortfall =
                    a.multiply(b).shiftRight(dropped * Limbs.BITS).subtract(high);
            assertTrue(shortfall.signum() >= 0 && shortfall.bitLength() <= 1, NaturalOperands.describe(a, b));
        }
    }

    @Test
    void operandsThatAreTooLongForTheirPlanAreCaught() {
        ProductPlan plan = FftPlan.of(1 << 21, 100, 1 << 21, 1);
        long[] tooLong = natural(operands.uniform(1 << 20));
        assertThrows(AssertionError.class, () -> plan.multiply(tooLong, plan.prepare(tooLong)));
    }

    @Test
    void plannedSumsOfProductsAreExactThoughTheTermsCancel() {
        for (int bits = 100; bits < 120_000; bits += bits / 9) {
            BigInteger a = operands.ofBits(bits);
            BigInteger b = operands.ofBits(bits);
            BigInteger c = operands.ofBits(bits);
            BigInteger d = operands.ofBits(bits);
            BigInteger rest = operands.ofBits(bits);
            ProductPlan wide = ProductPlan.of(2L * bits + 1, bits, bits, 2);
            Factor x = wide.prepare(natural(a));
            long[] sum = wide.sum(
                    Naturals.ZERO,
                    Term.plus(x, wide.prepare(natural(b))),
                    Term.plus(wide.prepare(natural(c)), wide.prepare(natural(d))));
            assertNatural(a.multiply(b).add(c.multiply(d)), sum, a, b, c, d);
            assertNatural(a.multiply(c), wide.multiply(natural(c), x), a, c);

            ProductPlan narrow = ProductPlan.of(bits, bits, bits, 2);
            long[] difference = narrow.sum(
                    natural(a.multiply(b).add(c.multiply(d)).add(rest)),
                    Term.minus(narrow.prepare(natural(a)), narrow.prepare(natural(b))),
                    Term.minus(narrow.prepare(natural(c)), narrow.prepare(natural(d))));
            assertNatural(rest, difference, a, b, c, d, rest);
        }
    }
}
