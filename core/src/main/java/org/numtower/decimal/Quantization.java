package org.numtower.decimal;

import static org.numtower.decimal.Signals.INEXACT;
import static org.numtower.decimal.Signals.ROUNDED;

import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;

/** The operations that set, move or read an exponent. */
public final class Quantization {
    private Quantization() {}

    /** Rounds {@code x} to the exponent of {@code model}. */
    public static UnpackedDecimal quantize(UnpackedDecimal x, UnpackedDecimal model, Context context) {
        if (x.isNaN() || model.isNaN()) {
            return context.propagateNaN(x, model);
        } else if (x.isInfinite() || model.isInfinite()) {
            return x.kind() == model.kind() ? x : context.invalid("infinity cannot be rounded at a decimal place");
        }
        long exponent = model.exponent;
        if (exponent < context.tinyExponent || exponent > context.maxExponent) {
            return context.invalid("a Decimal cannot be rounded at " + -exponent + " places");
        }
        if (x.isZero() || x.adjusted() - exponent < context.precision) {
            StatusFlags flags = new StatusFlags(context);
            Context quiet = context.reportingTo(flags);
            UnpackedDecimal rounded = rescale(x, exponent, quiet);
            if (rounded.digits() <= context.precision && rounded.adjusted() <= context.maxExponent) {
                // The standard has a subnormal result here never underflow, so the two sets of signals stay apart.
                UnpackedDecimal result = quiet.finish(rounded);
                context.raise(flags.raised());
                return result;
            }
        }
        return context.invalid("the rounded value does not fit the " + context.precision + " digits of a Decimal");
    }

    /** Rounds to an integer of any length. Only if {@code exact} does it signal that digits were lost. */
    public static UnpackedDecimal toIntegral(UnpackedDecimal x, boolean exact, Context context) {
        if (x.isNaN()) {
            return context.propagateNaN(x, x);
        }
        Context signalling = exact ? context : context.reportingTo(new StatusFlags(context));
        return x.isInfinite() || x.exponent >= 0 ? x : rescale(x, 0, signalling);
    }

    /** Gives a finite decimal an exponent, whatever the precision and the range of the context. */
    public static UnpackedDecimal rescale(UnpackedDecimal x, long exponent, Context context) {
        long excess = exponent - x.exponent;
        if (excess <= 0 || x.isZero()) {
            return UnpackedDecimal.of(x.negative, context.padded(x.coefficient(), -excess), exponent);
        } else if (x.word >= 0 && excess <= Tens.WORD_DIGITS) {
            long unit = Tens.word((int) excess);
            long kept = x.word / unit;
            int lost = LostFraction.of(x.word - kept * unit, unit);
            context.raise(lost == LostFraction.NONE ? ROUNDED : ROUNDED | INEXACT);
            return new UnpackedDecimal(
                    x.negative, kept + context.direction.increment(x.negative, kept, lost), exponent);
        }
        Truncation truncated = Truncation.of(x.coefficient(), excess);
        context.raise(truncated.lost() == LostFraction.NONE ? ROUNDED : ROUNDED | INEXACT);
        return UnpackedDecimal.of(
                x.negative, context.direction.round(x.negative, truncated.kept(), truncated.lost()), exponent);
    }

    /** Rounds a finite {@code x} times a ratio of naturals to an exponent, once, and as {@link #rescale} does. */
    public static UnpackedDecimal rescaleProduct(
            UnpackedDecimal x, long[] numerator, long[] denominator, long exponent, Context context) {
        long[] product = Multiplication.multiply(x.coefficient(), numerator);
        long excess = exponent - x.exponent;
        Truncation quotient = Truncation.ofQuotient(context.padded(product, Math.max(0, -excess)), denominator);
        Truncation truncated = excess > 0 ? Truncation.of(quotient.kept(), excess) : quotient;
        int lost = excess > 0 ? LostFraction.followedBy(truncated.lost(), quotient.lost()) : quotient.lost();
        context.raise(lost == LostFraction.NONE ? ROUNDED : ROUNDED | INEXACT);
        return UnpackedDecimal.of(x.negative, context.direction.round(x.negative, truncated.kept(), lost), exponent);
    }

    /** Rounds, and then takes off the zeros that end the coefficient. */
    public static UnpackedDecimal reduce(UnpackedDecimal x, Context context) {
        if (x.isNaN()) {
            return context.propagateNaN(x, x);
        }
        UnpackedDecimal rounded = context.finish(x);
        if (rounded.isZero()) {
            return rounded.withExponent(0);
        }
        return rounded.isFinite() ? rounded.withoutZeros(context.topExponent - rounded.exponent) : rounded;
    }

    /** Returns {@code x * 10^n}. */
    public static UnpackedDecimal scaleB(UnpackedDecimal x, UnpackedDecimal n, Context context) {
        if (x.isNaN() || n.isNaN()) {
            return context.propagateNaN(x, n);
        }
        long limit = 2 * (context.maxExponent + context.precision);
        if (!isCount(n, limit)) {
            return context.invalid("the power of ten must be an integer of at most " + limit + " either way");
        }
        return x.isInfinite() ? x : context.finish(x.withExponent(x.exponent + count(n)));
    }

    /** Tells whether a decimal is an integer with an exponent of zero, and within a bound either way. */
    static boolean isCount(UnpackedDecimal n, long limit) {
        return n.isFinite() && n.exponent == 0 && Naturals.compare(n.coefficient(), Naturals.of(limit)) <= 0;
    }

    static long count(UnpackedDecimal n) {
        return n.signum() * Naturals.lowWord(n.coefficient());
    }

    /** Returns the adjusted exponent. */
    public static UnpackedDecimal logB(UnpackedDecimal x, Context context) {
        if (x.isNaN()) {
            return context.propagateNaN(x, x);
        } else if (x.isInfinite()) {
            return x.withSign(false);
        }
        return x.isZero()
                ? context.pole(true, "zero has no leading digit")
                : context.finish(UnpackedDecimal.of(x.adjusted()));
    }
}
