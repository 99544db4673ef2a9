package org.numtower.kernel.gcd;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;

/** Greatest common divisors and modular inverses of naturals. */
public final class Gcd {
    /** Limbs from which a {@link Reduction} takes bits off faster than {@link BinaryGcd} does. */
    static final int REDUCTION_THRESHOLD = 24;

    /** Operands with a structure tend to collapse in this many divisions. More could take quadratic time. */
    private static final int MAX_DIVISIONS = 8;

    /** Limbs from which one pass of Euclid's steps is a small price for finding a ratio that is nearly a simple one. */
    private static final int PROBE_THRESHOLD = 8;

    /** A quotient of more bits than this is beyond a pass. */
    private static final int LONG_QUOTIENT_BITS = 30;

    private Gcd() {}

    /** Returns the greatest common divisor, which is zero only for two zeros. */
    public static long[] of(long[] a, long[] b) {
        if (a.length < b.length) {
            return of(b, a);
        }
        if (Naturals.fitsWord(b)) {
            return b.length == 0 ? a : Naturals.of(of(a, Naturals.lowWord(b)));
        }
        if (a.length == 2 && a[0] != 0 && b[0] != 0) {
            return Naturals.fitsWord(a) ? of(b, a) : ofTwoLimbs(a, b);
        }
        if (Arrays.equals(a, b)) {
            return a;
        }
        if (a[0] != 0 && b[0] != 0 && ((a[0] | b[0]) & 1) != 0) {
            return oddGcd(a, b);
        }
        long aTwos = Naturals.trailingZeros(a);
        long bTwos = Naturals.trailingZeros(b);
        long[] odd = Naturals.shiftRight(b, bTwos);
        long[] common = Naturals.fitsWord(odd) ? of(a, odd) : oddGcd(Naturals.shiftRight(a, aTwos), odd);
        return Naturals.shiftLeft(common, Math.min(aTwos, bTwos));
    }

    // One value is odd, so the other may lose its twos at any time. That waits until Euclid's cheap steps have been
    // tried, because it hides how close the values are.
    private static long[] oddGcd(long[] a, long[] b) {
        Ordered pair = Ordered.of(a, b);
        boolean isProbed = false;
        for (int step = 0; pair.x.length > 2 && !Naturals.fitsWord(pair.y) && !Arrays.equals(pair.x, pair.y); step++) {
            boolean isLong = pair.y.length >= REDUCTION_THRESHOLD;
            if ((!isLong || step < MAX_DIVISIONS) && pair.suitsDivision()) {
                pair = new Ordered(pair.y, Division.divide(pair.x, pair.y).remainder());
            } else if (isLong || (isProbed ? pair.startsWithOnes() : pair.y.length >= PROBE_THRESHOLD)) {
                pair = pair.afterLehmerSteps(!isProbed);
                isProbed = true;
            } else {
                pair = pair.afterBinarySteps();
            }
        }
        return of(pair.x, pair.y);
    }

    @SuppressWarnings("ArrayRecordComponent") // Naturals are never changed, and pairs are never compared.
    private record Ordered(long[] x, long[] y) {
        static Ordered of(long[] a, long[] b) {
            return Naturals.compare(a, b) >= 0 ? new Ordered(a, b) : new Ordered(b, a);
        }

        // Tells whether the quotient is beyond a pass, or x - y is a limb shorter than x as far as the top two show.
        boolean suitsDivision() {
            int n = x.length;
            long top = x[n - 1] - Naturals.limb(y, n - 1);
            return Naturals.bitLength(x) - Naturals.bitLength(y) > LONG_QUOTIENT_BITS
                    || (top <= 1 && (top << BITS) + x[n - 2] - Naturals.limb(y, n - 2) <= 1);
        }

        // Quotients of one are so cheap to find that they beat the binary algorithm at any length.
        boolean startsWithOnes() {
            long position = Naturals.bitLength(x) - BITS;
            return Lehmer.startsWithOnes(Naturals.bitsAt(x, position), Naturals.bitsAt(y, position));
        }

        Ordered afterLehmerSteps(boolean isOnePass) {
            Reduction reduction = new Reduction(x, y, 0, null);
            if (isOnePass) {
                reduction.pass(0);
            } else {
                // If it stops above its slack, it has made the values equal.
                reduction.reduce(0, (startsWithOnes() ? 2 : REDUCTION_THRESHOLD - 1) * BITS);
            }
            return of(reduction.values().x(), reduction.values().y());
        }

        Ordered afterBinarySteps() {
            if ((x[0] & y[0] & 1) == 0) {
                return of(oddPart(x), oddPart(y));
            } else if (!BinaryGcd.canStep(x, y)) {
                return of(oddPart(Naturals.subtract(x, y)), y);
            }
            BinaryGcd binary = new BinaryGcd(x, y);
            binary.reduce();
            return of(binary.x(), binary.y());
        }
    }

    private static long[] oddPart(long[] a) {
        return Naturals.shiftRight(a, Naturals.trailingZeros(a));
    }

    /** Returns the greatest common divisor of a natural and a positive word. */
    public static long of(long[] a, long word) {
        if (word == 1 || a.length == 0) {
            return word;
        }
        int twos = Long.numberOfTrailingZeros(word);
        long odd = word >> twos;
        int commonTwos = Math.min(twos, Long.numberOfTrailingZeros(Naturals.lowWord(a)));
        return (odd == 1 ? 1 : Words.gcd(odd, Math.abs(new HenselRemainder(odd).of(a)))) << commonTwos;
    }

    // The binary algorithm of Words.gcd, on two limbs until both values fit a word. No low limb is zero.
    private static long[] ofTwoLimbs(long[] a, long[] b) {
        int aTwos = Long.numberOfTrailingZeros(a[0]);
        int bTwos = Long.numberOfTrailingZeros(b[0]);
        int twos = Math.min(aTwos, bTwos);
        long xLow = (a[0] >> aTwos | a[1] << (BITS - aTwos)) & MASK;
        long xHigh = a[1] >> aTwos;
        long yLow = (b[0] >> bTwos | b[1] << (BITS - bTwos)) & MASK;
        long yHigh = b[1] >> bTwos;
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
        long odd = Words.gcd(xHigh << BITS | xLow, yHigh << BITS | yLow);
        return Naturals.of(odd >> 1 >> (Long.SIZE - 1 - twos), odd << twos);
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
