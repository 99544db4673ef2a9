package org.numtower.decimal;

import org.numtower.decimal.UnpackedDecimal.Kind;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.limbs.Words;
import org.numtower.kernel.multiply.Multiplication;

/** Order by value, the standard's total order, and a number's neighbours in a context. */
public final class DecimalOrder {
    private DecimalOrder() {}

    /** Compares by value two decimals that are not NaNs. */
    public static int compare(UnpackedDecimal a, UnpackedDecimal b) {
        int sign = a.signum();
        return sign != b.signum() || sign == 0 ? Integer.compare(sign, b.signum()) : sign * compareMagnitudes(a, b);
    }

    // For decimals that are neither zeros nor NaNs.
    private static int compareMagnitudes(UnpackedDecimal a, UnpackedDecimal b) {
        long gap = a.exponent - b.exponent;
        if (!a.isFinite() || !b.isFinite()) {
            return Boolean.compare(a.isInfinite(), b.isInfinite());
        } else if (gap < 0) {
            return -compareMagnitudes(b, a);
        } else if ((a.word | b.word) >= 0 && gap <= Tens.WORD_DIGITS) {
            return Integer.signum(Words.compareProducts(a.word, Tens.word((int) gap), b.word, 1));
        }
        double digitsApart = (double) gap + Tens.log10(a.coefficient()) - Tens.log10(b.coefficient());
        return Math.abs(digitsApart) > Tens.LOG_ERROR
                ? (int) Math.signum(digitsApart)
                : Naturals.compare(Tens.times(a.coefficient(), (int) gap), b.coefficient());
    }

    /** Compares the magnitude of a finite decimal that is not zero with a positive ratio. */
    public static int compareMagnitude(UnpackedDecimal x, long[] numerator, long[] denominator) {
        double digitsApart =
                (double) x.exponent + Tens.log10(x.coefficient()) + Tens.log10(denominator) - Tens.log10(numerator);
        if (Math.abs(digitsApart) > Tens.LOG_ERROR) {
            return (int) Math.signum(digitsApart);
        }
        // The two are of like size, so this power of ten is no longer than the terms that are already in memory.
        long[] cross = Multiplication.multiply(x.coefficient(), denominator);
        return x.exponent > 0
                ? Naturals.compare(Tens.times(cross, (int) x.exponent), numerator)
                : Naturals.compare(cross, Tens.times(numerator, (int) -x.exponent));
    }

    /** Compares by value, giving a decimal. With {@code signalling}, any NaN is an invalid operation. */
    public static UnpackedDecimal compare(UnpackedDecimal a, UnpackedDecimal b, boolean signalling, Context context) {
        if (!a.isNaN() && !b.isNaN()) {
            return UnpackedDecimal.of(compare(a, b));
        }
        UnpackedDecimal nan = context.propagateNaN(a, b);
        if (signalling) {
            context.invalid("a Decimal cannot be ordered against NaN");
        }
        return nan;
    }

    /** Compares in the order that tells every two representations apart. */
    public static int compareTotal(UnpackedDecimal a, UnpackedDecimal b) {
        if (a.negative != b.negative) {
            return a.negative ? -1 : 1;
        }
        int order = Integer.compare(rank(a), rank(b));
        if (order == 0) {
            order = a.isNaN()
                    ? Naturals.compare(a.coefficient(), b.coefficient())
                    : compare(a.withSign(false), b.withSign(false));
        }
        return (a.negative ? -1 : 1) * (order != 0 ? order : Long.compare(a.exponent, b.exponent));
    }

    private static int rank(UnpackedDecimal x) {
        return x.kind() == Kind.QUIET_NAN ? 2 : x.isSignaling() ? 1 : 0;
    }

    /** Picks the greater for a sign of 1 and the lesser for -1, by value or by magnitude. A quiet NaN loses. */
    public static UnpackedDecimal extreme(
            UnpackedDecimal a, UnpackedDecimal b, int sign, boolean byMagnitude, Context context) {
        if (a.isNaN() || b.isNaN()) {
            boolean hasOneQuietNaN = rank(a) + rank(b) == 2 && rank(a) != 1;
            return hasOneQuietNaN ? context.finish(a.isNaN() ? b : a) : context.propagateNaN(a, b);
        }
        int order = byMagnitude ? compare(a.withSign(false), b.withSign(false)) : 0;
        return context.finish(sign * (order != 0 ? order : compareTotal(a, b)) >= 0 ? a : b);
    }

    /** Returns the nearest number of the context that is above {@code x}, or below it. */
    public static UnpackedDecimal next(UnpackedDecimal x, boolean down, Context context) {
        if (x.isNaN()) {
            return context.propagateNaN(x, x);
        } else if (x.isInfinite()) {
            return x.negative == down ? x : context.largest(x.negative);
        }
        StatusFlags flags = new StatusFlags(context);
        Context quiet = context.rounding(down ? RoundingDirection.FLOOR : RoundingDirection.CEILING)
                .reportingTo(flags);
        UnpackedDecimal rounded = quiet.finish(x);
        return (flags.raised() & Signals.INEXACT) != 0
                ? rounded
                : DecimalSums.add(rounded, new UnpackedDecimal(down, 1, context.tinyExponent - 1), quiet);
    }

    /** Returns the neighbour of {@code x} on the side of {@code target}. */
    public static UnpackedDecimal nextToward(UnpackedDecimal x, UnpackedDecimal target, Context context) {
        if (x.isNaN() || target.isNaN()) {
            return context.propagateNaN(x, target);
        }
        int order = compare(x, target);
        if (order == 0) {
            return x.withSign(target.negative);
        }
        UnpackedDecimal next = next(x, order > 0, context);
        int lost = Signals.INEXACT | Signals.ROUNDED;
        if (next.isInfinite()) {
            context.raise(lost | Signals.OVERFLOW);
        } else if (next.adjusted() < context.minExponent) {
            context.raise(lost | Signals.UNDERFLOW | Signals.SUBNORMAL | (next.isZero() ? Signals.CLAMPED : 0));
        }
        return next;
    }
}
