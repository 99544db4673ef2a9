package org.numtower.fuzz;

import java.math.BigInteger;
import java.util.regex.Pattern;
import org.numtower.Int;

/** Integers in several radixes read back, and agree with {@code BigInteger} where both take the text. */
public final class IntTarget {
    private static final int[] RADIXES = {0, 2, 7, 10, 16, 36};
    private static final Pattern PLAIN = Pattern.compile("[-+]?[0-9]+");

    private IntTarget() {}

    /** Runs one input. */
    public static void fuzzerTestOneInput(byte[] input) {
        String text = Checks.text(input);
        for (int radix : RADIXES) {
            int printed = radix == 0 ? 10 : radix;
            Checks.parse(text, t -> Int.parse(t, radix))
                    .ifPresent(value -> Checks.requireEqual(value, Int.parse(value.toString(printed), radix)));
        }
        if (PLAIN.matcher(text).matches()) {
            Checks.requireEqual(new BigInteger(text), Int.parse(text).toBigInteger());
        }
    }
}
