package org.numtower;

import java.util.Optional;
import java.util.StringJoiner;

/** Decides who answers an operator, by the protocol that {@link Numeric} describes. */
final class Dispatch {
    private Dispatch() {}

    static Numeric apply(Operator operator, Numeric left, Numeric right) {
        if (!areBuiltIn(left, right)) {
            Optional<Numeric> answer = ask(operator, left, right);
            if (answer.isPresent()) {
                return answer.get();
            }
        }
        // The operator is checked before any conversion, which might overflow and hide the true fault.
        Level level = Level.shared(left, right);
        if (level.supports(operator)) {
            return BuiltInArithmetic.apply(level, operator, left, right);
        } else if (operator == Operator.POW && right instanceof Fraction exponent && exponent.isInteger()) {
            // In Python a whole Fraction is an int exponent to any base, even one outside the tower.
            return left.pow(exponent.numerator());
        }
        throw unsupported(operator.symbol(), left, right);
    }

    static Numeric divideExactly(Numeric left, Numeric right) {
        if (!(left instanceof Exact && right instanceof Exact)) {
            return left.divide(right);
        } else if (left instanceof Integral a && right instanceof Integral b) {
            // Their quotient is not tried as a float, which might overflow.
            return ask(Operator.DIVIDE, left, right)
                    .filter(answer -> !(answer instanceof Inexact))
                    .orElseGet(() -> Fraction.of(a.toInt(), b.toInt()));
        }
        Numeric quotient = left.divide(right);
        if (quotient instanceof Inexact) {
            throw unsupported("exact division", left, right);
        }
        return quotient;
    }

    /** Returns the answer for two operands at a level, which a hook may have given at another. */
    static <T extends Numeric> T narrow(Numeric answer, Class<T> level) {
        if (!level.isInstance(answer)) {
            throw new UnsupportedOperandException("the result is a " + typeName(answer) + ", which is not "
                    + level.getSimpleName() + ": pass the operand as a Numeric");
        }
        return level.cast(answer);
    }

    static DivMod<Numeric, Numeric> divMod(Numeric left, Numeric right) {
        if (!areBuiltIn(left, right)) {
            Optional<Numeric> quotient = ask(Operator.FLOOR_DIVIDE, left, right);
            Optional<Numeric> remainder = ask(Operator.FLOOR_MOD, left, right);
            if (quotient.isPresent() || remainder.isPresent()) {
                return new DivMod<>(
                        quotient.orElseGet(() -> builtInDivMod(left, right).quotient()),
                        remainder.orElseGet(() -> builtInDivMod(left, right).remainder()));
            }
        }
        return builtInDivMod(left, right);
    }

    static Numeric modPow(Numeric base, Numeric exponent, Numeric modulus) {
        return askModPow(base, exponent, modulus).orElseGet(() -> BuiltInArithmetic.modPow(base, exponent, modulus));
    }

    /** Returns the error for an operation that none of its operands accepts. */
    static UnsupportedOperandException unsupported(String operation, Numeric... operands) {
        StringJoiner types = new StringJoiner(operands.length == 2 ? " and " : ", ");
        for (Numeric operand : operands) {
            types.add(typeName(operand));
        }
        return new UnsupportedOperandException("unsupported operand types for " + operation + ": " + types);
    }

    static String typeName(Object value) {
        Class<?> type = value.getClass();
        return type.isAnonymousClass() ? type.getName() : type.getSimpleName();
    }

    /** A subclass goes first, so that it can override what its parent does with it. */
    static boolean rightGoesFirst(Numeric left, Numeric right) {
        return !isSameClass(left, right) && left.getClass().isInstance(right);
    }

    private static Optional<Numeric> ask(Operator operator, Numeric left, Numeric right) {
        if (rightGoesFirst(left, right)) {
            return right.tryReverse(operator, left).or(() -> left.tryForward(operator, right));
        }
        Optional<Numeric> answer = left.tryForward(operator, right);
        return answer.isPresent() || isSameClass(left, right) ? answer : right.tryReverse(operator, left);
    }

    private static Optional<Numeric> askModPow(Numeric base, Numeric exponent, Numeric modulus) {
        boolean exponentFirst = rightGoesFirst(base, exponent);
        Numeric first = exponentFirst ? exponent : base;
        Numeric second = exponentFirst ? base : exponent;
        Optional<Numeric> answer = first.tryModPow(base, exponent, modulus);
        if (answer.isEmpty() && !isSameClass(first, second)) {
            answer = second.tryModPow(base, exponent, modulus);
        }
        if (answer.isEmpty() && !isSameClass(modulus, first) && !isSameClass(modulus, second)) {
            answer = modulus.tryModPow(base, exponent, modulus);
        }
        return answer;
    }

    private static DivMod<Numeric, Numeric> builtInDivMod(Numeric left, Numeric right) {
        Level level = Level.shared(left, right);
        if (!level.supports(Operator.FLOOR_DIVIDE)) {
            throw unsupported("divmod", left, right);
        }
        DivMod<?, ?> result = BuiltInArithmetic.divMod(level, left, right);
        return new DivMod<>(result.quotient(), result.remainder());
    }

    private static boolean areBuiltIn(Numeric left, Numeric right) {
        return Level.isBuiltIn(left) && Level.isBuiltIn(right);
    }

    private static boolean isSameClass(Numeric left, Numeric right) {
        return left.getClass() == right.getClass();
    }
}
