package org.numtower.kernel.work;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;

/**
 * Combines values, as they arrive, in the shape of a balanced tree.
 *
 * <p>A running total pays for its whole length at every step. Pairing partial results of equally many values keeps the
 * operands alike in size, which is where fast multiplication and gcd pay. The partial results are held like the bits
 * of a binary counter, so n values need room for log n of them. Order is kept: the operation need only be associative.
 */
public final class BalancedFold<T> {
    private final T identity;
    private final BinaryOperator<T> operation;

    /** One partial result for each set bit of {@code count}, the highest first. */
    private final List<T> partials = new ArrayList<>();

    private long count;

    public BalancedFold(T identity, BinaryOperator<T> operation) {
        this.identity = identity;
        this.operation = operation;
    }

    public void add(T value) {
        Cancellation.check();
        T carry = value;
        for (int merges = Long.numberOfTrailingZeros(++count); merges > 0; merges--) {
            carry = operation.apply(partials.remove(partials.size() - 1), carry);
        }
        partials.add(carry);
    }

    /** Returns the combination of all the values so far. */
    public T result() {
        if (partials.isEmpty()) {
            return identity;
        }
        T result = partials.get(partials.size() - 1);
        for (int i = partials.size() - 2; i >= 0; i--) {
            result = operation.apply(partials.get(i), result);
        }
        return result;
    }
}
