package org.numtower.kernel.multiply;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;

import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.work.Cancellation;

/**
 * Karatsuba's multiplication: three products of half the size. With X a power of the limb base,
 *
 * <pre>(a0 + a1 X)(b0 + b1 X) = z0 + (z0 + z2 - (a0 - a1)(b0 - b1)) X + z2 X^2,  z0 = a0 b0,  z2 = a1 b1.</pre>
 */
final class Karatsuba {
    /** Limbs in the shorter operand from which this beats {@link Schoolbook#multiply}. */
    static final int THRESHOLD = 32;

    /** Limbs from which this beats {@link SchoolbookSquare}. */
    static final int SQUARE_THRESHOLD = 52;

    private Karatsuba() {}

    /**
     * Writes {@code a * b} to a zeroed range of {@code an + bn} limbs, for {@code an >= bn >= 2}.
     *
     * <p>It is one method so that it is too long to inline. Otherwise the JIT copies it into its own recursion and into
     * its callers, and takes most of a second to compile each.
     */
    static void multiply(long[] r, int rFrom, long[] a, int aFrom, int an, long[] b, int bFrom, int bn) {
        assert an >= bn && bn >= 2 : an + " limbs by " + bn;
        int half = (an + 1) / 2;
        if (bn <= half) {
            multiplyInPieces(r, rFrom, a, aFrom, an, b, bFrom, bn);
            return;
        }
        long[] differences = new long[2 * half];
        int sign = subtractHalves(differences, 0, a, aFrom, half, an - half);
        boolean isSquare = a == b && aFrom == bFrom && an == bn;
        sign *= isSquare ? sign : subtractHalves(differences, half, b, bFrom, half, bn - half);

        long[] cross = new long[2 * half];
        Multiplication.multiply(cross, 0, differences, 0, half, differences, isSquare ? 0 : half, half);
        Multiplication.multiply(r, rFrom, a, aFrom, half, b, bFrom, half);
        Multiplication.multiply(r, rFrom + 2 * half, a, aFrom + half, an - half, b, bFrom + half, bn - half);

        // r holds z0 and z2 side by side, in quarters q0 q1 q2 q3. Adding the middle term changes q1 and q2, and both
        // gain q1 + q2. One pass with two carries does it.
        int q1 = rFrom + half;
        int q2 = q1 + half;
        int q3 = q2 + half;
        int end = rFrom + an + bn;
        long lowSum = 0;
        long highSum = 0;
        for (int i = 0; i < half; i++) {
            long shared = r[q1 + i] + r[q2 + i];
            lowSum = shared + r[rFrom + i] - sign * cross[i] + (lowSum >> BITS);
            highSum = shared + (q3 + i < end ? r[q3 + i] : 0) - sign * cross[half + i] + (highSum >> BITS);
            r[q1 + i] = lowSum & MASK;
            r[q2 + i] = highSum & MASK;
        }
        // The true product fits, so any carries out of the top cancel.
        Limbs.propagate(r, q2, end, lowSum >> BITS);
        Limbs.propagate(r, q3, end, highSum >> BITS);
    }

    // Writes |a0 - a1| to a zeroed range, and returns -1 if a0 < a1, or else 1.
    private static int subtractHalves(long[] r, int rFrom, long[] a, int from, int lowLength, int highLength) {
        int excess = lowLength - highLength;
        if (Limbs.significantLength(a, from + highLength, excess) == 0
                && Limbs.compare(a, from, a, from + lowLength, highLength) < 0) {
            Limbs.subtract(r, rFrom, a, from + lowLength, a, from, highLength);
            return -1;
        }
        long carry = Limbs.subtract(r, rFrom, a, from, a, from + lowLength, highLength);
        System.arraycopy(a, from + highLength, r, rFrom + highLength, excess);
        Limbs.propagate(r, rFrom + highLength, rFrom + lowLength, carry);
        return 1;
    }

    // Cuts a into pieces as long as b. Even pieces' products do not overlap, nor do odd ones'.
    private static void multiplyInPieces(
            long[] r, int rFrom, long[] a, int aFrom, int an, long[] b, int bFrom, int bn) {
        long[] odd = new long[an];
        for (int start = 0; start < an; start += bn) {
            Cancellation.check();
            int length = Math.min(bn, an - start);
            if (start / bn % 2 == 0) {
                Multiplication.multiply(r, rFrom + start, b, bFrom, bn, a, aFrom + start, length);
            } else {
                Multiplication.multiply(odd, start - bn, b, bFrom, bn, a, aFrom + start, length);
            }
        }
        Limbs.add(r, rFrom + bn, r, rFrom + bn, odd, 0, an);
    }
}
