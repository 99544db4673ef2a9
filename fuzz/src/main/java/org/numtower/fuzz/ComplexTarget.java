package org.numtower.fuzz;

import org.numtower.Complex128;

/** A complex number reads back, with the signs of its zeros. */
public final class ComplexTarget {

    private ComplexTarget() {}

    /** Runs one input. */
    public static void fuzzerTestOneInput(byte[] input) {
        String text = Checks.text(input);
        Checks.parse(text, Complex128::parse).ifPresent(value -> {
            Complex128 again = Complex128.parse(value.toString());
            Checks.requireEqual(value.real().doubleValue(), again.real().doubleValue());
            Checks.requireEqual(value.imag().doubleValue(), again.imag().doubleValue());
        });
    }
}
