package org.numtower.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.real.ExactReal.E;
import static org.numtower.real.ExactReal.ONE;
import static org.numtower.real.ExactReal.PI;
import static org.numtower.real.ExactReal.ZERO;
import static org.numtower.real.ExactReal.atan2;
import static org.numtower.real.Reals.hidden;
import static org.numtower.real.Reals.log;
import static org.numtower.real.Reals.nested;
import static org.numtower.real.Reals.of;
import static org.numtower.real.Reals.sqrt;
import static org.numtower.real.Reals.tenToThe;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.numtower.DivisionByZeroException;
import org.numtower.DomainException;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;

/** Identities that must be decided. Each must also be told from a near miss on either side. */
class DecidedEqualityTest {
    private static void assertIdentity(ExactReal left, ExactReal right) {
        Fraction tiny = tenToThe(-400);
        assertTrue(left.add(tiny).compareTo(right) > 0, left::toString);
        assertTrue(left.subtract(PI.multiply(tiny)).compareTo(right) < 0, left::toString);
        assertNotEquals(left, right.add(tiny));
        assertEquals(left, right);
    }

    @Test
    void rootsOfFractions() {
        Random random = new Random(3);
        for (int i = 0; i < 40; i++) {
            long a = random.nextLong(1, 1L << random.nextInt(2, 31));
            long b = random.nextLong(1, 1L << random.nextInt(2, 31));
            assertIdentity(sqrt(a).multiply(sqrt(b)), sqrt(a * b));
            assertIdentity(sqrt(a * b).multiply(2).add(a + b).sqrt(), sqrt(a).add(sqrt(b)));
            assertIdentity(
                    sqrt(a * b).multiply(-2).add(a + b).sqrt(),
                    sqrt(a).subtract(sqrt(b)).abs());
            assertIdentity(of(a, b).root(i + 1).pow(i + 1), of(a, b));
            assertIdentity(log(a).add(log(b)), log(a * b));
            assertIdentity(ExactReal.of(Int.of(a + 1).pow(i)).log(of(a + 1, 1)), of(i, 1));
        }
    }

    @Test
    void nestedRoots() {
        assertIdentity(sqrt(5).add(2).cbrt().add(sqrt(5).negate().add(2).cbrt()), ONE);
        assertIdentity(
                of(2, 1).cbrt().subtract(1).cbrt(),
                of(1, 9).cbrt().subtract(of(2, 9).cbrt()).add(of(4, 9).cbrt()));
        assertIdentity(
                ONE.divide(of(2, 1).cbrt().subtract(1)),
                of(4, 1).cbrt().add(of(2, 1).cbrt()).add(1));
        assertIdentity(nested(Fraction.of(2, 3)).multiply(PI), PI.multiply(2).divide(3));
        assertIdentity(PI.negate().add(1).pow(2).sqrt(), PI.subtract(1));
        assertIdentity(PI.negate().pow(3).cbrt(), PI.negate());
    }

    @Test
    void sumsOfManyRoots() {
        assertIdentity(
                IntStream.range(1, 100)
                        .mapToObj(k -> sqrt(k).add(sqrt(k + 1)).pow(-1))
                        .reduce(ZERO, ExactReal::add),
                of(9, 1));
        assertIdentity(
                IntStream.range(1, 200).mapToObj(Reals::sqrt).reduce(ZERO, ExactReal::add),
                IntStream.range(1, 200)
                        .mapToObj(k -> sqrt(800 - 4L * k))
                        .reduce(ZERO, ExactReal::add)
                        .divide(2));
    }

    @Test
    void aLongPowerOfASumIsSealedAndStillDecided() {
        ExactReal golden = sqrt(5).add(1).divide(2);
        assertEquals(ONE, golden.pow(100_000).multiply(golden.subtract(1).pow(100_000)));
        Int huge = Int.TEN.pow(10);
        assertEquals(golden.pow(huge), golden.pow(huge));
        assertEquals(ExactReal.of(huge), of(3, 1).pow(huge).log(of(3, 1)));
    }

