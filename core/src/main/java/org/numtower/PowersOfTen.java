package org.numtower;

/** Where binary integers meet decimal places: estimates of length, scaled quotients, and decimals that end. */
final class PowersOfTen {
    static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);
    static final double DIGITS_PER_BIT = Math.log10(2);

    private static final double BITS_PER_FIVE = BITS_PER_DIGIT - 1;

    private PowersOfTen() {}

    /** Returns the k for which 5^k has this many bits, if there is one: k log2(5) is then within 1/2 of bits - 1/2. */
    static long fivesOfLength(long bits) {
        return Math.round(((double) bits - 0.5) / BITS_PER_FIVE);
    }

    /** Tells whether a positive denominator is 2^a 5^b, which is just when its fractions have decimals that end. */
    static boolean dividesPowerOfTen(Int denominator) {
        Int odd = denominator.shiftRight(denominator.trailingZeros());
        if (odd.remainderOfMagnitude(5) != 0) {
            return odd.isOne();
        }
        return odd.equals(Int.of(5).pow((int) fivesOfLength(odd.bitLength())));
    }

    /** Returns max(a, b) for a denominator 2^a 5^b: the places that its fractions need. It looks only at lengths. */
    static long placesOf(Int denominator) {
        long twos = denominator.trailingZeros();
        return Math.max(twos, fivesOfLength(denominator.bitLength() - twos));
    }

    /** Divides {@code numerator * 10^places} by a positive denominator. Negative places scale the denominator. */
    static DivMod<Int, Int> divide(Int numerator, Int denominator, int places) {
        Int power = Int.powerOfTen(Math.abs(places));
        return places < 0
                ? numerator.divMod(denominator.multiply(power))
                : numerator.multiply(power).divMod(denominator);
    }
}
