package org.numtower.decimal;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;
import static org.numtower.kernel.limbs.Limbs.high;
import static org.numtower.kernel.limbs.Limbs.low;
import static org.numtower.kernel.limbs.Limbs.scale;

import org.numtower.kernel.limbs.Naturals;

/** Sums and differences, and the signs that the standard defines by them. */
public final class DecimalSums {
    private DecimalSums() {}

    public static UnpackedDecimal add(UnpackedDecimal a, UnpackedDecimal b, Context context) {
        return add(a, b, b.negative, context);
    }

    public static UnpackedDecimal subtract(UnpackedDecimal a, UnpackedDecimal b, Context context) {
        return add(a, b, !b.negative, context);
    }

    /** Returns about how many zeros an exact sum has between the digits of its two terms. */
    public static long zerosBetween(UnpackedDecimal a, UnpackedDecimal b) {
        if (a.exponent < b.exponent) {
            return zerosBetween(b, a);
        }
        boolean isPadded = a.exponent > b.exponent && a.isFinite() && b.isFinite() && !a.isZero();
        return isPadded ? Math.max(0, a.exponent - b.adjusted() - 1) : 0;
    }

    /** Returns {@code 0 + x}. */
    public static UnpackedDecimal plus(UnpackedDecimal x, Context context) {
        return signed(x, x.negative, context);
    }

    /** Returns {@code 0 - x}. */
    public static UnpackedDecimal minus(UnpackedDecimal x, Context context) {
        return signed(x, !x.negative, context);
    }

    public static UnpackedDecimal abs(UnpackedDecimal x, Context context) {
        return signed(x, false, context);
    }

    private static UnpackedDecimal signed(UnpackedDecimal x, boolean negative, Context context) {
        if (x.isNaN()) {
            return context.propagateNaN(x, x);
        }
        return context.finish(x.withSign(x.isZero() ? isZeroSumNegative(false, negative, context) : negative));
    }

    private static UnpackedDecimal add(UnpackedDecimal a, UnpackedDecimal b, boolean bNegative, Context context) {
        long gap = a.exponent - b.exponent;
        if ((a.word | b.word) >= 0 && Math.abs(gap) <= Tens.WORD_DIGITS) {
            return addWords(a.negative, a.word, a.exponent, bNegative, b.word, b.exponent, context);
        } else if (a.isFinite() && b.isFinite()) {
            return gap >= 0
                    ? addFinite(a, b.withSign(bNegative), context)
                    : addFinite(b.withSign(bNegative), a, context);
        } else if (a.isNaN() || b.isNaN()) {
            return context.propagateNaN(a, b);
        } else if (a.isInfinite() && b.isInfinite() && a.negative != bNegative) {
            return context.invalid("infinity minus infinity is undefined");
        }
        return UnpackedDecimal.infinity(a.isInfinite() ? a.negative : bNegative);
    }

    /** Adds two decimals of at most 18 digits, given in parts, whose exponents are at most 18 apart. */
    public static UnpackedDecimal addWords(
            boolean aNegative, long a, long aExponent, boolean bNegative, long b, long bExponent, Context context) {
        return aExponent >= bExponent
                ? addScaled(aNegative, a, (int) (aExponent - bExponent), bNegative, b, bExponent, context)
                : addScaled(bNegative, b, (int) (bExponent - aExponent), aNegative, a, aExponent, context);
    }

    // Adds a * 10^gap to b, in two limbs of which the upper has a sign.
    private static UnpackedDecimal addScaled(
            boolean aNegative, long a, int gap, boolean bNegative, long b, long exponent, Context context) {
        long x = scale(a);
        long y = scale(Tens.word(gap));
        long sum = low(x, y) + (aNegative == bNegative ? b : -b);
        long upper = high(x, y) + (sum >> BITS);
        if (upper < 0) {
            return context.finish(bNegative, 0, -sum, exponent);
        }
        boolean negative = (upper | sum) == 0 ? isZeroSumNegative(aNegative, bNegative, context) : aNegative;
        return context.finish(negative, upper, sum & MASK, exponent);
    }

    // The exponent of a is not below that of b.
    private static UnpackedDecimal addFinite(UnpackedDecimal a, UnpackedDecimal b, Context context) {
        UnpackedDecimal addend = a.isZero() || a.exponent - b.exponent <= Tens.WORD_DIGITS ? b : nearer(b, a, context);
        long[] x = context.padded(a.coefficient(), a.exponent - addend.exponent);
        long[] y = addend.coefficient();
        if (a.negative == b.negative) {
            return context.finish(a.negative, Naturals.add(x, y), addend.exponent);
        }
        int order = Naturals.compare(x, y);
        boolean negative = order == 0 ? isZeroSumNegative(a.negative, b.negative, context) : a.negative == (order > 0);
        long[] difference = order > 0 ? Naturals.subtract(x, y) : Naturals.subtract(y, x);
        return context.finish(negative, difference, addend.exponent);
    }

    // An addend below the digits of a, and below any that the sum can keep, only nudges the rounding, as any would.
    private static UnpackedDecimal nearer(UnpackedDecimal addend, UnpackedDecimal a, Context context) {
        long below = Math.min(a.exponent, a.adjusted() - context.precision - 1) - 1;
        return addend.adjusted() < below
                ? new UnpackedDecimal(addend.negative, addend.isZero() ? 0 : 1, below)
                : addend;
    }

    private static boolean isZeroSumNegative(boolean aNegative, boolean bNegative, Context context) {
        return aNegative == bNegative ? aNegative : context.direction == RoundingDirection.FLOOR;
    }
}
