package org.numtower.real;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;

/**
 * A real number as one operation on other recipes. Whoever makes one has shown that its operands are in the domain. A
 * recipe also keeps the {@link Facts} that have been found out about it.
 */
final class Recipe {
    /** The depth from which a recipe is treated as a long chain. */
    static final int DEEP = 1000;

    static final Recipe ZERO = of(Fraction.ZERO);
    static final Recipe ONE = of(Fraction.ONE);
    static final Recipe HALF = of(Fraction.of(1, 2));
    static final Recipe PI = new Recipe(Operation.PI, null, null);
    static final Recipe E = ONE.then(Operation.EXP);

    final Operation operation;
    final @Nullable Recipe left;
    final @Nullable Recipe right;

    /** The nodes on the longest path down from this one. */
    final int depth;

    /** Whether this is made from fractions by arithmetic and roots alone. */
    final boolean isAlgebraic;

    /** The value of a {@link Operation#RATIONAL} node. */
    final @Nullable Fraction given;

    /** How long the value can be, if it is one of the {@link DeferredFractions}. */
    final DeferredFractions.@Nullable Length deferred;

    private final Facts facts = new Facts();

    Recipe(Operation operation, @Nullable Recipe left, @Nullable Recipe right) {
        this(operation, left, right, null, null);
    }

    private Recipe(
            Operation operation,
            @Nullable Recipe left,
            @Nullable Recipe right,
            @Nullable Fraction given,
            DeferredFractions.@Nullable Length deferred) {
        this.operation = operation;
        this.left = left;
        this.right = right;
        this.given = given;
        this.deferred = deferred;
        this.depth = left == null ? 0 : 1 + Math.max(left.depth, right == null ? 0 : right.depth);
        this.isAlgebraic = switch (operation) {
            case RATIONAL -> true;
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, NEGATE -> isAlgebraic(left) && isAlgebraic(right);
            case POWER -> isAlgebraic(left) && right != null && right.given != null;
            default -> false;
        };
    }

    private static boolean isAlgebraic(@Nullable Recipe operand) {
        return operand == null || operand.isAlgebraic;
    }

    static Recipe of(Fraction value) {
        return new Recipe(Operation.RATIONAL, null, null, value, null);
    }

    static Recipe of(Int value) {
        return of(Fraction.of(value));
    }

    static Recipe deferred(Operation operation, Recipe left, Recipe right, DeferredFractions.Length length) {
        return new Recipe(operation, left, right, null, length);
    }

    Recipe then(Operation function) {
        return new Recipe(function, this, null);
    }

    /** Returns the first operand, of a node that has one. */
    Recipe operand() {
        return Objects.requireNonNull(left);
    }

    /** Returns the second operand, of a node that has two. */
    Recipe secondOperand() {
        return Objects.requireNonNull(right);
    }

    Facts facts() {
        return facts.visible();
    }

    /** Returns the value, if it has been found to be rational. */
    @Nullable
    Fraction fraction() {
        return given != null ? given : facts().fraction;
    }

    void learn(Fraction value) {
        if (fraction() == null) {
            facts().learn(value);
        }
    }

    /** Returns each node of this recipe once, after its operands. The nodes behind a known fraction are left out. */
    List<Recipe> nodes() {
        return nodes(node -> node.fraction() == null);
    }

    /** Returns each node once, after its operands, and looks behind only the nodes that pass a test. */
    List<Recipe> nodes(Predicate<Recipe> isOpen) {
        List<Recipe> nodes = new ArrayList<>();
        Set<Recipe> seen = new HashSet<>();
        Deque<Recipe> path = new ArrayDeque<>(List.of(this));
        while (!path.isEmpty()) {
            Recipe top = path.peek();
            Recipe next = top.left != null && isOpen.test(top) ? top.unseenOperand(seen) : null;
            if (next != null) {
                path.push(next);
            } else {
                nodes.add(path.pop());
            }
        }
        return nodes;
    }

    /** A long chain goes before its short neighbor, so that few values wait for their users. */
    private @Nullable Recipe unseenOperand(Set<Recipe> seen) {
        if (right != null && right.depth >= operand().depth + DEEP && seen.add(right)) {
            return right;
        }
        return seen.add(operand()) ? left : right != null && seen.add(right) ? right : null;
    }
}
