package org.numtower.fuzz;

import java.util.regex.Pattern;
import org.numtower.Float64;
import org.numtower.OverflowException;

/** A float, in decimal or hexadecimal, reads back from both of its texts and rounds as the JDK does. */
public final class FloatTarget {
    private static final Pattern PLAIN = Pattern.compile("[-+]?[0-9]+(\\.[0-9]*)?([eE][-+]?[0-9]{1,9})?");

    private FloatTarget() {}

    /** Runs one input. */
    public static void fuzzerTestOneInput(byte[] input) {
        String text = Checks.text(input);
        Checks.parse(text, Float64::parse).ifPresent(FloatTarget::requireRoundTrips);
        if (PLAIN.matcher(text).matches()) {
            Checks.requireEqual(Double.parseDouble(text), Float64.parse(text).doubleValue());
        }
        try {
            Checks.parse(text, Float64::parseHex).ifPresent(FloatTarget::requireRoundTrips);
        } catch (OverflowException expected) {
            // Only the hexadecimal grammar refuses a value beyond the range.
        }
    }

    private static void requireRoundTrips(Float64 value) {
        Checks.requireEqual(value.doubleValue(), Float64.parse(value.toString()).doubleValue());
        Checks.requireEqual(
                value.doubleValue(), Float64.parseHex(value.toHexString()).doubleValue());
    }
}
