package org.numtower.kernel;

import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.numtower.kernel.limbs.Limbs;

/**
 * A threshold of the kernel, with the two algorithms that meet at it. The faster algorithm is used for one level only,
 * and whatever it calls keeps the present thresholds, so the list goes from the lowest layer up.
 *
 * @param name the constant that holds the threshold
 * @param current its value
 * @param race the two algorithms, ready to run on operands of a given number of limbs
 */
public record Crossover(String name, int current, IntFunction<Race> race) {
    /** The algorithm for short operands, and the one for long. */
    public record Race(Supplier<?> below, Supplier<?> above) {}

    public static long[] natural(int limbs, int seed) {
        return new Random(31L * limbs + seed).longs(limbs, 1, Limbs.MASK).toArray();
    }

    public static Supplier<long[]> intoNewArray(int length, Consumer<long[]> writer) {
        return () -> {
            long[] result = new long[length];
            writer.accept(result);
            return result;
        };
    }
}
