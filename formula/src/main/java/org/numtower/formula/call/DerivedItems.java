package org.numtower.formula.call;

import org.jspecify.annotations.Nullable;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Nesting;
import org.numtower.formula.value.Items;

/** An iterator that draws on others. A chain of them is a recursion, so its depth is limited. */
public abstract class DerivedItems extends Items {
    /** The stack between a call that draws on an iterator and the code that derives its item, counted in large frames. */
    private static final int FRAMES = 10;

    private final Nesting nesting;
    private final int frames;
    private boolean isRunning;
    private boolean isFinished;

    protected DerivedItems(Environment environment, long promised) {
        this(environment, promised, 0);
    }

    /** Takes the frames that deriving an item needs for expressions. */
    protected DerivedItems(Environment environment, long promised, int height) {
        super(promised, environment.meter());
        this.nesting = environment.meter().nesting();
        this.frames = FRAMES + height;
    }

    /** Returns the next item, or null at the end. It is not called again after the end or after an error. */
    protected abstract @Nullable Object derive();

    @Override
    protected final @Nullable Object advance() {
        if (isRunning) {
            throw ErrorKind.VALUE.error("a generator cannot draw on itself");
        } else if (isFinished) {
            return null;
        }
        nesting.enter(frames);
        isRunning = true;
        Object item = null;
        try {
            item = derive();
            return item;
        } finally {
            isFinished = item == null;
            isRunning = false;
            nesting.leave(frames);
        }
    }
}
