package org.numtower.formula.eval;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.call.DerivedItems;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.Type;

/** A comprehension in progress: a stack with one pass for each loop that it is inside. */
final class Generator extends DerivedItems {
    private final Evaluator evaluator;
    private final Expression.Comprehension comprehension;
    private final Scope outer;
    private final Scope scope;
    private final Deque<Items> passes = new ArrayDeque<>();

    /** The product of the lengths of the loops, on the first way in to the innermost. */
    private double gridSize = 1;

    private Generator(Evaluator evaluator, Expression.Comprehension comprehension, Scope outer, Items first) {
        super(evaluator.environment(), 0);
        this.evaluator = evaluator;
        this.comprehension = comprehension;
        this.outer = outer;
        this.scope = new Scope(outer);
        enter(first);
    }

    /** As in Python, the source of the first loop is evaluated at once, and everything else on demand. */
    static Generator start(Evaluator evaluator, Expression.Comprehension comprehension, Scope outer) {
        return new Generator(
                evaluator,
                comprehension,
                outer,
                open(evaluator, comprehension.loops().get(0), outer));
    }

    @Override
    public Type type() {
        return Type.GENERATOR;
    }

    @Override
    protected @Nullable Object derive() {
        List<Expression.Loop> loops = comprehension.loops();
        while (!passes.isEmpty()) {
            Expression.Loop loop = loops.get(passes.size() - 1);
            if (!bindNext(loop)) {
                passes.pop();
            } else if (meetsConditions(loop)) {
                if (passes.size() == loops.size()) {
                    return evaluator.evaluate(comprehension.element(), scope);
                }
                enter(open(evaluator, loops.get(passes.size()), scope));
            }
        }
        return null;
    }

    /** Starts a loop, and promises the elements that are then sure to come. */
    private void enter(Items pass) {
        List<Expression.Loop> loops = comprehension.loops();
        passes.push(pass);
        gridSize *= (double) pass.promised();
        if (passes.size() < loops.size()
                || !loops.get(loops.size() - 1).conditions().isEmpty()) {
            return;
        }
        // Only a size past the limit is of any use, so the shape is not examined for less, or if a budget stops it.
        boolean isLargeGrid = gridSize > Meter.MAX_ITEMS
                && loops.size() > 1
                && !evaluator.environment().meter().isCounting()
                && LoopGrid.isGrid(loops, outer);
        promise(isLargeGrid ? (long) gridSize : pass.promised());
        gridSize = 0;
    }

    private boolean bindNext(Expression.Loop loop) {
        try {
            Object item = passes.element().next();
            if (item != null) {
                Unpacking.assign(loop.target(), item, scope, evaluator);
            }
            return item != null;
        } catch (RuntimeException e) {
            throw evaluator.placed(e, loop.column());
        }
    }

    private boolean meetsConditions(Expression.Loop loop) {
        for (Expression condition : loop.conditions()) {
            if (!evaluator.isTrue(condition, scope)) {
                return false;
            }
        }
        return true;
    }

    private static Items open(Evaluator evaluator, Expression.Loop loop, Scope scope) {
        try {
            return Items.of(
                    evaluator.evaluate(loop.source(), scope),
                    evaluator.environment().meter());
        } catch (RuntimeException e) {
            throw evaluator.placed(e, loop.column());
        }
    }
}
