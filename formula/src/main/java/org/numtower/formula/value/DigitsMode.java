package org.numtower.formula.value;

import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;

/** The {@code digits} setting of one run of lines. */
public final class DigitsMode {
    /** The setting under which an irrational result is a float. */
    public static final int OFF = 0;

    private int digits = OFF;

    DigitsMode() {}

    public boolean isOn() {
        return digits != OFF;
    }

    public int digits() {
        return digits;
    }

    /** Takes the number of a {@code digits} line or option. */
    public void set(Int count) {
        digits = Values.saturatedInt(count);
    }

    /** Returns a power that is not rational, or whose base is negative. */
    Numeric power(Rational base, Rational exponent) {
        return base.pow(exponent);
    }
}
