package org.numtower.kernel.powers;

import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;

/** Powers of naturals, plain and modular. */
public final class Powers {
    private Powers() {}

    /** Returns {@code base} to a non-negative power. Zero to the power zero is 1. */
    public static long[] pow(long[] base, int exponent) {
        if (exponent == 0 || base.length == 0) {
            return exponent == 0 ? Naturals.ONE : base;
        }
        long twos = Naturals.trailingZeros(base);
        long[] odd = Naturals.shiftRight(base, twos);
        long[] power = odd;
        for (int bit = Integer.highestOneBit(exponent) >> 1; bit != 0; bit >>= 1) {
            power = Multiplication.multiply(power, power);
            if ((exponent & bit) != 0) {
                power = Multiplication.multiply(power, odd);
            }
        }
        return Naturals.shiftLeft(power, twos * exponent);
    }

    /** Returns {@code base^exponent} modulo {@code modulus}, for a modulus above 1 and a base below it. */
    public static long[] modPow(long[] base, long[] exponent, long[] modulus) {
        assert Naturals.compare(base, modulus) < 0 : "the base is not reduced";
        if (Naturals.bitLength(base) <= 1 || exponent.length == 0) {
            return exponent.length == 0 ? Naturals.ONE : base;
        }
        return ModularExponentiation.of(base, exponent, modulus);
    }
}
