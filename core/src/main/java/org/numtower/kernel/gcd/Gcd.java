package org.numtower.kernel.gcd;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;

import org.jspecify.annotations.Nullable;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.divide.ExactDivision;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;

/** Greatest common divisors and modular inverses of naturals. */
public final class Gcd {
    /** Limbs from which a true remainder by a limb is found sooner than what an exact division leaves over. */
    static final int REMAINDER_THRESHOLD = 36;

    private Gcd() {}

    /** Returns the greatest common divisor, which is zero only for two zeros. */
    public static long[] of(long[] a, long[] b) {
        if (a.length < b.length) {
            return of(b, a);
        }
        if (Naturals.fitsWord(b)) {
            return b.length == 0 ? a : Naturals.of(of(a, Naturals.lowWord(b)));
        }
        if (a.length == 2) {
            return Naturals.fitsWord(a) ? of(b, a) : ofTwoLimbs(a, b);
        }
        if (a.length > b.length + 1) {
            return of(b, Division.divide(a, b).remainder());
        }
        Reduction reduction = new Reduction(a, b, 0, null);
        boolean moved = reduction.reduce(0, 2 * BITS);
        Pair values = reduction.values();
        // A reduction that stops above two limbs has made the values equal.
        return moved && values.bitLength() <= 2 * BITS ? of(values.x(), values.y()) : values.x();
    }

    /** Returns the greatest common divisor of a natural and a positive word. */
    public static long of(long[] a, long word) {
        if (word == 1 || a.length == 0) {
            return word;
        }
        if (word > MASK || a.length >= REMAINDER_THRESHOLD) {
            return Words.gcd(word, Division.remainder(a, word));
        }
        int twos = Long.numberOfTrailingZeros(word);
        long odd = word >> twos;
        return Words.gcd(odd, ExactDivision.leftOver(a, odd)) << Math.min(twos, Long.numberOfTrailingZeros(a[0]));
    }

    // The binary algorithm of Words.gcd, on two limbs until both values fit a word.
    private static long[] ofTwoLimbs(long[] a, long[] b) {
        long twos = Math.min(Naturals.trailingZeros(a), Naturals.trailingZeros(b));
        long xLow = Naturals.bitsAt(a, Naturals.trailingZeros(a)) & MASK;
        long xHigh = Naturals.bitsAt(a, Naturals.trailingZeros(a) + BITS);
        long yLow = Naturals.bitsAt(b, Naturals.trailingZeros(b)) & MASK;
        long yHigh = Naturals.bitsAt(b, Naturals.trailingZeros(b) + BITS);
        while ((xHigh | yHigh) >> (Long.SIZE - 1 - BITS) != 0) {
            long low = xLow - yLow;
            if (low == 0) {
                long[] y = Naturals.trim(new long[] {yLow, yHigh});
                return Naturals.shiftLeft(xHigh == yHigh ? y : Naturals.of(of(y, Math.abs(xHigh - yHigh))), twos);
            }
            long high = xHigh - yHigh + (low >> BITS);
            long negative = high >> 63;
            yLow += low & negative;
            yHigh += (xHigh - yHigh) & negative;
            // The low limb is not zero, so negating the difference only complements its high limb.
            int zeros = Long.numberOfTrailingZeros(low);
            high ^= negative;
            xLow = ((((low ^ negative) - negative) & MASK) >> zeros | high << (BITS - zeros)) & MASK;
            xHigh = high >> zeros;
        }
        return Naturals.shiftLeft(Naturals.of(Words.gcd(xHigh << BITS | xLow, yHigh << BITS | yLow)), twos);
    }

    /** Returns the inverse of {@code a} modulo {@code modulus}, or null if it has none, for {@code 0 < a < modulus}. */
    public static long @Nullable [] inverse(long[] a, long[] modulus) {
        if (Naturals.fitsWord(modulus)) {
            long inverse = inverse(Naturals.lowWord(a), Naturals.lowWord(modulus));
            return inverse == 0 ? null : Naturals.of(inverse);
        }
        Reduction reduction = new Reduction(modulus, a, 1, null);
        reduction.reduce(0, 0);
        // The second value is m00 * a - m10 * modulus, and modulus = m00 + m01 once both values are 1.
        return reduction.values().bitLength() == 1 ? reduction.row(0).x() : null;
    }

    // Returns 0 where there is no inverse. The cofactors alternate in sign and never outgrow the modulus.
    private static long inverse(long a, long modulus) {
        long previous = modulus;
        long rest = a;
        long previousCofactor = 0;
        long cofactor = 1;
        while (rest > 1) {
            long quotient = previous / rest;
            long nextRest = previous - quotient * rest;
            long nextCofactor = previousCofactor - quotient * cofactor;
            previous = rest;
            rest = nextRest;
            previousCofactor = cofactor;
            cofactor = nextCofactor;
        }
        return rest == 0 ? 0 : Math.floorMod(cofactor, modulus);
    }
}
