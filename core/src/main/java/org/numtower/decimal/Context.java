package org.numtower.decimal;

import static org.numtower.decimal.Signals.CLAMPED;
import static org.numtower.decimal.Signals.INEXACT;
import static org.numtower.decimal.Signals.OVERFLOW;
import static org.numtower.decimal.Signals.ROUNDED;
import static org.numtower.decimal.Signals.SUBNORMAL;
import static org.numtower.decimal.Signals.UNDERFLOW;
import static org.numtower.kernel.limbs.Limbs.BITS;

import org.numtower.decimal.UnpackedDecimal.Kind;
import org.numtower.kernel.divide.Division;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.radix.PowersOfTen;

/** The standard's context, and the step that ends every operation: round to the precision, clamp, and signal. */
public final class Context {
    /** The most digits to which an operation may lengthen a coefficient. */
    public static final int MAX_DIGITS = 100_000_000;

    /** Beyond the range of every context, and still far from the end of a {@code long}. */
    static final long OUT_OF_RANGE = 4_000_000_000_000_000_000L;

    final int precision;
    final RoundingDirection direction;
    final long minExponent;
    final long maxExponent;

    /** The exponent of the least subnormal number: the standard's Etiny. */
    final long tinyExponent;

    /** The greatest exponent that a result may have, which is lower if the context clamps. */
    final long topExponent;

    private final boolean clamps;
    private final int watched;
    private final Signals signals;

    /** A word below this, with an exponent from the least normal one up to the next field, needs no more finishing. */
    private final long wordLimit;

    private final long topWordExponent;

    /** Makes a context. The exponents bound the adjusted ones of normal numbers, and unwatched signals are dropped. */
    public Context(
            int precision,
            RoundingDirection direction,
            long minExponent,
            long maxExponent,
            boolean clamps,
            int watched,
            Signals signals) {
        this.precision = precision;
        this.direction = direction;
        this.minExponent = minExponent;
        this.maxExponent = maxExponent;
        this.clamps = clamps;
        this.watched = watched;
        this.signals = signals;
        tinyExponent = minExponent - precision + 1;
        topExponent = clamps ? maxExponent - precision + 1 : maxExponent;
        int wordDigits = Math.min(precision, Tens.WORD_DIGITS);
        wordLimit = Tens.word(wordDigits);
        topWordExponent = Math.min(topExponent, maxExponent - wordDigits + 1);
    }

    /** Returns this context with another way to round. */
    Context rounding(RoundingDirection other) {
        return other == direction
                ? this
                : new Context(precision, other, minExponent, maxExponent, clamps, watched, signals);
    }

    /** Returns this context with its signals sent elsewhere. */
    Context reportingTo(Signals other) {
        return new Context(precision, direction, minExponent, maxExponent, clamps, -1, other);
    }

    /** Returns a context for intermediate results, which has no bounds to speak of. */
    Context working(int digits, RoundingDirection way, Signals other) {
        return new Context(digits, way, -2 * OUT_OF_RANGE, 2 * OUT_OF_RANGE, false, -1, other);
    }

    /** Tells whether every result has at most 18 digits. */
    public boolean fitsWords() {
        return precision <= Tens.WORD_DIGITS;
    }

    /** Converts any decimal to this context. */
    public UnpackedDecimal admit(UnpackedDecimal x) {
        return x.isNaN() && !holdsPayload(x) ? invalid("the payload of a NaN is too long for the context") : finish(x);
    }

    /** Finishes a decimal as an exact result. */
    UnpackedDecimal finish(UnpackedDecimal x) {
        if (x.word >= 0) {
            return x.word < wordLimit && isPlain(x.exponent) ? x : finish(x.negative, 0, x.word, x.exponent);
        }
        return x.isFinite() ? finish(x.negative, x.coefficient(), x.exponent) : x;
    }

    /** Finishes an exact result of any length. */
    UnpackedDecimal finish(boolean negative, long[] coefficient, long exponent) {
        return finish(negative, coefficient, exponent, LostFraction.NONE, 0);
    }

    /** Finishes an exact coefficient of two limbs, without leaving words if the precision allows. */
    UnpackedDecimal finish(boolean negative, long upper, long lower, long exponent) {
        if (upper == 0 && lower < wordLimit) {
            return finishWord(negative, lower, exponent, LostFraction.NONE, 0);
        }
        int excess = Tens.digits(upper, lower) - precision;
        if (precision > Tens.WORD_DIGITS || excess > Tens.WORD_DIGITS) {
            return finish(negative, upper == 0 ? new long[] {lower} : new long[] {lower, upper}, exponent);
        }
        long unit = Tens.word(excess);
        long kept = Tens.division(excess).quotient(upper, lower);
        return finishWord(
                negative,
                kept,
                exponent + excess,
                LostFraction.of((upper << BITS | lower) - kept * unit, unit),
                ROUNDED);
    }

    /** As {@link #finish(boolean, long[], long, int, int)}, with a short way for a word that is far from any bound. */
    UnpackedDecimal finishWord(boolean negative, long word, long exponent, int lost, int raised) {
        long rounded = word + direction.increment(negative, word, lost);
        if (rounded >= wordLimit || !isPlain(exponent)) {
            return finish(negative, Naturals.of(word), exponent, lost, raised);
        }
        raise(lost == LostFraction.NONE ? raised : raised | INEXACT | ROUNDED);
        return new UnpackedDecimal(negative, rounded, exponent);
    }

