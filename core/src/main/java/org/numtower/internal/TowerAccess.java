package org.numtower.internal;

import java.util.Formatter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numtower.text.FormatSpec;

/**
 * Gives the packages above the tower its limbs, limits and formatting, which its API does not show. Each user keeps it
 * in a constant, through which a call costs no more than a direct one:
 *
 * <pre>{@code
 * static final TowerAccess<Int, Fraction> TOWER = TowerAccess.of(Int.ZERO);
 * }</pre>
 *
 * <p>This package lies below the tower and cannot name its classes, so {@code Int} installs the one instance as it is
 * initialized.
 *
 * @param <I> the tower's integer
 * @param <F> the tower's fraction
 */
public abstract class TowerAccess<I, F> {
    private static volatile @Nullable TowerAccess<?, ?> installed;

    protected TowerAccess() {}

    public static void install(TowerAccess<?, ?> access) {
        installed = access;
    }

    /** Returns the instance. Any one of the tower's integers shows that their class has been initialized. */
    @SuppressWarnings("unchecked")
    public static <I, F> TowerAccess<I, F> of(I integer) {
        return (TowerAccess<I, F>) Objects.requireNonNull(installed);
    }

    /** Returns an integer's magnitude as a natural of the kernel. It is no copy, and must not be changed. */
    public abstract long[] magnitude(I integer);

    /** Returns the integer with a sign, which is ignored for zero, and a natural, which it keeps. */
    public abstract I integer(int sign, long[] natural);

    /** Returns a quotient that is known to leave no remainder. */
    public abstract I divideExact(I dividend, I divisor);

    /** Returns the fraction of two terms that are known to be coprime, with a positive denominator. */
    public abstract F ofCoprime(I numerator, I denominator);

    /** Returns a fraction as a word if it is whole and below 2^63 in magnitude, and else {@code Long.MIN_VALUE}. */
    public abstract long wholeWord(F fraction);

    /** Reads a fraction that stands among many, with the low limit on its exponent that JSON has. */
    public abstract F parseStored(String text);

    /** Refuses an integer of so many bits, if that is too many. */
    public abstract void checkBits(long bits);

    /** Refuses a decimal exponent or a scale that is too far from zero. */
    public abstract void checkDecimalExponent(long exponent);

    /** Refuses a {@code BigDecimal} of so many significant digits, if that is too many. */
    public abstract void checkPrecision(int digits);

    /** Returns a short form of an operand for an error message. */
    public abstract String excerpt(Object operand);

    /** Reads a format spec as a float does, with the same errors and limits. */
    public abstract FormatSpec floatSpec(String text);

    /** Writes a number's text for {@code %s}, in the case and to the width that are asked for. */
    public abstract void write(String text, Formatter formatter, int flags, int width);
}
