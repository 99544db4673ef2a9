package org.numtower.real;

import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.kernel.work.Cancellation;

/**
 * Counts work, and says how far the precision of one recipe may rise. A unit is about a nanosecond, but it is counted
 * and not timed, so a question is given up at the same precision on every machine.
 */
final class Effort {
    /** The most work in one evaluation for a question that may have no answer. All before it add about as much. */
    static final long FOR_A_QUESTION = 160_000_000;

    /** The same for digits that cancel, which more precision is sure to bring back. */
    static final long FOR_DIGITS = 3 * FOR_A_QUESTION;

    /** What a step and a function cost at any precision, mostly in small objects. */
    private static final long STEP = 200;

    private static final long FUNCTION = 2000;

    /** Bits that any recipe is given, however long it is. */
    private static final int SPARE_BITS = 320;

    private static final int MOST_BITS = 1 << 28;

    private static final ThreadLocal<LongConsumer> METER = new ThreadLocal<>();

    /** Until some thread has had a meter, short work need not look for one. A thread sees its own write. */
    private static boolean hasMeters;

    private final Recipe recipe;
    private final long budget;
    private @Nullable List<Recipe> steps;

    Effort(Recipe recipe, long budget) {
        this.recipe = recipe;
        this.budget = budget;
    }

    /** Tells whether the recipe may be evaluated with {@code bits}, for a caller who wants {@code asked} of them. */
    boolean allows(long bits, long asked) {
        if (bits > MOST_BITS) {
            return false;
        } else if (bits <= 2 * asked + SPARE_BITS) {
            return true;
        } else if (steps == null) {
            steps = recipe.steps();
        }
        long total = 0;
        for (Recipe step : steps) {
            total += cost(step, bits);
        }
        return total <= budget;
    }

    static <T> T metered(LongConsumer meter, Supplier<T> work) {
        hasMeters = true;
        LongConsumer outer = METER.get();
        METER.set(outer == null ? meter : meter.andThen(outer));
        try {
            return work.get();
        } finally {
            METER.set(outer);
        }
    }

    /** Announces work that is about to start, which an interrupt or the thread's meter may stop. */
    static void charge(long units) {
        Cancellation.check();
        LongConsumer meter = METER.get();
        if (meter != null) {
            meter.accept(units);
        }
    }

    /** Announces a recipe's own step. */
    static void charge(Recipe recipe, long bits) {
        if (hasMeters) {
            charge(cost(recipe, bits));
        }
    }

    /** Announces so many products of numbers of so many bits. */
    static void chargeProducts(int count, long bits) {
        if (hasMeters) {
            charge(count * product(Math.max(bits, 0)));
        }
    }

    /** Announces the writing of an integer of so many bits. */
    static void chargeText(long bits) {
        if (hasMeters && bits > 0) {
            charge(log2(bits) * product(bits) + 4 * bits);
        }
    }

    private static long cost(Recipe recipe, long bits) {
        long words = bits / Long.SIZE + 1L;
        Fraction fraction = recipe.fraction();
        if (fraction != null) {
            return STEP + length(fraction) / 8 + (fraction.isInteger() ? 0 : quotient(words, fraction));
        }
        long product = product(bits);
        return switch (recipe.step) {
            case ADD, SUBTRACT, NEGATE, ABS -> STEP + 4 * words;
            case MULTIPLY -> STEP + product;
            case DIVIDE -> STEP + 3 * product;
            case POWER -> FUNCTION + productsInPower(recipe, words) * product;
            default -> FUNCTION + productsInFunction(words) * product;
        };
    }

    /** Returns the cost of a product of two numbers of so many bits. */
    static long product(long bits) {
        long words = bits / Long.SIZE + 1L;
        return 50 + words * Math.min(words, 24 * log2(words)) / 2;
    }

    /** Returns the cost of a sum or a product of two fractions. */
    static long arithmetic(Fraction a, Fraction b) {
        long shorter = Math.min(length(a), length(b));
        long pieces = Math.max(length(a), length(b)) / Math.max(shorter, 16 * Long.SIZE) + 1;
        return pieces * (a.isInteger() && b.isInteger() ? product(shorter) : gcd(shorter));
    }

    /** Returns the cost of a gcd of two numbers of so many bits. */
    static long gcd(long bits) {
        return product(bits) * 2 * log2(bits / Long.SIZE + 1);
    }

    /** Returns the bits in a fraction's two terms. */
    static long length(Fraction value) {
        return (long) value.numerator().bitLength() + value.denominator().bitLength();
    }

    private static long quotient(long words, Fraction value) {
        long divisorWords = value.denominator().bitLength() / Long.SIZE + 1L;
        return Math.min(4 * words * divisorWords, 3 * product(words * Long.SIZE));
    }

    private static long productsInPower(Recipe power, long words) {
        Fraction exponent = Evaluation.shortExponent(power);
        if (exponent == null) {
            return 2 * productsInFunction(words);
        }
        // A root other than the square one takes a power and a quotient at each of Newton's steps.
        return 2 * length(exponent) + (exponent.denominator().compareTo(Int.TWO) > 0 ? 16 : -2);
    }

    private static long productsInFunction(long words) {
        return 8 + 6 * log2(words);
    }

    private static long log2(long count) {
        return (long) Long.SIZE - Long.numberOfLeadingZeros(count);
    }
}
