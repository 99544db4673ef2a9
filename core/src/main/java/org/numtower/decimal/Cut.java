package org.numtower.decimal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.radix.PowersOfTen;

/**
 * A coefficient with its last digits cut off.
 *
 * @param kept the digits that are left
 * @param rest the {@link Rest} that the others make
 */
@SuppressWarnings("ArrayRecordComponent") // Naturals are never changed, and cuts are never compared.
record Cut(long[] kept, int rest) {
    /** The most by which an estimate may be off, in units of its last limb. */
    private static final int DOUBT = 8;

    /** Cuts the last limb off an estimate, or returns null if that limb is too near to nothing or a half to tell. */
    static @Nullable Cut ofEstimate(long[] estimate) {
        long fraction = Naturals.limb(estimate, 0);
        long halves = (fraction - DOUBT) >> (Limbs.BITS - 1);
        if (halves != (fraction + DOUBT) >> (Limbs.BITS - 1)) {
            return null;
        }
        return new Cut(Arrays.copyOfRange(estimate, 1, estimate.length), (int) halves * Rest.HALF + Rest.BELOW_HALF);
    }

    /** Returns a quotient, with its remainder as the rest. */
    static Cut ofQuotient(long[] a, long[] divisor) {
        if (TwoLimbDivision.suits(a, divisor)) {
            return TwoLimbDivision.divide(a, divisor);
        }
        Division.Result division = Division.divide(a, divisor);
        return new Cut(division.quotient(), Rest.of(division.remainder(), divisor));
    }

    /** Cuts any number of digits, or none, off a natural that already has a rest beyond it. */
    static Cut of(long[] a, long digits, int beyond) {
        if (digits == 0) {
            return new Cut(a, beyond);
        } else if (a.length == 0) {
            return new Cut(a, Rest.followedBy(Rest.NONE, beyond));
        } else if (digits <= Tens.WORD_DIGITS) {
            Division.Result division = Tens.division((int) digits).divide(a);
            int rest = Rest.of(Naturals.limb(division.remainder(), 0), Tens.word((int) digits));
            return new Cut(division.quotient(), Rest.followedBy(rest, beyond));
        } else if ((double) digits > (double) Naturals.bitLength(a) * PowersOfTen.DIGITS_PER_BIT + 1) {
            return new Cut(Naturals.ZERO, Rest.BELOW_HALF);
        }
        boolean isShort = digits <= 2 * Tens.WORD_DIGITS && TwoLimbDivision.suits(a, Tens.tabled((int) digits));
        Cut cut = isShort
                ? TwoLimbDivision.divide(a, Tens.tabled((int) digits))
                : CachedPower.of((int) digits).cut(a);
        return beyond == Rest.NONE ? cut : new Cut(cut.kept, Rest.followedBy(cut.rest, beyond));
    }
}
