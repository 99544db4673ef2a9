package org.numtower.decimal;

import static org.numtower.kernel.limbs.Limbs.high;
import static org.numtower.kernel.limbs.Limbs.low;
import static org.numtower.kernel.limbs.Limbs.scale;

import org.jspecify.annotations.Nullable;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.divide.WordDivision;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;
import org.numtower.kernel.radix.CachedPower;
import org.numtower.kernel.radix.PowersOfTen;

/**
 * Quotients, rounded and whole, and remainders. An exact quotient takes the exponent nearest to the <em>ideal</em> one,
 * which is the dividend's less the divisor's.
 */
public final class DecimalQuotients {
    /** Limbs of divisor from which an estimate of the quotient is tried first. */
    private static final int ESTIMATE_THRESHOLD = 24;

    private DecimalQuotients() {}

    public static UnpackedDecimal divide(UnpackedDecimal a, UnpackedDecimal b, Context context) {
        UnpackedDecimal quotient = a.word > 0 && b.word > 0
                ? divideWords(a.negative != b.negative, a.word, b.word, a.exponent - b.exponent, context)
                : null;
        if (quotient != null) {
            return quotient;
        } else if (!a.isFinite() || !b.isFinite() || b.isZero()) {
            return divideSpecial(a, b, context, true);
        } else if (a.isZero()) {
            return context.finish(a.negative != b.negative, 0, 0, a.exponent - b.exponent);
        }
        return divideNaturals(a, b, context);
    }

    /** Divides two positive coefficients of at most 18 digits. Returns null if the quotient needs more than that. */
    public static @Nullable UnpackedDecimal divideWords(boolean negative, long a, long b, long ideal, Context context) {
        // With both lengthened to 18 digits, one comparison tells how long the quotient will be.
        int aZeros = Tens.WORD_DIGITS - Tens.digits(a);
        int bZeros = Tens.WORD_DIGITS - Tens.digits(b);
        long dividend = a * Tens.word(aZeros);
        long divisor = b * Tens.word(bZeros);
        int shift = Math.min(context.precision, Tens.WORD_DIGITS) - 1 + (int) ((dividend - divisor) >>> 63);
        long x = scale(dividend);
        long y = scale(Tens.word(shift));
        long quotient = new WordDivision(divisor).quotient(high(x, y), low(x, y));
        long remainder = dividend * Tens.word(shift) - quotient * divisor;
        int places = shift + aZeros - bZeros;
        long exponent = ideal - places;
        if (remainder == 0) {
            return context.finish(towardsIdeal(new UnpackedDecimal(negative, quotient, exponent), places));
        }
        return context.precision > Tens.WORD_DIGITS
                ? null
                : context.finishWord(negative, quotient, exponent, LostFraction.of(remainder, divisor), 0);
    }

    // Takes off, or puts back, the zeros of an exact quotient that has so many more places than the ideal one.
    private static UnpackedDecimal towardsIdeal(UnpackedDecimal quotient, int places) {
        return places >= 0
                ? quotient.withoutZeros(places)
                : UnpackedDecimal.of(
                        quotient.negative, Tens.times(quotient.coefficient(), -places), quotient.exponent + places);
    }

    private static UnpackedDecimal divideNaturals(UnpackedDecimal a, UnpackedDecimal b, Context context) {
        long[] x = a.coefficient();
        long[] y = b.coefficient();
        boolean negative = a.negative != b.negative;
        long ideal = a.exponent - b.exponent;
        long places = Math.max(0, context.precision - leastQuotientDigits(x, y));
        // A quotient that ends does so within as many places as the divisor has twos or fives.
        long enough = Math.max(Naturals.trailingZeros(y), Naturals.bitLength(y) / 2);
        if (places > 4 * enough + 2 * Tens.WORD_DIGITS || context.precision > Context.MAX_DIGITS) {
            Division.Result trial = Division.divide(context.padded(x, enough), y);
            if (trial.remainder().length == 0) {
                return context.finish(UnpackedDecimal.of(negative, trial.quotient(), ideal - enough)
                        .withoutZeros(enough));
            }
            context.requireRoomForInexact();
        }
        Truncation estimate = y.length >= ESTIMATE_THRESHOLD && places > 0 ? estimate(x, (int) places, y) : null;
        Truncation quotient = estimate != null ? estimate : Truncation.ofQuotient(Tens.times(x, (int) places), y);
        return quotient.lost() == LostFraction.NONE
                ? context.finish(UnpackedDecimal.of(negative, quotient.kept(), ideal - places)
                        .withoutZeros(places))
                : context.finish(negative, quotient.kept(), ideal - places, quotient.lost(), 0);
    }

