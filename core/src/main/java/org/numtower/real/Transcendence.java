package org.numtower.real;

import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.real.Atom.Kind;

/** Two theorems that show a value to be transcendental, with no need for its parts to be {@link Independence independent}. */
final class Transcendence {
    private Transcendence() {}

    /**
     * Tells whether a recipe is an elementary function of an algebraic number, or is made from one such value by
     * arithmetic with algebraic numbers.
     *
     * <p>By Lindemann's theorem, each of those functions is transcendental at every algebraic argument but one: 1 for
     * log, acos and acosh, and 0 for the others. If t is transcendental and a is algebraic, then so are t + a, and for
     * an a that is not zero t a, t / a and a / t, and every rational power of t but the zeroth.
     */
    static boolean ofFunctionValue(Recipe x) {
        Recipe node = x;
        while (node != null && !isAlgebraic(node)) {
            switch (node.operation) {
                case NEGATE, ABS -> node = node.left;
                case ADD, SUBTRACT, MULTIPLY, DIVIDE -> node = besideAlgebraic(node);
                case POWER -> {
                    Fraction exponent = node.secondOperand().fraction();
                    node = exponent != null && !exponent.isZero() ? node.left : null;
                }
                case LOG, ACOS, ACOSH -> {
                    return isAlgebraic(node.operand()) && differs(node.operand(), Recipe.ONE);
                }
                case EXP, EXPM1, LOG1P, SIN, COS, TAN, ASIN, ATAN, SINH, COSH, TANH, ASINH, ATANH -> {
                    return isAlgebraic(node.operand()) && differs(node.operand(), Recipe.ZERO);
                }
                default -> {
                    return node.operation == Operation.PI;
                }
            }
        }
        return false;
    }

    /** Returns the operand that is transcendental just when the result is, if the other one leaves it so. */
    private static @Nullable Recipe besideAlgebraic(Recipe node) {
        boolean isLeftAlgebraic = isAlgebraic(node.operand());
        Recipe a = isLeftAlgebraic ? node.operand() : node.secondOperand();
        boolean isSum = node.operation == Operation.ADD || node.operation == Operation.SUBTRACT;
        if (!isAlgebraic(a) || (!isSum && !differs(a, Recipe.ZERO))) {
            return null;
        }
        return isLeftAlgebraic ? node.right : node.left;
    }

    private static boolean isAlgebraic(Recipe x) {
        return x.isAlgebraic || x.fraction() != null;
    }

    private static boolean differs(Recipe x, Recipe y) {
        return Signs.attempt(RecipeArithmetic.subtract(x, y), 0).orElse(0) != 0;
    }

    /**
     * Tells whether a polynomial is an algebraic number plus a sum, which is not zero, of algebraic multiples of
     * logarithms of algebraic numbers. By Baker's theorem such a sum is transcendental. Pi, and the arc sine and the arc
     * tangent of an algebraic number, are each -i times such a logarithm.
     */
    static boolean ofLinearForm(Polynomial p, Valuation valuation) {
        Polynomial logarithms = p.only(monomial -> !monomial.isAlgebraic());
        for (Monomial monomial : logarithms.terms().keySet()) {
            Atom atom = monomial.only(factor -> !factor.atom().isAlgebraic).asAtom();
            boolean isLogarithm = atom != null && (atom.kind == Kind.LOG || atom.kind == Kind.PI || atom.isArc());
            if (atom == null || !isLogarithm || !atom.argument.isAlgebraic()) {
                return false;
            }
        }
        return !valuation.of(logarithms).containsZero();
    }
}
