package org.numtower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Supplier;
import org.junit.jupiter.api.function.Executable;

/**
 * Assertions that a result has the right value and is held in the one canonical form. The trailing arguments name the
 * operation and its operands, and are printed on failure.
 */
final class ExactAssertions {
    private ExactAssertions() {}

    static void assertInt(BigInteger expected, Int actual, Object... context) {
        Supplier<String> message = describe(context);
        assertEquals(expected, actual.toBigInteger(), message);
        assertEquals(expected.signum(), actual.signum(), message);
        assertEquals(fitsWord(expected), actual.isSmall(), message);
        // Equality compares the stored forms, so it sees a stray leading zero.
        assertEquals(Int.of(expected), actual, message);
    }

    static void assertFraction(Ratio expected, Fraction actual, Object... context) {
        assertInt(expected.n(), actual.numerator(), context);
        assertInt(expected.d(), actual.denominator(), context);
        assertEquals(fitsWord(expected.n()) && fitsWord(expected.d()), actual.isSmall(), describe(context));
    }

    static void assertFraction(long numerator, long denominator, Fraction actual) {
        assertFraction(Ratio.of(numerator, denominator), actual);
    }

    /** Asserts that an action throws this type, with a short message that contains the given words. */
    static void assertRefused(Class<? extends RuntimeException> type, String words, Executable action) {
        String message = assertThrows(type, action).getMessage();
        assertTrue(message.contains(words) && message.length() < 300, message);
    }

    static void assertOverLimit(Executable action) {
        assertRefused(LimitException.class, "limit", action);
    }

    static Supplier<String> describe(Object... context) {
        return () -> Arrays.toString(context);
    }

    private static boolean fitsWord(BigInteger value) {
        return value.abs().bitLength() < Long.SIZE;
    }
}
