package org.numtower.decimal;

import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.radix.CachedPower;

/** Counts the zeros that end a number's decimal digits, in the time of a few divisions. */
final class TrailingZeros {
    private TrailingZeros() {}

    /** Counts them in a positive word. */
    static int count(long word) {
        long rest = word;
        int zeros = 0;
        for (; rest % 10_000 == 0; rest /= 10_000) {
            zeros += 4;
        }
        for (; rest % 10 == 0; rest /= 10) {
            zeros++;
        }
        return zeros;
    }

    /** Counts them in a positive natural, up to a limit. */
    static int count(long[] a, long limit) {
        long most = Math.min(limit, Naturals.trailingZeros(a));
        if (most <= 0) {
            return 0;
        }
        long lastDigits = Division.remainder(a, Tens.WORD_LIMIT);
        return lastDigits != 0
                ? (int) Math.min(most, count(lastDigits))
                : countFives(Naturals.shiftRight(a, most), most);
    }

    // A binary search for the power of five that divides a. The number that is searched shrinks with the range.
    private static int countFives(long[] a, long limit) {
        long[] rest = a;
        int found = 0;
        int most = (int) Math.min(limit, Naturals.bitLength(a) / 2);
        while (most > 0) {
            int half = (most + 1) / 2;
            Division.Result division =
                    Division.divide(rest, CachedPower.of(half).fives());
            if (division.remainder().length == 0) {
                rest = division.quotient();
                found += half;
                most -= half;
            } else {
                rest = division.remainder();
                most = half - 1;
            }
        }
        return found;
    }
}
