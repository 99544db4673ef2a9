package org.numtower.formula.call;

import org.jspecify.annotations.Nullable;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Nesting;
import org.numtower.formula.value.Items;

/** An iterator that draws on others. A chain of them is a recursion, so its depth is limited. */
public abstract class DerivedItems extends Items {
    private final Nesting running;
    private boolean isRunning;
    private boolean isFinished;

    protected DerivedItems(Environment environment, long promised) {
        super(promised, environment.meter());
        this.running = environment.runningIterators();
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
        running.enter();
        isRunning = true;
        Object item = null;
        try {
            item = derive();
            return item;
        } finally {
            isFinished = item == null;
            isRunning = false;
            running.leave();
        }
    }
}
