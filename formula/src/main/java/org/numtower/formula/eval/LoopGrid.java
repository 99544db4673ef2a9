package org.numtower.formula.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.syntax.Trailer;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Type;

/**
 * Recognises a comprehension whose length is the product of the lengths of its loops: no loop has a condition, and each
 * inner loop is sure to have the same items every time.
 */
final class LoopGrid {
    private final Set<String> loopVariables = new HashSet<>();
    private final List<Node> operands = new ArrayList<>();
    private final List<Node> callees = new ArrayList<>();
    private boolean hasShape = true;

    /** Takes a compiler that stands outside the comprehension. */
    LoopGrid(List<Expression.Loop> loops, Compiler compiler) {
        for (Expression.Loop loop : loops) {
            FreeNames.addTargets(loop.target(), loopVariables);
        }
        for (int i = 0; i < loops.size() && hasShape; i++) {
            hasShape = loops.get(i).conditions().isEmpty()
                    && (i == 0 || isFixed(loops.get(i).source(), compiler));
        }
    }

    /** Tells whether the shape holds for the values that its names have. */
    boolean holdsIn(Frame outer) {
        return hasShape
                && operands.stream().noneMatch(name -> name.runIfPresent(outer) instanceof Items)
                && callees.stream().allMatch(name -> name.runIfPresent(outer) == Type.RANGE);
    }

    /** Accepts literals, outer names other than iterators, and arithmetic, lists and ranges made of those. */
    private boolean isFixed(Expression source, Compiler compiler) {
        Deque<Expression> rest = new ArrayDeque<>(List.of(source));
        while (!rest.isEmpty()) {
            Expression part = rest.pop();
            if (part instanceof Expression.Name name && !loopVariables.contains(name.name())) {
                operands.add(compiler.name(name, false));
            } else if (part instanceof Expression.Postfix call
                    && call.trailers().size() == 1
                    && call.first() instanceof Expression.Name name
                    && name.name().equals("range")
                    && call.trailers().get(0) instanceof Trailer.Call arguments
                    && !loopVariables.contains("range")) {
                callees.add(compiler.name(name, true));
                rest.addAll(arguments.positional());
            } else if (part instanceof Expression.Unary
                    || part instanceof Expression.Chain
                    || part instanceof Expression.Display) {
                rest.addAll(FreeNames.partsOf(part));
            } else if (!(part instanceof Expression.NumberLiteral || part instanceof Expression.StringLiteral)) {
                return false;
            }
        }
        return true;
    }
}
