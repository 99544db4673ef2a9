package org.numtower.formula.value;

import java.util.Optional;
import org.numtower.Exact;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.real.ExactReal;

/**
 * The {@code digits} setting of one run of lines.
 *
 * <p>Finding out that an exact real is rational takes a pass over its whole recipe, so no operator does it. It is done
 * by {@link #simplified}, where a value is shown or where only a rational will do.
 */
public final class DigitsMode {
    /** The setting under which an irrational result is a float. */
    public static final int OFF = 0;

    /** The limit on the precision of a format. */
    public static final int MAX_DIGITS = 10_000_000;

    /** What is shown of an exact real that did not come from this mode. */
    private static final int DEFAULT_DIGITS = 20;

    private int digits = OFF;

    private boolean hasNoFloats;

    DigitsMode() {}

    /** Keeps exact reals on whatever the setting, which then only says how many digits to show. */
    void banFloats() {
        hasNoFloats = true;
    }

    public boolean isOn() {
        return digits != OFF || hasNoFloats;
    }

    /** Returns the significant digits to show of an exact real. One may be at hand when the mode is off. */
    public int digits() {
        return digits != OFF ? digits : DEFAULT_DIGITS;
    }

    /** Takes the number of a {@code digits} line or option. */
    public void set(Int count) {
        if (count.signum() < 0) {
            throw ErrorKind.VALUE.error("the number of digits cannot be negative; 0 goes back to floats");
        } else if (Values.saturatedInt(count) > MAX_DIGITS) {
            throw ErrorKind.LIMIT.error("the number of digits is beyond the limit of " + Errors.grouped(MAX_DIGITS));
        }
        digits = count.intValue();
    }

    /** Tells whether a value is an exact real. A run that has none never loads that class. */
    public static boolean isExactReal(Object value) {
        return value instanceof Exact && !(value instanceof Rational) && value instanceof ExactReal;
    }

    /** Returns the integer or fraction that an exact real is known to be, and any other value as it is. */
    public static Object simplified(Object value) {
        Optional<Fraction> known = isExactReal(value) ? ((ExactReal) value).exactFraction() : Optional.empty();
        if (known.isEmpty()) {
            return value;
        }
        return known.get().isInteger() ? known.get().numerator() : known.get();
    }

    /** Returns an exact real as a fraction, for a function that takes any other real number at its exact value. */
    static Fraction toFraction(Object exactReal) {
        if (simplified(exactReal) instanceof Rational known) {
            return known.toFraction();
        }
        throw ErrorKind.VALUE.error(
                "this number is not known to be rational; round(x, 30) and x.limit_denominator(1000) are near it");
    }

    /** Returns a power by Python's rules, but an exact real where they would round a root. */
    Numeric power(Rational base, Rational exponent) {
        return isOn() && !exponent.isInteger() && base.signum() > 0
                ? ExactReal.of(base).pow(exponent)
                : base.pow(exponent);
    }

    /** Takes a bool, a rational or an exact real. */
    public static ExactReal toExactReal(Object exact) {
        return exact instanceof ExactReal real ? real : ExactReal.of((Rational) Values.widened(exact));
    }
}
