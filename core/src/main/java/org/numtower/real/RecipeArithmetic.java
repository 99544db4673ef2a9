package org.numtower.real;

import java.math.RoundingMode;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.numtower.DivisionByZeroException;
import org.numtower.DomainException;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.kernel.work.Metering;

/**
 * Makes the recipes for the operators. Fractions are worked out at once unless they are very long, a product of two roots
 * of one fraction stays one root, and every divisor is shown not to be zero.
 */
final class RecipeArithmetic {
    /** A fraction times a root of another: {@code scale * base^exponent}. */
    private record Surd(Fraction scale, Fraction base, Fraction exponent) {
        static @Nullable Surd of(Recipe x) {
            if (x.operation != Operation.MULTIPLY) {
                return of(Fraction.ONE, x);
            }
            Fraction scale = x.operand().given;
            return scale != null ? of(scale, x.secondOperand()) : of(x.secondOperand().given, x.operand());
        }

        private static @Nullable Surd of(@Nullable Fraction scale, Recipe root) {
            if (scale == null || root.operation != Operation.POWER) {
                return null;
            }
            Fraction base = root.operand().given;
            Fraction exponent = root.secondOperand().given;
            boolean isRoot = exponent != null && exponent.floor().isZero() && Evaluation.isShort(exponent);
            return base != null && exponent != null && isRoot ? new Surd(scale, base, exponent) : null;
        }

        /** Multiplies by another root of the same base. Both exponents lie between 0 and 1. */
        Recipe times(Surd other) {
            Recipe factor = multiply(Recipe.of(scale), Recipe.of(other.scale));
            Fraction sum = exponent.add(other.exponent);
            if (!sum.floor().isZero()) {
                factor = multiply(factor, Recipe.of(base));
                sum = sum.subtract(1);
            }
            return sum.isZero()
                    ? factor
                    : multiply(factor, new Recipe(Operation.POWER, Recipe.of(base), Recipe.of(sum)));
        }
    }

    private RecipeArithmetic() {}

    static Recipe add(Recipe x, Recipe y) {
        return combine(Operation.ADD, x, y);
    }

    static Recipe subtract(Recipe x, Recipe y) {
        return combine(Operation.SUBTRACT, x, y);
    }

    static Recipe multiply(Recipe x, Recipe y) {
        Surd a = Surd.of(x);
        Surd b = a == null ? null : Surd.of(y);
        return a != null && b != null && a.base.equals(b.base) ? a.times(b) : combine(Operation.MULTIPLY, x, y);
    }

    static Recipe divide(Recipe x, Recipe y) {
        if (Signs.isZero(y, "whether a divisor is zero")) {
            throw new DivisionByZeroException("division by zero");
        }
        return combine(Operation.DIVIDE, x, y);
    }

    static Recipe negate(Recipe x) {
        Fraction fraction = x.fraction();
        if (fraction != null) {
            return Recipe.of(fraction.negate());
        } else if (x.deferred != null) {
            return subtract(Recipe.ZERO, x);
        }
        return x.operation == Operation.NEGATE ? x.operand() : x.then(Operation.NEGATE);
    }

    static Recipe abs(Recipe x) {
        OptionalInt sign = Signs.attempt(x, 0);
        return sign.isEmpty() ? x.then(Operation.ABS) : withSign(x, sign.getAsInt());
    }

    static Recipe withSign(Recipe x, int sign) {
        return sign < 0 ? negate(x) : x;
    }

    /** Returns the real power, or null if the base is negative and the exponent is not whole. */
    static @Nullable Recipe power(Recipe base, Recipe exponent) {
        Fraction fraction = exponent.fraction();
        if (fraction != null && fraction.isInteger()) {
            return power(base, fraction.numerator());
        }
        int sign = Signs.of(base, "the sign of a power's base");
        if (sign > 0) {
            return positivePower(base, exponent);
        } else if (sign == 0) {
            return power(Recipe.ZERO, Int.of(Signs.of(exponent, "the sign of an exponent of zero")));
        }
        Int whole = RealRounding.toInt(exponent, 0, RoundingMode.HALF_EVEN);
        boolean isWhole = Signs.isZero(subtract(exponent, Recipe.of(whole)), "whether an exponent is whole");
        return isWhole ? power(base, whole) : null;
    }

