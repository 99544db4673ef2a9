package org.numtower.decimal;

import org.jspecify.annotations.Nullable;
import org.numtower.ball.Ball;
import org.numtower.kernel.limbs.Limbs;
import org.numtower.kernel.limbs.Naturals;
import org.numtower.kernel.radix.RadixPrinter;

/**
 * A value of the standard: a sign with a coefficient and an exponent, with infinity, or with a NaN's payload. A
 * coefficient of up to 18 digits is held in a word, and a longer one as a natural.
 */
public final class UnpackedDecimal {
    /** What a decimal is. */
    public enum Kind {
        FINITE,
        INFINITE,
        QUIET_NAN,
        SIGNALING_NAN
    }

    /** The greatest adjusted exponent that a decimal or a context may have. */
    public static final long MAX_EXPONENT = 999_999_999_999_999_999L;

    /** The greatest precision of a context. */
    public static final int MAX_PRECISION = 999_999_999;

    public static final UnpackedDecimal ONE = of(1);
    public static final UnpackedDecimal NAN = special(Kind.QUIET_NAN, false, Naturals.ZERO);

    final boolean negative;
    final long exponent;

    /** The coefficient, or -1 if that is too long or the decimal is not finite. */
    final long word;

    private final long @Nullable [] limbs;
    private final Kind kind;

    /** Makes a finite decimal of at most 18 digits. */
    UnpackedDecimal(boolean negative, long word, long exponent) {
        this(Kind.FINITE, negative, word, null, exponent);
    }

    private UnpackedDecimal(Kind kind, boolean negative, long word, long @Nullable [] limbs, long exponent) {
        this.kind = kind;
        this.negative = negative;
        this.word = word;
        this.limbs = limbs;
        this.exponent = exponent;
    }

    /** Returns an integer with an exponent of zero. */
    public static UnpackedDecimal of(long value) {
        return of(value < 0, Math.abs(value), 0);
    }

    /** Returns a finite decimal, whose coefficient is an unsigned word. */
    public static UnpackedDecimal of(boolean negative, long coefficient, long exponent) {
        return coefficient >= 0 && coefficient < Tens.WORD_LIMIT
                ? new UnpackedDecimal(negative, coefficient, exponent)
                : of(negative, Naturals.of(coefficient), exponent);
    }

    /** Returns a finite decimal, whose coefficient is two limbs. */
    public static UnpackedDecimal of(boolean negative, long upper, long lower, long exponent) {
        boolean isWord = upper == 0 && lower < Tens.WORD_LIMIT;
        long[] limbs = isWord ? null : upper == 0 ? new long[] {lower} : new long[] {lower, upper};
        return new UnpackedDecimal(Kind.FINITE, negative, isWord ? lower : -1, limbs, exponent);
    }

    /** Returns a finite decimal, whose coefficient is a natural. */
    public static UnpackedDecimal of(boolean negative, long[] coefficient, long exponent) {
        return coefficient.length <= 1 && Naturals.limb(coefficient, 0) < Tens.WORD_LIMIT
                ? new UnpackedDecimal(negative, Naturals.limb(coefficient, 0), exponent)
                : new UnpackedDecimal(Kind.FINITE, negative, -1, coefficient, exponent);
    }

    /** Returns a decimal that is not finite. The payload of an infinity is zero. */
    public static UnpackedDecimal special(Kind kind, boolean negative, long[] payload) {
        return new UnpackedDecimal(kind, negative, -1, payload, 0);
    }

    /** Returns the decimal with these parts, or null if no context could have made it. */
    public static @Nullable UnpackedDecimal tryOf(Kind kind, boolean negative, long[] coefficient, long exponent) {
        if (kind != Kind.FINITE) {
            boolean isValid = exponent == 0 && (kind != Kind.INFINITE || coefficient.length == 0);
            return isValid ? special(kind, negative, coefficient) : null;
        }
        boolean isInRange =
                exponent > -MAX_EXPONENT - MAX_PRECISION && exponent <= MAX_EXPONENT + 1 - Tens.digits(coefficient);
        return isInRange ? of(negative, coefficient, exponent) : null;
    }

