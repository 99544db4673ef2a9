package org.numtower.formula.session;

import org.numtower.formula.value.DigitLimit;
import org.numtower.formula.value.DigitsMode;

/**
 * What is fixed for a whole session.
 *
 * @param mode the name of the mode to start in
 * @param maxDigits the most decimal digits that an integer, a numerator or a denominator may have
 * @param warnLiterals whether to warn of each point literal that is read as a float of another value
 * @param digits the significant digits to show of an exact real, or 0 for floats in their place
 */
public record Settings(String mode, long maxDigits, boolean warnLiterals, int digits) {
    public static final String EXACT = "exact";
    public static final String PYTHON = "Python";
    public static final String BUSINESS = "business";
    public static final long DEFAULT_MAX_DIGITS = DigitLimit.DEFAULT_MAX_DIGITS;
    public static final int MAX_SHOWN_DIGITS = DigitsMode.MAX_DIGITS;

    /** Returns the default settings of a mode. */
    public static Settings of(String mode) {
        return new Settings(mode, DEFAULT_MAX_DIGITS, false, DigitsMode.OFF);
    }
}
