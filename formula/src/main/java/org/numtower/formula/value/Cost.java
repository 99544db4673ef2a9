package org.numtower.formula.value;

import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.formula.syntax.Infix;
import org.numtower.kernel.work.Steps;

/**
 * How the work on a value grows with its size. A list counts as one word, since its items are charged as they are
 * drawn.
 */
public enum Cost {
    /** A pass over the value, as in a copy, a hash or a conversion to a float. */
    LINEAR,
    /** A few long divisions, as in rounding or a square root. A {@code Decimal} counts as if it were written out. */
    DIVISION,
    /** A conversion between a number and its digits. The exponent of a {@code Decimal} is not written out. */
    RADIX,
    /** Euclid's algorithm, on the value as a fraction. Text counts as the number that it would be read as. */
    GCD;

    /** Returns the steps for this work on a value. */
    public double of(Object value) {
        double pass = pass(value);
        return switch (this) {
            case LINEAR -> pass;
            case DIVISION -> pass + Steps.division(Sizes.expandedWords(value));
            case RADIX -> pass + Steps.radix(Sizes.words(value));
            case GCD -> pass + Steps.gcd(Sizes.expandedWords(value));
        };
    }

    /** Returns the steps for one pass over a value. */
    private static double pass(Object value) {
        if (value instanceof Rational) {
            return Steps.WORD * Sizes.words(value) * (value instanceof Int ? 1 : 2);
        } else if (value instanceof String text) {
            return Steps.WORD * (1 + text.length() / 2.0);
        } else if (value instanceof Range range) {
            // Even the length of a range takes a division.
            double longest = Math.max(Sizes.words(range.start()), Sizes.words(range.stop()));
            return Steps.division(Math.max(longest, Sizes.words(range.step())));
        }
        // Whatever is done with a Decimal may need a power of ten as long as its coefficient.
        return value instanceof Decimal ? Steps.division(Sizes.words(value)) : Steps.WORD;
    }

    /** Returns the steps for an operator on exact numbers, with the memory of its result. */
    static double ofExact(Infix operator, Rational left, Rational right) {
        double m = Sizes.words(left);
        double n = Sizes.words(right);
        if (operator == Infix.POWER) {
            return power(left, right) + Steps.WORD * n;
        } else if (!(left instanceof Int && right instanceof Int)) {
            return Steps.ofFractions(m, n);
        }
        return switch (operator) {
            case MULTIPLY -> Steps.product(m, n);
            case DIVIDE -> Steps.ofFractions(m, n);
            case FLOOR_DIVIDE, MODULO -> 3 * Steps.product(Math.max(m - n, 1), n);
            case SHIFT_LEFT -> Steps.WORD * (m + (left.isZero() ? 0 : Steps.words(Math.max(right.doubleValue(), 0))));
            default -> Steps.sum(m, n);
        };
    }

    /** Returns the steps to compare two numbers, or for arithmetic on them that ends in a float. */
    static double ofMixed(Numeric left, Numeric right) {
        if (left instanceof Int && right instanceof Int) {
            return pass(left) + pass(right);
        }
        // The remainder of floats, like a comparison with a fraction, takes longer for exponents far from 0.
        double m = left instanceof Float64 ? Sizes.expandedWords(left) : Sizes.words(left);
        double n = right instanceof Float64 ? Sizes.expandedWords(right) : Sizes.words(right);
        boolean hasDecimal = left instanceof Decimal || right instanceof Decimal;
        return hasDecimal ? Steps.radix(m + n) : 3 * Steps.product(m, n);
    }

    private static double power(Rational base, Rational exponent) {
        long bits = Magnitudes.bitLength(base);
        if (bits <= 1 || !exponent.isInteger()) {
            return Steps.CALL + pass(base);
        }
        return 2 * Steps.division(Steps.words((double) bits * Math.abs(exponent.doubleValue())) / 2);
    }
}
