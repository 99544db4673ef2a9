package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.numtower.testing.Reprs;

/** The laws that hold across types, on a pool in which most values appear in several types. */
class TowerLawsTest {
    private static final List<Numeric> POOL = pool(new Random(3));
    private static final List<Numeric> ORDERED =
            POOL.stream().filter(x -> !(x instanceof Complex128)).toList();

    private static List<Numeric> pool(Random random) {
        List<Numeric> pool = new ArrayList<>();
        for (double edge :
                new double[] {0, -0.0, 1, 0.1, 1e23, 0x1p53, 0x1p63, -0x1p63, Double.MIN_VALUE, Double.MAX_VALUE}) {
            addInEveryType(pool, Fraction.from(edge));
            pool.add(Float64.of(edge));
        }
        for (double special : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
            pool.addAll(List.of(Float64.of(special), Complex128.of(special, 0), Complex128.of(1, special)));
        }
        for (int i = 0; i < 90; i++) {
            BigInteger digits = new BigInteger(random.nextInt(1, i % 2 == 0 ? 12 : 130), random);
            Fraction value = Fraction.of(Int.of(random.nextBoolean() ? digits : digits.negate()))
                    .multiply(Fraction.of(2).pow(random.nextInt(-70, 70) * random.nextInt(2)))
                    .multiply(Fraction.of(5).pow(random.nextInt(-35, 35) * random.nextInt(2)));
            addInEveryType(pool, value);
            pool.add(value.divide(random.nextInt(1, 30)));
        }
        return pool;
    }

    /** Adds a terminating decimal exactly in each type that holds it, and rounded in those that do not. */
    private static void addInEveryType(List<Numeric> pool, Fraction value) {
        BigDecimal decimal = value.toBigDecimal();
        pool.addAll(List.of(value, value.floor(), Float64.from(value), Complex128.from(value)));
        pool.add(Decimal.of(decimal.stripTrailingZeros()));
        pool.add(Decimal.of(decimal.setScale(decimal.scale() + 3)));
    }

    /** An independent name for a value: the same for two numbers just when they are equal. */
    private static String key(Numeric x) {
        if (x instanceof Complex128 z) {
            return z.im() == 0 ? key(z.real()) : key(z.real()) + " " + key(z.imag());
        } else if (x instanceof Float64 real && !real.isFinite()) {
            return Double.toString(real.doubleValue());
        }
        BigInteger[] terms = terms(x);
        BigInteger gcd = terms[0].gcd(terms[1]);
        return terms[0].divide(gcd) + "/" + terms[1].divide(gcd);
    }

    private static BigInteger[] terms(Numeric x) {
        if (x instanceof Rational rational) {
            return new BigInteger[] {
                rational.numerator().toBigInteger(), rational.denominator().toBigInteger()
            };
        }
        BigDecimal exact = x instanceof Decimal d ? d.toBigDecimal() : new BigDecimal(((Real) x).doubleValue());
        BigDecimal scaled = exact.setScale(Math.max(exact.scale(), 0));
        return new BigInteger[] {scaled.unscaledValue(), BigInteger.TEN.pow(scaled.scale())};
    }

    @Test
    void numbersAreEqualJustWhenTheirValuesAreAndThenHashAlike() {
        List<String> keys = POOL.stream().map(TowerLawsTest::key).toList();
        for (int i = 0; i < POOL.size(); i++) {
            for (int j = 0; j < POOL.size(); j++) {
                Numeric a = POOL.get(i);
                Numeric b = POOL.get(j);
                Supplier<String> operands = () -> a.repr() + " and " + b.repr();
                assertEquals(keys.get(i).equals(keys.get(j)), a.equals(b), operands);
                if (keys.get(i).equals(keys.get(j))) {
                    assertEquals(a.hashCode(), b.hashCode(), operands);
                    assertEquals(a.pythonHash(), b.pythonHash(), operands);
                }
            }
        }
    }

