package org.numtower.real;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.real.ExactReal.ONE;
import static org.numtower.real.ExactReal.PI;
import static org.numtower.real.ExactReal.ZERO;
import static org.numtower.real.Reals.sqrt;
import static org.numtower.real.Reals.workOf;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;

/** Loops whose fractions double in length, and loops that lose digits at every turn. */
class LongChainsTest {
    private static ExactReal logistic(ExactReal start, int steps) {
        ExactReal s = start;
        for (int i = 0; i < steps; i++) {
            s = s.multiply(4).multiply(ONE.subtract(s));
        }
        return s;
    }

    // With s = sin(t)^2, the step 4s(1 - s) doubles t.
    private static String logisticByAngle(ExactReal start, int steps) {
        return start.sqrt().asin().multiply(Int.TWO.pow(steps)).sin().pow(2).format(".20f");
    }

    @Test
    void aFractionThatGrowsTooLongStillHasDigits() {
        ExactReal s = logistic(ONE.divide(10), 60);
        assertEquals(logisticByAngle(ONE.divide(10), 60), s.format(".20f"));
        assertEquals(s.format(".20f") + "...", s.toString());
        String refusal =
                String.valueOf(assertThrows(LimitException.class, s::hashCode).getMessage());
        assertTrue(refusal.contains("terms of a fraction"), refusal);

        ExactReal root = ONE;
        for (int i = 0; i < 60; i++) {
            root = root.add(ExactReal.of(2).divide(root)).divide(2);
        }
        assertEquals(sqrt(2).format(".1000f"), root.format(".1000f"));
    }

    @Test
    void aLongFractionIsWorkedOutForAQuestionThatNeedsIt() {
        Int big = Int.ONE.shiftLeft(DeferredFractions.MAX_BITS_AT_ONCE).add(3);
        Int expected = big.add(1).multiply(7).negate();
        Supplier<ExactReal> deferred =
                () -> ExactReal.of(big).add(1).multiply(7).negate().pow(1);
        assertEquals(ExactReal.of(expected), deferred.get());
        assertEquals(expected.hashCode(), deferred.get().hashCode());
        assertEquals(Optional.of(Fraction.of(expected)), deferred.get().exactFraction());
        assertEquals(PI.multiply(expected), PI.multiply(deferred.get()));
        assertNotEquals(ExactReal.of(expected.add(1)), deferred.get());

        // The bound on its length is far past the limit, but the terms cancel.
        ExactReal same = ExactReal.of(big);
        for (int i = 0; i < 40; i++) {
            same = same.add(same).subtract(same);
        }
        assertEquals(big.hashCode(), same.hashCode());
    }

    @Test
    void anOddPowerOfALongNegativeFractionIsNegative() {
        Fraction tiny = Fraction.of(Int.ONE, Int.ONE.shiftLeft(DeferredFractions.MAX_BITS_AT_ONCE));
        ExactReal base = ExactReal.of(tiny).negate().subtract(1);
        ExactReal power = base.pow(Int.ONE.shiftLeft(600).add(1));
        assertTrue(base.exactFraction().isPresent());
        assertEquals(-1, power.signum());
    }

    @Test
    void aProductOfRootsStaysOneRoot() {
        ExactReal product = ONE;
        for (int i = 0; i < 40_000; i++) {
            product = product.multiply(sqrt(2));
        }
        ExactReal power = product;
        assertTrue(workOf(() -> power.equals(Int.TWO.pow(20_000))) < 2_000_000);
        assertEquals(ExactReal.of(Int.TWO.pow(20_000)), power);
        ExactReal root = Reals.of(5, 3).cbrt();
        assertEquals("-10/3", root.multiply(-2).multiply(root).multiply(root).toString());
    }

    @Test
    void thePrecisionGrowsWithWhatAChainLoses() {
        assertEquals(
                logisticByAngle(PI.divide(10), 7000),
                logistic(PI.divide(10), 7000).format(".20f"));
        assertEquals(1, logistic(PI.divide(11), 7000).signum());

        ExactReal cos = ONE.cos();
        ExactReal sin = ONE.sin();
        ExactReal x = ONE;
        ExactReal y = ZERO;
        for (int i = 0; i < 20_000; i++) {
            ExactReal turned = x.multiply(cos).subtract(y.multiply(sin));
            y = x.multiply(sin).add(y.multiply(cos));
            x = turned;
        }
        assertEquals(ExactReal.of(20_000).cos().format(".10g"), x.format(".10g"));
    }

    @Test
    void aChainThatLosesTooMuchIsRefusedByName() {
        ExactReal x = ONE.sin();
        Int factor = Int.ONE.shiftLeft(60);
        for (int i = 0; i < 10_000; i++) {
            x = x.multiply(factor).sin();
        }
        ExactReal chain = x;
        String refusal = String.valueOf(
                assertThrows(LimitException.class, () -> chain.format(".3f")).getMessage());
        assertTrue(refusal.contains("a chain of 20,001 operations loses about"), refusal);
    }

    @Test
    void aHugeAngleIsRefusedAtOnceAndByName() {
        ExactReal sine = ExactReal.of(Reals.tenToThe(11)).exp().sin();
        for (Supplier<?> question :
                List.<Supplier<?>>of(() -> sine.format(".3f"), () -> sine.format(".3g"), sine::signum)) {
            assertTrue(workOf(() -> assertThrows(LimitException.class, question::get)) < Effort.FOR_A_QUESTION / 10);
            String refusal = String.valueOf(
                    assertThrows(LimitException.class, question::get).getMessage());
            assertTrue(refusal.contains("an angle with 43,429,448,191 digits"), refusal);
        }
        assertEquals(1, sine.add(2).signum());
    }

    @Test
    void toStringCostsAboutWhatItsDigitsDo() {
        for (int steps : new int[] {60, 900, 3000}) {
            long digits = workOf(() -> logistic(PI.divide(10), steps).format(".20g"));
            long text = workOf(() -> logistic(PI.divide(10), steps).toString());
            assertTrue(text < digits + digits / 4 + 2_000_000, () -> steps + ": " + text + " beside " + digits);
        }
    }
}
