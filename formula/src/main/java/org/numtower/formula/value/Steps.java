package org.numtower.formula.value;

import org.numtower.Decimal;
import org.numtower.Float64;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.formula.syntax.Infix;

/**
 * The price list of the budget. A step is about a nanosecond of a warm JVM, or half a byte of memory, whichever is
 * more. So one count bounds both time and space.
 *
 * <p>Lengths are in words (see {@link Sizes}). The estimates use only arithmetic that is the same on every JVM.
 */
public final class Steps {
    /** For a word of a number, a character or a slot of a list, made or read. */
    public static final int WORD = 16;

    /** For a node of a tree, an operator on short numbers, or an item drawn from an iterator. */
    public static final int ITEM = 64;

    /** For a call, an attribute, or a comprehension begun. */
    public static final int CALL = 640;

    private Steps() {}

    /** Returns the steps for one pass over a value. */
    static double pass(Object value) {
        if (value instanceof Rational) {
            return WORD * Sizes.words(value) * (value instanceof Int ? 1 : 2);
        } else if (value instanceof String text) {
            return WORD * (1 + text.length() / 2.0);
        } else if (value instanceof Range range) {
            // Even the length of a range takes a division.
            double longest = Math.max(Sizes.words(range.start()), Sizes.words(range.stop()));
            return division(Math.max(longest, Sizes.words(range.step())));
        }
        // Whatever is done with a Decimal may need a power of ten as long as its coefficient.
        return value instanceof Decimal ? division(Sizes.words(value)) : WORD;
    }

    /** Returns the steps for a product: by the schoolbook's method if one factor is short, and else by transform. */
    public static double product(double m, double n) {
        double shorter = Math.min(m, n);
        return Math.max(m, n) * (WORD + Math.min(shorter, 12 * log2(shorter)));
    }

    /** Returns the steps for a division whose divisor and quotient have up to this length. */
    public static double division(double n) {
        return 3 * product(n, n);
    }

    /** Returns the steps to convert between a number and its digits, or to build it by a tree of products. */
    public static double radix(double n) {
        return (4 * WORD + log2(n) * Math.min(n, 8 * log2(n))) * n;
    }

    /** Returns the steps for Euclid's algorithm on two numbers of up to this length. */
    public static double gcd(double n) {
        return n * (600 + 3 * Math.min(n, 8 * log2(n) * log2(n)));
    }

    /** Returns the steps for a power modulo a number. */
    public static double modularPower(double exponentBits, double modulusWords) {
        return exponentBits * (ITEM + division(modulusWords)) + gcd(modulusWords);
    }

    /** Returns the steps for an operator on exact numbers, with the memory of its result. */
    static double of(Infix operator, Rational left, Rational right) {
        double m = Sizes.words(left);
        double n = Sizes.words(right);
        if (operator == Infix.POWER) {
            return power(left, right) + WORD * n;
        } else if (!(left instanceof Int && right instanceof Int)) {
            return ofFractions(m, n);
        }
        return switch (operator) {
            case MULTIPLY -> product(m, n);
            case DIVIDE -> ofFractions(m, n);
            case FLOOR_DIVIDE, MODULO -> 3 * product(Math.max(m - n, 1), n);
            case SHIFT_LEFT -> WORD * (m + (left.isZero() ? 0 : Sizes.wordsOfBits(Math.max(right.doubleValue(), 0))));
            default -> WORD * (m + n);
        };
    }

    /** Returns the steps to compare two numbers, or for arithmetic on them that ends in a float. */
    static double ofMixed(Numeric left, Numeric right) {
        if (left instanceof Int && right instanceof Int) {
            return pass(left) + pass(right);
        }
        // The remainder of floats, like a comparison with a fraction, takes longer the further the exponents are from
        // 0.
        double m = left instanceof Float64 ? Sizes.expandedWords(left) : Sizes.words(left);
        double n = right instanceof Float64 ? Sizes.expandedWords(right) : Sizes.words(right);
        boolean hasDecimal = left instanceof Decimal || right instanceof Decimal;
        return hasDecimal ? radix(m + n) : 3 * product(m, n);
    }

    /** Returns the steps for an operator on fractions, where a division first cuts the longer down to the shorter. */
    public static double ofFractions(double m, double n) {
        return gcd(Math.min(m, n)) + 4 * product(m, n);
    }

    private static double power(Rational base, Rational exponent) {
        long bits = Magnitudes.bitLength(base);
        if (bits <= 1 || !exponent.isInteger()) {
            return CALL + pass(base);
        }
        return 2 * division(Sizes.wordsOfBits((double) bits * Math.abs(exponent.doubleValue())) / 2);
    }

    private static double log2(double n) {
        return Math.max(Math.getExponent(n), 0) + 1;
    }
}
