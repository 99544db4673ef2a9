package org.numtower.real;

import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/** Prices the work on a recipe in {@link Steps}, and holds the budgets of a {@link PrecisionLimit}. */
final class Effort {
    /** The most work in one evaluation for a question that may have no answer. All before it add about as much. */
    static final double FOR_A_QUESTION = 160_000_000;

    /** The same for digits that cancel, which more precision is sure to bring back. */
    static final double FOR_DIGITS = 3 * FOR_A_QUESTION;

    /** The same for the digits that a long chain is measured to lose. */
    static final double FOR_A_CHAIN = 100 * FOR_A_QUESTION;

    /** What each kind of work costs at any precision, mostly in small objects. */
    private static final double NODE = 200;

    private static final double PRODUCT = 48;
    private static final double GCD = 90;
    private static final double FUNCTION = 2000;

    private Effort() {}

    /** Announces a recipe's own operation. */
    static void charge(Recipe recipe, long bits) {
        if (Metering.isEnabled()) {
            Metering.charge(cost(recipe, bits));
        }
    }

    /** Announces so many products of numbers of so many bits. */
    static void chargeProducts(int count, long bits) {
        if (Metering.isEnabled()) {
            Metering.charge(count * product(Math.max(bits, 0)));
        }
    }

    /** Returns the cost of a recipe's own operation. */
    static double cost(Recipe recipe, long bits) {
        Fraction fraction = recipe.fraction();
        if (fraction != null) {
            return cost(fraction, bits);
        }
        return recipe.operation == Operation.POWER
                ? costOfPower(Evaluation.shortExponent(recipe), bits)
                : cost(recipe.operation, bits);
    }

    /** Returns the cost of a fraction's ball. */
    static double cost(Fraction fraction, long bits) {
        return NODE + (double) (length(fraction) >> 3) + (fraction.isInteger() ? 0 : quotient(bits, fraction));
    }

    /** Returns the cost of a power, with its exponent if that is short. */
    static double costOfPower(@Nullable Fraction exponent, long bits) {
        return FUNCTION + productsInPower(exponent, words(bits)) * product(bits);
    }

    /** Returns the cost of an operator other than a power, or of a function. */
    static double cost(Operation operation, long bits) {
        double words = words(bits);
        double product = product(bits);
        return switch (operation) {
            case ADD, SUBTRACT, NEGATE, ABS -> NODE + 4 * words;
            case MULTIPLY -> NODE + product;
            case DIVIDE -> NODE + 3 * product;
            // The price of gamma covers its Bernoulli numbers, be they kept or not.
            case GAMMA, LGAMMA -> 8 * FUNCTION + (2 * productsInFunction(words) + 12 * words) * product;
            case ERF, ERFC -> 4 * FUNCTION + (productsInFunction(words) + 3 * words) * product;
            default -> FUNCTION + productsInFunction(words) * product;
        };
    }

    /** Returns the cost of a product of two numbers of so many bits. */
    static double product(long bits) {
        double words = words(bits);
        return PRODUCT + Steps.productLoop(words, words);
    }

    /** Returns the cost of a sum or a product of two fractions. */
    static double arithmetic(Fraction a, Fraction b) {
        long shorter = Math.min(length(a), length(b));
        long pieces = Math.max(length(a), length(b)) / Math.max(shorter, 16 * Long.SIZE) + 1;
        return (double) pieces * (a.isInteger() && b.isInteger() ? product(shorter) : gcd(shorter));
    }

    /** Returns the cost of a gcd of two numbers of so many bits. */
    static double gcd(long bits) {
        return GCD + Steps.gcdLoop(words(bits));
    }

    /** Returns the bits in a fraction's two terms. */
    static long length(Fraction value) {
        return (long) value.numerator().bitLength() + value.denominator().bitLength();
    }

    private static double quotient(long bits, Fraction value) {
        double divisorWords = words(value.denominator().bitLength());
        return Math.min(4 * words(bits) * divisorWords, 3 * product(bits));
    }

    private static double productsInPower(@Nullable Fraction exponent, double words) {
        if (exponent == null) {
            return 2 * productsInFunction(words);
        }
        // A root other than the square one takes a power and a quotient at each of Newton's steps.
        return 2.0 * (double) length(exponent) + (exponent.denominator().compareTo(Int.TWO) > 0 ? 16 : -2);
    }

    private static double productsInFunction(double words) {
        return 8 + 6 * Steps.log2(words);
    }

    private static double words(long bits) {
        return Math.floor(Steps.words((double) bits));
    }
}
