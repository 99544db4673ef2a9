package org.numtower.decimal;

import static org.numtower.kernel.limbs.Limbs.high;
import static org.numtower.kernel.limbs.Limbs.low;
import static org.numtower.kernel.limbs.Limbs.scale;

import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.radix.PowersOfTen;

/** Products, plain and fused with a sum. */
public final class DecimalProducts {
    /** Two factors of so many limbs together have a product that is within the limit. */
    private static final int SAFE_LIMBS = Context.MAX_DIGITS / (Tens.WORD_DIGITS + 1);

    private DecimalProducts() {}

    public static UnpackedDecimal multiply(UnpackedDecimal a, UnpackedDecimal b, Context context) {
        boolean negative = a.negative != b.negative;
        if ((a.word | b.word) >= 0) {
            return multiplyWords(negative, a.word, b.word, a.exponent + b.exponent, context);
        } else if (a.isFinite() && b.isFinite()) {
            return context.finish(negative, product(a, b, context), a.exponent + b.exponent);
        } else if (a.isNaN() || b.isNaN()) {
            return context.propagateNaN(a, b);
        }
        return a.isZero() || b.isZero()
                ? context.invalid("zero times infinity is undefined")
                : UnpackedDecimal.infinity(negative);
    }

    /** Multiplies two coefficients of at most 18 digits, for a product with the given sign and exponent. */
    public static UnpackedDecimal multiplyWords(boolean negative, long a, long b, long exponent, Context context) {
        return context.finish(negative, high(scale(a), scale(b)), low(scale(a), scale(b)), exponent);
    }

    /** Returns {@code a * b + c}, rounded once. */
    public static UnpackedDecimal fma(UnpackedDecimal a, UnpackedDecimal b, UnpackedDecimal c, Context context) {
        if (a.isFinite() && b.isFinite()) {
            UnpackedDecimal product =
                    UnpackedDecimal.of(a.negative != b.negative, product(a, b, context), a.exponent + b.exponent);
            return DecimalSums.add(product, c, context);
        }
        UnpackedDecimal product = multiply(a, b, context);
        boolean isInvalid = a.isSignaling() || b.isSignaling() || (product.isNaN() && !a.isNaN() && !b.isNaN());
        return isInvalid ? product : DecimalSums.add(product, c, context);
    }

    private static long[] product(UnpackedDecimal a, UnpackedDecimal b, Context context) {
        long[] x = a.coefficient();
        long[] y = b.coefficient();
        if (x.length + y.length > SAFE_LIMBS) {
            long digits =
                    (long) ((double) (Naturals.bitLength(x) + Naturals.bitLength(y) - 2) * PowersOfTen.DIGITS_PER_BIT);
            // A product that will be rounded may have twice the digits of a result.
            context.requireDigits(Math.max(Math.min(digits, context.precision), digits / 2));
        }
        return Multiplication.multiply(x, y);
    }
}
