package org.numtower.real;

import static java.math.RoundingMode.CEILING;
import static java.math.RoundingMode.FLOOR;
import static java.math.RoundingMode.HALF_EVEN;
import static java.math.RoundingMode.UNNECESSARY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.numtower.real.ExactReal.PI;
import static org.numtower.real.Reals.hidden;
import static org.numtower.real.Reals.sqrt;
import static org.numtower.real.Reals.tenToThe;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.numtower.ContinuedFraction;
import org.numtower.DomainException;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.NumberParseException;

/** Roundings on and beside their turning points. A fraction in disguise must round as the fraction does. */
class RealRoundingTest {
    private static final List<Function<Fraction, ExactReal>> DISGUISES =
            List.of(ExactReal::of, Reals::hidden, Reals::nested);

    private static List<Fraction> turningPoints() {
        List<Fraction> points = new ArrayList<>();
        for (String text :
                "0 1 0.5 1.5 2.5 0.25 0.125 9.5 9.95 10 100 0.1 0.001 1/3 99.5 1250 1e22 5e-9".split(" ", -1)) {
            for (int side = -1; side <= 1; side++) {
                Fraction point = Fraction.parse(text).add(tenToThe(-150).multiply(side));
                points.addAll(List.of(point, point.negate()));
            }
        }
        return points;
    }

    @Test
    void aDisguisedFractionRoundsAsTheFractionDoesInEveryMode() {
        Random random = new Random(2);
        for (Fraction value : turningPoints()) {
            for (RoundingMode mode : RoundingMode.values()) {
                Function<Fraction, ExactReal> disguise = DISGUISES.get(random.nextInt(3));
                int places = random.nextInt(-2, 4);
                MathContext context = new MathContext(random.nextInt(5), mode);
                String what = value + " " + places + " " + context;
                assertAlike(() -> value.round(mode), () -> disguise.apply(value).round(mode), what);
                assertAlike(
                        () -> value.round(places, mode),
                        () -> disguise.apply(value).round(places, mode),
                        what);
                assertAlike(
                        () -> value.toBigDecimal(places, mode),
                        () -> disguise.apply(value).toBigDecimal(places, mode),
                        what);
                assertAlike(
                        () -> value.toBigDecimal(context),
                        () -> disguise.apply(value).toBigDecimal(context),
                        what);
            }
        }
    }

    @Test
    void aDisguisedFractionIsWrittenAndApproximatedAsTheFractionIs() {
        for (Fraction value : turningPoints()) {
            for (String spec :
                    List.of("", ".0f", ".1f", "z.2f", ".0e", ".2E", ".0g", "#.2g", ".0%", "+012,.1f", ">9")) {
                assertEquals(value.format(spec), hidden(value).format(spec), () -> value + " " + spec);
            }
            assertEquals(
                    List.of(value.floor(), value.ceil(), value.trunc(), value.round(), value.round(1)),
                    List.of(
                            hidden(value).floor(),
                            hidden(value).ceil(),
                            hidden(value).trunc(),
                            hidden(value).round(),
                            hidden(value).round(1)));
            for (int bound : new int[] {1, 2, 4, 1000}) {
                assertEquals(value.limitDenominator(bound), hidden(value).limitDenominator(bound), value::toString);
            }
            assertEquals(
                    ContinuedFraction.terms(value).toList(),
                    Reals.nested(value).continuedFraction().toList());
        }
    }

    @Test
    void aDoubleIsRoundedOnceEvenAtTiesAndAtTheEndsOfItsRange() {
        double[] edges = {0, Double.MIN_VALUE, Double.MIN_NORMAL, 0.1, Math.nextDown(1.0), 1, 0x1p53, Double.MAX_VALUE};
        for (double edge : edges) {
            Fraction unit = Fraction.from(Math.ulp(edge));
            for (String offset :
                    List.of("0", "1/5", "0.4" + "9".repeat(60), "1/2", "0.5" + "0".repeat(60) + "1", "9")) {
                Fraction value = Fraction.from(edge).add(unit.multiply(Fraction.parse(offset)));
                assertEquals(value.doubleValue(), hidden(value).doubleValue(), edge + " + " + offset);
                assertEquals(
                        value.negate().doubleValue(), hidden(value.negate()).doubleValue(), edge + " + " + offset);
            }
        }
        assertEquals(Double.NEGATIVE_INFINITY, ExactReal.of(1000).exp().negate().doubleValue());
        assertEquals(0.5, Reals.of(1, 2).doubleValue());
    }

