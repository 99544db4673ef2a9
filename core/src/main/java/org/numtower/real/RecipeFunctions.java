package org.numtower.real;

import static org.numtower.real.RecipeArithmetic.abs;
import static org.numtower.real.RecipeArithmetic.divide;
import static org.numtower.real.RecipeArithmetic.multiply;
import static org.numtower.real.RecipeArithmetic.subtract;
import static org.numtower.real.RecipeArithmetic.withSign;

import java.math.RoundingMode;
import org.numtower.DomainException;
import org.numtower.Fraction;
import org.numtower.Int;

/**
 * Makes the recipes for the elementary functions. Each argument is shown to lie strictly inside its domain: at an edge,
 * a ball would lose half of its digits. An inverse function undoes its function here, where that is still in sight.
 */
final class RecipeFunctions {
    private static final Recipe MINUS_ONE = Recipe.of(Fraction.of(-1));
    private static final String DOMAIN = "whether an argument is in its function's domain";

    /** The exponential, or gamma, of a number with fewer bits than this before its point is within the limit. */
    private static final int SAFE_BITS = 32;

    /** Up to here, gamma at an integer or a half-integer is written in its closed form at once. */
    private static final int MAX_CLOSED_FORM = 2048;

    private RecipeFunctions() {}

    /** Applies a function that grows about as the exponential does. */
    static Recipe growing(Operation operation, Recipe x) {
        Fraction fraction = x.fraction();
        long size = fraction == null
                ? Evaluation.of(x, Signs.FIRST_BITS).upperLog2()
                : fraction.numerator().bitLength() - fraction.denominator().bitLength();
        return size < SAFE_BITS ? x.then(operation) : RecipeArithmetic.withinLimit(x.then(operation));
    }

    static Recipe log(Recipe x) {
        require(Signs.of(x, DOMAIN) > 0, "log", "above 0");
        return x.operation == Operation.EXP ? x.operand() : x.then(Operation.LOG);
    }

    static Recipe log1p(Recipe x) {
        require(Signs.compare(x, MINUS_ONE, DOMAIN) > 0, "log1p", "above -1");
        return x.then(Operation.LOG1P);
    }

    static Recipe tan(Recipe x) {
        // Pi is irrational, so no fraction is a pole.
        if (x.fraction() == null && Signs.isZero(x.then(Operation.COS), DOMAIN)) {
            throw new DomainException("tan has no value at an odd multiple of pi/2");
        }
        return x.then(Operation.TAN);
    }

    static Recipe asin(Recipe x) {
        if (x.operation == Operation.SIN) {
            Int halfTurns = nearestMultiple(x.operand(), Recipe.PI);
            return withSign(less(x.operand(), halfTurns, Recipe.PI), halfTurns.testBit(0) ? -1 : 1);
        }
        int edge = edgeOfUnitInterval(x, "asin");
        return edge == 0 ? x.then(Operation.ASIN) : quarterTurns(edge);
    }

    static Recipe acos(Recipe x) {
        if (x.operation == Operation.COS) {
            Recipe turn = quarterTurns(4);
            return abs(less(x.operand(), nearestMultiple(x.operand(), turn), turn));
        }
        int edge = edgeOfUnitInterval(x, "acos");
        return edge == 0 ? x.then(Operation.ACOS) : quarterTurns(1 - edge);
    }

    static Recipe atan(Recipe x) {
        return x.operation == Operation.TAN
                ? less(x.operand(), nearestMultiple(x.operand(), Recipe.PI), Recipe.PI)
                : x.then(Operation.ATAN);
    }

    static Recipe atan2(Recipe y, Recipe x) {
        // Each form needs one sign only, so the other coordinate may be a zero that cannot be decided.
        if (Evaluation.of(x, Signs.FIRST_BITS).sign() > 0) {
            return atan(divide(y, x));
        }
        String question = "the quadrant of a point";
        int side = Signs.of(y, question);
        if (side == 0) {
            return Signs.of(x, question) < 0 ? Recipe.PI : Recipe.ZERO;
        }
        return subtract(quarterTurns(side), atan(divide(x, y)));
    }

    static Recipe asinh(Recipe x) {
        return x.operation == Operation.SINH ? x.operand() : x.then(Operation.ASINH);
    }

    static Recipe acosh(Recipe x) {
        if (x.operation == Operation.COSH) {
            return abs(x.operand());
        }
        int side = Signs.compare(x, Recipe.ONE, DOMAIN);
        require(side >= 0, "acosh", "of at least 1");
        return side == 0 ? Recipe.ZERO : x.then(Operation.ACOSH);
    }

    static Recipe atanh(Recipe x) {
        if (x.operation == Operation.TANH) {
            return x.operand();
        }
        boolean isInside = Signs.compare(x, Recipe.ONE, DOMAIN) < 0 && Signs.compare(x, MINUS_ONE, DOMAIN) > 0;
        require(isInside, "atanh", "strictly between -1 and 1");
        return x.then(Operation.ATANH);
    }

    static Recipe gamma(Recipe x) {
        requireNoPole(x, "gamma");
        Fraction fraction = x.fraction();
        Fraction factor = fraction == null ? null : SpecialIdentities.gammaFactor(fraction, MAX_CLOSED_FORM);
        if (fraction != null && factor != null) {
            return fraction.isInteger()
                    ? Recipe.of(factor)
                    : multiply(Recipe.of(factor), RecipeArithmetic.root(Recipe.PI, 2));
        }
        return growing(Operation.GAMMA, x);
    }

    static Recipe lgamma(Recipe x) {
        requireNoPole(x, "lgamma");
        return x.then(Operation.LGAMMA);
    }

    private static void requireNoPole(Recipe x, String function) {
        Fraction fraction = x.fraction();
        boolean isPole;
        if (fraction != null) {
            isPole = fraction.isInteger() && fraction.signum() <= 0;
        } else if (Evaluation.of(x, Signs.FIRST_BITS).sign() > 0) {
            isPole = false;
        } else {
            Int nearest = Balls.toInt(Refinement.absolute(x, 2).nearestInteger());
            isPole = nearest.signum() <= 0 && Signs.isZero(subtract(x, Recipe.of(nearest)), DOMAIN);
        }
        if (isPole) {
            throw new DomainException(function + " has no value at zero or a negative integer");
        }
    }

    /** Returns {@code x} if it is 1 or -1, and 0 if it lies between them. */
    private static int edgeOfUnitInterval(Recipe x, String function) {
        int top = Signs.compare(x, Recipe.ONE, DOMAIN);
        int bottom = Signs.compare(x, MINUS_ONE, DOMAIN);
        require(top <= 0 && bottom >= 0, function, "from -1 to 1");
        return top == 0 ? 1 : bottom == 0 ? -1 : 0;
    }

    private static Recipe quarterTurns(int count) {
        return count == 0 ? Recipe.ZERO : multiply(Recipe.PI, Recipe.of(Fraction.of(count, 2)));
    }

    private static Int nearestMultiple(Recipe x, Recipe unit) {
        return RealRounding.toInt(divide(x, unit), 0, RoundingMode.HALF_EVEN);
    }

    private static Recipe less(Recipe x, Int count, Recipe unit) {
        return count.isZero() ? x : subtract(x, multiply(Recipe.of(count), unit));
    }

    private static void require(boolean isInDomain, String function, String domain) {
        if (!isInDomain) {
            throw new DomainException(function + " needs a number " + domain);
        }
    }
}
