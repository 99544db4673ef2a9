package org.numtower.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.numtower.DivisionByZeroException;
import org.numtower.LimitException;
import org.numtower.NumberParseException;

/** The steps that the targets share. */
final class Checks {
    /** Exponents of five or six digits. They are allowed, but each would cost as much as thousands of other inputs. */
    private static final Pattern COSTLY_EXPONENT = Pattern.compile("[eE]\\P{Nd}?[0_]*(\\p{Nd}_?){5,6}(?!\\p{Nd})");

    private Checks() {}

    static String text(byte[] input) {
        return new String(input, StandardCharsets.UTF_8);
    }

    static boolean hasCostlyExponent(String text) {
        return COSTLY_EXPONENT.matcher(text).find();
    }

    /** Returns what {@code parser} makes of the text, or nothing if it refuses with an index inside the text. */
    static <T> Optional<T> parse(String text, Function<String, T> parser) {
        try {
            return Optional.of(parser.apply(text));
        } catch (NumberParseException e) {
            require(e.index() >= 0 && e.index() <= text.length(), "index outside the text: " + e.getMessage());
            return Optional.empty();
        }
    }

    /** As {@link #parse}, for the readers of fractions, which also document a zero denominator and a limit. */
    static <T> Optional<T> parseExact(String text, Function<String, T> parser) {
        try {
            return parse(text, parser);
        } catch (DivisionByZeroException | LimitException e) {
            return Optional.empty();
        }
    }

    static void requireEqual(Object expected, Object actual) {
        if (!expected.equals(actual)) {
            throw new AssertionError("expected " + expected + " but got " + actual);
        }
    }

    static void require(boolean condition, String message) {
        if (!condition) {
            throw new AssertionError(message);
        }
    }
}
