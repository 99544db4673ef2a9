package org.numtower;

import static java.math.RoundingMode.CEILING;
import static java.math.RoundingMode.DOWN;
import static java.math.RoundingMode.FLOOR;
import static java.math.RoundingMode.HALF_EVEN;
import static java.math.RoundingMode.HALF_UP;
import static java.math.RoundingMode.UNNECESSARY;
import static java.math.RoundingMode.UP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.numtower.ExactAssertions.assertFraction;
import static org.numtower.ExactAssertions.assertInt;
import static org.numtower.ExactAssertions.assertOverLimit;
import static org.numtower.ExactAssertions.assertRefused;
import static org.numtower.TowerOperands.big;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class RoundingTest {
    private static final Set<RoundingMode> ROUNDING = EnumSet.complementOf(EnumSet.of(UNNECESSARY));
    private static final int BILLION = 1_000_000_000;

    private final Random random = new Random(11);

    @Test
    void roundsToIntegersAsBigDecimalDoes() {
        List<Ratio> values = new ArrayList<>(TowerOperands.FRACTIONS);
        values.addAll(TowerOperands.allFractions(3, 5));
        for (BigInteger whole : TowerOperands.INTEGERS) {
            values.add(Ratio.of(whole).add(Ratio.of(1, 2)));
            values.add(new Ratio(whole, whole.shiftLeft(1).add(BigInteger.ONE)));
            values.add(new Ratio(whole, whole.shiftLeft(1).subtract(BigInteger.ONE)));
        }
        for (Ratio x : values) {
            Fraction value = x.toFraction();
            for (RoundingMode mode : ROUNDING) {
                assertInt(x.round(0, mode).n(), value.round(mode), x, mode);
            }
            assertInt(x.floor(), value.floor(), "floor", x);
            assertInt(x.ceil(), value.ceil(), "ceil", x);
            assertInt(x.round(0, DOWN).n(), value.trunc(), "trunc", x);
            assertInt(x.round(0, HALF_EVEN).n(), value.round(), "round", x);
            assertOnlyIfUnchanged(x, x.isInteger(), () -> Fraction.of(value.round(UNNECESSARY)));
        }
    }

    @Test
    void roundsFractionsToDigitsAsBigDecimalDoes() {
        for (int i = 0; i < 1000; i++) {
            assertRoundsToDigits(TowerOperands.fraction(random, 130), random.nextInt(-45, 45));
        }
    }

    @Test
    void roundsTiesAndTerminatingDecimalsAsBigDecimalDoes() {
        for (int i = 0; i < 500; i++) {
            int places = random.nextInt(-25, 25);
            Ratio x = Ratio.of(TowerOperands.integer(random, 70).multiply(big(5)))
                    .multiply(Ratio.of(10, 1).pow(-places));
            assertRoundsToDigits(x, places - 1);
            assertRoundsToDigits(x, places);
        }
    }

    @Test
    void roundsValuesAroundHalfOfALargeUnitAsBigDecimalDoes() {
        for (int exponent = 0; exponent < 40; exponent++) {
            Ratio unit = Ratio.of(10, 1).pow(exponent);
            for (int sixteenths : new int[] {-9, -8, -7, 1, 2, 4, 7, 8, 9, 15}) {
                assertRoundsToDigits(unit.multiply(Ratio.of(sixteenths, 16)), -exponent);
            }
        }
    }

    @Test
    void roundsIntegersToDigitsAsBigDecimalDoes() {
        for (BigInteger x : TowerOperands.INTEGERS) {
            int length = x.abs().toString().length();
            for (int digits : new int[] {3, 0, -1, -2, -18, -19, 1 - length, -length, -1 - length}) {
                Int value = Int.of(x);
                for (RoundingMode mode : ROUNDING) {
                    assertInt(Ratio.of(x).round(digits, mode).n(), value.round(digits, mode), x, digits, mode);
                }
                assertInt(Ratio.of(x).round(digits, HALF_EVEN).n(), value.round(digits), x, digits);
            }
        }
    }

    @Test
    void roundsToMultiplesOfAnyStep() {
        for (int i = 0; i < 600; i++) {
            Ratio step = TowerOperands.fraction(random, i % 2 == 0 ? 8 : 130).abs();
            Ratio x = i % 3 == 0
                    ? step.multiply(Ratio.of(random.nextInt(-9, 9), 2))
                    : TowerOperands.fraction(random, 130);
            for (RoundingMode mode : ROUNDING) {
                Ratio expected = x.divide(step).round(0, mode).multiply(step);
                assertFraction(expected, x.toFraction().roundToMultiple(step.toFraction(), mode), x, step, mode);
            }
            assertOnlyIfUnchanged(
                    x,
                    x.divide(step).isInteger(),
                    () -> x.toFraction().roundToMultiple(step.toFraction(), UNNECESSARY));
        }
    }

    @Test
    void refusesAStepThatIsNotPositive() {
        assertRefused(DomainException.class, "positive, not 0", () -> Fraction.ONE.roundToMultiple(Fraction.ZERO, UP));
        assertRefused(
                DomainException.class,
                "positive, not -1/2",
                () -> Fraction.ONE.roundToMultiple(Fraction.of(-1, 2), UP));
    }

    @Test
    void roundsToZeroWithoutFormingAHugeUnit() {
        for (int digits : new int[] {-BILLION, Integer.MIN_VALUE}) {
            assertEquals(Int.ZERO, Int.of(5).round(digits));
            assertEquals(Int.ZERO, Int.of(5).round(digits, FLOOR));
            assertEquals(Int.ZERO, Int.ZERO.round(digits, UP));
            assertEquals(Int.ZERO, Int.ZERO.round(digits, UNNECESSARY));
            assertEquals(Fraction.ZERO, Fraction.of(-22, 7).round(digits, CEILING));
            assertEquals(Fraction.ZERO, Fraction.of(22, 7).round(digits, HALF_UP));
        }
    }

    @Test
    void keepsATerminatingDecimalWithoutFormingAHugeScale() {
        for (int fives = 0; fives < 300; fives++) {
            Fraction value = Fraction.of(big(-3), big(5).pow(fives).shiftLeft(fives % 70));
            assertEquals(value, value.round(BILLION));
            assertEquals(value, value.round(Integer.MAX_VALUE, UNNECESSARY));
        }
        assertEquals(Int.TEN, Int.TEN.round(Integer.MAX_VALUE));
    }

    @Test
    void refusesResultsBeyondTheSizeLimit() {
        assertOverLimit(() -> Fraction.of(1, 3).round(BILLION));
        assertOverLimit(() -> Fraction.of(1, 15).round(BILLION));
        assertOverLimit(() -> Int.ONE.round(-BILLION, UP));
        assertOverLimit(() -> Fraction.of(-1, 3).round(Integer.MIN_VALUE, FLOOR));
    }

    @Test
    void findsThatRoundingIsNecessaryBeforeAnyLongWork() {
        assertRefused(
                DomainException.class, "necessary", () -> Fraction.of(1, 3).round(BILLION, UNNECESSARY));
        assertRefused(DomainException.class, "necessary", () -> Int.ONE.round(-BILLION, UNNECESSARY));
    }

    private static void assertRoundsToDigits(Ratio x, int digits) {
        Fraction value = x.toFraction();
        for (RoundingMode mode : ROUNDING) {
            assertFraction(x.round(digits, mode), value.round(digits, mode), x, digits, mode);
        }
        Ratio nearest = x.round(digits, HALF_EVEN);
        assertFraction(nearest, value.round(digits), x, digits);
        assertOnlyIfUnchanged(x, nearest.equals(x), () -> value.round(digits, UNNECESSARY));
    }

    private static void assertOnlyIfUnchanged(Ratio x, boolean unchanged, Supplier<Fraction> rounding) {
        if (unchanged) {
            assertFraction(x, rounding.get(), x, UNNECESSARY);
        } else {
            assertRefused(DomainException.class, "necessary", rounding::get);
        }
    }
}
