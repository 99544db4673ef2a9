package org.numtower.real;

import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.LimitException;
import org.numtower.ball.Ball;
import org.numtower.ball.Circular;
import org.numtower.ball.Constants;
import org.numtower.ball.Erf;
import org.numtower.ball.Exponentials;
import org.numtower.ball.Gamma;
import org.numtower.ball.Hyperbolic;
import org.numtower.kernel.work.Cancellation;
import org.numtower.kernel.work.Metering;

/**
 * Computes a ball around a recipe's value, with every node at one precision. An instance is a node that waits for its
 * operands: they form a stack on the heap, so a recipe may be of any depth.
 */
final class Evaluation {
    /** The binary logarithm of 10^(10^12), the limit on a value's size. */
    static final long MAX_LOG2 = 3_321_928_094_888L;

    /** The exponential of a number with more bits than this before its point is past that limit. */
    private static final int MAX_BITS_IN_A_LOGARITHM = 42;

    private static final int MAX_BITS_IN_A_DEGREE = 10;

    /** The bits of 100,000 digits, and room for those that rounding and a few more operations take. */
    private static final int MAX_BITS_OF_SPECIAL = 332_193 + 2048;

    private final Recipe recipe;
    private final @Nullable Evaluation caller;

    /** A power's short exponent, which needs no ball. */
    private final @Nullable Fraction exponent;

    private @Nullable Ball left;
    private @Nullable Ball right;

    private Evaluation(Recipe recipe, @Nullable Evaluation caller) {
        this.recipe = recipe;
        this.caller = caller;
        this.exponent = recipe.operation == Operation.POWER ? shortExponent(recipe) : null;
    }

    /** Returns a ball that holds the value. Cancellation can leave it far fewer good bits than it was computed with. */
    static Ball of(Recipe recipe, int bits) {
        Ball ball = atHand(recipe, bits);
        if (ball != null) {
            return ball;
        }
        if (recipe.depth >= Recipe.DEEP && bits > Facts.MAX_BITS_HELD_FIRMLY) {
            return ChainEvaluation.of(recipe, bits);
        }
        Evaluation top = new Evaluation(recipe, null);
        while (true) {
            Recipe operand = top.nextOperand();
            if (operand == null) {
                operand = top.recipe;
                ball = compute(operand, top.left, top.right, bits);
                remember(operand, ball, bits);
                if (top.caller == null) {
                    return ball;
                }
                top = top.caller;
            } else {
                ball = atHand(operand, bits);
            }
            if (ball == null) {
                top = new Evaluation(operand, top);
            } else {
                top.receive(operand, asOperand(ball, bits));
            }
        }
    }

    static Ball of(Fraction fraction, int bits) {
        if (Metering.isEnabled()) {
            Metering.charge(Effort.cost(fraction, bits));
        }
        return Balls.of(fraction, bits);
    }

    /** Returns the ball of a recipe that needs no operands for it. */
    static @Nullable Ball atHand(Recipe recipe, int bits) {
        // Of all the balls of fractions, only a long quotient is worth keeping.
        Fraction fraction = recipe.fraction();
        if (fraction != null && (fraction.isInteger() || bits <= Facts.MAX_BITS_HELD_FIRMLY)) {
            return of(fraction, bits);
        }
        Ball ball = recipe.facts().recall(bits);
        if (ball == null && fraction != null) {
            ball = of(fraction, bits);
            remember(recipe, ball, bits);
        }
        return ball;
    }

    /** A ball that was kept from a longer request must not make this one slow. */
    static Ball asOperand(Ball ball, int bits) {
        return ball.isExact() ? ball : ball.round(2L * bits);
    }

    static void remember(Recipe recipe, Ball ball, int bits) {
        if (!isConstant(recipe)) {
            recipe.facts().remember(ball, bits);
        }
    }

    /** Returns the exponent of a power, if a root and some products are the quick way to it. */
    static @Nullable Fraction shortExponent(Recipe power) {
        Fraction exponent = power.secondOperand().fraction();
        return exponent != null && isShort(exponent) ? exponent : null;
    }

    static boolean isShort(Fraction exponent) {
        return exponent.numerator().bitLength() < Long.SIZE - 1
                && exponent.denominator().bitLength() <= MAX_BITS_IN_A_DEGREE;
    }

    private static LimitException tooLarge() {
        return new LimitException("an exact real would pass the limit of 10^(10^12) on its size");
    }

    /** The deeper operand goes first, so that few balls wait on the stack. */
    private @Nullable Recipe nextOperand() {
        Recipe first = left == null ? recipe.left : null;
        Recipe second = right == null && exponent == null ? recipe.right : null;
        return first == null || (second != null && second.depth > first.depth) ? second : first;
    }

