package org.numtower.kernel.factor;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;
import static org.numtower.kernel.limbs.Limbs.high;
import static org.numtower.kernel.limbs.Limbs.low;
import static org.numtower.kernel.limbs.Limbs.scale;

import java.util.Arrays;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.gcd.Gcd;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.work.Steps;

/**
 * Residues modulo an odd n of a few limbs, in arrays that are used again and again. One thread uses it.
 *
 * <p>With R a power of the limb base above 16 n, a residue x is held as some natural congruent to x R. A product of two
 * that are below 4 n comes out below 2 n. So a sum or difference of two products may be multiplied at once, and nothing
 * is ever compared with n. A result may overwrite an operand.
 */
final class MontgomeryRing {
    private final long[] modulus;
    private final int length;
    private final long[] scaledModulus;
    private final long[] twiceModulus;
    private final long negatedInverse;
    private final long[] total;

    MontgomeryRing(long[] modulus) {
        this.modulus = modulus;
        length = lengthFor(modulus);
        scaledModulus = new long[length];
        Arrays.setAll(scaledModulus, i -> scale(Naturals.limb(modulus, i)));
        twiceModulus = Arrays.copyOf(Naturals.shiftLeft(modulus, 1), length);
        negatedInverse = -Words.inverse(modulus[0]);
        total = new long[length];
    }

    private static int lengthFor(long[] modulus) {
        return Limbs.count(Naturals.bitLength(modulus) + 4);
    }

    /** Returns the steps for a product, with the sum or difference that goes with it. */
    static double priceOfProduct(long[] modulus) {
        double length = lengthFor(modulus);
        return Steps.WORD + 2 * length * length;
    }

    long[] zero() {
        return new long[length];
    }

    /** Returns the form in which a natural is multiplied. */
    long[] enter(long[] natural) {
        long[] shifted = Naturals.shiftLeft(natural, (long) length * BITS);
        return Arrays.copyOf(Division.divide(shifted, modulus).remainder(), length);
    }

    /** Returns what a residue has in common with n, which is n for zero. */
    long[] gcd(long[] x) {
        return Gcd.of(Naturals.slice(x, 0, length), modulus);
    }

    void add(long[] result, long[] x, long[] y) {
        Limbs.add(result, 0, x, 0, y, 0, length);
    }

    void subtract(long[] result, long[] x, long[] y) {
        long carry = 0;
        for (int i = 0; i < length; i++) {
            long sum = x[i] - y[i] + twiceModulus[i] + carry;
            result[i] = sum & MASK;
            carry = sum >> BITS;
        }
    }

    // Each row adds a limb of x times y, and the multiple of n that clears the lowest limb, which it then drops.
    void multiply(long[] result, long[] x, long[] y) {
        long[] t = total;
        long[] n = scaledModulus;
        for (int i = 0; i < t.length; i++) {
            long keep = i == 0 ? 0 : -1;
            long limb = scale(x[i]);
            long sum = (t[0] & keep) + low(limb, scale(y[0]));
            long multiple = scale(sum * negatedInverse & MASK);
            long carry = ((sum + MASK) >> BITS) + high(limb, scale(y[0])) + high(multiple, n[0]);
            for (int j = 1; j < t.length; j++) {
                long other = scale(y[j]);
                sum = (t[j] & keep) + low(limb, other) + low(multiple, n[j]) + carry;
                t[j - 1] = sum & MASK;
                carry = (sum >> BITS) + high(limb, other) + high(multiple, n[j]);
            }
            t[t.length - 1] = carry;
        }
        System.arraycopy(t, 0, result, 0, t.length);
    }
}
