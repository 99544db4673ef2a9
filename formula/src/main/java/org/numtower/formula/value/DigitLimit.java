package org.numtower.formula.value;

import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Rational;
import org.numtower.formula.syntax.CalculatorException;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;

/**
 * The limit on the decimal digits of an integer, a numerator or a denominator.
 *
 * <p>An operation whose result can be far longer than its operands is checked beforehand, by a logarithm. Every result
 * is also checked afterwards, exactly.
 */
public final class DigitLimit {
    /** The limit unless the user sets another. */
    public static final long DEFAULT_MAX_DIGITS = 100_000_000;

    /** More than the rounding error of a logarithm that is near any limit. */
    private static final double TOLERANCE = 1e-6;

    /** Up to this limit, a result that its logarithm cannot decide is quick to compute and count. */
    private static final long QUICK_DIGITS = 1_000_000;

    private final long maxDigits;
    private final long safeBits;
    private final String setting;

    public DigitLimit(long maxDigits) {
        this(maxDigits, "--max-digits");
    }

    /** Takes the name of the setting that changes the limit, for messages. */
    public DigitLimit(long maxDigits, String setting) {
        this.setting = " (" + setting + ")";
        this.maxDigits = maxDigits;
        this.safeBits = (long) (Math.min(maxDigits, Integer.MAX_VALUE) / Magnitudes.DIGITS_PER_BIT) - 1;
    }

    /** Returns the most characters for the text of one result, which a low limit on digits does not reduce. */
    public long maxTextLength() {
        return Math.max(maxDigits, DEFAULT_MAX_DIGITS);
    }

    public boolean allowsEveryLong() {
        return maxDigits >= WordRegister.DIGITS;
    }

    public void check(Rational result) {
        if (!allows(result)) {
            throw exceeded();
        }
    }

    boolean allows(Rational number) {
        return Magnitudes.bitLength(number) <= safeBits
                || !(isTooLong(number.numerator()) || isTooLong(number.denominator()));
    }

    /** Refuses a result that has a term whose logarithm to base 10 is at least the given one. */
    public void checkLogarithm(double log10) {
        if (isBeyond(log10)) {
            throw exceeded();
        }
    }

    boolean isBeyond(double log10) {
        return log10 >= maxDigits + (maxDigits <= QUICK_DIGITS ? TOLERANCE : -TOLERANCE);
    }

    /** Refuses to write an integer in a radix that is a power of two, if that takes too many characters. */
    public void checkText(Int value, int bitsPerDigit) {
        if (value.bitLength() / bitsPerDigit > maxTextLength()) {
            throw textTooLong();
        }
    }

    /** Refuses an operation whose result is sure to be too long. */
    public void checkOperation(Infix operator, Rational left, Rational right) {
        if (left.isZero() || right.isZero()) {
            return;
        }
        if (operator == Infix.POWER) {
            checkLogarithm(digitsOfPower(left, right));
        } else if (operator == Infix.SHIFT_LEFT && left instanceof Int value && right instanceof Int count) {
            checkLogarithm(Magnitudes.log10(value) + count.doubleValue() * Magnitudes.DIGITS_PER_BIT);
        } else if (!isShortProduct(left, right)) {
            if (operator == Infix.MULTIPLY) {
                checkProduct(left, right.numerator(), right.denominator());
            } else if (operator == Infix.DIVIDE) {
                checkProduct(left, right.denominator(), right.numerator());
            } else if (operator == Infix.FLOOR_DIVIDE) {
                checkLogarithm(Magnitudes.log10(left) - Magnitudes.log10(right));
            }
        }
    }

    /** Tells whether the terms of two numbers can be multiplied with no danger of passing the limit. */
    public boolean isShortProduct(Rational left, Rational right) {
        return Magnitudes.bitLength(left) + Magnitudes.bitLength(right) <= safeBits;
    }

    /** Refuses to round to so many places that the denominator would be too long. */
    void checkRounding(Fraction value, int places) {
        Int n = Int.of(places);
        Int q = value.denominator();
        if (places < maxDigits || Int.TEN.modPow(n, q).isZero()) {
            return;
        }
        // p/q rounds to m / 10^n. What cancels there also divides m q - p 10^n, which is not zero and is less than q.
        checkLogarithm(places - Magnitudes.log10(q));
        // So the last digits of m, as many as q has bits, tell exactly how much cancels.
        Int window = Int.TEN.pow(Math.min(places, q.bitLength()));
        Int scaled = value.numerator().multiply(Int.TEN.modPow(n, q.multiply(window)));
        checkLogarithm(places - Magnitudes.log10(Fraction.of(scaled, q).round().gcd(window)));
    }

    public CalculatorException textTooLong() {
        return ErrorKind.LIMIT.error("the text of the result would pass the limit of " + Errors.grouped(maxTextLength())
                + " characters" + setting);
    }

    /** Returns the logarithm of the longer term of a power, or 0 for one that Python makes a float. */
    static double digitsOfPower(Rational base, Rational exponent) {
        boolean isFloat =
                exponent instanceof Int ? base instanceof Int && exponent.signum() < 0 : !exponent.isInteger();
        double longerTerm = Math.max(Magnitudes.log10(base.numerator()), Magnitudes.log10(base.denominator()));
        return isFloat || longerTerm == 0 ? 0 : longerTerm * Math.abs(exponent.doubleValue());
    }

    /** In (a / b) (c / d), no more than min(a, d) min(c, b) can cancel. */
    private void checkProduct(Rational left, Int numerator, Int denominator) {
        double a = Magnitudes.log10(left.numerator());
        double b = Magnitudes.log10(left.denominator());
        double c = Magnitudes.log10(numerator);
        double d = Magnitudes.log10(denominator);
        checkLogarithm(Math.max(a + c, b + d) - Math.min(a, d) - Math.min(c, b));
    }

    private boolean isTooLong(Int term) {
        double excess = Magnitudes.log10(term) - maxDigits;
        return Math.abs(excess) > TOLERANCE ? excess > 0 : term.abs().compareTo(Int.TEN.pow((int) maxDigits)) >= 0;
    }

    private CalculatorException exceeded() {
        return ErrorKind.LIMIT.error(
                "the result would pass the limit of " + Errors.grouped(maxDigits) + " digits" + setting);
    }
}
