package org.numtower.formula.eval;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.formula.call.DerivedItems;
import org.numtower.formula.syntax.Expression;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Type;
import org.numtower.formula.value.WordRegister;
import org.numtower.kernel.work.Steps;

/** A list comprehension or a generator expression. As in Python, only the source of the first loop is evaluated at once. */
final class Comprehension extends Node {
    /** One {@code for}, with each {@code if} that follows it. The column is that of the source. */
    record Loop(Target target, Node source, List<Operators.Condition> conditions, int column) {}

    private final Expression.Comprehension syntax;
    private final Loop[] loops;
    private final Node element;
    private final int locals;
    private final int height;
    private final LoopGrid grid;

    /** Takes the count of the loops' variables, and the frames of the stack that the parts need. */
    Comprehension(Expression.Comprehension syntax, Loop[] loops, Node element, int locals, int height, LoopGrid grid) {
        this.syntax = syntax;
        this.loops = loops;
        this.element = element;
        this.locals = locals;
        this.height = height;
        this.grid = grid;
    }

    @Override
    Object run(Frame frame) {
        try {
            frame.meter.charge(Steps.CALL);
            Generator generator = new Generator(frame, open(loops[0], frame));
            return syntax.isList() ? Sequence.list(generator.toList()) : generator;
        } catch (RuntimeException e) {
            throw frame.placed(e, syntax.column());
        }
    }

    private static Items open(Loop loop, Frame frame) {
        try {
            return frame.environment()
                    .arithmetic()
                    .items(WordRegister.boxed(loop.source().run(frame)));
        } catch (RuntimeException e) {
            throw frame.placed(e, loop.column());
        }
    }

    /** A comprehension in progress: a stack with one pass for each loop that it is inside. */
    private final class Generator extends DerivedItems {
        private final Frame frame;
        private final Items[] passes = new Items[loops.length];
        private int depth;

        /** The product of the lengths of the loops, on the first way in to the innermost. */
        private double gridSize = 1;

        Generator(Frame outer, Items first) {
            super(outer.environment(), 0, height);
            this.frame = new Frame(outer, locals);
            enter(first);
        }

        @Override
        public Type type() {
            return Type.GENERATOR;
        }

        @Override
        protected @Nullable Object derive() {
            while (depth > 0) {
                Loop loop = loops[depth - 1];
                if (!bindNext(loop)) {
                    depth--;
                } else if (meetsConditions(loop)) {
                    if (depth == loops.length) {
                        return element.run(frame);
                    }
                    enter(open(loops[depth], frame));
                }
            }
            return null;
        }

        /** Starts a loop, and promises the elements that are then sure to come. */
        private void enter(Items pass) {
            passes[depth++] = pass;
            gridSize *= (double) pass.promised();
            if (depth < loops.length || !loops[depth - 1].conditions().isEmpty()) {
                return;
            }
            // Only a size past the limit is of any use, so the shape is not examined for less, or if a budget stops it.
            boolean isLargeGrid = gridSize > Meter.MAX_ITEMS
                    && loops.length > 1
                    && !frame.meter.isCounting()
                    && grid.holdsIn(frame.outer);
            promise(isLargeGrid ? (long) gridSize : pass.promised());
            gridSize = 0;
        }

        private boolean bindNext(Loop loop) {
            try {
                Object item = passes[depth - 1].next();
                if (item != null) {
                    loop.target().assign(item, frame);
                }
                return item != null;
            } catch (RuntimeException e) {
                throw frame.placed(e, loop.column());
            }
        }

        private boolean meetsConditions(Loop loop) {
            for (int i = 0; i < loop.conditions().size(); i++) {
                Operators.Condition condition = loop.conditions().get(i);
                if (!condition.holds(condition.node().run(frame), frame)) {
                    return false;
                }
            }
            return true;
        }
    }
}