    static Recipe power(Recipe base, Int exponent) {
        if (exponent.signum() < 0 && Signs.isZero(base, "whether a power's base is zero")) {
            throw new DivisionByZeroException("zero to a negative power");
        }
        Fraction fraction = exponent.isZero() ? Fraction.ONE : base.fraction();
        Fraction power = fraction == null ? null : shortPower(fraction, exponent);
        if (power != null) {
            return Recipe.of(power);
        }
        return withinLimit(
                fraction == null && base.deferred != null
                        ? DeferredFractions.defer(Operation.POWER, base, Recipe.of(exponent))
                        : new Recipe(Operation.POWER, base, Recipe.of(exponent)));
    }

    /** Returns a power of a fraction, or null if it is too long to be worth writing out. */
    static @Nullable Fraction shortPower(Fraction base, Int exponent) {
        if (base.isInteger() && base.numerator().abs().bitLength() <= 1) {
            return base.pow(exponent.isZero() ? 0 : exponent.testBit(0) ? 1 : 2);
        } else if (exponent.abs()
                        .compareTo(Int.of(Math.max(1, DeferredFractions.MAX_BITS_AT_ONCE / Effort.length(base))))
                > 0) {
            return null;
        }
        Effort.chargeProducts(1, Effort.length(base) * Math.abs(exponent.longValue()) / 2);
        return base.pow(exponent.intValue());
    }

    static Recipe root(Recipe x, int degree) {
        if (degree < 1) {
            throw new DomainException("the degree of a root must be positive, not " + degree);
        } else if (degree == 1) {
            return x;
        }
        Recipe exponent = degree == 2 ? Recipe.HALF : Recipe.of(Fraction.of(1, degree));
        if (x.operation == Operation.POWER && Fraction.of(degree).equals(Evaluation.shortExponent(x))) {
            return degree % 2 == 0 ? abs(x.operand()) : x.operand();
        }
        int sign = Signs.of(x, "the sign of a number under a root");
        if (sign < 0 && degree % 2 == 0) {
            throw new DomainException("a negative number has no real " + (degree == 2 ? "square" : "even") + " root");
        }
        return sign == 0 ? Recipe.ZERO : withSign(new Recipe(Operation.POWER, withSign(x, sign), exponent), sign);
    }

    /** Takes a first look at a value that may be huge, so that one past the limit is refused where it is made. */
    static Recipe withinLimit(Recipe x) {
        Evaluation.of(x, Signs.FIRST_BITS);
        return x;
    }

    private static Recipe positivePower(Recipe base, Recipe exponent) {
        if (base.operation == Operation.EXP) {
            return RecipeFunctions.growing(Operation.EXP, multiply(base.operand(), exponent));
        }
        return withinLimit(new Recipe(Operation.POWER, base, exponent));
    }

    private static Recipe combine(Operation operation, Recipe x, Recipe y) {
        Fraction a = x.fraction();
        Fraction b = y.fraction();
        if (a != null && b != null && !DeferredFractions.areTooLong(a, b)) {
            return Recipe.of(apply(operation, a, b));
        }
        return DeferredFractions.isRational(x) && DeferredFractions.isRational(y)
                ? DeferredFractions.defer(operation, x, y)
                : new Recipe(operation, x, y);
    }

    /** Works out a sum, a difference, a product or a quotient. */
    static Fraction apply(Operation operation, Fraction a, Fraction b) {
        Metering.charge(Effort.arithmetic(a, b));
        return switch (operation) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            default -> a.divide(b);
        };
    }
}
