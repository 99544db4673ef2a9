package org.numtower.math;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.AndFullName.Predicates.fullNameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.math.Cases.exact;
import static org.numtower.math.RealMath.fma;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.numtower.DomainException;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.OverflowException;
import org.numtower.Real;
import org.numtower.real.ExactReal;

class RealMathTest {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final Fraction HUGE = exact("1*10^400");
    private static final Fraction TINY = exact("1*10^-400");

    @Test
    void specialValuesAndErrorsArePythons() throws Exception {
        Cases.check(RealMath.class, "math.tsv", 16);
    }

    @Test
    void gammaItsLogarithmAndArgumentsBeyondTheRangeGiveTheNearestFloat() throws Exception {
        Cases.check(RealMath.class, "nearest.tsv", 0);
    }

    @Test
    void gammaOfAnIntegerIsAFactorial() {
        for (int n = 1; n <= 171; n++) {
            assertIs(Int.factorial(n - 1).doubleValue(), RealMath.gamma(Int.of(n)));
        }
    }

    @Test
    void aHugeArgumentIsNotAnInfinity() {
        assertIs(0, RealMath.exp(HUGE.negate()));
        assertIs(1, RealMath.erf(HUGE));
        assertIs(-2, RealMath.copysign(Int.TWO, HUGE.negate()));
        assertIs(INF, RealMath.nextafter(Float64.of(Double.MAX_VALUE), HUGE));
        assertIs(-0.0, RealMath.gamma(HUGE.negate().subtract(Fraction.of(1, 2))));
        assertIs(0, RealMath.gamma(HUGE.negate().add(Fraction.of(1, 2))));
        assertIs(1.7453292519943296e307, RealMath.radians(exact("1*10^309")));
        assertIs(Double.NEGATIVE_INFINITY, RealMath.pow(Float64.of(-INF), HUGE.add(1)));
        assertIs(0, RealMath.pow(Float64.of(0.5), HUGE));
        assertTrue(RealMath.isfinite(HUGE) && !RealMath.isinf(HUGE) && !RealMath.isnan(HUGE));
        assertThrows(OverflowException.class, () -> RealMath.exp(HUGE));
        assertThrows(OverflowException.class, () -> RealMath.degrees(HUGE));
        assertThrows(OverflowException.class, () -> RealMath.fmod(HUGE, Float64.of(INF)));
        assertThrows(OverflowException.class, () -> RealMath.lgamma(TINY.subtract(HUGE)));
        assertThrows(DomainException.class, () -> RealMath.gamma(HUGE.negate()));
        assertThrows(DomainException.class, () -> RealMath.acosh(HUGE.negate()));
        assertThrows(DomainException.class, () -> RealMath.fmod(HUGE, Int.ZERO));
        assertThrows(DomainException.class, () -> RealMath.pow(Int.of(-2), HUGE.add(Fraction.of(1, 2))));
    }

    @Test
    void aTinyArgumentIsNotAZero() {
        assertIs(INF, fma(TINY, Float64.of(INF), Int.ONE));
        assertIs(-Math.PI, RealMath.atan2(TINY.negate(), Float64.of(-INF)));
        assertIs(0, RealMath.pow(Int.ZERO, TINY));
        assertIs(Double.MIN_VALUE, RealMath.nextafter(Int.ZERO, TINY));
        DomainException error = assertThrows(DomainException.class, () -> RealMath.sqrt(TINY.negate()));
        assertEquals("math domain error: sqrt(about -2**-1328) is not defined", error.getMessage());
    }

    @Test
    void exactRealsBeyondTheRangeKeepTheirValuesToo() {
        ExactReal huge = ExactReal.of(1000).exp();
        assertIs(1000, RealMath.log(huge));
        assertIs(-1000, RealMath.log(ExactReal.of(-1000).exp()));
        assertIs(huge.sin().doubleValue(), RealMath.sin(huge));
        assertIs(-1, RealMath.cos(ExactReal.PI.multiply(HUGE.add(1))));
        assertIs(-1, RealMath.cos(ExactReal.PI));
        assertThrows(OverflowException.class, () -> RealMath.exp(huge));
    }

    @Test
    void exponentsGoBeyondTheRange() {
        Fraction x = Fraction.of(Int.of(-3).shiftLeft(5000));
        assertEquals(new RealMath.Scaled(Float64.of(-0.75), 5002), RealMath.frexp(x));
        assertEquals(
                new RealMath.Scaled(Float64.of(0.5), 5001),
                RealMath.frexp(Int.ONE.shiftLeft(5000).subtract(1)));
        assertIs(-3, RealMath.ldexp(x, -5000));
        assertIs(-0.0, RealMath.ldexp(x, Long.MIN_VALUE));
        assertThrows(OverflowException.class, () -> RealMath.ldexp(TINY, Long.MAX_VALUE));
    }

    @Test
    void anAngleHasALimit() {
        Int limit = Int.ONE.shiftLeft(WideFunctions.MAX_ANGLE_BITS);
        double sine = RealMath.sin(limit.subtract(1)).doubleValue();
        double cosine = RealMath.cos(limit.subtract(1)).doubleValue();
        assertEquals(1, sine * sine + cosine * cosine, 1e-15);
        assertThrows(LimitException.class, () -> RealMath.sin(limit));
    }

