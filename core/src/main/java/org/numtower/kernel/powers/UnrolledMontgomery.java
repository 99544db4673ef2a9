package org.numtower.kernel.powers;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;
import static org.numtower.kernel.limbs.Limbs.high;
import static org.numtower.kernel.limbs.Limbs.low;
import static org.numtower.kernel.limbs.Limbs.scale;

import java.util.Arrays;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;

/**
 * Montgomery's products modulo an odd m of two or three limbs, written out column by column.
 *
 * <p>With R = 2^(60 n) above 4m, a residue x is held as n limbs that are congruent to x R and below 2m. The product of two
 * is divided by R by adding the multiple q m that clears its low n limbs. What is left is below 4 m^2 / R + m, which is
 * below 2m again, so nothing is ever compared with m.
 */
final class UnrolledMontgomery {
    /** The most bits in a modulus. */
    static final int MAX_BITS = 3 * BITS - 2;

    private final long[] modulus;
    private final int n;
    private final long m0;
    private final long m1;
    private final long m2;
    private final long negatedInverse;

    UnrolledMontgomery(long[] modulus) {
        assert modulus[0] % 2 == 1 && modulus.length > 1 && Naturals.bitLength(modulus) <= MAX_BITS : "a bad modulus";
        this.modulus = modulus;
        n = Limbs.count(Naturals.bitLength(modulus) + 2);
        m0 = scale(modulus[0]);
        m1 = scale(modulus[1]);
        m2 = scale(Naturals.limb(modulus, 2));
        negatedInverse = -Words.inverse(modulus[0]);
    }

    /** Returns the form in which a natural is multiplied. */
    long[] enter(long[] x) {
        return Arrays.copyOf(
                Division.divide(Naturals.shiftLeft(x, (long) n * BITS), modulus).remainder(), n);
    }

    /** Returns the natural below m that a form stands for. */
    long[] leave(long[] x) {
        // Times 1, the result is at most m.
        long[] plain = Naturals.trim(multiply(x, new long[] {1, 0, 0}));
        return Arrays.equals(plain, modulus) ? Naturals.ZERO : plain;
    }

    long[] multiply(long[] x, long[] y) {
        return n == 2 ? multiplyTwo(x, y) : multiplyThree(x, y);
    }

    private long[] multiplyTwo(long[] x, long[] y) {
        long x0 = scale(x[0]);
        long x1 = scale(x[1]);
        long y0 = scale(y[0]);
        long y1 = scale(y[1]);
        long c0 = low(x0, y0);
        long q0 = clearing(c0);
        long c1 = high(x0, y0) + low(x0, y1) + low(x1, y0) + high(q0, m0) + low(q0, m1) + carryOfCleared(c0);
        long q1 = clearing(c1);
        long c2 = high(x0, y1) + high(x1, y0) + low(x1, y1) + high(q0, m1) + carryOfCleared(c1);
        c2 += high(q1, m0) + low(q1, m1);
        return new long[] {c2 & MASK, high(x1, y1) + high(q1, m1) + (c2 >> BITS)};
    }

    // A column sums at most ten limbs and a carry, which fits an unsigned word.
    private long[] multiplyThree(long[] x, long[] y) {
        long x0 = scale(x[0]);
        long x1 = scale(x[1]);
        long x2 = scale(x[2]);
        long y0 = scale(y[0]);
        long y1 = scale(y[1]);
        long y2 = scale(y[2]);
        long c0 = low(x0, y0);
        long q0 = clearing(c0);
        long c1 = high(x0, y0) + low(x0, y1) + low(x1, y0) + high(q0, m0) + low(q0, m1) + carryOfCleared(c0);
        long q1 = clearing(c1);
        long c2 = high(x0, y1) + high(x1, y0) + low(x0, y2) + low(x1, y1) + low(x2, y0) + carryOfCleared(c1);
        c2 += high(q0, m1) + low(q0, m2) + high(q1, m0) + low(q1, m1);
        long q2 = clearing(c2);
        long c3 = high(x0, y2) + high(x1, y1) + high(x2, y0) + low(x1, y2) + low(x2, y1) + carryOfCleared(c2);
        c3 += high(q0, m2) + high(q1, m1) + low(q1, m2) + high(q2, m0) + low(q2, m1);
        long c4 = high(x1, y2) + high(x2, y1) + low(x2, y2) + high(q1, m2) + high(q2, m1) + low(q2, m2);
        c4 += c3 >>> BITS;
        return new long[] {c3 & MASK, c4 & MASK, high(x2, y2) + high(q2, m2) + (c4 >> BITS)};
    }

    // Returns, scaled, the limb of q that makes a column a multiple of 2^60.
    private long clearing(long column) {
        return scale((column * negatedInverse) & MASK);
    }

    // The low half that is left out of the column would round it up to that multiple.
    private static long carryOfCleared(long column) {
        return (column + MASK) >>> BITS;
    }
}
