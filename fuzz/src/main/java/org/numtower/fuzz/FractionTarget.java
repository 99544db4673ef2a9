package org.numtower.fuzz;

import org.numtower.Fraction;
import org.numtower.FractionReader;

/** A fraction reads back, and the lenient reader gives the same text the same value. */
public final class FractionTarget {

    private FractionTarget() {}

    /** Runs one input. */
    public static void fuzzerTestOneInput(byte[] input) {
        String text = Checks.text(input);
        if (Checks.hasCostlyExponent(text)) {
            return;
        }
        Checks.parseExact(text, Fraction::parse).ifPresent(value -> {
            Checks.requireEqual(value, Fraction.parse(value.toString()));
            Checks.requireEqual(value, FractionReader.lenient().parse(text));
        });
    }
}
