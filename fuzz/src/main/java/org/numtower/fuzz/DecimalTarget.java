package org.numtower.fuzz;

import java.util.Set;
import org.numtower.Decimal;
import org.numtower.DecimalContext;
import org.numtower.NumberParseException;

/** A decimal reads back from each of its texts, with its sign, scale and payload, and every context reads alike. */
public final class DecimalTarget {
    private static final DecimalContext QUIET = DecimalContext.DECIMAL32.withTraps(Set.of());

    private DecimalTarget() {}

    /** Runs one input. */
    public static void fuzzerTestOneInput(byte[] input) {
        String text = Checks.text(input);
        Checks.parseExact(text, Decimal::parse)
                .ifPresent(value -> Checks.requireEqual(
                        value.toBigDecimal(), Decimal.parse(value.toString()).toBigDecimal()));
        String rounded = QUIET.parse(text).toString();
        Checks.requireEqual(rounded, QUIET.parse(rounded).toString());
        Decimal value;
        try {
            value = DecimalContext.EXACT.parse(text);
        } catch (ArithmeticException | NumberParseException e) {
            return;
        }
        Checks.requireEqual(rounded, QUIET.round(value).toString());
        Checks.requireEqual(
                value.toString(), DecimalContext.EXACT.parse(value.toString()).toString());
        Checks.requireEqual(value.toString(), value.format(""));
        Decimal engineering = DecimalContext.EXACT.parse(value.toEngineeringString());
        Checks.requireEqual(value, engineering);
        Checks.requireEqual(value.hashCode(), engineering.hashCode());
    }
}
