package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.numtower.ExactAssertions.assertRefused;
import static org.numtower.ExactAssertions.describe;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class FractionNarrowingTest {
    @Test
    void narrowingTruncatesAndKeepsTheLowBits() {
        for (Ratio x : TowerOperands.FRACTIONS) {
            BigInteger truncated = x.n().divide(x.d());
            assertEquals(truncated.longValue(), x.toFraction().longValue(), describe(x));
            assertEquals(truncated.intValue(), x.toFraction().intValue(), describe(x));
        }
    }

    @Test
    void exactNarrowingRefusesAFractionalPart() {
        for (Ratio x : TowerOperands.FRACTIONS) {
            if (!x.isInteger()) {
                assertRefused(DomainException.class, "not a whole number", x.toFraction()::longValueExact);
                assertRefused(DomainException.class, "not a whole number", x.toFraction()::intValueExact);
            }
        }
    }

    @Test
    void exactNarrowingRefusesJustTheIntegersThatDoNotFit() {
        for (BigInteger whole : TowerOperands.INTEGERS) {
            Fraction value = Ratio.of(whole).toFraction();
            if (whole.bitLength() < Long.SIZE) {
                assertEquals(whole.longValueExact(), value.longValueExact());
            } else {
                assertRefused(OverflowException.class, "long", value::longValueExact);
            }
            if (whole.bitLength() < Integer.SIZE) {
                assertEquals(whole.intValueExact(), value.intValueExact());
            } else {
                assertRefused(OverflowException.class, "int", value::intValueExact);
            }
        }
    }
}