    // Finds x 10^places / y to a limb after the point, from the upper half of the dividend and with no remainder. The
    // limbs that the dividend lacks are worth less than one unit of that limb.
    private static @Nullable Truncation estimate(long[] x, int places, long[] y) {
        int dropped = Math.max(0, y.length - 3 - Limbs.count(places));
        long[] fives = CachedPower.of(places).fives();
        long[] top = dropped == 0 ? Multiplication.multiply(x, fives) : Multiplication.multiplyHigh(x, fives, dropped);
        return Truncation.ofEstimate(
                Division.approximate(Naturals.shiftLeft(top, (dropped + 1L) * Limbs.BITS + places), y));
    }

    // Returns how many digits stand before the point of x / y, or now and then one fewer, which costs a second pass.
    private static long leastQuotientDigits(long[] x, long[] y) {
        long xBits = Naturals.bitLength(x);
        long yBits = Naturals.bitLength(y);
        double ratio = (double) Naturals.bitsAt(x, xBits - 63) / (double) Naturals.bitsAt(y, yBits - 63);
        // A chord lies below the binary logarithm, and within 0.09 of it, on either side of 1.
        double bits = (double) (xBits - yBits) + (ratio < 1 ? 2 * (ratio - 1) : ratio - 1);
        return (long) Math.floor(bits * PowersOfTen.DIGITS_PER_BIT - Tens.LOG_ERROR) + 1;
    }

    // For a zero divisor, or an operand that is not finite.
    private static UnpackedDecimal divideSpecial(
            UnpackedDecimal a, UnpackedDecimal b, Context context, boolean underflows) {
        boolean negative = a.negative != b.negative;
        if (a.isNaN() || b.isNaN()) {
            return context.propagateNaN(a, b);
        } else if (a.isInfinite()) {
            return b.isInfinite()
                    ? context.invalid("infinity over infinity is undefined")
                    : UnpackedDecimal.infinity(negative);
        } else if (b.isInfinite()) {
            return underflows
                    ? context.finish(negative, 0, 0, -Context.OUT_OF_RANGE)
                    : new UnpackedDecimal(negative, 0, 0);
        }
        return a.isZero()
                ? context.invalid("a Decimal zero over zero is undefined")
                : context.pole(negative, "division by zero");
    }

    /** Returns the quotient rounded towards zero, which must fit the precision. */
    public static UnpackedDecimal divideInteger(UnpackedDecimal a, UnpackedDecimal b, Context context) {
        if (!a.isFinite() || !b.isFinite() || b.isZero()) {
            return divideSpecial(a, b, context, false);
        }
        Division.Result division = divideWhole(a, b, context);
        return division == null
                ? quotientTooLong(context)
                : context.finish(a.negative != b.negative, division.quotient(), 0);
    }

    /** Returns what is left by the quotient rounded towards zero, or by the nearest one. */
    public static UnpackedDecimal remainder(UnpackedDecimal a, UnpackedDecimal b, boolean nearest, Context context) {
        if (a.isNaN() || b.isNaN()) {
            return context.propagateNaN(a, b);
        } else if (a.isInfinite() || b.isZero()) {
            return context.invalid(a.isInfinite() ? "infinity has no remainder" : "a Decimal has no remainder by zero");
        } else if (b.isInfinite()) {
            return context.finish(a);
        }
        Division.Result division = divideWhole(a, b, context);
        if (division == null) {
            return quotientTooLong(context);
        }
        long exponent = Math.min(a.exponent, b.exponent);
        long[] left = division.remainder();
        if (nearest && left.length > 0 && a.adjusted() >= b.adjusted() - 1) {
            long[] divisor = context.padded(b.coefficient(), b.exponent - exponent);
            long[] quotient =
                    RoundingDirection.HALF_EVEN.round(false, division.quotient(), LostFraction.of(left, divisor));
            if (Tens.digits(quotient) > context.precision) {
                return quotientTooLong(context);
            } else if (quotient != division.quotient()) {
                return context.finish(!a.negative, Naturals.subtract(divisor, left), exponent);
            }
        }
        return context.finish(a.negative, left, exponent);
    }

    // Divides the magnitudes at the lesser exponent. Returns null if the quotient does not fit the precision.
    private static Division.@Nullable Result divideWhole(UnpackedDecimal a, UnpackedDecimal b, Context context) {
        long digits = a.isZero() ? -1 : a.adjusted() - b.adjusted();
        if (digits > context.precision) {
            return null;
        }
        long exponent = Math.min(a.exponent, b.exponent);
        long[] dividend = context.padded(a.coefficient(), a.exponent - exponent);
        if (digits < 0) {
            return new Division.Result(Naturals.ZERO, dividend);
        }
        Division.Result division = Division.divide(dividend, context.padded(b.coefficient(), b.exponent - exponent));
        return Tens.digits(division.quotient()) > context.precision ? null : division;
    }

    private static UnpackedDecimal quotientTooLong(Context context) {
        return context.invalid("the whole quotient does not fit the " + context.precision + " digits of a Decimal");
    }
}
