package org.numtower.kernel.work;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;

/**
 * Combines values, as they arrive, in the shape of a balanced tree.
 *
 * <p>A running total pays for its whole length at every step. Pairing partial results of equally many values keeps the
 * operands alike in size, which is where fast multiplication and gcd pay. The partial results are held like the bits
 * of a binary counter, so n values need room for log n of them. Order is kept: the operation need only be associative.
 *
 * <p>If a pool is lent, the values wait until there are enough for its threads to share, and each such batch enters the
 * counter as one. Under a meter they do not, since what is charged depends on the shape of the tree.
 */
public final class BalancedFold<T> {
    /** The bits in a batch, which bounds the memory that waiting values take. */
    private static final long BATCH_BITS = 1 << 25;

    /** Values with fewer bits in all are not worth waking another thread for. */
    private static final long FORK_BITS = 1 << 16;

    /** What a value counts for beyond its own bits: about the room that its objects take. */
    private static final long OVERHEAD_BITS = 256;

    private final T identity;
    private final BinaryOperator<T> operation;
    private final ToLongFunction<T> bits;

    /** One partial result for each set bit of {@code count}, the highest first. */
    private final List<T> partials = new ArrayList<>();

    private long count;

    private final boolean batching = Forks.width() > 1 && !Metering.isEnabled();
    private final List<T> batch = new ArrayList<>();
    private long batchBits;

    /** Takes, besides the operation, a function that gives about the length of a value in bits. */
    public BalancedFold(T identity, BinaryOperator<T> operation, ToLongFunction<T> bits) {
        this.identity = identity;
        this.operation = operation;
        this.bits = bits;
    }

    public void add(T value) {
        Cancellation.check();
        if (!batching) {
            enter(value);
            return;
        }
        batch.add(value);
        batchBits += bits.applyAsLong(value) + OVERHEAD_BITS;
        if (batchBits >= BATCH_BITS) {
            enterBatch();
        }
    }

    private void enterBatch() {
        if (!batch.isEmpty()) {
            enter(combine(0, batch.size(), batchBits));
            batch.clear();
            batchBits = 0;
        }
    }

    private T combine(int from, int to, long share) {
        if (to - from == 1) {
            return batch.get(from);
        }
        Cancellation.check();
        int middle = (from + to) >>> 1;
        IntFunction<T> half = i -> i == 0 ? combine(from, middle, share / 2) : combine(middle, to, share / 2);
        List<T> halves = share < FORK_BITS ? List.of(half.apply(0), half.apply(1)) : Forks.map(2, half);
        return operation.apply(halves.get(0), halves.get(1));
    }

    private void enter(T value) {
        T carry = value;
        for (int merges = Long.numberOfTrailingZeros(++count); merges > 0; merges--) {
            carry = operation.apply(partials.remove(partials.size() - 1), carry);
        }
        partials.add(carry);
    }

    /** Returns the combination of all the values so far. */
    public T result() {
        enterBatch();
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
