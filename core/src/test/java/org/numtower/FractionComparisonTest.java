package org.numtower;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.ExactAssertions.describe;
import static org.numtower.TowerOperands.FRACTIONS;

import java.lang.reflect.Field;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FractionComparisonTest {
    private final Random random = new Random(24);

    @Test
    void orderAndEqualityMatchCrossMultiplication() {
        TowerOperands.forFractionPairs(FractionComparisonTest::assertOrder);
    }

    @Test
    void separatesValuesAtEveryDegreeOfCloseness() {
        for (int i = 0; i < 3000; i++) {
            Ratio x = TowerOperands.fraction(random, i % 2 == 0 ? 63 : 300);
            BigInteger nudge = TowerOperands.integer(random, x.n().bitLength() + 1);
            assertOrder(x, new Ratio(x.n().add(nudge), x.d()));
            assertOrder(x, new Ratio(x.n().add(nudge), x.d().add(nudge.abs())));
            assertOrder(x, x.add(x.divide(Ratio.of(TowerOperands.integer(random, 140)))));
        }
    }

    @Test
    void separatesValuesWhoseCrossProductsDifferByOne() {
        for (int i = 0; i < 1000; i++) {
            Ratio x = TowerOperands.fraction(random, i % 2 == 0 ? 63 : 300);
            BigInteger d = x.n().modInverse(x.d()).max(ONE);
            assertOrder(x, new Ratio(x.n().multiply(d).subtract(ONE).divide(x.d()), d));
        }
    }

    @Test
    void lengthsDecideOnlyWhereTheyMust() {
        List<BigInteger> terms = IntStream.of(62, 63, 64, 65, 66)
                .mapToObj(ONE::shiftLeft)
                .flatMap(power -> Stream.of(power.subtract(ONE), power.add(ONE)))
                .toList();
        List<Ratio> values = terms.stream()
                .flatMap(n -> terms.stream().flatMap(d -> Stream.of(new Ratio(n, d), new Ratio(n.negate(), d))))
                .toList();
        values.forEach(x -> values.forEach(y -> assertOrder(x, y)));
    }

    // The first release left this field 0 for long terms, and serializers such as Kryo store fields as they are.
    @Test
    void ordersFractionsWhoseFieldsTheFirstReleaseWrote() throws ReflectiveOperationException {
        Int huge = Int.of(7).pow(100);
        Fraction stored = Fraction.of(huge, Int.of(3));
        Field denominator = Fraction.class.getDeclaredField("denominator");
        denominator.setAccessible(true);
        denominator.setLong(stored, 0);
        for (int divisor : new int[] {1, 2, 3, 4, 1000}) {
            Fraction other = Fraction.of(huge, Int.of(divisor));
            assertEquals(Integer.compare(divisor, 3), stored.compareTo(other));
            assertEquals(Integer.compare(3, divisor), other.compareTo(stored));
            assertEquals(divisor == 3, stored.equals(other));
        }
    }

    @Test
    void comparesExactlyWithOtherReals() {
        for (Ratio x : FRACTIONS) {
            Fraction value = x.toFraction();
            double near = value.doubleValue();
            assertEquals(x.compareTo(Ratio.of(near)), Integer.signum(value.compareTo(Float64.of(near))), describe(x));
            assertEquals(x.isInteger() ? 0 : 1, Integer.signum(value.compareTo(Int.of(x.floor()))), describe(x));
            assertEquals(x.equals(Ratio.of(near)), value.equals((Object) Float64.of(near)), describe(x));
            assertFalse(value.equals((Object) x.toString()) || value.equals(null), describe(x));
        }
    }

    @Test
    void equalValuesHashAlikeAndOthersSeldomDo() {
        for (Ratio x : FRACTIONS) {
            Fraction detour = x.toFraction().add(Long.MIN_VALUE).subtract(Long.MIN_VALUE);
            assertEquals(x.toFraction().hashCode(), detour.hashCode(), describe(x));
        }
        List<Ratio> small = TowerOperands.allFractions(2, 30);
        long hashes =
                small.stream().map(x -> x.toFraction().hashCode()).distinct().count();
        assertTrue(hashes > small.size() * 0.9, describe(hashes, small.size()));
    }

    private static void assertOrder(Ratio x, Ratio y) {
        Fraction left = x.toFraction();
        Fraction right = y.toFraction();
        assertEquals(x.compareTo(y), Integer.signum(left.compareTo(right)), describe(x, y));
        assertEquals(y.compareTo(x), Integer.signum(right.compareTo((Real) left)), describe(y, x));
        assertEquals(x.equals(y), left.equals(right), describe(x, y));
    }
}
