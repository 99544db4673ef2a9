package org.numtower.real;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;

/**
 * Fractions that are too long to be worth working out as they are made. A loop that squares a fraction doubles its
 * length at each turn, while its first digits stay cheap. So such a value stays a recipe, whose operands are all given
 * or deferred fractions, until a question needs its terms.
 */
final class DeferredFractions extends Fold<Fraction> {
    /** The most bits in the terms of a fraction that is worked out at once. */
    static final long MAX_BITS_AT_ONCE = 1 << 22;

    /** The most bits in the terms of one that is worked out for a question, unless its sources are as long. */
    private static final long MAX_BITS_ON_DEMAND = 1 << 27;

    private final double maxBits;

    /**
     * Bounds on the bits in a fraction's terms, as if nothing cancelled.
     *
     * @param source the bits in the longest given fraction that it is made from
     */
    record Length(double numerator, double denominator, long source) {
        static Length of(Recipe x) {
            Fraction value = x.given;
            return value == null
                    ? Objects.requireNonNull(x.deferred)
                    : new Length(
                            value.numerator().bitLength() + 1,
                            value.denominator().bitLength(),
                            Effort.length(value));
        }

        Length times(Length other) {
            return new Length(
                    numerator + other.numerator, denominator + other.denominator, Math.max(source, other.source));
        }

        Length plus(Length other) {
            double sum = Math.max(numerator + other.denominator, other.numerator + denominator) + 1;
            return new Length(sum, denominator + other.denominator, Math.max(source, other.source));
        }

        Length pow(double exponent) {
            return exponent < 0
                    ? new Length(/* numerator= */ denominator, /* denominator= */ numerator, source).pow(-exponent)
                    : new Length(numerator * exponent, denominator * exponent, source);
        }
    }

    private DeferredFractions(Length length) {
        // Where the bound is too high, the terms may still cancel, and that shows before they have grown much.
        maxBits = length.numerator + length.denominator <= MAX_BITS_ON_DEMAND
                ? Double.POSITIVE_INFINITY
                : 3.0 * (double) length.source;
    }

    static boolean areTooLong(Fraction a, Fraction b) {
        return Effort.length(a) + Effort.length(b) > MAX_BITS_AT_ONCE;
    }

    /** Tells whether a recipe is known to be rational, be it worked out or not. */
    static boolean isRational(Recipe x) {
        return x.deferred != null || x.fraction() != null;
    }

    /** Puts off a sum, a difference, a product, a quotient or a whole power of two rational recipes. */
    static Recipe defer(Operation operation, Recipe left, Recipe right) {
        Recipe x = givenIfKnown(left);
        Recipe y = givenIfKnown(right);
        Length length = switch (operation) {
            case ADD, SUBTRACT -> Length.of(x).plus(Length.of(y));
            case MULTIPLY -> Length.of(x).times(Length.of(y));
            case DIVIDE -> Length.of(x).times(Length.of(y).pow(-1));
            default -> Length.of(x).pow(Objects.requireNonNull(y.given).doubleValue());
        };
        return Recipe.deferred(operation, x, y, length);
    }

    private static Recipe givenIfKnown(Recipe x) {
        Fraction value = x.given == null ? x.fraction() : null;
        return value == null ? x : Recipe.of(value);
    }

    /** Works out a deferred fraction if it is within the limit, and tells whether the recipe now knows its value. */
    static boolean workOut(Recipe x) {
        Fraction value = x.deferred == null ? null : new DeferredFractions(x.deferred).over(x);
        if (value != null) {
            x.learn(value);
        }
        return x.fraction() != null;
    }

    /** Works out the deferred fractions that some nodes rest on, up to the first that is past the limit. */
    static boolean workOutIn(List<Recipe> nodes) {
        Recipe top = nodes.get(nodes.size() - 1);
        if (top.deferred != null) {
            return workOut(top);
        }
        boolean hasLearnt = false;
        for (Recipe node : nodes) {
            for (Recipe operand : Arrays.asList(node.left, node.right)) {
                if (operand != null
                        && operand.deferred != null
                        && node.deferred == null
                        && operand.fraction() == null) {
                    if (!workOut(operand)) {
                        return hasLearnt;
                    }
                    hasLearnt = true;
                }
            }
        }
        return hasLearnt;
    }

    @Override
    @Nullable
    Fraction atHand(Recipe node) {
        return node.fraction();
    }

    @Override
    @Nullable
    Fraction compute(Recipe node, @Nullable Fraction a, @Nullable Fraction b) {
        if (a == null || b == null) {
            return node.given;
        } else if (node.operation == Operation.POWER) {
            return RecipeArithmetic.shortPower(a, b.numerator());
        }
        boolean isWithinLimit = (double) (Effort.length(a) + Effort.length(b)) <= maxBits;
        return isWithinLimit ? RecipeArithmetic.apply(node.operation, a, b) : null;
    }
}
