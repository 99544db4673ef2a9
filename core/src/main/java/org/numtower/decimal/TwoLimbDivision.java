package org.numtower.decimal;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;
import static org.numtower.kernel.limbs.Limbs.high;
import static org.numtower.kernel.limbs.Limbs.low;
import static org.numtower.kernel.limbs.Limbs.scale;
import static org.numtower.kernel.limbs.Naturals.limb;

import org.numtower.kernel.divide.WordDivision;
import org.numtower.kernel.limbs.Words;

/**
 * Knuth's Algorithm D, in words, for a divisor of two limbs and a quotient of two at most. That is how quotients and
 * products are rounded at the usual precisions of 19 to 36 digits.
 */
final class TwoLimbDivision {
    private final long divisorUpper;
    private final long divisorLower;
    private final WordDivision byUpper;

    /** The two limbs of the remainder so far. */
    private long upper;

    private long lower;

    private TwoLimbDivision(long divisorUpper, long divisorLower, long upper, long lower) {
        this.divisorUpper = divisorUpper;
        this.divisorLower = divisorLower;
        this.upper = upper;
        this.lower = lower;
        byUpper = new WordDivision(divisorUpper);
    }

    static boolean suits(long[] a, long[] divisor) {
        return divisor.length == 2 && a.length >= 3 && a.length <= 4 && limb(a, 3) < divisor[1];
    }

    /** Returns the quotient and its lost fraction, for operands that this {@link #suits}. */
    static Truncation divide(long[] a, long[] divisor) {
        int shift = BITS - Words.bitLength(divisor[1]);
        TwoLimbDivision division = new TwoLimbDivision(
                shifted(divisor[1], divisor[0], shift),
                shifted(divisor[0], 0, shift),
                shifted(limb(a, 3), a[2], shift),
                shifted(a[2], a[1], shift));
        long first = division.bringDown(shifted(a[1], a[0], shift));
        long second = division.bringDown(shifted(a[0], 0, shift));
        return new Truncation(first == 0 ? new long[] {second} : new long[] {second, first}, division.lost());
    }

    private static long shifted(long limb, long below, int shift) {
        return ((limb << shift) & MASK) | below >> (BITS - shift);
    }

    // The quotient by the divisor's upper limb is at most 2 too large. What it leaves is small, so overflows cancel.
    private long bringDown(long limb) {
        long digit = upper < divisorUpper ? byUpper.quotient(upper, lower) : MASK;
        long x = scale(digit);
        long y = scale(divisorLower);
        long difference = limb - low(x, y);
        upper = (upper << BITS | lower) - digit * divisorUpper - high(x, y) + (difference >> BITS);
        lower = difference & MASK;
        return digit + addBack() + addBack();
    }

    // Adds the divisor to a negative remainder and returns -1, or else returns 0. Which it is cannot be predicted.
    private long addBack() {
        long negative = upper >> 63;
        long sum = lower + (divisorLower & negative);
        upper += (divisorUpper & negative) + (sum >> BITS);
        lower = sum & MASK;
        return negative;
    }

    private int lost() {
        long lowExcess = 2 * lower - divisorLower;
        long excess = 2 * upper - divisorUpper + (lowExcess >> BITS);
        return (upper | lower) == 0
                ? LostFraction.NONE
                : LostFraction.HALF + Long.signum(excess | Long.signum(lowExcess & MASK));
    }
}
