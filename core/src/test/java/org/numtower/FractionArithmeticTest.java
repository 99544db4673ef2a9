package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.numtower.ExactAssertions.assertFraction;
import static org.numtower.ExactAssertions.assertInt;
import static org.numtower.ExactAssertions.assertRefused;
import static org.numtower.ExactAssertions.describe;
import static org.numtower.TowerOperands.FRACTIONS;
import static org.numtower.TowerOperands.forFractionPairs;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.numtower.kernel.NaturalOperands;

class FractionArithmeticTest {
    @Test
    void aLongFractionLeavesAReducedRemainderByAShortOne() {
        Random random = new Random(129);
        for (int i = 0; i < 2000; i++) {
            BigInteger numerator = new BigInteger(130, random).subtract(BigInteger.ONE.shiftLeft(129));
            Fraction x = Fraction.of(numerator, new BigInteger(random.nextInt(1, 100), random).add(BigInteger.ONE));
            Fraction y = Fraction.of(random.nextInt(1, 13) * (random.nextBoolean() ? 1 : -1), random.nextInt(1, 61));
            Int quotient = x.divide(y).floor();
            assertEquals(new DivMod<>(quotient, x.subtract(y.multiply(quotient))), x.divMod(y), x + " by " + y);
        }
    }

    @Test
    void sumsAreExactAndReduced() {
        forFractionPairs((x, y) -> assertFraction(x.add(y), x.toFraction().add(y.toFraction()), x, y));
    }

    @Test
    void differencesAreExactAndReduced() {
        forFractionPairs((x, y) -> assertFraction(x.subtract(y), x.toFraction().subtract(y.toFraction()), x, y));
    }

    @Test
    void productsAreExactAndReduced() {
        forFractionPairs((x, y) -> assertFraction(x.multiply(y), x.toFraction().multiply(y.toFraction()), x, y));
    }

    @Test
    void quotientsAreExactAndReduced() {
        forFractionPairs((x, y) -> {
            if (y.signum() != 0) {
                assertFraction(x.divide(y), x.toFraction().divide(y.toFraction()), x, y);
            }
        });
    }

    @Test
    void aResultWhoseNumeratorIsAtTheEdgeOfALongIsHeldCanonically() {
        for (long target : new long[] {Long.MIN_VALUE, -Long.MAX_VALUE, Long.MAX_VALUE}) {
            for (long denominator : new long[] {1, 3, 15, 6_000_000_001L}) {
                Ratio result = Ratio.of(target, denominator);
                for (Ratio y : TowerOperands.allFractions(2, 6)) {
                    assertFraction(result, result.subtract(y).toFraction().add(y.toFraction()), result, y);
                    if (y.signum() != 0) {
                        assertFraction(result, result.divide(y).toFraction().multiply(y.toFraction()), result, y);
                    }
                }
            }
        }
    }

    @Test
    void termsOfEveryLengthAndStructureMeet() {
        NaturalOperands operands = new NaturalOperands(14);
        int[] lengths = {1, 7, 30, 59, 60, 61, 63, 64, 119, 120, 121, 180, 700, 2500};
        for (int i = 0; i < 1000; i++) {
            BigInteger[] terms = new BigInteger[4];
            for (int k = 0; k < terms.length; k++) {
                int bits = lengths[operands.below(k < 2 || i % 2 == 0 ? lengths.length : 6)];
                terms[k] = switch (operands.below(8)) {
                    case 0 -> BigInteger.ONE.shiftLeft(bits);
                    case 1 -> BigInteger.TEN.pow(bits * 3 / 10);
                    case 2 -> k == 0 ? BigInteger.ONE : terms[operands.below(k)];
                    default -> operands.ofBits(bits);
                };
            }
            Ratio x = new Ratio(i % 3 == 0 ? terms[0].negate() : terms[0], terms[1]);
            Ratio y = new Ratio(terms[2], terms[3]);
            Ratio sum = x.add(y);
            assertFraction(sum, x.toFraction().add(y.toFraction()), x, y);
            assertFraction(x, sum.toFraction().subtract(y.toFraction()), x, y);
            assertFraction(y.subtract(x), y.toFraction().subtract(x.toFraction()), x, y);
            assertFraction(x.multiply(y), x.toFraction().multiply(y.toFraction()), x, y);
            assertFraction(x.divide(y), x.toFraction().divide(y.toFraction()), x, y);
            assertEquals(x.signum(), sum.toFraction().compareTo(y.toFraction()), describe(x, y));
        }
    }

    @Test
    void runningSumsWhoseTermsDivideTheDenominatorStayExact() {
        Random random = new Random(15);
        for (int bits = 1; bits <= 60; bits++) {
            Ratio expected = Ratio.ZERO;
            Fraction sum = Fraction.ZERO;
            long[] denominators = random.longs(6, 1, 1L << bits).toArray();
            for (int i = 0; i < 30; i++) {
                long numerator = random.nextLong() >> random.nextInt(4, 64);
                Ratio term = Ratio.of(numerator, denominators[random.nextInt(denominators.length)]);
                expected = expected.add(term);
                sum = sum.add(term.toFraction());
                assertFraction(expected, sum, term);
            }
        }
    }

