package org.numtower.fuzz;

import org.numtower.Decimal;

/** A decimal reads back, with its scale. */
public final class DecimalTarget {

    private DecimalTarget() {}

    /** Runs one input. */
    public static void fuzzerTestOneInput(byte[] input) {
        String text = Checks.text(input);
        Checks.parseExact(text, Decimal::parse)
                .ifPresent(value -> Checks.requireEqual(
                        value.toBigDecimal(), Decimal.parse(value.toString()).toBigDecimal()));
    }
}
