package org.numtower.real;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Computes a value for each node of a recipe from those of its operands, and drops it when its last user has had it. So
 * a chain of any length needs no stack, and room for only a few values.
 *
 * @param <T> the type of the values
 */
abstract class Fold<T> {
    private final Map<Recipe, T> values = new HashMap<>();

    /** How many nodes have yet to use each one. */
    private final Map<Recipe, Integer> users = new HashMap<>();

    /** Returns a node's value if that needs no operands. It may do so for any node, or for none. */
    abstract @Nullable T atHand(Recipe node);

    /** Returns a node's value from those of the operands that it has, or null to give up. */
    abstract @Nullable T compute(Recipe node, @Nullable T left, @Nullable T right);

    /** Tells, while a node is being computed, whether more than one operand stands for it. */
    final boolean isShared(Recipe node) {
        return users.getOrDefault(node, 0) > 1;
    }

    /** Returns the recipe's value, or null if {@link #compute} gave up. */
    final @Nullable T over(Recipe recipe) {
        List<Recipe> nodes = recipe.nodes(this::needsOperands);
        for (Recipe node : nodes) {
            if (!values.containsKey(node)) {
                countUse(node.left);
                countUse(node.right);
            }
        }
        for (Recipe node : nodes) {
            if (!values.containsKey(node)) {
                T value = compute(node, take(node.left), take(node.right));
                if (value == null) {
                    return null;
                }
                values.put(node, value);
            }
        }
        return values.get(recipe);
    }

    private boolean needsOperands(Recipe node) {
        return values.computeIfAbsent(node, this::atHand) == null;
    }

    private void countUse(@Nullable Recipe operand) {
        if (operand != null) {
            users.merge(operand, 1, Integer::sum);
        }
    }

    private @Nullable T take(@Nullable Recipe operand) {
        if (operand == null) {
            return null;
        }
        return users.merge(operand, -1, Integer::sum) == 0 ? values.remove(operand) : values.get(operand);
    }
}
