package org.numtower.decimal;

import static org.numtower.decimal.Signals.INEXACT;
import static org.numtower.decimal.Signals.ROUNDED;

import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.multiply.Multiplication;

/** The operations that set, move or read an exponent. */
public final class Quanta {
    private Quanta() {}

    /** Rounds {@code x} to the exponent of {@code model}. */
    public static Datum quantize(Datum x, Datum model, Finisher context) {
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
            Tally tally = new Tally(context);
            Datum rounded = rescale(x, exponent, tally, context);
            if (rounded.digits() <= context.precision && rounded.adjusted() <= context.maxExponent) {
                // The standard has a subnormal result here never underflow, so the two sets of signals stay apart.
                Datum result = context.isFinished(rounded)
                        ? rounded
                        : context.reportingTo(tally).finish(rounded);
                context.raise(tally.raised());
                return result;
            }
        }
        return context.invalid("the rounded value does not fit the " + context.precision + " digits of a Decimal");
    }

    /** Rounds to an integer of any length. Only if {@code exact} does it signal that digits were lost. */
    public static Datum toIntegral(Datum x, boolean exact, Finisher context) {
        if (x.isNaN()) {
            return context.propagateNaN(x, x);
        } else if (x.isInfinite() || x.exponent >= 0) {
            return x;
        }
        Tally tally = new Tally(context);
        Datum rounded = rescale(x, 0, tally, context);
        context.raise(exact ? tally.raised() : 0);
        return rounded;
    }

    /** Gives a finite datum an exponent, whatever the precision and the range of the context. */
    public static Datum rescale(Datum x, long exponent, Finisher context) {
        Tally tally = new Tally(context);
        Datum rounded = rescale(x, exponent, tally, context);
        context.raise(tally.raised());
        return rounded;
    }

    private static Datum rescale(Datum x, long exponent, Tally tally, Finisher context) {
        long excess = exponent - x.exponent;
        if (excess <= 0 || x.isZero()) {
            return Datum.of(x.negative, context.padded(x.coefficient(), -excess), exponent);
        } else if (x.word >= 0 && excess <= Tens.WORD_DIGITS) {
            long unit = Tens.word((int) excess);
            long kept = x.word / unit;
            int rest = Rest.of(x.word - kept * unit, unit);
            tally.raise(rest == Rest.NONE ? ROUNDED : ROUNDED | INEXACT, "");
            return new Datum(x.negative, kept + context.direction.increment(x.negative, kept, rest), exponent);
        }
        Cut cut = Cut.of(x.coefficient(), excess, Rest.NONE);
        tally.raise(cut.rest() == Rest.NONE ? ROUNDED : ROUNDED | INEXACT, "");
        return Datum.of(x.negative, context.direction.round(x.negative, cut.kept(), cut.rest()), exponent);
    }

    /** Rounds a finite {@code x} times a ratio of naturals to an exponent, once, and as {@link #rescale} does. */
    public static Datum rescaleProduct(Datum x, long[] numerator, long[] denominator, long exponent, Finisher context) {
        long[] product = Multiplication.multiply(x.coefficient(), numerator);
        long places = Math.max(0, x.exponent - exponent) + 1;
        Division.Result division = Division.divide(context.padded(product, places), denominator);
        // With a digit to spare, a last 1 can stand for the remainder.
        long[] digits = Tens.times(division.quotient(), 1);
        long[] marked = division.remainder().length == 0 ? digits : Naturals.add(digits, Naturals.ONE);
        return rescale(Datum.of(x.negative, marked, x.exponent - places - 1), exponent, context);
    }

    /** Rounds, and then takes off the zeros that end the coefficient. */
    public static Datum reduce(Datum x, Finisher context) {
        if (x.isNaN()) {
            return context.propagateNaN(x, x);
        }
        Datum rounded = context.finish(x);
        if (rounded.isZero()) {
            return rounded.withExponent(0);
        }
        return rounded.isFinite() ? rounded.withoutZeros(context.topExponent - rounded.exponent) : rounded;
    }

    /** Returns {@code x * 10^n}. */
    public static Datum scaleB(Datum x, Datum n, Finisher context) {
        if (x.isNaN() || n.isNaN()) {
            return context.propagateNaN(x, n);
        }
        long most = 2 * (context.maxExponent + context.precision);
        if (!isCount(n, most)) {
            return context.invalid("the power of ten must be an integer of at most " + most + " either way");
        }
        return x.isInfinite() ? x : context.finish(x.withExponent(x.exponent + count(n)));
    }

    /** Tells whether a datum is an integer with an exponent of zero, and within a bound either way. */
    static boolean isCount(Datum n, long most) {
        return n.isFinite() && n.exponent == 0 && Naturals.compare(n.coefficient(), Naturals.of(most)) <= 0;
    }

    static long count(Datum n) {
        return n.signum() * Naturals.lowWord(n.coefficient());
    }

    /** Returns the adjusted exponent. */
    public static Datum logB(Datum x, Finisher context) {
        if (x.isNaN()) {
            return context.propagateNaN(x, x);
        } else if (x.isInfinite()) {
            return x.withSign(false);
        }
        return x.isZero() ? context.pole(true, "zero has no leading digit") : context.finish(Datum.of(x.adjusted()));
    }
}
