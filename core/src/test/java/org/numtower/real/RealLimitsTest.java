package org.numtower.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.real.ExactReal.E;
import static org.numtower.real.ExactReal.ONE;
import static org.numtower.real.ExactReal.PI;
import static org.numtower.real.Reals.sqrt;
import static org.numtower.real.Reals.tenToThe;
import static org.numtower.real.Reals.undecidableOne;
import static org.numtower.real.Reals.workOf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Interruptible;
import org.numtower.LimitException;

/** Refusals, long recipes, interrupts and threads. */
class RealLimitsTest {
    private static void assertRefused(String words, Executable work) {
        String message = String.valueOf(assertThrows(LimitException.class, work).getMessage());
        assertTrue(message.contains(words), message);
    }

    @Test
    void anUndecidedQuestionIsRefusedButDigitsThatDoNotHangOnItAreGiven() {
        ExactReal one = undecidableOne();
        ExactReal zero = one.subtract(1);
        assertTrue(workOf(() -> assertThrows(LimitException.class, () -> one.equals(ONE))) < 3 * Effort.FOR_A_QUESTION);
        assertRefused("the two sides agree to ", one::floor);
        assertRefused("whether a divisor is zero", () -> ONE.divide(zero));
        assertRefused("the first digit", () -> zero.format(".3e"));
        assertRefused("is rational", one::hashCode);
        assertRefused("is rational", PI.add(E)::hashCode);
        assertEquals(Optional.empty(), one.exactFraction());
        assertEquals("1.00000", one.format(".5f"));
        assertEquals("0.00000", zero.abs().format(".5f"));
        assertEquals(1.0, one.doubleValue());
        assertEquals(0.0, zero.doubleValue());
        assertEquals(Int.ONE, one.round());
        assertEquals("0.000", ExactReal.atan2(zero, ONE).format("z.3f"));
    }

    @Test
    void toStringNeverThrows() {
        ExactReal one = undecidableOne();
        assertEquals("1.0000000000000000000...", one.toString());
        assertEquals(
                "1.00000000000000000005...", one.add(tenToThe(-20).multiply(5)).toString());
        assertTrue(one.subtract(1).toString().matches("0 \\+/- 1e-\\d{5,}"));
        assertEquals(
                "0 +/- 1e-1000000000000",
                ExactReal.of(tenToThe(30)).negate().exp().toString());
        ExactReal huge = ExactReal.of(tenToThe(12)).exp();
        assertEquals(
                "<an exact real beyond the limits>",
                huge.multiply(huge).multiply(huge).add(PI).toString());
    }

    @Test
    void eachLimitNamesItself() {
        ExactReal huge = ExactReal.of(tenToThe(30));
        for (Executable work : List.<Executable>of(
                huge::exp,
                huge::expm1,
                huge.negate()::sinh,
                huge.multiply(PI)::cosh,
                () -> PI.pow(huge),
                () -> ExactReal.of(tenToThe(13)).exp())) {
            assertRefused("10^(10^12)", work);
        }
        assertRefused("10^-(10^12)", () -> huge.negate().exp().format(".3e"));
        assertRefused(
                "10^-(10^12)", () -> ExactReal.of(tenToThe(13)).negate().exp().format(".3e"));
        ExactReal big = ExactReal.of(tenToThe(10)).exp();
        assertRefused("20,000,000 digits", big::floor);
        assertRefused("20,000,000 digits", () -> PI.round(Integer.MAX_VALUE));
        assertRefused(
                "20,000,000 digits", () -> PI.divide(PI).multiply(0).add(E).round(30_000_000));
        assertRefused("10,000,000", () -> PI.format(".10000001f"));
        assertRefused("1,000,000", () -> PI.toBigDecimal(new MathContext(1_000_001)));
        assertRefused("1,000,000", () -> PI.toBigDecimal(-1_000_001, RoundingMode.UP));
        assertRefused("scale of a BigDecimal", () -> big.toBigDecimal(MathContext.DECIMAL32));
        assertRefused("too large to reduce", () -> big.sin().signum());
        assertRefused("10^(10^12)", huge::gamma);
        assertRefused("10^(10^12)", ExactReal.of(tenToThe(11).multiply(2))::gamma);
        assertRefused("100,000 digits", () -> PI.gamma().format(".101000f"));
        assertRefused("100,000 digits", () -> PI.erf().format(".101000f"));
        assertRefused("cancel", () -> big.add(PI).subtract(big).format(".1f"));
    }

    @Test
    void aLongRecipeNeedsNoDeepStack() throws InterruptedException, ExecutionException {
        FutureTask<List<Object>> task = new FutureTask<>(() -> {
            ExactReal root = sqrt(2);
            ExactReal leftDeep = ExactReal.ZERO;
            ExactReal rightDeep = ExactReal.ZERO;
            for (int i = 0; i < 50_000; i++) {
                leftDeep = leftDeep.add(root).add(1);
                rightDeep = root.add(ONE.add(rightDeep));
            }
            ExactReal nest = ExactReal.ZERO;
            for (int i = 0; i < 2000; i++) {
                nest = nest.add(2).sqrt();
            }
            return List.of(
                    leftDeep.format(".9f"),
                    leftDeep.equals(rightDeep),
                    nest.floor(),
                    nest.sin().pow(2).add(nest.cos().pow(2)).floor());
        });
        new Thread(null, task, "small stack", 200_000).start();
        assertEquals(List.of("120710.678118655", true, Int.ONE, Int.ONE), task.get());
    }

