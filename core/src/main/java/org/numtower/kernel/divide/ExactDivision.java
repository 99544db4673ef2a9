package org.numtower.kernel.divide;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;

import java.util.Arrays;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.multiply.Schoolbook;
import org.numtower.kernel.vector.Threshold;

/**
 * Divides where the remainder is known to be zero. The quotient then follows from the low limbs alone, modulo a power
 * of two (Jebelean's method): no limb is guessed, and half the products of a long division are never formed.
 */
public final class ExactDivision {
    /** Limbs in both divisor and quotient from which an ordinary division, subquadratic or on vectors, is faster. */
    static final Threshold THRESHOLD = new Threshold(320, 56, 32);

    private ExactDivision() {}

    /** Returns {@code a / b}, where {@code b} is positive and divides {@code a}. */
    public static long[] divide(long[] a, long[] b) {
        if (a.length == 0) {
            return a;
        }
        if (b.length == 1) {
            return divideByLimb(a, b[0]);
        }
        if (Arrays.equals(a, b)) {
            return Naturals.ONE;
        }
        long twos = Naturals.trailingZeros(b);
        long[] odd = Naturals.shiftRight(b, twos);
        long[] shifted = Naturals.shiftRight(a, twos);
        if (odd.length == 1) {
            return odd[0] == 1 ? shifted : divideByLimb(shifted, odd[0]);
        }
        int length = Limbs.count(Naturals.bitLength(a) - Naturals.bitLength(b) + 1);
        return Math.min(length, odd.length) < THRESHOLD.get()
                ? divideFromBelow(shifted, odd, length)
                : divideFromAbove(shifted, odd, length);
    }

    /** Returns {@code a / word}, where the word is positive and divides {@code a}. */
    public static long[] divide(long[] a, long word) {
        return word > MASK || a.length == 0 ? divide(a, Naturals.of(word)) : divideByLimb(a, word);
    }

    private static long[] divideByLimb(long[] a, long divisor) {
        int twos = Long.numberOfTrailingZeros(divisor);
        long odd = divisor >> twos;
        long shiftedInverse = Words.inverse(odd) << (Long.SIZE - BITS);
        long scaledOdd = Limbs.scale(odd);
        long[] quotient = new long[a[a.length - 1] < divisor ? a.length - 1 : a.length];
        long rest = 0;
        long scaledDigit = 0;
        // Each limb waits for the last one's two products, so as little as possible stands between them.
        for (int i = 0; i < quotient.length; i++) {
            long limb = (a[i] >> twos | Naturals.limb(a, i + 1) << (BITS - twos)) & MASK;
            rest = limb + (rest >> BITS) - Limbs.high(scaledDigit, scaledOdd);
            scaledDigit = (rest * shiftedInverse) >>> 2;
            quotient[i] = scaledDigit >> 2;
        }
        return quotient;
    }

    /**
     * Returns {@code a + b / divisor * factor}, which must not be negative. The divisor is a limb that divides {@code b},
     * and the factor a limb with a sign. The sum fills the time in which the division waits for its last limb.
     *
     * <p>It is one method so that it is too long to inline: in its caller, the loop would be short of registers.
     */
    public static long[] addQuotient(long[] a, long[] b, long divisor, long factor) {
        if (factor == 0) {
            return a;
        }
        long quotientBits = Naturals.bitLength(b) - Words.bitLength(divisor) + 1;
        long termBits = quotientBits + Words.bitLength(Math.abs(factor));
        int length = Limbs.count(Math.max(Naturals.bitLength(a), termBits) + 1);
        long[] sum = Arrays.copyOf(a, length);
        int twos = Long.numberOfTrailingZeros(divisor);
        long odd = divisor >> twos;
        long inverse = Words.inverse(odd);
        long shiftedInverse = inverse << (Long.SIZE - BITS);
        int last = Math.min(b.length, sum.length) - 1;
        long rest = 0;
        long borrow = 0;
        long carry = 0;
        // The quotient's digits are signed, and stay at the top of a word, where they need no other scaling.
        for (int i = 0; i < last; i++) {
            rest = ((b[i] >> twos | b[i + 1] << (BITS - twos)) & MASK) + (rest >> BITS) - borrow;
            long digit = rest * shiftedInverse;
            borrow = Limbs.high(digit, odd);
            carry += sum[i] + Limbs.low(digit, factor);
            sum[i] = carry & MASK;
            carry = (carry >> BITS) + Limbs.high(digit, factor);
        }
        rest = (b[last] >> twos | Naturals.limb(b, last + 1) << (BITS - twos)) + (rest >> BITS) - borrow;
        long top = Limbs.scale(rest * inverse);
        Limbs.propagate(sum, last, sum.length, carry + Limbs.low(top, Limbs.scale(factor)));
        Limbs.propagate(sum, last + 1, sum.length, Limbs.high(top, Limbs.scale(factor)));
        return Naturals.trim(sum);
    }

    /** Returns the quotient, of at most {@code length} limbs, working up from the lowest. */
    static long[] divideFromBelow(long[] a, long[] b, int length) {
        long twos = Naturals.trailingZeros(b);
        long[] odd = Naturals.shiftRight(b, twos);
        long inverse = Words.inverse(odd[0]);
        // Each limb of the quotient takes the place of the limb that it cancels.
        long[] rest = Arrays.copyOf(Naturals.shiftRight(a, twos), length);
        for (int i = 0; i < length; i++) {
            long digit = (rest[i] * inverse) & MASK;
            int count = Math.min(odd.length, length - i);
            // The borrow is left where the next row will add it in, so it never has to run far.
            long borrow = Schoolbook.addRow(rest, i, odd, 0, count, -digit);
            if (i + count < length) {
                rest[i + count] += borrow;
            }
            rest[i] = digit;
        }
        return Naturals.trim(rest);
    }

    /** Returns the quotient, of at most {@code length} limbs, from the top limbs of the operands. */
    static long[] divideFromAbove(long[] a, long[] b, int length) {
        // Cutting both leaves q * top(b) and less than q more, which is no whole top(b).
        int cut = Math.max(0, b.length - length - 1);
        return Division.divide(Naturals.slice(a, cut, a.length), Naturals.slice(b, cut, b.length))
                .quotient();
    }
}
