package org.numtower.kernel.work;

/**
 * The price list for all work that is counted. A step is about a nanosecond of a warm JVM, or half a byte of memory,
 * whichever is more. So one count bounds both time and space.
 *
 * <p>Lengths are in {@link #words}. The estimates use only arithmetic that is the same on every JVM.
 */
public final class Steps {
    /** For a word of a number, a character or a slot of a list, made or read. */
    public static final int WORD = 16;

    /** For a node of a tree, an operator on short numbers, or an item drawn from an iterator. */
    public static final int ITEM = 64;

    /** For a call, an attribute, or a comprehension begun. */
    public static final int CALL = 640;

    private Steps() {}

    /** Returns the length in 64-bit words of a number with so many bits. */
    public static double words(double bits) {
        return 1 + bits / Long.SIZE;
    }

    /** Returns the steps for a sum, or any other pass over two integers. */
    public static double sum(double m, double n) {
        return WORD * (m + n);
    }

    /** Returns the steps for a product, with the memory that it takes. */
    public static double product(double m, double n) {
        return WORD * Math.max(m, n) + productLoop(m, n);
    }

    /** Returns the steps in the loop of a product: the schoolbook's if one factor is short, and else a transform's. */
    public static double productLoop(double m, double n) {
        double shorter = Math.min(m, n);
        return Math.max(m, n) * Math.min(shorter / 2, 12 * log2(shorter));
    }

    /** Returns the steps for a division whose divisor and quotient have up to this length. */
    public static double division(double n) {
        return 3 * product(n, n);
    }

    /** Returns the steps to convert between a number and its digits, or to build it by a tree of products. */
    public static double radix(double n) {
        return (4 * WORD + log2(n) * Math.min(n, 8 * log2(n))) * n;
    }

    /** Returns the steps for Euclid's algorithm on numbers of up to this length, with its quotients and cofactors. */
    public static double gcd(double n) {
        return 600 * n + gcdLoop(n);
    }

    /** Returns the steps in the loop of a gcd: Lehmer's for short numbers, and else the half-gcd's. */
    public static double gcdLoop(double n) {
        return 3 * n * Math.min(n, 8 * log2(n) * log2(n));
    }

    /** Returns the steps for a power modulo a number. */
    public static double modularPower(double exponentBits, double modulusWords) {
        return exponentBits * (ITEM + division(modulusWords)) + gcd(modulusWords);
    }

    /** Returns the steps for an operator on fractions, where a division first cuts the longer down to the shorter. */
    public static double ofFractions(double m, double n) {
        return gcd(Math.min(m, n)) + 4 * product(m, n);
    }

    /** Returns the bits in the whole part of a length, and at least 1. */
    public static double log2(double n) {
        return Math.max(Math.getExponent(n), 0) + 1;
    }
}
