package org.numtower.decimal;

import java.util.function.IntFunction;
import org.numtower.ball.Ball;
import org.numtower.ball.Constants;
import org.numtower.ball.Exponentials;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.radix.PowersOfTen;

/** The exponential and the logarithms. The standard rounds them half to even in every context. */
public final class Transcendentals {
    /** Enough to tell a number's size, and to find the power of ten that its exponential is near. */
    static final int ROUGH_BITS = 80;

    /** From 10^19 on, either way, an exponential is outside every context. */
    static final int OUT_OF_RANGE_EXPONENT = 19;

    /** Up to this binary logarithm of an argument, scaling its exponential costs less than the logarithm of ten. */
    private static final int UNREDUCED_BITS = 20;

    private static final double LN_10 = Math.log(10);

    private Transcendentals() {}

    public static UnpackedDecimal exp(UnpackedDecimal x, Context caller) {
        Context context = caller.rounding(RoundingDirection.HALF_EVEN);
        if (x.isNaN()) {
            return context.propagateNaN(x, x);
        } else if (x.isInfinite() || x.isZero()) {
            return x.isZero() ? UnpackedDecimal.ONE : x.negative ? UnpackedDecimal.of(0) : x;
        } else if (x.adjusted() >= OUT_OF_RANGE_EXPONENT) {
            return context.finishOutOfRange(false, !x.negative);
        } else if (x.adjusted() < -context.precision - 2L) {
            return besideOne(false, x.negative, context);
        }
        return exponential(false, bits -> x.toBall(bits), context);
    }

    /** Finishes a magnitude that is above or below 1 by less than a tenth of the last place. */
    static UnpackedDecimal besideOne(boolean negative, boolean below, Context context) {
        context.requireRoomForInexact();
        long[] one = PowersOfTen.of(context.precision + 1);
        long[] digits = below ? Naturals.subtract(one, Naturals.ONE) : one;
        return context.finish(negative, digits, -context.precision - 1L, LostFraction.BELOW_HALF, 0);
    }

    /** Finishes the exponential of an argument, with a sign. */
    static UnpackedDecimal exponential(boolean negative, IntFunction<Ball> argument, Context context) {
        Ball rough = argument.apply(ROUGH_BITS);
        double log10 = rough.doubleValue() / LN_10;
        if (isOutOfRange(log10, context)) {
            return context.finishOutOfRange(negative, log10 > 0);
        }
        int wholeBits = (int) Math.max(0, rough.upperLog2());
        long tens = wholeBits <= UNREDUCED_BITS ? 0 : (long) log10;
        IntFunction<Ball> reduced = bits -> {
            int wide = bits + wholeBits;
            Ball t = argument.apply(wide);
            Ball rest = tens == 0 ? t : t.subtract(Ball.of(tens).multiply(Constants.log10(wide), wide), wide);
            Ball power = Exponentials.exp(rest, bits);
            return negative ? power.negate() : power;
        };
        return ZivRounding.finish(reduced, tens, context);
    }

    /** Tells whether a number with about this common logarithm is sure to overflow, or to underflow to nothing. */
    static boolean isOutOfRange(double log10, Context context) {
        return Math.abs(log10) * (1 - 1e-9) - 2 > (double) (log10 > 0 ? context.maxExponent : -context.tinyExponent);
    }

    /** Returns the natural logarithm, or the common one. */
    public static UnpackedDecimal log(UnpackedDecimal x, boolean common, Context caller) {
        Context context = caller.rounding(RoundingDirection.HALF_EVEN);
        if (x.isNaN()) {
            return context.propagateNaN(x, x);
        } else if (x.signum() < 0) {
            return context.invalid("a negative Decimal has no logarithm");
        } else if (x.isZero() || x.isInfinite()) {
            return UnpackedDecimal.infinity(x.isZero());
        }
        long adjusted = x.adjusted();
        if ((common || adjusted == 0) && DecimalOrder.compare(x, new UnpackedDecimal(false, 1, adjusted)) == 0) {
            return common ? context.finish(UnpackedDecimal.of(adjusted)) : UnpackedDecimal.of(0);
        }
        IntFunction<Ball> ln = logarithm(x);
        return ZivRounding.finish(common ? bits -> ln.apply(bits).divide(Constants.log10(bits), bits) : ln, 0, context);
    }

    /** Returns the natural logarithm of a finite decimal's magnitude, which is neither 0 nor 1, to any precision. */
    static IntFunction<Ball> logarithm(UnpackedDecimal x) {
        long adjusted = x.adjusted();
        if (adjusted == 0 || adjusted == -1) {
            // Taking 1 away in decimal loses nothing, however many digits cancel.
            long[] one = PowersOfTen.of((int) -x.exponent);
            long[] digits = x.coefficient();
            long[] distance = adjusted < 0 ? Naturals.subtract(one, digits) : Naturals.subtract(digits, one);
            UnpackedDecimal excess = UnpackedDecimal.of(adjusted < 0, distance, x.exponent);
            return bits -> Exponentials.log1p(excess.toBall(bits + 4), bits);
        } else if (Math.abs(adjusted) >> UNREDUCED_BITS == 0) {
            return bits -> Exponentials.log(x.withSign(false).toBall(bits), bits);
        }
        UnpackedDecimal significand = x.withSign(false).withExponent(x.exponent - adjusted);
        return bits -> Exponentials.log(significand.toBall(bits), bits)
                .add(Ball.of(adjusted).multiply(Constants.log10(bits), bits), bits);
    }
}
