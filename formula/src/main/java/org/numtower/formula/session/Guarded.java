package org.numtower.formula.session;

import java.util.function.Supplier;
import org.numtower.Interruptible;
import org.numtower.formula.value.Errors;

/** Work that stops when its thread is interrupted, and whose every failure reaches the user as a calculator error. */
abstract class Guarded<T> implements Supplier<T> {
    final T call() {
        try {
            return Interruptible.call(this);
        } catch (RuntimeException e) {
            throw Failure.of(Errors.translate(e));
        } catch (OutOfMemoryError e) {
            throw Failure.outOfMemory();
        } catch (StackOverflowError e) {
            throw Failure.of(Errors.stackIsFull());
        }
    }
}
