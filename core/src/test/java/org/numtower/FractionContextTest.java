package org.numtower;

import static java.math.RoundingMode.FLOOR;
import static java.math.RoundingMode.HALF_EVEN;
import static java.math.RoundingMode.UNNECESSARY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.numtower.ExactAssertions.assertFraction;
import static org.numtower.ExactAssertions.assertRefused;

import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class FractionContextTest {
    private static final Fraction PI = Fraction.from(Math.PI);

    @Test
    void theNearestPolicyPicksTheClosestFractionAllowed() {
        assertFraction(311, 99, FractionContext.nearest(100).round(PI));
        assertFraction(355, 113, FractionContext.nearest(113).round(PI));
        assertEquals(PI, FractionContext.nearest(Int.TEN.pow(30)).round(PI));
    }

    @Test
    void theFixedPolicyRoundsAsBigDecimalDoes() {
        for (RoundingMode mode : EnumSet.complementOf(EnumSet.of(UNNECESSARY))) {
            FractionContext tenths = FractionContext.fixed(10, mode);
            for (Ratio x : TowerOperands.allFractions(1, 20)) {
                assertFraction(x.round(1, mode), tenths.round(x.toFraction()), x, mode);
            }
        }
    }

    @Test
    void aFixedContextWithoutRoundingTakesOnlyMultiplesOfItsStep() {
        FractionContext cents = FractionContext.fixed(100, UNNECESSARY);
        assertFraction(1, 4, cents.round(Fraction.of(1, 4)));
        assertRefused(DomainException.class, "necessary", () -> cents.round(Fraction.of(1, 3)));
    }

    @Test
    void theExactPolicyRefusesOnlyDenominatorsBeyondTheBound() {
        FractionContext context = FractionContext.exact(7);
        assertFraction(22, 7, context.round(Fraction.of(22, 7)));
        assertFraction(10, 1, context.round(Int.TEN));
        assertRefused(
                DomainException.class, "1/8 is above the largest allowed, 7", () -> context.apply(Fraction.of(1, 8)));
    }

    @Test
    void tellsWhetherAndHowFarAValueWasRounded() {
        FractionContext quarters = FractionContext.fixed(4, FLOOR);
        FractionContext.Result third = quarters.apply(Fraction.of(1, 3));
        assertEquals(new FractionContext.Result(Fraction.of(1, 4), Fraction.of(1, 3)), third);
        assertTrue(third.wasRounded());
        assertFraction(-1, 12, third.error());
        assertFalse(quarters.apply(Fraction.of(1, 2)).wasRounded());
    }

    @Test
    void contextsAreEqualOnlyIfAllTheirSettingsAre() {
        List<FractionContext> contexts = differentContexts();
        List<FractionContext> copies = differentContexts();
        for (int i = 0; i < contexts.size(); i++) {
            for (int j = 0; j < contexts.size(); j++) {
                assertEquals(i == j, contexts.get(i).equals(copies.get(j)), contexts.get(i) + ", " + copies.get(j));
            }
            assertEquals(contexts.get(i).hashCode(), copies.get(i).hashCode());
        }
        assertNotEquals(contexts.get(0), new Object());
        assertNotEquals(contexts.get(0).hashCode(), contexts.get(1).hashCode());
    }

    @Test
    void showsItsSettings() {
        assertEquals(
                "[nearest(8), nearest(9), exact(8), fixed(8, UNNECESSARY), fixed(8, HALF_EVEN)]",
                differentContexts().toString());
        assertEquals(Int.TEN, FractionContext.exact(10).maxDenominator());
    }

    @Test
    void refusesBadSettingsWhenItIsMade() {
        assertRefused(DomainException.class, "at least 1", () -> FractionContext.nearest(0));
        assertRefused(DomainException.class, "at least 1", () -> FractionContext.fixed(-1, FLOOR));
        assertRefused(DomainException.class, "at least 1", () -> FractionContext.exact(Long.MIN_VALUE));
        assertThrows(NullPointerException.class, () -> FractionContext.fixed(1, null));
    }

    private static List<FractionContext> differentContexts() {
        return List.of(
                FractionContext.nearest(8),
                FractionContext.nearest(9),
                FractionContext.exact(8),
                FractionContext.fixed(8, UNNECESSARY),
                FractionContext.fixed(8, HALF_EVEN));
    }
}