    @Test
    void theStaticFormsAgreeWithTheMethods() {
        for (Numeric x : POOL) {
            assertEquals(x.hashCode(), Numeric.hash(x), x::repr);
            assertTrue(Numeric.areEqual(x, x), x::repr);
            assertFalse(Numeric.areEqual(x, null), x::repr);
        }
    }

    @Test
    void theOrderIsTotalAndAgreesWithEquals() {
        List<Numeric> sorted = ORDERED.stream().sorted(Numeric::compare).toList();
        for (int i = 0; i < sorted.size(); i++) {
            for (Numeric b : sorted.subList(i, sorted.size())) {
                Numeric a = sorted.get(i);
                Supplier<String> operands = () -> a.repr() + " and " + b.repr();
                int expected = a.equals(b) ? 0 : -1;
                assertEquals(expected, Integer.signum(Numeric.compare(a, b)), operands);
                assertEquals(-expected, Integer.signum(Numeric.compare(b, a)), operands);
                if (a instanceof Real x && b instanceof Real y) {
                    assertEquals(expected, Integer.signum(x.compareTo(y)), operands);
                }
            }
        }
    }

    @Test
    void theOrderIsThatOfTheExactValues() {
        List<Numeric> sorted = ORDERED.stream()
                .filter(x -> !(x instanceof Float64 real) || real.isFinite())
                .sorted(Numeric::compare)
                .toList();
        for (int i = 1; i < sorted.size(); i++) {
            BigInteger[] a = terms(sorted.get(i - 1));
            BigInteger[] b = terms(sorted.get(i));
            assertTrue(a[0].multiply(b[1]).compareTo(b[0].multiply(a[1])) <= 0, sorted.subList(i - 1, i + 1)::toString);
        }
    }

    @Test
    void whatIsPrintedReadsBack() {
        for (Numeric x : POOL) {
            Numeric back = Reprs.read(x.repr());
            assertEquals(x, back);
            assertEquals(x.getClass(), back.getClass());
            assertEquals(x.toString(), back.toString());
        }
    }

    @Test
    void theQuotientAndRemainderOfExactValuesRebuildTheDividend() {
        List<Numeric> exact = POOL.stream().filter(Exact.class::isInstance).toList();
        Random random = new Random(4);
        for (int i = 0; i < 5000; i++) {
            Numeric a = exact.get(random.nextInt(exact.size()));
            Numeric b = exact.get(random.nextInt(exact.size()));
            if (!b.isZero()) {
                Supplier<String> operands = () -> a.repr() + " and " + b.repr();
                assertEquals(a, a.floorDivide(b).multiply(b).add(a.floorMod(b)), operands);
                assertEquals(new DivMod<>(a.floorDivide(b), a.floorMod(b)), a.divMod(b), operands);
            }
        }
    }

    @Test
    void oneIsOneKeyInAnyType() {
        Set<Numeric> ones = new HashSet<>(
                List.of(Int.ONE, Fraction.ONE, Float64.of(1), Complex128.of(1, -0.0), Decimal.parse("1.00")));
        assertEquals(1, ones.size());
        assertFalse(ones.iterator().next().equals((Object) 1L));
    }

    @Test
    void nanEqualsItselfAndSortsLastButIsUnorderedForPython() {
        Float64 nan = Float64.of(Double.NaN);
        Float64 other = Float64.of(Double.longBitsToDouble(-1L));
        assertEquals(nan, other);
        assertEquals(nan.hashCode(), other.hashCode());
        assertTrue(nan.compareTo(Float64.of(Double.POSITIVE_INFINITY)) > 0);
        assertFalse(nan.isEqualTo(nan) || nan.isAtMost(nan) || nan.isAtLeast(Int.ONE));
        assertThrows(UnsupportedOperandException.class, () -> Numeric.compare(nan, Complex128.of(0, 0)));
    }
}
