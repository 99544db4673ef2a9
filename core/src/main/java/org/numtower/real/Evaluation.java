package org.numtower.real;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.LimitException;
import org.numtower.ball.Ball;
import org.numtower.ball.Circular;
import org.numtower.ball.Constants;
import org.numtower.ball.Exponentials;
import org.numtower.ball.Hyperbolic;
import org.numtower.kernel.work.Cancellation;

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
        // Long digits for every node of a long recipe would fill the heap. Only those that are used again are kept.
        boolean keepsAll = recipe.depth < Recipe.DEEP || bits <= Recipe.MAX_BITS_HELD_FIRMLY;
        Evaluation top = new Evaluation(recipe, null);
        while (true) {
            Recipe operand = top.nextOperand();
            if (operand == null) {
                operand = top.recipe;
                ball = top.compute(bits, keepsAll || top.caller == null || operand.isShared());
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
                // A ball that was kept from a longer request must not make this one slow.
                top.receive(operand, ball.isExact() ? ball : ball.round(2L * bits));
            }
        }
    }

    /** Returns the ball of a recipe that needs no operands for it. */
    private static @Nullable Ball atHand(Recipe recipe, int bits) {
        Ball ball = recipe.recall(bits);
        Fraction fraction = recipe.fraction();
        if (ball != null || fraction == null) {
            return ball;
        }
        Effort.charge(recipe, bits);
        ball = Balls.of(fraction, bits);
        if (!fraction.isInteger() && recipe.isShared() && bits > Recipe.MAX_BITS_HELD_FIRMLY) {
            recipe.remember(ball, bits);
        }
        return ball;
    }

    /** Returns the exponent of a power, if a root and some products are the quick way to it. */
    static @Nullable Fraction shortExponent(Recipe power) {
        Fraction exponent = Objects.requireNonNull(power.right).fraction();
        boolean isShort = exponent != null
                && exponent.numerator().bitLength() < Long.SIZE - 1
                && exponent.denominator().bitLength() <= MAX_BITS_IN_A_DEGREE;
        return isShort ? exponent : null;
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

    private Ball compute(int bits, boolean isKept) {
        Cancellation.check();
        Effort.charge(recipe, bits);
        Ball x = left == null ? Ball.ZERO : left;
        Ball y = right == null ? Ball.ZERO : right;
        Ball ball = apply(x, y, bits);
        if (ball.isBounded()
                ? ball.lowerLog2() > MAX_LOG2
                : overflows(x, exponent == null ? y : Balls.of(exponent, bits))) {
            throw tooLarge();
        }
        // All users share the constants, and what one of them is charged must not depend on the others.
        if (isKept && !isConstant()) {
            recipe.remember(ball, bits);
        }
        return ball;
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isConstant() {
        return recipe == Recipe.PI || recipe == Recipe.E;
    }

    private Ball apply(Ball x, Ball y, int bits) {
        return switch (recipe.operation) {
            case RATIONAL -> throw new AssertionError("a rational node has a fraction");
            case PI -> Constants.pi(bits);
            case ADD -> x.add(y, bits);
            case SUBTRACT -> x.subtract(y, bits);
            case MULTIPLY -> x.multiply(y, bits);
            case DIVIDE -> x.divide(y, bits);
            case POWER -> power(x, y, bits);
            case NEGATE -> x.negate();
            case ABS -> x.abs();
            case EXP -> isConstant() ? Constants.e(bits) : Exponentials.exp(x, bits);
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
        };
    }

    private Ball power(Ball x, Ball y, int bits) {
        if (exponent == null) {
            return Exponentials.pow(x, y, bits);
        }
        long degree = exponent.denominator().longValue();
        long count = exponent.numerator().longValue();
        Ball root = degree == 1 ? x : degree == 2 ? x.sqrt(bits) : Exponentials.root(x, degree, bits);
        return count == 1 ? root : root.pow(count, bits);
    }

    /** Tells a result that is too large for any ball from one whose operands were too rough. */
    private boolean overflows(Ball x, Ball y) {
        Ball logarithm = switch (recipe.operation) {
            case EXP, EXPM1 -> x;
            case SINH, COSH -> x.abs();
            case POWER -> y.multiply(Exponentials.log(x.abs(), Long.SIZE), Long.SIZE);
            default -> Ball.ZERO;
        };
        return logarithm.sign() > 0 && logarithm.lowerLog2() >= MAX_BITS_IN_A_LOGARITHM;
    }
}