    private boolean isPlain(long exponent) {
        return exponent >= minExponent && exponent <= topWordExponent;
    }

    /**
     * Finishes any finite result. A coefficient with a lost fraction must have all the digits that can be kept.
     *
     * @param raised the signals that the operation has met so far
     */
    UnpackedDecimal finish(boolean negative, long[] coefficient, long exponent, int lost, int raised) {
        if (coefficient.length == 0) {
            long clamped = Math.max(tinyExponent, Math.min(exponent, topExponent));
            raise(clamped == exponent ? raised : raised | CLAMPED);
            return new UnpackedDecimal(negative, 0, clamped);
        }
        long adjusted = exponent + Tens.digits(coefficient) - 1;
        if (adjusted > maxExponent) {
            return overflow(negative);
        }
        long last = Math.max(exponent, Math.max(adjusted - precision + 1, tinyExponent));
        Truncation truncated = Truncation.of(coefficient, last - exponent);
        int allLost = last == exponent ? lost : LostFraction.followedBy(truncated.lost(), lost);
        long[] kept = direction.round(negative, truncated.kept(), allLost);
        if (mayBePowerOfTen(kept) && Tens.digits(kept) > precision) {
            if (adjusted == maxExponent) {
                return overflow(negative);
            }
            kept = PowersOfTen.of(precision - 1);
            last++;
        }
        int all = raised | (last > exponent ? ROUNDED : 0) | (allLost != LostFraction.NONE ? INEXACT | ROUNDED : 0);
        if (adjusted < minExponent) {
            all |= SUBNORMAL | ((all & INEXACT) != 0 ? UNDERFLOW : 0) | (kept.length == 0 ? CLAMPED : 0);
        }
        if (last > topExponent) {
            kept = padded(kept, last - topExponent);
            last = topExponent;
            all |= CLAMPED;
        }
        raise(all);
        return UnpackedDecimal.of(negative, kept, last);
    }

    // Only a carry out of all nines makes a rounded coefficient too long, and that leaves as many twos as zeros.
    private boolean mayBePowerOfTen(long[] rounded) {
        return Long.numberOfTrailingZeros(Naturals.limb(rounded, 0)) >= Math.min(precision, BITS);
    }

    /** Finishes a result that is certain to be too large, or else too small, for any context. */
    UnpackedDecimal finishOutOfRange(boolean negative, boolean large) {
        return finish(negative, Naturals.ONE, large ? OUT_OF_RANGE : -OUT_OF_RANGE);
    }

    private UnpackedDecimal overflow(boolean negative) {
        raise(OVERFLOW | INEXACT | ROUNDED);
        return direction.increment(negative, 9, LostFraction.ABOVE_HALF) == 0
                ? largest(negative)
                : UnpackedDecimal.infinity(negative);
    }

    /** Returns the finite number that is furthest from zero. */
    UnpackedDecimal largest(boolean negative) {
        long[] nines = Naturals.subtract(padded(Naturals.ONE, precision), Naturals.ONE);
        return UnpackedDecimal.of(negative, nines, maxExponent - precision + 1);
    }

    /** Returns the result of an operation on two decimals, at least one of which is a NaN. */
    UnpackedDecimal propagateNaN(UnpackedDecimal a, UnpackedDecimal b) {
        UnpackedDecimal nan = a.isSignaling() || (a.isNaN() && !b.isSignaling()) ? a : b;
        if (nan.isSignaling()) {
            invalid("an operand is a signalling NaN");
        }
        return UnpackedDecimal.special(Kind.QUIET_NAN, nan.negative, fittedPayload(nan));
    }

    private boolean holdsPayload(UnpackedDecimal nan) {
        return nan.coefficient().length == 0 || nan.digits() <= payloadDigits();
    }

    private long[] fittedPayload(UnpackedDecimal nan) {
        return holdsPayload(nan)
                ? nan.coefficient()
                : Division.divide(nan.coefficient(), PowersOfTen.of(payloadDigits()))
                        .remainder();
    }

    private int payloadDigits() {
        return clamps ? precision - 1 : precision;
    }

    /** Signals an operation that has no answer, and returns NaN. */
    UnpackedDecimal invalid(String cause) {
        signals.raise(Signals.INVALID_OPERATION, cause);
        return UnpackedDecimal.NAN;
    }

    /** Signals a division by zero, and returns an infinity. */
    UnpackedDecimal pole(boolean negative, String cause) {
        signals.raise(Signals.DIVISION_BY_ZERO, cause);
        return UnpackedDecimal.infinity(negative);
    }

    void raise(int raised) {
        if ((raised & watched) != 0) {
            signals.raise(raised, "");
        }
    }

    /** Returns a coefficient with zeros appended, within the limit. */
    long[] padded(long[] coefficient, long zeros) {
        if (coefficient.length == 0) {
            return coefficient;
        }
        requireDigits(zeros);
        return Tens.times(coefficient, (int) zeros);
    }

    void requireDigits(long digits) {
        if (digits > MAX_DIGITS) {
            throw tooLong();
        }
    }

    /** Refuses a result that is known to fill a precision past the limit. A trap on inexact results says more. */
    void requireRoomForInexact() {
        if (precision > MAX_DIGITS) {
            raise(INEXACT | ROUNDED);
            throw tooLong();
        }
    }

    private RuntimeException tooLong() {
        return pastLimit("the result would pass the limit of 100,000,000 digits in a Decimal");
    }

    RuntimeException pastLimit(String message) {
        return signals.pastLimit(message);
    }
}