    @Test
    void exponentialsAndLogarithms() {
        assertIdentity(of(2, 3).exp().multiply(of(1, 3).exp()), E);
        assertIdentity(
                E.subtract(Fraction.of(1, 2)).divide(Fraction.of(1, 2)),
                E.add(E).subtract(1));
        assertIdentity(E.pow(of(1, 2)), E.sqrt());
        assertIdentity(of(7, 3).log().exp(), of(7, 3));
        assertIdentity(of(7, 3).log1p().expm1(), of(7, 3));
        assertIdentity(PI.exp().multiply(2).log(), log(2).add(PI));
        assertIdentity(
                PI.pow(2).multiply(E.add(1).sqrt()).log(),
                PI.log().multiply(2).add(E.log1p().divide(2)));
        assertIdentity(of(2, 1).pow(sqrt(2)).pow(sqrt(2)), of(4, 1));
        assertIdentity(of(8, 1).log(of(4, 1)), of(3, 2));
        assertIdentity(ExactReal.of(tenToThe(-5000)).log10(), of(-5000, 1));
        assertIdentity(sqrt(8).add(3).log(), sqrt(2).log1p().multiply(2));
        assertIdentity(ONE.divide(E.add(1)).add(E.divide(E.add(1))), ONE);
        assertIdentity(ONE.cosh().pow(2).subtract(ONE.sinh().pow(2)), ONE);
        ExactReal x = of(-3, 4);
        assertIdentity(x.asinh().sinh(), x.sinh().asinh());
        assertIdentity(x.atanh().tanh(), x.tanh().atanh());
        assertIdentity(x.cosh().acosh().add(1), of(7, 4).acosh().cosh());
        assertIdentity(x.exp().log(), x.add(ONE.acosh()));
    }

    @Test
    void circularFunctions() {
        for (int k = -25; k <= 25; k++) {
            ExactReal angle = PI.multiply(Fraction.of(k, k % 5 == 0 ? 35 : 12));
            assertEquals(ONE, angle.sin().pow(2).add(angle.cos().pow(2)));
            if (k % 5 != 0 && k > -12 && k < 12) {
                assertEquals(angle, atan2(angle.sin(), angle.cos()));
                assertEquals(angle.abs(), angle.cos().negate().negate().acos());
            }
        }
        assertIdentity(PI.divide(5).cos(), sqrt(5).add(1).divide(4));
        assertIdentity(of(3, 5).acos().sin(), of(4, 5));
        assertIdentity(of(-3, 5).asin().sin(), of(-3, 5));
        assertIdentity(of(7, 1).atan().tan(), of(7, 1));
        assertIdentity(PI.multiply(7).subtract(1).sin(), ONE.sin());
        assertIdentity(of(4, 1).sin().asin(), PI.subtract(4));
        assertIdentity(of(4, 1).cos().acos(), PI.multiply(2).subtract(4));
        assertIdentity(of(4, 1).tan().atan().add(ONE.tan().atan()), PI.negate().add(5));
        assertIdentity(
                hidden(Int.ONE).asin().subtract(hidden(Int.of(-1)).asin()),
                of(-1, 1).acos().add(ONE.acos()));
        assertEquals(List.of(ZERO, ZERO, PI), List.of(atan2(ZERO, ZERO), atan2(ZERO, E), atan2(PI.sin(), of(-1, 1))));
    }

    @Test
    void anIrrationalFormHashesAsItsNearestFloat() {
        for (ExactReal x : List.of(
                PI,
                PI.pow(-2),
                E.add(sqrt(2)),
                log(6).add(PI),
                of(3, 1).log2(),
                sqrt(2).log1p(),
                sqrt(2).add(1).sqrt(),
                ONE.tan(),
                ONE.sin().pow(2),
                ONE.tanh(),
                PI.exp(),
                of(2, 1).pow(sqrt(2)),
                of(1, 3).acos(),
                of(2, 1).atan(),
                PI.divide(7).cos(),
                ExactReal.of(Int.TWO.pow(11_000).add(1)).sqrt().log().exp().pow(-1))) {
            assertEquals(Optional.empty(), x.exactFraction());
            assertEquals(Float64.of(x.doubleValue()).hashCode(), x.hashCode(), x::toString);
        }
    }

