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

    /** Operands with a structure tend to collapse in this many whole steps. More could take quadratic time. */
    private static final int WHOLE_STEPS = 8;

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
        long[] x = a;
        long[] y = b;
        boolean probed = false;
        for (int step = 0; !Arrays.equals(x, y); step++) {
            if (Naturals.compare(x, y) < 0) {
                long[] smaller = x;
                x = y;
                y = smaller;
            }
            if (x.length <= 2 || Naturals.fitsWord(y)) {
                return of(x, y);
            }
            boolean isLong = y.length >= REDUCTION_THRESHOLD;
            boolean mayStep = !isLong || step < WHOLE_STEPS;
            if (mayStep && Naturals.bitLength(x) - Naturals.bitLength(y) > LONG_QUOTIENT_BITS) {
                x = Division.divide(x, y).remainder();
            } else if (mayStep && areClose(x, y)) {
                x = Naturals.subtract(x, y);
            } else if (isLong || (probed ? startsWithOnes(x, y) : y.length >= PROBE_THRESHOLD)) {
                Reduction reduction = new Reduction(x, y, 0, null);
                if (probed) {
                    // If it stops above its slack, it has made the values equal.
                    reduction.reduce(0, (startsWithOnes(x, y) ? 2 : REDUCTION_THRESHOLD - 1) * BITS);
                } else {
                    reduction.pass(0);
                }
                probed = true;
                x = reduction.values().x();
                y = reduction.values().y();
            } else if ((x[0] & y[0] & 1) == 0) {
                x = oddPart(x);
                y = oddPart(y);
            } else if (!BinaryGcd.canStep(x, y)) {
                x = oddPart(Naturals.subtract(x, y));
            } else {
                BinaryGcd binary = new BinaryGcd(x, y);
                binary.reduce();
                x = binary.x();
                y = binary.y();
            }
        }
        return x;
    }

    // Tells whether x - y is at least a limb shorter than x, as far as the top two limbs show.
    private static boolean areClose(long[] x, long[] y) {
        int n = x.length;
        long top = x[n - 1] - Naturals.limb(y, n - 1);
        return top <= 1 && (top << BITS) + x[n - 2] - Naturals.limb(y, n - 2) <= 1;
    }

    // Quotients of one are so cheap to find that they beat the binary algorithm at any length.
    private static boolean startsWithOnes(long[] x, long[] y) {
        long position = Naturals.bitLength(x) - BITS;
        return Lehmer.startsWithOnes(Naturals.bitsAt(x, position), Naturals.bitsAt(y, position));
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
        return (odd == 1 ? 1 : Words.gcd(odd, Math.abs(new LeftOver(odd).of(a)))) << commonTwos;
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
