package org.numtower;

import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A largest denominator, and what to do with a value that needs a larger one. It is to fractions what
 * {@link java.math.MathContext} is to decimals.
 *
 * <p>In a long computation, exact terms can double in length at every step. Passing each step's result through a
 * context keeps the time and memory bounded, at the price of one rounding a step:
 *
 * <pre>{@code
 * FractionContext context = FractionContext.nearest(1_000_000);
 * for (int step = 0; step < 1000; step++) {
 *     x = context.round(rate.multiply(x).multiply(Fraction.ONE.subtract(x)));
 * }
 * }</pre>
 *
 * <p>Contexts are immutable and thread-safe. They keep no flags: {@link #apply} tells whether a value was rounded.
 */
public final class FractionContext {
    private enum Policy {
        NEAREST,
        FIXED,
        EXACT
    }

    private final Policy policy;
    private final Int maxDenominator;

    /** Only the fixed policy has a choice of mode. */
    private final RoundingMode mode;

    private FractionContext(Policy policy, Int maxDenominator, RoundingMode mode) {
        this.policy = policy;
        this.maxDenominator = NearestFraction.requireBound(maxDenominator);
        this.mode = Objects.requireNonNull(mode, "mode");
    }

    /**
     * A value after and before a context was applied to it.
     *
     * @param value the value that fits the context
     * @param exact the value that was given
     */
    public record Result(Fraction value, Fraction exact) {
        /** {@return whether the context changed the value} */
        public boolean wasRounded() {
            return !value.equals(exact);
        }

        /** {@return {@code value - exact}, which is positive where the value was rounded upwards} */
        public Fraction error() {
            return value.subtract(exact);
        }
    }

    /**
     * Returns a context that picks the closest fraction allowed, as {@link Fraction#limitDenominator(Int)} does.
     *
     * @param maxDenominator the greatest denominator allowed
     * @return the context
     * @throws DomainException if the bound is less than 1
     */
    public static FractionContext nearest(Int maxDenominator) {
        return new FractionContext(Policy.NEAREST, maxDenominator, RoundingMode.UNNECESSARY);
    }

    /**
     * As {@link #nearest(Int)}, for a bound that fits a {@code long}.
     *
     * @param maxDenominator the greatest denominator allowed
     * @return the context
     * @throws DomainException if the bound is less than 1
     */
    public static FractionContext nearest(long maxDenominator) {
        return nearest(Int.of(maxDenominator));
    }

    /**
     * Returns a context that rounds every value to a multiple of {@code 1/denominator}, such as cents or sixteenths.
     * Results are in lowest terms, so their denominators divide this one.
     *
     * @param denominator the number of steps in a unit
     * @param mode how to choose between the two nearest multiples
     * @return the context
     * @throws DomainException if the denominator is less than 1
     */
    public static FractionContext fixed(Int denominator, RoundingMode mode) {
        return new FractionContext(Policy.FIXED, denominator, mode);
    }

    /**
     * As {@link #fixed(Int, RoundingMode)}, for a denominator that fits a {@code long}.
     *
     * @param denominator the number of steps in a unit
     * @param mode how to choose between the two nearest multiples
     * @return the context
     * @throws DomainException if the denominator is less than 1
     */
    public static FractionContext fixed(long denominator, RoundingMode mode) {
        return fixed(Int.of(denominator), mode);
    }

    /**
     * Returns a context that never rounds, and throws {@link DomainException} for a denominator beyond the bound.
     *
     * @param maxDenominator the greatest denominator allowed
     * @return the context
     * @throws DomainException if the bound is less than 1
     */
    public static FractionContext exact(Int maxDenominator) {
        return new FractionContext(Policy.EXACT, maxDenominator, RoundingMode.UNNECESSARY);
    }

    /**
     * As {@link #exact(Int)}, for a bound that fits a {@code long}.
     *
     * @param maxDenominator the greatest denominator allowed
     * @return the context
     * @throws DomainException if the bound is less than 1
     */
    public static FractionContext exact(long maxDenominator) {
        return exact(Int.of(maxDenominator));
    }

    /** {@return the greatest denominator that a result can have} */
    public Int maxDenominator() {
        return maxDenominator;
    }

    /**
     * Brings a value within this context.
     *
     * @param value any rational
     * @return the value itself if it fits, or else the fraction that the policy picks
     * @throws DomainException if the value does not fit, and the context is exact or its mode is {@code UNNECESSARY}
     */
    public Fraction round(Rational value) {
        Fraction exact = value.toFraction();
        return switch (policy) {
            case NEAREST -> NearestFraction.closest(exact, maxDenominator);
            case FIXED -> Rounding.toMultiple(exact, Fraction.ofCoprime(Int.ONE, maxDenominator), mode);
            case EXACT -> requireFit(exact);
        };
    }

    /**
     * As {@link #round}, and also tells whether the value was rounded, and by how much.
     *
     * @param value any rational
     * @return the rounded value beside the exact one
     * @throws DomainException if the value does not fit, and the context is exact or its mode is {@code UNNECESSARY}
     */
    public Result apply(Rational value) {
        Fraction exact = value.toFraction();
        return new Result(round(exact), exact);
    }

    private Fraction requireFit(Fraction value) {
        if (value.denominator().compareTo(maxDenominator) > 0) {
            throw new DomainException("the denominator of " + Excerpt.of(value) + " is above the largest allowed, "
                    + Excerpt.of(maxDenominator));
        }
        return value;
    }

    /** Tells whether the other object is a context with the same policy, denominator and mode. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FractionContext that
                && policy == that.policy
                && maxDenominator.equals(that.maxDenominator)
                && mode == that.mode;
    }

    @Override
    public int hashCode() {
        return Objects.hash(policy, maxDenominator, mode);
    }

    /** Returns the factory call that makes this context, such as {@code fixed(100, HALF_EVEN)}. */
    @Override
    public String toString() {
        return switch (policy) {
            case NEAREST -> "nearest(" + maxDenominator + ")";
            case FIXED -> "fixed(" + maxDenominator + ", " + mode + ")";
            case EXACT -> "exact(" + maxDenominator + ")";
        };
    }
}
