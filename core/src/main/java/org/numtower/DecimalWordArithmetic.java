package org.numtower;

import static org.numtower.kernel.limbs.Limbs.BITS;
import static org.numtower.kernel.limbs.Limbs.MASK;
import static org.numtower.kernel.limbs.Limbs.high;
import static org.numtower.kernel.limbs.Limbs.scale;

import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.numtower.decimal.LostFraction;
import org.numtower.decimal.Tens;
import org.numtower.kernel.limbs.Words;

/**
 * Arithmetic on <em>packed</em> decimals, whose digits are {@code upper * 2^60 + lower} for a signed upper part and a
 * limb. Nothing is allocated but the result. A method returns null where an operand or the result is not packed, and
 * the caller then takes the general way.
 */
final class DecimalWordArithmetic {
    /** An upper part that is far too large to be packed, and still safe to add to. */
    private static final long SATURATED = 1L << 62;

    /** The doubles within 2^51 of this are the integers, one for each step in their bits. */
    private static final double PIVOT = 0x1.8p52;

    private static final double[] DOUBLE_TENS = new double[Tens.WORD_DIGITS + 1];

    static {
        for (int n = 0; n < DOUBLE_TENS.length; n++) {
            DOUBLE_TENS[n] = (double) Tens.word(n);
        }
    }

    /** Stands for a product that does not fit a word. */
    static final long OVERFLOW = Long.MIN_VALUE;

    /** An upper part is below 2^34, so with this many zeros it is still far from the end of a word. */
    private static final int SAFE_ZEROS = 8;

    /** Dropping this many digits leaves any packed value in a word. */
    private static final int FIRST_CUT = 17;

    private static final int HALF_LIMB = BITS / 2;

    /** What {@link #compare} returns if it cannot tell. */
    static final int UNDECIDED = 2;

    private DecimalWordArithmetic() {}

    /** Returns {@code a + b} for a sign of 1, and {@code a - b} for -1. */
    static @Nullable Decimal add(Decimal a, Decimal b, int sign) {
        int gap = a.packedScale() - b.packedScale();
        if (!a.isPacked() || !b.isPacked()) {
            return null;
        } else if (gap == 0) {
            return Decimal.tryPack(a.upper() + sign * b.upper(), a.lower() + sign * b.lower(), a.packedScale());
        }
        return gap > 0 ? addCoarser(a, 1, b, sign, gap) : addCoarser(b, sign, a, 1, -gap);
    }

    private static @Nullable Decimal addCoarser(Decimal fine, int fineSign, Decimal coarse, int coarseSign, int gap) {
        if (gap > Tens.WORD_DIGITS) {
            return null;
        }
        long factor = coarseSign * Tens.word(gap);
        return Decimal.tryPack(
                fineSign * fine.upper() + upperOfProduct(coarse.upper(), coarse.lower(), factor),
                fineSign * fine.lower() + lowerOfProduct(coarse.lower(), factor),
                fine.packedScale());
    }

    static @Nullable Decimal multiply(Decimal a, Decimal b) {
        int scale = a.packedScale() + b.packedScale();
        long product = a.isShort() && b.isShort() ? multiply(a.word(), b.word()) : OVERFLOW;
        if (product != OVERFLOW) {
            return ofWord(product, scale);
        }
        Decimal longer = isLimb(b) ? a : b;
        Decimal limb = isLimb(b) ? b : a;
        return longer.isPacked() && isLimb(limb)
                ? Decimal.tryPack(
                        upperOfProduct(longer.upper(), longer.lower(), limb.word()),
                        lowerOfProduct(longer.lower(), limb.word()),
                        scale)
                : null;
    }

    private static boolean isLimb(Decimal x) {
        return (x.upper() + 1) >>> 1 == 0;
    }

    /** Returns -1, 0 or 1, or else {@link #UNDECIDED}. */
    static int compare(Decimal a, Decimal b) {
        int gap = a.packedScale() - b.packedScale();
        if (a.isShortLike(b)) {
            return a.word() == b.word() ? 0 : a.word() > b.word() ? 1 : -1;
        } else if (!a.isPacked() || !b.isPacked()) {
            return UNDECIDED;
        }
        return gap <= 0 ? compareWithFiner(a, b, -gap, 1) : compareWithFiner(b, a, gap, -1);
    }

