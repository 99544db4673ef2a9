package org.numtower.real;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.ball.Ball;

/**
 * A real number as one operation on other recipes. Whoever makes one has shown that its operands are in the domain.
 *
 * <p>A recipe also keeps what has been learnt about it. Threads share those fields without a lock: each holds an
 * immutable fact, so a lost or a late write costs only time.
 */
final class Recipe {
    /** The depth from which a recipe is treated as long. */
    static final int DEEP = 1000;

    static final Recipe ZERO = of(Fraction.ZERO);
    static final Recipe ONE = of(Fraction.ONE);
    static final Recipe HALF = of(Fraction.of(1, 2));
    static final Recipe PI = new Recipe(Operation.PI, null, null);
    static final Recipe E = ONE.then(Operation.EXP);

    /** A longer ball gives way when memory is short. */
    static final int MAX_BITS_HELD_FIRMLY = 1024;

    final Operation operation;
    final @Nullable Recipe left;
    final @Nullable Recipe right;

    /** The nodes on the longest path down from this one. */
    final int depth;

    /** Whether this is made from fractions by arithmetic and roots alone. */
    final boolean isAlgebraic;

    private final @Nullable Fraction given;
    private volatile @Nullable Fraction learnt;
    private @Nullable Memo memo;

    /** How many nodes have been made on this one, counted up to two. */
    private byte users;

    /** Whether {@link Rationality} could tell if the value is rational, or null if it has not tried. */
    volatile @Nullable Boolean isSettled;

    private record Memo(
            int bits, @Nullable Ball firm, @Nullable SoftReference<Ball> soft) {}

    Recipe(Operation operation, @Nullable Recipe left, @Nullable Recipe right) {
        this(operation, left, right, null);
    }

    private Recipe(Operation operation, @Nullable Recipe left, @Nullable Recipe right, @Nullable Fraction given) {
        this.given = given;
        this.operation = operation;
        this.left = left;
        this.right = right;
        this.depth = left == null ? 0 : 1 + Math.max(left.depth, right == null ? 0 : right.depth);
        this.isAlgebraic = switch (operation) {
            case RATIONAL -> true;
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, NEGATE -> isAlgebraic(left) && isAlgebraic(right);
            case POWER -> isAlgebraic(left) && right != null && right.given != null;
            default -> false;
        };
        countUse(left);
        countUse(right);
    }

    private static void countUse(@Nullable Recipe operand) {
        if (operand != null && !operand.isShared()) {
            operand.users++;
        }
    }

    boolean isShared() {
        return users >= 2;
    }

    private static boolean isAlgebraic(@Nullable Recipe operand) {
        return operand == null || operand.isAlgebraic;
    }

    static Recipe of(Fraction value) {
        return new Recipe(Operation.RATIONAL, null, null, value);
    }

    static Recipe of(Int value) {
        return of(Fraction.of(value));
    }

    Recipe then(Operation function) {
        return new Recipe(function, this, null);
    }

    /** Returns the first operand, of a node that has one. */
    Recipe operand() {
        return Objects.requireNonNull(left);
    }

    /** Returns the value, if it has been found to be rational. */
    @Nullable
    Fraction fraction() {
        return given != null ? given : learnt;
    }

    void learn(Fraction value) {
        if (fraction() == null) {
            learnt = value;
            memo = null;
        }
    }

    /** Returns a ball that was computed with at least so many bits, if one is kept. */
    @Nullable
    Ball recall(int bits) {
        Memo kept = memo;
        if (kept == null || kept.bits < bits) {
            return null;
        }
        return kept.soft == null ? kept.firm : kept.soft.get();
    }

    void remember(Ball ball, int bits) {
        int goodFor = ball.isExact() ? Integer.MAX_VALUE : bits;
        memo = bits <= MAX_BITS_HELD_FIRMLY
                ? new Memo(goodFor, ball, null)
                : new Memo(goodFor, null, new SoftReference<>(ball));
    }

    /** Returns each node of this recipe once, after its operands. The nodes behind a known fraction are left out. */
    List<Recipe> nodes() {
        List<Recipe> nodes = new ArrayList<>();
        Set<Recipe> seen = new HashSet<>();
        Deque<Recipe> path = new ArrayDeque<>(List.of(this));
        while (!path.isEmpty()) {
            Recipe top = path.peek();
            boolean isOpen = top.fraction() == null;
            if (isOpen && top.left != null && seen.add(top.left)) {
                path.push(top.left);
            } else if (isOpen && top.right != null && seen.add(top.right)) {
                path.push(top.right);
            } else {
                nodes.add(path.pop());
            }
        }
        return nodes;
    }
}