    @Test
    void countedStepsEndOnTheTargetItself() {
        Float64 start = Float64.of(-2 * Double.MIN_VALUE);
        assertIs(0, RealMath.nextafter(start, Int.ZERO, Int.TWO));
        assertIs(-0.0, RealMath.nextafter(start, Int.ONE, Int.TWO));
        assertIs(Double.MIN_VALUE, RealMath.nextafter(start, Int.ONE, Int.of(3)));
        assertIs(1, RealMath.nextafter(start, Int.ONE, Int.TEN.pow(30)));
        assertIs(1, RealMath.nextafter(Int.ONE, Float64.of(Double.NaN), Int.ZERO));
        assertIs(Double.NaN, RealMath.nextafter(Int.ONE, Float64.of(Double.NaN), Int.ONE));
        assertThrows(DomainException.class, () -> RealMath.nextafter(start, start, Int.of(-1)));
    }

    @Test
    void sumsAreRoundedOnce() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<Real> terms = new ArrayList<>();
            BigDecimal sum = BigDecimal.ZERO;
            BigDecimal squares = BigDecimal.ZERO;
            for (int i = 0; i < 30; i++) {
                double x = Math.scalb(random.nextGaussian(), random.nextInt(2 * trial + 1) - trial);
                terms.add(Float64.of(x));
                sum = sum.add(new BigDecimal(x));
                squares = squares.add(new BigDecimal(x).pow(2));
            }
            assertIs(sum.doubleValue(), RealMath.fsum(terms));
            assertIs(squares.doubleValue(), RealMath.sumprod(terms, terms));
        }
    }

    @Test
    void sumsTakeSpecialAndExactTerms() {
        assertIs(1.5, RealMath.fsum(List.of(HUGE, Float64.of(1.5), TINY, HUGE.negate())));
        assertIs(0, RealMath.fsum(List.of(TINY, TINY.negate())));
        assertIs(INF, RealMath.fsum(floats(1e308, INF, 1e308)));
        assertIs(Double.NaN, RealMath.fsum(floats(Double.NaN, INF)));
        assertThrows(DomainException.class, () -> RealMath.fsum(floats(-INF, Double.NaN, INF)));
        assertThrows(OverflowException.class, () -> RealMath.fsum(floats(1e308, 1e308, -1e308)));
        assertThrows(OverflowException.class, () -> RealMath.fsum(List.of(HUGE)));

        assertEquals(Int.of(20), assertInstanceOf(Int.class, RealMath.sumprod(List.of(Int.TWO), List.of(Int.TEN))));
        assertEquals(Fraction.of(2, 3), RealMath.sumprod(List.of(Int.TWO), List.of(Fraction.of(1, 3))));
        assertIs(-INF, RealMath.sumprod(floats(INF, 1), floats(-1, 1)));
        assertThrows(DomainException.class, () -> RealMath.sumprod(floats(1), floats(1, 2)));
    }

    @Test
    void distancesSubtractBeforeTheyRound() {
        assertIs(5, RealMath.dist(List.of(HUGE, Int.ONE), List.of(HUGE.add(3), Int.of(5))));
        assertThrows(DomainException.class, () -> RealMath.dist(floats(1), floats(1, 2)));
    }

    @Test
    void closenessHoldsBeyondTheRange() {
        for (Fraction x : List.of(HUGE, TINY)) {
            assertTrue(RealMath.isclose(x, x.multiply(Fraction.parse("1.0000000001"))));
            assertFalse(RealMath.isclose(x, x.multiply(2)));
            assertTrue(RealMath.isclose(x, x.multiply(2), Fraction.of(1, 2), Int.ZERO));
            assertTrue(RealMath.isclose(x, x.multiply(2), Int.ZERO, x));
            assertFalse(RealMath.isclose(x, Float64.of(INF)));
        }
        assertThrows(DomainException.class, () -> RealMath.isclose(Int.ONE, Int.ONE, Int.ZERO, TINY.negate()));
    }

    @Test
    void aComputedNanHasNoSign() {
        assertIs(1, RealMath.copysign(Int.ONE, RealMath.log(Float64.of(INF), Float64.of(INF))));
    }

    @Test
    void nothingRestsOnAFunctionThatDiffersBetweenJvms() {
        noClasses()
                .that()
                .doNotHaveSimpleName("WholePower") // It takes a logarithm only to see that a power is far out of range.
                .should()
                .callMethodWhere(target(fullNameMatching(
                        "java\\.lang\\.Math\\.(a?(sin|cos|tan)[h2]?|exp(m1)?|log(10|1p)?|pow|cbrt|hypot)\\(.*")))
                .check(new ClassFileImporter()
                        .withImportOption(location -> !location.contains("Test"))
                        .importPackages("org.numtower.math", "org.numtower.ieee"));
    }

    private static List<Float64> floats(double... values) {
        return Arrays.stream(values).mapToObj(Float64::of).toList();
    }

    private static void assertIs(double expected, Real actual) {
        assertEquals(expected, assertInstanceOf(Float64.class, actual).doubleValue());
    }
}