    @Test
    void anOperandMayBeItsOwnPartner() {
        for (Ratio x : FRACTIONS) {
            Fraction value = x.toFraction();
            assertFraction(x.add(x), value.add(value), x);
            assertFraction(Ratio.ZERO, value.subtract(value), x);
            assertFraction(x.pow(2), value.multiply(value), x);
            assertFraction(x, value, "afterwards");
        }
    }

    @Test
    void everyIntOperandGivesWhatItsFractionWould() {
        for (Ratio x : FRACTIONS) {
            Fraction value = x.toFraction();
            for (BigInteger k : TowerOperands.INTEGERS) {
                Ratio y = Ratio.of(k);
                assertFraction(x.add(y), value.add(Int.of(k)), x, "+", k);
                assertFraction(x.subtract(y), value.subtract(Int.of(k)), x, "-", k);
                assertFraction(x.multiply(y), value.multiply(Int.of(k)), x, "*", k);
                if (k.signum() != 0) {
                    assertFraction(x.divide(y), value.divide(Int.of(k)), x, "/", k);
                }
            }
        }
    }

    @Test
    void everyLongOperandGivesWhatItsFractionWould() {
        for (Ratio x : FRACTIONS) {
            Fraction value = x.toFraction();
            for (long k : TowerOperands.LONGS) {
                Ratio y = Ratio.of(k, 1);
                assertFraction(x.add(y), value.add(k), x, "+", k);
                assertFraction(x.subtract(y), value.subtract(k), x, "-", k);
                assertFraction(x.multiply(y), value.multiply(k), x, "*", k);
                if (k != 0) {
                    assertFraction(x.divide(y), value.divide(k), x, "/", k);
                }
            }
        }
    }

    @Test
    void divisionRoundsDownAndTheRemainderTakesTheDivisorsSign() {
        forFractionPairs((x, y) -> {
            if (y.signum() != 0) {
                BigInteger quotient = x.divide(y).floor();
                Ratio remainder = x.subtract(y.multiply(Ratio.of(quotient)));
                Fraction dividend = x.toFraction();
                Fraction divisor = y.toFraction();
                DivMod<Int, Fraction> both = dividend.divMod(divisor);
                assertInt(quotient, dividend.floorDivide(divisor), x, "//", y);
                assertFraction(remainder, dividend.floorMod(divisor), x, "%", y);
                assertInt(quotient, both.quotient(), "divmod", x, y);
                assertFraction(remainder, both.remainder(), "divmod", x, y);
            }
        });
    }

    @Test
    void refusesDivisionByZero() {
        for (Fraction value : List.of(Fraction.ZERO, Fraction.of(2, 3), Fraction.of(Long.MIN_VALUE, 3))) {
            assertRefused(DivisionByZeroException.class, "zero", () -> value.divide(Fraction.ZERO));
            assertRefused(DivisionByZeroException.class, "zero", () -> value.divide(Int.ZERO));
            assertRefused(DivisionByZeroException.class, "zero", () -> value.divide(0));
            assertRefused(DivisionByZeroException.class, "zero", () -> value.floorDivide(Fraction.ZERO));
            assertRefused(DivisionByZeroException.class, "zero", () -> value.floorMod(Fraction.ZERO));
            assertRefused(DivisionByZeroException.class, "zero", () -> value.divMod(Fraction.ZERO));
        }
        assertRefused(DivisionByZeroException.class, "zero", Fraction.ZERO::reciprocal);
        assertRefused(DivisionByZeroException.class, "zero", () -> Fraction.ZERO.pow(-1));
        assertRefused(DivisionByZeroException.class, "zero", () -> Fraction.ZERO.pow(Integer.MIN_VALUE));
    }

    @Test
    void signOperationsAndReciprocalsKeepTheDenominatorPositive() {
        for (Ratio x : FRACTIONS) {
            Fraction value = x.toFraction();
            assertFraction(x.negate(), value.negate(), x);
            assertFraction(x.abs(), value.abs(), x);
            assertEquals(x.signum(), value.signum(), describe(x));
            assertEquals(x.signum() == 0, value.isZero(), describe(x));
            assertEquals(x.isInteger(), value.isInteger(), describe(x));
            if (x.signum() != 0) {
                assertFraction(x.reciprocal(), value.reciprocal(), x);
            }
        }
    }

    @Test
    void wholePowersMayBeNegative() {
        for (Ratio x : FRACTIONS) {
            for (int exponent = x.signum() == 0 ? 0 : -3; exponent <= 3; exponent++) {
                assertFraction(x.pow(exponent), x.toFraction().pow(exponent), x, exponent);
            }
        }
        assertFraction(Ratio.of(-1, 2).pow(-63), Fraction.of(-1, 2).pow(-63));
    }

    @Test
    void theGcdIsTheLongestCommonStepAndTheLcmTheShortestCommonMultiple() {
        forFractionPairs((x, y) -> {
            Ratio gcd = new Ratio(x.n().multiply(y.d()).gcd(y.n().multiply(x.d())), x.d().multiply(y.d()));
            Ratio lcm = gcd.signum() == 0 ? Ratio.ZERO : x.multiply(y).abs().divide(gcd);
            assertFraction(gcd, x.toFraction().gcd(y.toFraction()), "gcd", x, y);
            assertFraction(lcm, x.toFraction().lcm(y.toFraction()), "lcm", x, y);
        });
    }
}
