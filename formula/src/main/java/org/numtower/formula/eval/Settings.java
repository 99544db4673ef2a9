package org.numtower.formula.eval;

import org.numtower.formula.value.DigitLimit;
import org.numtower.formula.value.DigitsMode;

/**
 * What is fixed for a whole session.
 *
 * @param maxDigits the most decimal digits that an integer, a numerator or a denominator may have
 * @param warnLiterals whether to warn of each point literal that is read as a float of another value
 * @param digits the significant digits to show of an exact real, or 0 for floats in their place
 */
public record Settings(Mode mode, long maxDigits, boolean warnLiterals, int digits) {
    /** Checks that the limit is positive. */
    public Settings {
        if (maxDigits < 1) {
            throw new IllegalArgumentException("maxDigits must be positive, not " + maxDigits);
        }
    }

    /** Leaves digits mode off. */
    public Settings(Mode mode, long maxDigits, boolean warnLiterals) {
        this(mode, maxDigits, warnLiterals, DigitsMode.OFF);
    }

    /** Returns the default settings of a mode. */
    public static Settings of(Mode mode) {
        return new Settings(mode, DigitLimit.DEFAULT_MAX_DIGITS, false);
    }
}