    @Test
    void anIrrationalBesideAPowerOfTenKeepsItsPrecision() {
        ExactReal tiny = PI.multiply(tenToThe(-40));
        assertEquals(new BigDecimal("0.999"), ExactReal.ONE.subtract(tiny).toBigDecimal(new MathContext(3, FLOOR)));
        assertEquals(new BigDecimal("1.00"), tiny.add(1).toBigDecimal(new MathContext(3, FLOOR)));
        assertEquals(new BigDecimal("1.01"), tiny.add(1).toBigDecimal(new MathContext(3, CEILING)));
        assertEquals("1." + "0".repeat(39) + "314", tiny.add(1).format(".43g"));
    }

    @Test
    void anIrrationalNeedsRounding() {
        assertThrows(DomainException.class, () -> PI.round(UNNECESSARY));
        assertThrows(DomainException.class, () -> PI.toBigDecimal(MathContext.UNLIMITED));
        assertThrows(DomainException.class, () -> PI.limitDenominator(0));
        assertEquals(Fraction.ZERO, PI.round(-1_000_000_000));
    }

    @Test
    void continuedFractionsGoOnAsFarAsTheyAreTaken() {
        assertEquals(
                List.of(Int.TWO),
                sqrt(2).continuedFraction().skip(1).limit(2000).distinct().toList());
        assertEquals(
                "[2, 1, 2, 1, 1, 4, 1]",
                ExactReal.E.continuedFraction().limit(7).toList().toString());
        // With n = 10^100, the root of n^2 + 1 is [n; 2n, 2n, ...].
        Int n = Int.TEN.pow(100);
        assertEquals(
                List.of(n, n.multiply(2), n.multiply(2)),
                ExactReal.of(n.pow(2).add(1))
                        .sqrt()
                        .continuedFraction()
                        .limit(3)
                        .toList());
        assertThrows(
                LimitException.class,
                () -> Reals.undecidableOne().divide(3).continuedFraction().toList());
    }

    @Test
    void textShowsThatItIsCutOff() {
        assertEquals("3.1415926535897932385...", PI.toString());
        assertEquals(
                "-3.1415926535897932385...e-30",
                PI.multiply(tenToThe(-30)).negate().toString());
        assertEquals("31415926535897932385...", PI.multiply(tenToThe(19)).toString());
        assertEquals("2/3", hidden(Fraction.of(2, 3)).toString());
        assertEquals("  3.1415926535897932385", PI.format("23"));
        assertEquals("0.0e+00", PI.sin().format(".1e"));
        assertEquals("03.14", PI.format("05.3"));
        assertEquals("[ 3.142|3.1  |1/2]", String.format(Locale.ROOT, "[%6.3s|%-5.1s|%s]", PI, PI, Reals.of(1, 2)));
        assertEquals("3.1415926535897932385...E+30", String.format(Locale.ROOT, "%S", PI.multiply(tenToThe(30))));
        assertThrows(NumberParseException.class, () -> Fraction.parse(PI.toString()));
        assertThrows(NumberParseException.class, () -> PI.format("d"));
    }

    @Test
    void aHugeExponentCostsNoDigits() {
        ExactReal huge = ExactReal.of(1_000_000_000).exp();
        assertEquals("8.002981770660972533e+434294481", huge.format(".18e"));
        assertEquals(new BigDecimal("1.2495E-434294482"), huge.pow(-1).toBigDecimal(new MathContext(5, HALF_EVEN)));
    }

    private static void assertAlike(Supplier<Object> expected, Supplier<Object> actual, String what) {
        assertEquals(outcome(expected), outcome(actual), what);
    }

    private static Object outcome(Supplier<Object> rounding) {
        try {
            return rounding.get();
        } catch (DomainException e) {
            return DomainException.class;
        }
    }
}