    private static int compareWithFiner(Decimal coarse, Decimal fine, int gap, int sign) {
        if (gap > Tens.WORD_DIGITS) {
            return UNDECIDED;
        }
        long factor = Tens.word(gap);
        long scaled = coarse.isShort() && fine.isShort() ? multiply(coarse.word(), factor) : OVERFLOW;
        if (scaled != OVERFLOW) {
            return scaled == fine.word() ? 0 : scaled > fine.word() ? sign : -sign;
        }
        long upper = gap <= SAFE_ZEROS
                ? upperOfShortProduct(coarse.upper(), coarse.lower(), factor)
                : upperOfProduct(coarse.upper(), coarse.lower(), factor);
        long apart =
                upper != fine.upper() ? upper - fine.upper() : lowerOfProduct(coarse.lower(), factor) - fine.lower();
        return sign * Long.signum(apart);
    }

    /** Rounds {@code x} to a scale. */
    static @Nullable Decimal round(Decimal x, int scale, RoundingMode mode) {
        long excess = (long) x.packedScale() - scale;
        if (x.isShort() && excess >= 0 && excess <= Tens.WORD_DIGITS) {
            return ofWord(Rounding.divide(x.word(), Tens.word((int) excess), mode), scale);
        }
        return x.isPacked() && excess > Tens.WORD_DIGITS && excess <= Tens.WORD_DIGITS + FIRST_CUT - 1
                ? ofWord(Rounding.divide(withoutLastDigits(x), Tens.word((int) excess - FIRST_CUT + 1), mode), scale)
                : round(x, 0, 1, 1, scale, mode);
    }

    // Replaces the digits of the first cut by one sticky digit, which is 1 unless they are all zeros.
    private static long withoutLastDigits(Decimal x) {
        long sign = x.upper() >> 63 | 1;
        long size = sign * x.word();
        long kept = Tens.division(FIRST_CUT).quotient(sign * x.upper() + ((sign * x.lower()) >> BITS), size & MASK);
        return sign * (10 * kept + (size == kept * Tens.word(FIRST_CUT) ? 0 : 1));
    }

    /** Rounds {@code a / b} to a scale. A divisor of zero gives null. */
    static @Nullable Decimal divide(Decimal a, Decimal b, int scale, RoundingMode mode) {
        long places = (long) scale - a.packedScale() + b.packedScale();
        if (a.isShort() && b.isShort() && b.word() > 0 && places >= 0 && places <= Tens.WORD_DIGITS) {
            long dividend = multiply(a.word(), Tens.word((int) places));
            if (dividend != OVERFLOW) {
                return ofWord(Rounding.divide(dividend, b.word(), mode), scale);
            }
        }
        return b.isShort() ? round(a, b.packedScale(), 1, b.word(), scale, mode) : null;
    }

    /** Rounds {@code x * 10^power * factor / divisor} to a scale. A divisor of zero gives null. */
    static @Nullable Decimal round(Decimal x, int power, long factor, long divisor, int scale, RoundingMode mode) {
        long places = (long) power + scale - x.packedScale();
        if (!x.isPacked() || Math.abs(places) > Tens.WORD_DIGITS) {
            return null;
        }
        long f = places > 0 ? multiply(factor, Tens.word((int) places)) : factor;
        long d = places < 0 ? multiply(divisor, Tens.word((int) -places)) : divisor;
        long product = multiply(x.word(), f);
        return x.isShort() && product != OVERFLOW && d > 0
                ? ofWord(Rounding.divide(product, d, mode), scale)
                : roundLong(x.upper(), x.lower(), f, d, scale, mode);
    }

    /** Rounds a fraction to a scale. */
    static @Nullable Decimal round(Fraction x, int scale, RoundingMode mode) {
        long digits = roundToWord(x, scale, mode);
        if (digits != OVERFLOW) {
            return Decimal.of(digits, scale);
        }
        long n = x.smallNumerator();
        return suitsWords(x, scale)
                ? roundLong(n >> BITS, n & MASK, Tens.word(scale), x.smallDenominator(), scale, mode)
                : null;
    }

