package org.numtower.real;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;

/** Turns the nodes of a recipe into a polynomial. A node that turns out to be rational learns its value. */
final class Translation {
    private final Algebra algebra;
    private final Identities identities;
    private final @Nullable Recognition recognition;
    private final Map<Recipe, Polynomial> formulas = new HashMap<>();

    /** How many nodes have yet to use each one. The last of them may change its polynomial. */
    private final Map<Recipe, Integer> users = new HashMap<>();

    Translation(Algebra algebra, Identities identities, @Nullable Recognition recognition) {
        this.recognition = recognition;
        this.algebra = algebra;
        this.identities = identities;
    }

    /** Returns the polynomial of the last node. If it may give up, it returns null when the allowance runs out. */
    @Nullable
    Polynomial of(List<Recipe> nodes, boolean mayGiveUp) {
        for (Recipe node : nodes) {
            countUse(node.left);
            countUse(node.right);
        }
        Polynomial formula = new Polynomial();
        for (int i = 0; i < nodes.size(); i++) {
            if (mayGiveUp && algebra.hasRunOut()) {
                return null;
            }
            Recipe node = nodes.get(i);
            algebra.affords(2);
            Fraction fraction = node.fraction();
            formula = fraction != null ? Polynomial.of(fraction) : translate(node);
            if (recognition != null && (i < Recognition.MAX_NODES || i == nodes.size() - 1)) {
                formula = recognition.simplify(node, formula);
            }
            Fraction constant = formula.constant();
            if (constant != null) {
                node.learn(constant);
            }
            formulas.put(node, formula);
        }
        return formula;
    }

    private void countUse(@Nullable Recipe operand) {
        if (operand != null) {
            users.merge(operand, 1, Integer::sum);
        }
    }

    private Polynomial translate(Recipe recipe) {
        if (recipe.left == null) {
            return identities.apply(Operation.PI, new Polynomial());
        }
        Polynomial x = take(recipe.left);
        if (recipe.right == null) {
            return recipe.operation == Operation.NEGATE ? negate(x) : identities.apply(recipe.operation, x);
        }
        Polynomial y = take(recipe.right);
        // A power limits its own length, and its exponent must stay a constant: only then may its base be negative.
        if (recipe.operation != Operation.POWER && growsTooLong(recipe, x, y)) {
            x = algebra.seal(x);
            y = algebra.seal(y);
        }
        return switch (recipe.operation) {
            case ADD -> add(x, y);
            case SUBTRACT -> add(x, negate(y));
            case MULTIPLY -> algebra.multiply(x, y);
            case DIVIDE -> algebra.divide(x, y);
            default -> power(x, y);
        };
    }

    /** Constants can double in length at each level. A given operand adds no more than its own length. */
    private static boolean growsTooLong(Recipe recipe, Polynomial x, Polynomial y) {
        Fraction a = x.constant();
        Fraction b = y.constant();
        boolean hasGivenOperand = recipe.operand().given != null || recipe.secondOperand().given != null;
        return a != null
                && b != null
                && DeferredFractions.areTooLong(a, b)
                && (recipe.deferred != null || !hasGivenOperand);
    }

    /** Returns an operand's polynomial, for the caller to own. */
    private Polynomial take(Recipe operand) {
        Polynomial formula = Objects.requireNonNull(formulas.remove(operand));
        if (users.merge(operand, -1, Integer::sum) == 0) {
            return formula;
        }
        Polynomial kept = algebra.affords(formula.size()) ? formula : algebra.seal(formula);
        formulas.put(operand, kept);
        return kept.copy();
    }

    private static Polynomial add(Polynomial x, Polynomial y) {
        return x.size() >= y.size() ? x.absorb(y) : y.absorb(x);
    }

    private Polynomial negate(Polynomial x) {
        return algebra.multiply(x, Polynomial.of(Fraction.of(-1)));
    }

    private Polynomial power(Polynomial x, Polynomial y) {
        Fraction exponent = y.constant();
        return exponent != null ? algebra.power(x, exponent) : identities.exp(algebra.multiply(y, identities.log(x)));
    }
}
