package org.numtower.formula.value;

import org.numtower.Int;
import org.numtower.Rational;

/** Quick estimates of how large exact numbers are, or would be. */
public final class Magnitudes {
    static final double DIGITS_PER_BIT = Math.log10(2);

    private static final double LN_10 = Math.log(10);

    private Magnitudes() {}

    /** Returns the length of the longer term. */
    static long bitLength(Rational value) {
        return value instanceof Int whole
                ? whole.bitLength()
                : Math.max(value.numerator().bitLength(), value.denominator().bitLength());
    }

    /** Returns the logarithm of the magnitude, for a value of any size. */
    public static double log10(Rational value) {
        if (!(value instanceof Int whole)) {
            return log10(value.numerator()) - log10(value.denominator());
        }
        long shift = Math.max(0, whole.bitLength() - Long.SIZE);
        return Math.log10(Math.abs(whole.shiftRight(shift).doubleValue())) + shift * DIGITS_PER_BIT;
    }

    /** Returns a close lower bound on the logarithm of n! / (n - k)!, for 0 &lt;= k &lt;= n. */
    public static double log10Permutations(Int n, Int k) {
        // With m = n - k, Stirling's formula gives k ln n - (m + 1/2) ln(m / n) - k, to within 1/12 for m >= 1.
        // The last factor of n! is 1, so m = 0 counts as m = 1.
        Int factors = k.equals(n) ? k.subtract(1) : k;
        double count = factors.doubleValue();
        if (count <= 0 || count > Long.MAX_VALUE) {
            return Math.max(count, 0);
        } else if (n.bitLength() - factors.bitLength() > Long.SIZE) {
            return count * log10(n);
        }
        double rest = n.subtract(factors).doubleValue();
        return count * log10(n) + ((rest + 0.5) * Math.log1p(count / rest) - count - 1.0 / 12) / LN_10;
    }

    /** Returns a close lower bound on the logarithm of n! / (k! (n - k)!), for 0 &lt;= k &lt;= n. */
    public static double log10Combinations(Int n, Int k) {
        Int rest = n.subtract(k);
        Int smaller = rest.compareTo(k) < 0 ? rest : k;
        if (smaller.bitLength() >= Integer.SIZE) {
            // There are at least 2^k ways to choose, and the difference below would lose its precision.
            return smaller.doubleValue() * DIGITS_PER_BIT;
        }
        return log10Permutations(n, smaller) - log10Permutations(smaller, smaller) - 0.1;
    }
}
