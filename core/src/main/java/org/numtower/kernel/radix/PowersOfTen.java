package org.numtower.kernel.radix;

import java.util.Arrays;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.powers.Powers;

/** Where naturals meet decimal places: the powers themselves, estimates of length, and decimals that end. */
public final class PowersOfTen {
    public static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);
    public static final double DIGITS_PER_BIT = Math.log10(2);

    private static final double BITS_PER_FIVE = BITS_PER_DIGIT - 1;

    private PowersOfTen() {}

    /** Returns 10 to a non-negative power. */
    public static long[] of(int exponent) {
        return CachedPower.of(exponent).tens();
    }

    /** Returns the k for which 5^k has this many bits, if there is one: k log2(5) is then within 1/2 of bits - 1/2. */
    public static long fivesOfLength(long bits) {
        return Math.round(((double) bits - 0.5) / BITS_PER_FIVE);
    }

    /** Tells whether a positive denominator is 2^a 5^b, which is just when its fractions have decimals that end. */
    public static boolean dividesPowerOfTen(long[] denominator) {
        long[] odd = Naturals.shiftRight(denominator, Naturals.trailingZeros(denominator));
        long bits = Naturals.bitLength(odd);
        if (Division.remainder(odd, 5) != 0) {
            return bits == 1;
        }
        return Arrays.equals(odd, Powers.pow(Naturals.of(5), (int) fivesOfLength(bits)));
    }

    /** Returns max(a, b) for a denominator 2^a 5^b: the places that its fractions need. It looks only at lengths. */
    public static long placesOf(long[] denominator) {
        long twos = Naturals.trailingZeros(denominator);
        return Math.max(twos, fivesOfLength(Naturals.bitLength(denominator) - twos));
    }
}