    @Test
    void aSumOfManyRootsAgreesWithIntegerRoots() {
        ExactReal sum = ExactReal.ZERO;
        Int scaled = Int.ZERO;
        Int unit = Int.TEN.pow(80);
        for (int k = 1; k <= 20_000; k++) {
            sum = sum.add(sqrt(k));
            scaled = scaled.add(unit.multiply(k).isqrt());
        }
        assertEquals(Fraction.of(scaled, Int.TEN.pow(40)).format(".20f"), sum.format(".20f"));
        assertEquals("1885688.5862506482346...", sum.toString());
    }

    @Test
    void aLongRecipeIsStillSeenToBeAShortFraction() {
        ExactReal sum = ExactReal.ZERO;
        for (int k = 1; k < 1600; k++) {
            sum = sum.add(sqrt(k + 1).subtract(sqrt(k)).divide(7));
        }
        assertEquals("39/7", sum.toString());
        ExactReal big = ExactReal.of(1000).exp();
        assertEquals(
                "39/7",
                big.add(sqrt(2)).subtract(big).multiply(sum).divide(sqrt(2)).toString());
    }

    @Test
    void aSharedPartIsComputedOnce() {
        ExactReal doubled = sqrt(2);
        for (int i = 0; i < 200; i++) {
            doubled = doubled.add(doubled);
        }
        assertEquals(sqrt(2).multiply(Int.TWO.pow(200)), doubled);

        ExactReal diamonds = sqrt(2);
        for (int i = 0; i < 1000; i++) {
            diamonds = diamonds.add(1).add(diamonds.subtract(1)).divide(2);
        }
        assertEquals(sqrt(2).format(".600f"), diamonds.format(".600f"));

        Function<ExactReal, BigDecimal> digits = x -> x.toBigDecimal(2000, RoundingMode.UP);
        long once = workOf(() -> digits.apply(ONE.sin()));
        long twice = workOf(() -> {
            ExactReal shared = ONE.sin();
            return List.of(digits.apply(shared), digits.apply(shared.add(1)));
        });
        assertTrue(twice < once + once / 4);
    }

    @Test
    void aMeterIsChargedAlikeWhateverWasAskedBefore() {
        List<Function<ExactReal, Object>> questions = List.of(
                x -> x.format(".3000f"), x -> x.multiply(x).floor(), ExactReal::toString, ExactReal::exactFraction);
        for (Function<ExactReal, Object> question : questions) {
            for (ExactReal x : List.of(
                    Reals.log(3).sin(),
                    Reals.nested(Int.TEN),
                    PI.multiply(E),
                    Reals.of(1, 3).gamma())) {
                long cold = workOf(() -> question.apply(x));
                question.apply(x);
                x.format(".3500f");
                assertEquals(cold, workOf(() -> question.apply(x)), x::toString);
            }
        }
    }

    @Test
    void aChaoticIterationKeepsEveryDigit() {
        // With x = sin(t)^2, the step 4x(1 - x) doubles t.
        ExactReal x = ONE.sin().pow(2);
        for (int i = 0; i < 500; i++) {
            x = x.multiply(4).multiply(ONE.subtract(x));
        }
        assertEquals(ExactReal.of(Int.TWO.pow(500)).sin().pow(2).format(".20e"), x.format(".20e"));
        assertEquals(ExactReal.of(Int.TWO.pow(500)).sin().pow(2).format(".900f"), x.format(".900f"));
    }

    @Test
    void aMeterCanStopTheWorkAndIsChargedAlikeEachTime() {
        Supplier<String> work = () -> PI.multiply(E).add(ONE).sqrt().format(".500f");
        assertEquals(workOf(work), workOf(work));
        assertEquals(workOf(work), workOf(() -> workOf(work)));
        assertThrows(
                IllegalStateException.class,
                () -> ExactReal.metered(
                        units -> {
                            throw new IllegalStateException();
                        },
                        work));
    }

    @Test
    void anInterruptStopsTheWorkAndSpoilsNothing() {
        ExactReal x = sqrt(2).add(sqrt(3));
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> Interruptible.call(() -> x.format(".1000000f")));
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertEquals("3.14626", x.format(".5f"));
    }

    @Test
    void oneValueReadFromManyThreadsGivesOneAnswer() throws InterruptedException, ExecutionException {
        ExecutorService pool = Executors.newFixedThreadPool(8);
        try {
            for (int round = 2; round < 22; round++) {
                ExactReal part = Reals.nested(Int.of(round));
                ExactReal shared = part.multiply(PI).exp();
                BigDecimal reference = PI.multiply(round).exp().toBigDecimal(new MathContext(600));
                List<Callable<Boolean>> readers = new ArrayList<>();
                for (int i = 0; i < 16; i++) {
                    MathContext context = new MathContext(500 - 31 * i);
                    int expected = Int.of(round).hashCode();
                    readers.add(() -> shared.toBigDecimal(context).equals(reference.round(context)));
                    readers.add(() -> part.hashCode() == expected);
                }
                for (Future<Boolean> agrees : pool.invokeAll(readers)) {
                    assertTrue(agrees.get());
                }
            }
        } finally {
            pool.shutdownNow();
        }
    }
}
