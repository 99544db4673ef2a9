package org.numtower.cli.eval;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.cli.syntax.Expression;

/** A comprehension in progress: a stack with one pass for each loop that it is inside. */
final class Generator extends DerivedItems {
    private final Evaluator evaluator;
    private final Expression.Comprehension comprehension;
    private final Scope scope;
    private final Deque<Items> passes = new ArrayDeque<>();

    private Generator(Evaluator evaluator, Expression.Comprehension comprehension, Scope outer, Items first) {
        super(evaluator.context(), keepsEveryItem(comprehension) ? first.promised() : 0);
        this.evaluator = evaluator;
        this.comprehension = comprehension;
        this.scope = new Scope(outer);
        passes.push(first);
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
    @Nullable
    Object derive() {
        List<Expression.Loop> loops = comprehension.loops();
        while (!passes.isEmpty()) {
            Expression.Loop loop = loops.get(passes.size() - 1);
            if (!bindNext(loop)) {
                passes.pop();
            } else if (meetsConditions(loop)) {
                if (passes.size() == loops.size()) {
                    return evaluator.evaluate(comprehension.element(), scope);
                }
                passes.push(open(evaluator, loops.get(passes.size()), scope));
            }
        }
        return null;
    }

    private boolean bindNext(Expression.Loop loop) {
        try {
            Object item = passes.element().next();
            if (item != null) {
                Unpacking.assign(loop.target(), item, scope);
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
            return Items.of(evaluator.evaluate(loop.source(), scope));
        } catch (RuntimeException e) {
            throw evaluator.placed(e, loop.column());
        }
    }

    private static boolean keepsEveryItem(Expression.Comprehension comprehension) {
        return comprehension.loops().size() == 1
                && comprehension.loops().get(0).conditions().isEmpty();
    }
}
