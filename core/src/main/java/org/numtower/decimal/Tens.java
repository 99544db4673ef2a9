package org.numtower.decimal;

import static org.numtower.kernel.limbs.Limbs.BITS;

import org.numtower.kernel.divide.WordDivision;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.radix.CachedPower;
import org.numtower.kernel.radix.PowersOfTen;

/** Counts the digits of words and naturals, and appends zeros to them. */
public final class Tens {
    /** The digits that always fit a limb. */
    public static final int WORD_DIGITS = 18;

    public static final long WORD_LIMIT = 1_000_000_000_000_000_000L;

    /** Naturals of up to this many limbs have their digits counted by a table. */
    private static final int TABLED_LIMBS = 5;

    /** Far above the error of {@link #log10} for the longest natural. */
    static final double LOG_ERROR = 1e-5;

    // Everyday decimals read these constant tables with one load, where a CachedPower takes several and may be missing.
    private static final long[] WORDS = new long[WORD_DIGITS + 1];
    private static final WordDivision[] DIVISIONS = new WordDivision[WORD_DIGITS + 1];
    private static final long[][] NATURALS = new long[leastDigits(TABLED_LIMBS * BITS) + 1][];

    static {
        NATURALS[0] = Naturals.ONE;
        for (int n = 1; n < NATURALS.length; n++) {
            NATURALS[n] = Multiplication.multiply(NATURALS[n - 1], 10);
        }
        for (int n = 0; n <= WORD_DIGITS; n++) {
            WORDS[n] = NATURALS[n][0];
            DIVISIONS[n] = new WordDivision(WORDS[n]);
        }
    }

    private Tens() {}

    /** Returns 10^n, for n up to 18. */
    public static long word(int n) {
        return WORDS[n];
    }

    /** Returns the division by 10^n, for n up to 18. */
    public static WordDivision division(int n) {
        return DIVISIONS[n];
    }

    /** Returns 10^n, for n up to 90. */
    static long[] tabled(int n) {
        return NATURALS[n];
    }

    /** Returns {@code a * 10^n}. */
    public static long[] times(long[] a, int n) {
        if (n == 0 || a.length == 0) {
            return a;
        }
        return n < NATURALS.length
                ? Multiplication.multiply(a, NATURALS[n])
                : Naturals.shiftLeft(
                        Multiplication.multiply(a, CachedPower.of(n).fives()), n);
    }

    /** Returns how many digits a word that is not negative has, which is 1 for zero. */
    public static int digits(long word) {
        int least = leastDigits(Words.bitLength(word | 1));
        return least + (int) ((WORDS[least] - 1 - (word | 1)) >>> 63);
    }

    /** Returns how many digits a positive number of two limbs has. */
    static int digits(long upper, long lower) {
        if (upper == 0) {
            return digits(lower);
        }
        int least = leastDigits(BITS + Words.bitLength(upper));
        long[] power = NATURALS[least];
        long difference = upper - Naturals.limb(power, 1) + ((lower - power[0]) >> BITS);
        return least + (int) (~difference >>> 63);
    }

    /** Returns how many digits a natural has, which is 1 for zero. Only a near power of ten takes any time. */
    static int digits(long[] a) {
        int bits = (int) Naturals.bitLength(a);
        if (a.length <= TABLED_LIMBS) {
            int least = leastDigits(bits);
            return a.length == 0 || Naturals.compare(a, NATURALS[least]) >= 0 ? least + 1 : least;
        }
        double logarithm = log10(a);
        int nearest = (int) Math.round(logarithm);
        if (Math.abs(logarithm - nearest) > LOG_ERROR) {
            return (int) logarithm + 1;
        }
        return CachedPower.of(nearest).isAtMost(a) ? nearest + 1 : nearest;
    }

    /** Returns the common logarithm of a positive natural, roughly. */
    static double log10(long[] a) {
        long dropped = Math.max(0, Naturals.bitLength(a) - BITS);
        return Math.log10((double) Naturals.bitsAt(a, dropped)) + (double) dropped * PowersOfTen.DIGITS_PER_BIT;
    }

    // A number of so many bits has this many digits, or one more. 1233/4096 is log10(2), near enough up to 680 bits.
    private static int leastDigits(int bits) {
        return (bits * 1233) >> 12;
    }
}