    @SuppressWarnings("ReferenceEquality")
    private void receive(Recipe operand, Ball ball) {
        left = operand == recipe.left ? ball : left;
        right = operand == recipe.right ? ball : right;
    }

    /** Returns a node's ball from those of its operands. A power needs none for a short exponent. */
    static Ball compute(Recipe recipe, @Nullable Ball left, @Nullable Ball right, int bits) {
        Cancellation.check();
        if (bits > MAX_BITS_OF_SPECIAL && recipe.operation.isSpecial()) {
            throw new LimitException("gamma, lgamma, erf and erfc would pass their limit of 100,000 digits");
        }
        Effort.charge(recipe, bits);
        Fraction exponent = recipe.operation == Operation.POWER ? shortExponent(recipe) : null;
        Ball x = left == null ? Ball.ZERO : left;
        Ball y = right == null ? Ball.ZERO : right;
        Ball ball;
        if (exponent != null) {
            ball = power(x, exponent, bits);
        } else {
            ball = recipe.operation == Operation.EXP && isConstant(recipe)
                    ? Constants.e(bits)
                    : apply(recipe.operation, x, y, bits);
        }
        if (ball.isBounded()
                ? ball.lowerLog2() > MAX_LOG2
                : overflows(recipe.operation, x, exponent == null ? y : Balls.of(exponent, bits))) {
            throw tooLarge();
        }
        return ball;
    }

    /** {@link Constants} keeps their digits. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isConstant(Recipe recipe) {
        return recipe == Recipe.PI || recipe == Recipe.E;
    }

    /** Applies an operation to as many of two balls as it takes. */
    static Ball apply(Operation operation, Ball x, Ball y, int bits) {
        return switch (operation) {
            case RATIONAL -> throw new AssertionError("a rational node has a fraction");
            case PI -> Constants.pi(bits);
            case ADD -> x.add(y, bits);
            case SUBTRACT -> x.subtract(y, bits);
            case MULTIPLY -> x.multiply(y, usefulBits(x, y, bits));
            case DIVIDE -> x.divide(y, usefulBits(x, y, bits));
            case POWER -> Exponentials.pow(x, y, bits);
            case NEGATE -> x.negate();
            case ABS -> x.abs();
            case EXP -> Exponentials.exp(x, bits);
            case EXPM1 -> Exponentials.expm1(x, bits);
            case LOG -> Exponentials.log(x, bits);
            case LOG1P -> Exponentials.log1p(x, bits);
            case SIN -> Circular.sin(x, bits);
            case COS -> Circular.cos(x, bits);
            case TAN -> Circular.tan(x, bits);
            case ASIN -> Circular.asin(x, bits);
            case ACOS -> Circular.acos(x, bits);
            case ATAN -> Circular.atan(x, bits);
            case SINH -> Hyperbolic.sinh(x, bits);
            case COSH -> Hyperbolic.cosh(x, bits);
            case TANH -> Hyperbolic.tanh(x, bits);
            case ASINH -> Hyperbolic.asinh(x, bits);
            case ACOSH -> Hyperbolic.acosh(x, bits);
            case ATANH -> Hyperbolic.atanh(x, bits);
            case GAMMA -> Gamma.gamma(x, bits);
            case LGAMMA -> Gamma.lgamma(x, bits);
            case ERF -> Erf.erf(x, bits);
            case ERFC -> Erf.erfc(x, bits);
        };
    }

    /** A product or a quotient has no more good bits than its rougher operand, so the rest need not be computed. */
    private static long usefulBits(Ball x, Ball y, int bits) {
        return bits <= Facts.MAX_BITS_HELD_FIRMLY
                ? bits
                : Math.min(bits, Math.min(x.accuracy(), y.accuracy()) + Long.SIZE);
    }

    /** Raises a ball to a short exponent. */
    static Ball power(Ball x, Fraction exponent, int bits) {
        long degree = exponent.denominator().longValue();
        long count = exponent.numerator().longValue();
        Ball root = degree == 1 ? x : degree == 2 ? x.sqrt(bits) : Exponentials.root(x, degree, bits);
        return count == 1 ? root : root.pow(count, bits);
    }

    /** Tells a result that is too large for any ball from one whose operands were too rough. */
    private static boolean overflows(Operation operation, Ball x, Ball y) {
        Ball logarithm = switch (operation) {
            case EXP, EXPM1, GAMMA -> x;
            case SINH, COSH -> x.abs();
            case POWER -> y.multiply(Exponentials.log(x.abs(), Long.SIZE), Long.SIZE);
            default -> Ball.ZERO;
        };
        return logarithm.sign() > 0 && logarithm.lowerLog2() >= MAX_BITS_IN_A_LOGARITHM;
    }
}