    /** Returns the digits of a fraction that is rounded to a scale, or {@link #OVERFLOW} if that takes more than words. */
    static long roundToWord(Fraction x, int scale, RoundingMode mode) {
        long product = suitsWords(x, scale) ? multiply(x.smallNumerator(), Tens.word(scale)) : OVERFLOW;
        return product == OVERFLOW ? OVERFLOW : Rounding.divide(product, x.smallDenominator(), mode);
    }

    private static boolean suitsWords(Fraction x, int scale) {
        return x.isSmall() && scale >= 0 && scale <= Tens.WORD_DIGITS;
    }

    // The digits of the result are those given, times factor / divisor, and rounded. Either may be OVERFLOW.
    private static @Nullable Decimal roundLong(
            long upper, long lower, long factor, long divisor, int scale, RoundingMode mode) {
        long f = Math.abs(factor);
        long d = Math.abs(divisor);
        // Giving the factor the sign of the digits makes their product a magnitude.
        long signed = f * (upper >> 63 | 1);
        long top = upperOfProduct(upper, lower, signed);
        long bottom = lowerOfProduct(lower, signed);
        if (f >>> BITS != 0 || d <= 0 || top == SATURATED) {
            return null;
        }
        long keptUpper;
        long kept;
        if ((top | d) >> (63 - HALF_LIMB) == 0) {
            // Two of the processor's divisions, each of which brings down half a limb.
            long first = top << HALF_LIMB | bottom >> HALF_LIMB;
            long second = (first % d) << HALF_LIMB | (bottom & (MASK >> HALF_LIMB));
            keptUpper = (first / d) >> HALF_LIMB;
            kept = (((first / d) << HALF_LIMB) & MASK) | second / d;
        } else {
            keptUpper = top / d;
            kept = Words.divide((top % d) >> (Long.SIZE - BITS), (top % d) << BITS | bottom, d);
        }
        long sign = (upper ^ factor ^ divisor) >> 63 | 1;
        int lost = LostFraction.of((top << BITS | bottom) - (keptUpper << BITS | kept) * d, d);
        return Decimal.tryPack(sign * keptUpper, sign * (kept + Rounding.increment(mode, sign, kept, lost)), scale);
    }

    private static @Nullable Decimal ofWord(long digits, int scale) {
        return scale == (short) scale ? Decimal.of(digits, scale) : null;
    }

    // A factor of OVERFLOW gives OVERFLOW, unless the other is zero.
    private static long multiply(long a, long b) {
        return Math.multiplyHigh(a, b) == (a * b) >> 63 ? a * b : OVERFLOW;
    }

    // For a factor of at most 2^60 in magnitude. A product beyond 2^120 or so is saturated, and keeps its sign.
    private static long upperOfProduct(long upper, long lower, long factor) {
        long beyond = high(scale(upper), scale(factor));
        if ((beyond + 1) >>> 1 != 0) {
            return Long.signum(beyond) * SATURATED;
        }
        return upperOfShortProduct(upper, lower, factor);
    }

    private static long upperOfShortProduct(long upper, long lower, long factor) {
        return upper * factor + high(scale(lower), scale(factor));
    }

    private static long lowerOfProduct(long lower, long factor) {
        return (lower * factor) & MASK;
    }

    /** Tells whether some digits are few enough for {@link #toDouble}. */
    static boolean isExactInDouble(long digits) {
        return (digits + (1L << 51)) >>> 52 == 0;
    }

    /** Returns the double nearest to {@code digits / 10^scale}, for such digits and a scale from 0 to 18. */
    static double toDouble(long digits, int scale) {
        // Both terms are exact. A cast would be too, but on x86 it waits for whatever last wrote its register.
        return (Double.longBitsToDouble(Double.doubleToRawLongBits(PIVOT) + digits) - PIVOT) / DOUBLE_TENS[scale];
    }

    /** Returns {@code digits / 10^scale} in lowest terms, for a scale from 0 to 18. Only twos and fives can cancel. */
    static Fraction toFraction(long digits, int scale) {
        int twos = Math.min(Long.numberOfTrailingZeros(digits), scale);
        long numerator = digits >> twos;
        int fives = scale;
        for (; fives > 0 && numerator % 5 == 0; fives--) {
            numerator /= 5;
        }
        return Fraction.ofCoprime(numerator, Tens.word(fives) >> fives << (scale - twos));
    }
}