    @Test
    void everyElementaryFunctionOfAnAlgebraicNumberHashes() throws ReflectiveOperationException {
        String names = "sqrt cbrt exp expm1 log log1p sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh";
        for (String name : names.split(" ", -1)) {
            for (ExactReal x : List.of(
                    of(1, 2), of(3, 7), of(2, 3).cbrt(), sqrt(2).add(1).sqrt().divide(2))) {
                ExactReal value =
                        (ExactReal) ExactReal.class.getMethod(name).invoke(name.equals("acosh") ? x.add(1) : x);
                for (ExactReal y : List.of(value, value.multiply(sqrt(3)).add(1).pow(-2))) {
                    assertEquals(Float64.of(y.doubleValue()).hashCode(), y.hashCode(), name + " of " + x);
                }
            }
        }
        ExactReal sum =
                of(1, 2).asinh().add(of(3, 1).acosh()).add(of(1, 3).atan()).add(of(1, 7).asin());
        assertEquals(Float64.of(sum.doubleValue()).hashCode(), sum.hashCode());
        assertEquals(Int.ZERO.hashCode(), of(3, 4).asinh().subtract(log(2)).hashCode());
        assertEquals(Int.ONE.hashCode(), nested(Int.ONE).subtract(1).exp().hashCode());
        assertEquals(
                Int.ZERO.hashCode(),
                nested(Int.ONE).subtract(1).multiply(ONE.asinh()).hashCode());
    }

    @Test
    void aFormThatHidesAFractionHashesAsThatFraction() {
        for (ExactReal x : List.of(
                of(1, 2).atan().add(of(1, 3).atan()).subtract(PI.divide(4)),
                of(2, 1).sin().divide(ONE.sin().multiply(ONE.cos())),
                ONE.sin()
                        .add(PI.multiply(2).divide(3).add(1).sin())
                        .add(PI.multiply(4).divide(3).add(1).sin()),
                sqrt(5).subtract(1).divide(4).asin().divide(PI),
                sqrt(8).add(3).log().divide(sqrt(2).log1p()))) {
            assertEquals(x.round(5).hashCode(), x.hashCode());
        }
    }

    @Test
    void aFormDecidesWhatDigitsCouldNot() {
        ExactReal huge = ExactReal.of(tenToThe(30));
        assertEquals(1, huge.negate().exp().signum());
        assertEquals(Int.ZERO, huge.tanh().floor());
        assertFalse(huge.negate().exp().exp().isZero());
        assertNotEquals(ONE, ExactReal.of(tenToThe(-300_000)).exp());
        ExactReal big = ExactReal.of(1_000_000_000).exp();
        assertEquals("42.0", big.add(42).subtract(big).format(".1f"));
    }

    @Test
    void zeroDivisorsAndDomainErrorsAreFoundExactly() {
        for (Executable division : List.<Executable>of(
                () -> ONE.divide(sqrt(2).pow(2).subtract(2)),
                () -> ONE.floorMod(nested(Int.ONE).subtract(1)),
                () -> PI.sin().pow(-1),
                () -> ZERO.pow(PI.negate()),
                () -> E.log(hidden(Int.ONE)))) {
            assertThrows(DivisionByZeroException.class, division);
        }
        Fraction justOverOne = tenToThe(-300).add(1);
        for (Executable call : List.<Executable>of(
                () -> PI.multiply(Fraction.of(-7, 2)).tan(),
                () -> ONE.subtract(hidden(justOverOne)).sqrt(),
                () -> of(-1, 1).root(4),
                () -> ONE.root(0),
                () -> PI.sin().log(),
                () -> PI.cos().log1p(),
                () -> hidden(justOverOne).asin(),
                () -> hidden(justOverOne.negate()).acos(),
                () -> hidden(justOverOne.reciprocal()).acosh(),
                () -> hidden(Int.ONE).atanh(),
                () -> PI.cos().atanh(),
                () -> of(-8, 1).pow(Fraction.of(1, 3)),
                () -> of(-1, 1).pow(hidden(justOverOne)))) {
            assertThrows(DomainException.class, call);
        }
        assertEquals(ZERO, PI.sin().sqrt());
        assertEquals(
                List.of(ONE, ZERO, of(-8, 1)),
                List.of(ZERO.pow(PI.sin()), ZERO.pow(PI), of(-2, 1).pow(sqrt(9))));
    }
}
