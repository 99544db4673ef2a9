package org.numtower.formula.eval;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Trailer;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Type;

/** Recognises a comprehension whose length is the product of the lengths of its loops. */
final class LoopGrid {
    private final Set<String> loopVariables = new HashSet<>();
    private final Scope outer;

    private LoopGrid(Scope outer) {
        this.outer = outer;
    }

    /** Tells whether no loop has a condition, and each inner loop is sure to have the same items every time. */
    static boolean isGrid(List<Expression.Loop> loops, Scope outer) {
        LoopGrid grid = new LoopGrid(outer);
        for (Expression.Loop loop : loops) {
            FreeNames.addTargets(loop.target(), grid.loopVariables);
        }
        for (int i = 0; i < loops.size(); i++) {
            if (!loops.get(i).conditions().isEmpty()
                    || (i > 0 && !grid.isFixed(loops.get(i).source()))) {
                return false;
            }
        }
        return true;
    }

    /** Accepts literals, outer names other than iterators, and arithmetic, lists and ranges made of those. */
    private boolean isFixed(Expression expression) {
        if (expression instanceof Expression.Name name) {
            return !loopVariables.contains(name.name()) && !(outer.find(name.name()) instanceof Items);
        } else if (expression instanceof Expression.Unary unary) {
            return isFixed(unary.operand());
        } else if (expression instanceof Expression.Chain chain) {
            return isFixed(chain.first()) && chain.links().stream().allMatch(link -> isFixed(link.operand()));
        } else if (expression instanceof Expression.Display display) {
            return display.items().stream().allMatch(this::isFixed);
        } else if (expression instanceof Expression.Postfix postfix) {
            return isFixedRange(postfix);
        }
        return expression instanceof Expression.NumberLiteral || expression instanceof Expression.StringLiteral;
    }

    private boolean isFixedRange(Expression.Postfix postfix) {
        return postfix.first() instanceof Expression.Name callee
                && isFixed(callee)
                && outer.find(callee.name()) == Type.RANGE
                && postfix.trailers().size() == 1
                && postfix.trailers().get(0) instanceof Trailer.Call call
                && call.positional().stream().allMatch(this::isFixed);
    }
}