    public static UnpackedDecimal infinity(boolean negative) {
        return special(Kind.INFINITE, negative, Naturals.ZERO);
    }

    public Kind kind() {
        return kind;
    }

    public boolean isFinite() {
        return kind == Kind.FINITE;
    }

    public boolean isInfinite() {
        return kind == Kind.INFINITE;
    }

    public boolean isNaN() {
        return kind == Kind.QUIET_NAN || kind == Kind.SIGNALING_NAN;
    }

    public boolean isSignaling() {
        return kind == Kind.SIGNALING_NAN;
    }

    public boolean isZero() {
        return word == 0;
    }

    /** Tells whether the sign is minus, as it may be for a zero or a NaN too. */
    public boolean isSigned() {
        return negative;
    }

    /** Returns -1, 0 or 1. Both zeros give 0, and a NaN gives its sign. */
    public int signum() {
        return isZero() ? 0 : negative ? -1 : 1;
    }

    /** Returns the coefficient, or the payload. */
    public long[] coefficient() {
        return limbs == null ? Naturals.of(word) : limbs;
    }

    /** Returns the coefficient if the decimal is finite and has at most 18 digits, and otherwise -1. */
    public long word() {
        return word;
    }

    /** Returns the coefficient's lowest limb. */
    public long lower() {
        return limbs == null ? word : Naturals.limb(limbs, 0);
    }

    /** Returns what the coefficient has above {@link #lower}, or the greatest limb if that is more, or is not finite. */
    public long upper() {
        return limbs == null ? 0 : limbs.length <= 2 && isFinite() ? Naturals.limb(limbs, 1) : Limbs.MASK;
    }

    /** Returns the digits of the coefficient, or of the payload. */
    public String coefficientText() {
        return limbs == null ? Long.toString(word) : RadixPrinter.print(limbs, 10);
    }

    public long exponent() {
        return exponent;
    }

    /** Returns how many digits the coefficient has, which is 1 for zero. */
    public int digits() {
        return limbs == null ? Tens.digits(word) : Tens.digits(limbs);
    }

    public long adjusted() {
        return exponent + digits() - 1;
    }

    public UnpackedDecimal withSign(boolean minus) {
        return minus == negative ? this : new UnpackedDecimal(kind, minus, word, limbs, exponent);
    }

    /** Returns the same coefficient of a finite decimal with another exponent. */
    public UnpackedDecimal withExponent(long other) {
        return new UnpackedDecimal(kind, negative, word, limbs, other);
    }

    /** Returns the same finite value with as many zeros taken off its coefficient as it has, up to a limit. */
    public UnpackedDecimal withoutZeros(long limit) {
        if (limbs == null) {
            int zeros = word == 0 ? 0 : (int) Math.min(limit, TrailingZeros.count(word));
            return zeros <= 0 ? this : new UnpackedDecimal(negative, word / Tens.word(zeros), exponent + zeros);
        }
        int zeros = TrailingZeros.count(limbs, limit);
        return zeros == 0 ? this : of(negative, Truncation.of(limbs, zeros).kept(), exponent + zeros);
    }

    /** Tells whether this is a finite whole number, whatever its exponent. */
    public boolean isInteger() {
        if (!isFinite() || isZero() || exponent >= 0) {
            return isFinite();
        }
        return adjusted() >= 0 && Truncation.of(coefficient(), -exponent).lost() == LostFraction.NONE;
    }

    /** Returns the magnitude of a finite decimal, rounded down. The caller must have bounded a positive exponent. */
    long[] wholePart() {
        return exponent < 0
                ? Truncation.of(coefficient(), -exponent).kept()
                : Tens.times(coefficient(), (int) exponent);
    }

    /** Returns a ball around a finite decimal, whose exponent must be within the range of balls. */
    Ball toBall(int bits) {
        return Ball.of(signum(), coefficient()).scaleByPowerOfTen(exponent, bits);
    }

    /** Tells whether this is an odd whole number. */
    boolean isOdd() {
        // Dividing by 10^k takes k twos from the coefficient.
        return !isZero() && isInteger() && Naturals.trailingZeros(coefficient()) == -exponent;
    }
}
