package org.numtower.formula.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.formula.syntax.CalculatorException;

class SizeEstimateTest {
    @Test
    void roundingIsRefusedExactlyWhenItsDenominatorIsTooLong() {
        DigitLimit limit = new DigitLimit(10);
        for (int q = 2; q < 300; q++) {
            for (int places = 9; places < 14; places++) {
                Fraction value = Fraction.of(-7, q);
                boolean isPastTheLimit = value.round(places).denominator().compareTo(Int.TEN.pow(10)) > 0;
                boolean isRefused = false;
                try {
                    limit.checkRounding(value, places);
                } catch (CalculatorException e) {
                    isRefused = true;
                }
                assertEquals(isPastTheLimit, isRefused, value + " to " + places + " places");
            }
        }
    }

    @Test
    void theEstimatesForCountsAreCloseAndNeverTooHigh() {
        for (int n = 0; n < 400; n += 1 + n / 8) {
            for (int k = 0; k <= n; k++) {
                assertCloseBelow(
                        Int.permutations(Int.of(n), Int.of(k)), Magnitudes.log10Permutations(Int.of(n), Int.of(k)));
                assertCloseBelow(
                        Int.binomial(Int.of(n), Int.of(k)), Magnitudes.log10Combinations(Int.of(n), Int.of(k)));
            }
        }
    }

    private static void assertCloseBelow(Int count, double estimate) {
        double log10 = Magnitudes.log10(count);
        assertTrue(estimate <= log10 + 1e-9 && estimate > log10 - 0.2, () -> estimate + " for " + count);
    }
}
