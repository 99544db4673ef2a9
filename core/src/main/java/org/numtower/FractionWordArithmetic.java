package org.numtower;

import org.numtower.kernel.limbs.Words;

/**
 * The sum and product of {@link FractionArithmetic} for fractions a/b and c/d whose terms are words. Intermediates
 * have 128 bits, so nothing is allocated but the result.
 */
final class FractionWordArithmetic {
    private FractionWordArithmetic() {}

    static Fraction add(long a, long b, long c, long d) {
        long g = Words.gcd(b, d);
        long bPart = b / g;
        long dPart = d / g;
        // Each product is below 2^126, so t fits.
        long left = a * dPart;
        long right = c * bPart;
        long low = left + right;
        long high = Math.multiplyHigh(a, dPart) + Math.multiplyHigh(c, bPart) + Words.carry(left, right);
        if (g == 1) {
            return ofCoprime(high, low, b, d);
        }
        if (high == low >> 63 && low != Long.MIN_VALUE) {
            long common = Words.gcd(Math.abs(low), g);
            return ofCoprime(high, low / common, bPart, d / common);
        }
        return cancelWide(high, low, g, bPart, d);
    }

    // Finishes a sum whose t is longer than a word.
    private static Fraction cancelWide(long high, long low, long g, long bPart, long d) {
        boolean negative = high < 0;
        long sizeHigh = negative ? Words.negatedHigh(high, low) : high;
        long sizeLow = negative ? -low : low;
        long common = Words.gcd(g, Words.remainder(sizeHigh, sizeLow, g));
        long quotientHigh = sizeHigh / common;
        long quotientLow = Words.divide(sizeHigh % common, sizeLow, common);
        return negative
                ? ofCoprime(Words.negatedHigh(quotientHigh, quotientLow), -quotientLow, bPart, d / common)
                : ofCoprime(quotientHigh, quotientLow, bPart, d / common);
    }

    static Fraction multiply(long a, long b, long c, long d) {
        if (Words.areLopsided(Math.abs(a), d) || Words.areLopsided(Math.abs(c), b)) {
            return cancelled(a, b, c, d, Words.gcd(Math.abs(a), d), Words.gcd(Math.abs(c), b));
        }
        // Each step of a binary gcd waits for the one before, so two take little longer than one. They are of y + s
        // and y, and of v + t and v. Once a gcd is found, its difference is that odd number for good, but for the
        // sign. The loop tests an int, because C2 spends five more instructions on a long there.
        long y = oddPart(d);
        long s = oddPart(a) - y;
        long v = oddPart(b);
        long t = oddPart(c) - v;
        do {
            y += s & (s >> 63);
            v += t & (t >> 63);
            s = oddPartLess(s, y);
            t = oddPartLess(t, v);
        } while (((int) (s & t) & 1) == 0);
        long first = Math.abs(s) << Long.numberOfTrailingZeros(a | d);
        long second = Math.abs(t) << Long.numberOfTrailingZeros(c | b);
        return cancelled(a, b, c, d, first, second);
    }

    // Returns oddPart(word) - other, with one operation fewer to wait for.
    private static long oddPartLess(long word, long other) {
        long sign = word >> 63;
        return ((word >> Long.numberOfTrailingZeros(word)) ^ sign) - (other + sign);
    }

    private static long oddPart(long word) {
        return Math.abs(word) >> Long.numberOfTrailingZeros(word);
    }

    // Finishes a product, given gcd(a, d) and gcd(c, b).
    private static Fraction cancelled(long a, long b, long c, long d, long first, long second) {
        long x = a / first;
        long y = c / second;
        return ofCoprime(Math.multiplyHigh(x, y), x * y, b / second, d / first);
    }

    // Makes a fraction from a 128-bit numerator and the two factors of its denominator.
    private static Fraction ofCoprime(long high, long low, long factor, long otherFactor) {
        long denominatorHigh = Math.multiplyHigh(factor, otherFactor);
        long denominator = factor * otherFactor;
        if (high == low >> 63 && (denominatorHigh | denominator >> 63) == 0) {
            return Fraction.ofCoprime(low, denominator);
        }
        return Fraction.ofCoprime(Int.ofWords(high, low), Int.ofWords(denominatorHigh, denominator));
    }
}
