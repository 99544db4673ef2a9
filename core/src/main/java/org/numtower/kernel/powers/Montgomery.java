package org.numtower.kernel.powers;

import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.vector.Columns;
import org.numtower.kernel.vector.Digits;

/**
 * Residues modulo an odd m that stay in the vectors' {@link Digits} from one product to the next. One thread uses it.
 *
 * <p>With R = 2^(50 n) above 4m, a residue x is held as some number congruent to x R, of magnitude below m. The product t
 * of two is divided by R by taking away q m, where q is t/m modulo R, and hardly more than R/2 in size. That needs only
 * the low half of the columns of q, and the high half of those of q m. What is left is below m^2 / R + 0.51 m, so nothing
 * is ever compared with m.
 */
final class Montgomery {
    private final long[] modulus;
    private final int n;
    private final double[] negatedModulus;
    private final double[] inverse;
    private final double[] low;
    private final Columns product = new Columns();
    private final Columns multiple = new Columns();

    Montgomery(long[] modulus) {
        assert modulus[0] % 2 == 1 && 2 * modulus.length < Columns.MAX_LIMBS : "an unsuitable modulus";
        this.modulus = modulus;
        n = (int) ((Naturals.bitLength(modulus) + 1) / Digits.BITS + 1);
        double[] digits = Digits.of(modulus, n);
        negatedModulus = Digits.negate(digits, n, digits);
        inverse = Digits.of(inverse(modulus, (long) n * Digits.BITS), n);
        low = Digits.allocate(n);
    }

    // If m x = 1 + e, then x - x e is right in twice as many of its low bits.
    private static long[] inverse(long[] m, long bits) {
        if (bits <= Long.SIZE) {
            return Naturals.lowBits(Naturals.of(Words.inverse(Naturals.lowWord(m))), bits);
        }
        long[] x = inverse(m, (bits + 1) / 2);
        long[] e = Naturals.subtract(Multiplication.multiply(Naturals.lowBits(m, bits), x), Naturals.ONE);
        long[] excess = Naturals.lowBits(Multiplication.multiply(x, Naturals.lowBits(e, bits)), bits);
        return Naturals.lowBits(Naturals.subtract(Naturals.join(Naturals.ONE, bits, x), excess), bits);
    }

    /** Returns the form in which a natural is multiplied. */
    double[] enter(long[] x) {
        return Digits.of(
                Division.divide(Naturals.shiftLeft(x, (long) n * Digits.BITS), modulus)
                        .remainder(),
                n);
    }

    /** Returns the natural below m that a form stands for. */
    long[] leave(double[] x) {
        // Times 1, the magnitude is at most m. Adding m then leaves nothing negative.
        double[] plain = multiply(x, Digits.of(Naturals.ONE, n));
        product.clear(0, n + 2);
        product.addDigits(0, n, plain);
        product.addDigits(0, n, Digits.of(modulus, n));
        return Division.divide(product.toNatural(Limbs.count((long) n * Digits.BITS)), modulus)
                .remainder();
    }

    double[] multiply(double[] x, double[] y) {
        if (x == y) {
            product.setSquare(2 * n, x, n);
        } else {
            product.setProduct(0, 2 * n, x, n, y, 0, n);
        }
        product.round(0, n, low);
        multiple.setProduct(Columns.startOfLow(n), n, inverse, n, low, 0, n);
        multiple.round(0, n, low);
        product.addProduct(n - 2, 2 * n, negatedModulus, n, low, 0, n);
        // The low half is now a multiple of R, and the columns below its top are worth much less than half of R. So
        // rounding that top finds its carry. The result is below R/4 in size, so the columns above it cancel.
        double[] result = Digits.allocate(n);
        product.round(n, n, result);
        assert Math.abs(result[Digits.START + n - 1]) < 1L << (Digits.BITS - 2) : "the result is not below R/4";
        return result;
    }
}
