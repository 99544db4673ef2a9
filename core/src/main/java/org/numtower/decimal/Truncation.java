package org.numtower.decimal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.radix.CachedPower;
import org.numtower.kernel.radix.PowersOfTen;

/**
 * A coefficient with its last digits dropped.
 *
 * @param kept the digits that are left
 * @param lost the {@link LostFraction} that the others make
 */
@SuppressWarnings("ArrayRecordComponent") // Naturals are never changed, and truncations are never compared.
record Truncation(long[] kept, int lost) {
    /** The most by which an estimate may be off, in units of its last limb. */
    private static final int MAX_ERROR = 8;

    /** Drops the last limb of an estimate, or returns null if that limb is too near to nothing or a half to tell. */
    static @Nullable Truncation ofEstimate(long[] estimate) {
        long fraction = Naturals.limb(estimate, 0);
        long halves = (fraction - MAX_ERROR) >> (Limbs.BITS - 1);
        if (halves != (fraction + MAX_ERROR) >> (Limbs.BITS - 1)) {
            return null;
        }
        return new Truncation(
                Arrays.copyOfRange(estimate, 1, estimate.length),
                (int) halves * LostFraction.HALF + LostFraction.BELOW_HALF);
    }

    /** Returns a quotient, with its remainder as the lost fraction. */
    static Truncation ofQuotient(long[] a, long[] divisor) {
        if (TwoLimbDivision.suits(a, divisor)) {
            return TwoLimbDivision.divide(a, divisor);
        }
        Division.Result division = Division.divide(a, divisor);
        return new Truncation(division.quotient(), LostFraction.of(division.remainder(), divisor));
    }

    /** Drops any number of digits, or none, from the end of a natural. */
    static Truncation of(long[] a, long digits) {
        if (digits == 0 || a.length == 0) {
            return new Truncation(a, LostFraction.NONE);
        } else if (digits <= Tens.WORD_DIGITS) {
            Division.Result division = Tens.division((int) digits).divide(a);
            int lost = LostFraction.of(Naturals.limb(division.remainder(), 0), Tens.word((int) digits));
            return new Truncation(division.quotient(), lost);
        } else if ((double) digits > (double) Naturals.bitLength(a) * PowersOfTen.DIGITS_PER_BIT + 1) {
            return new Truncation(Naturals.ZERO, LostFraction.BELOW_HALF);
        }
        boolean isShort = digits <= 2 * Tens.WORD_DIGITS && TwoLimbDivision.suits(a, Tens.tabled((int) digits));
        return isShort ? TwoLimbDivision.divide(a, Tens.tabled((int) digits)) : ofLong(a, (int) digits);
    }

    private static Truncation ofLong(long[] a, int digits) {
        CachedPower power = CachedPower.of(digits);
        // Every multiple of the power, and of its half, has this many twos. An estimate could not tell those apart.
        boolean mayBeExact = Naturals.trailingZeros(a) >= digits - 1;
        long[] estimate = mayBeExact ? null : power.estimateQuotient(a);
        Truncation settled = estimate == null ? null : ofEstimate(estimate);
        if (settled != null) {
            return settled;
        }
        Division.Result halves = Division.divide(Naturals.shiftRight(a, digits - 1), power.fives());
        int half = Naturals.testBit(halves.quotient(), 0) ? LostFraction.HALF : LostFraction.NONE;
        boolean isExact = mayBeExact && halves.remainder().length == 0;
        return new Truncation(
                Naturals.shiftRight(halves.quotient(), 1), isExact ? half : half | LostFraction.BELOW_HALF);
    }
}
