package org.numtower.decimal;

import org.numtower.ieee.BinaryFormat;
import org.numtower.ieee.DoubleParts;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.powers.Powers;
import org.numtower.kernel.radix.PowersOfTen;

/** Converts doubles to decimals exactly, and decimals to the nearest double or float. */
public final class BinaryConversion {
    /** A value whose common logarithm is beyond this, either way, is infinite or zero as a double. */
    private static final int OUT_OF_RANGE_DIGITS = 330;

    private BinaryConversion() {}

    /** Converts a finite double, whose zero has no sign. It has at most 767 digits, as c / 2^k is c 5^k / 10^k. */
    public static UnpackedDecimal exact(double value) {
        if (value == 0) {
            return UnpackedDecimal.of(0);
        }
        long significand = DoubleParts.significand(value);
        int twos = Long.numberOfTrailingZeros(significand);
        long[] odd = Naturals.of(significand >> twos);
        int exponent = DoubleParts.exponent(value) + twos;
        return exponent >= 0
                ? UnpackedDecimal.of(value < 0, Naturals.shiftLeft(odd, exponent), 0)
                : UnpackedDecimal.of(
                        value < 0, Multiplication.multiply(odd, Powers.pow(Naturals.of(5), -exponent)), exponent);
    }

    /** Returns the nearest value in a format, rounded once. */
    public static double nearest(UnpackedDecimal x, BinaryFormat format) {
        double size = x.isNaN() ? Double.NaN : x.isInfinite() ? Double.POSITIVE_INFINITY : nearestSize(x, format);
        return x.negative ? -size : size;
    }

    private static double nearestSize(UnpackedDecimal x, BinaryFormat format) {
        if (x.isZero()) {
            return 0;
        } else if (x.word > 0 && x.exponent <= 0 && x.exponent >= -Tens.WORD_DIGITS) {
            return format.nearest(x.word, Tens.word((int) -x.exponent));
        }
        double digits = Tens.log10(x.coefficient()) + (double) x.exponent;
        if (Math.abs(digits) > OUT_OF_RANGE_DIGITS) {
            return digits > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        return x.exponent >= 0
                ? format.nearest(x.wholePart())
                : format.nearest(x.coefficient(), PowersOfTen.of((int) -x.exponent));
    }
}
