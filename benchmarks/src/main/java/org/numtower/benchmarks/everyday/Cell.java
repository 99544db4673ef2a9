package org.numtower.benchmarks.everyday;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One call at one size, for both libraries.
 *
 * @param type {@code Int} or {@code Decimal}
 * @param call the name of the call
 * @param size bits for an integer, and digits for a decimal
 * @param count how many calls a pass makes
 * @param ours a pass of Numtower's calls
 * @param theirs a pass of the JDK's, on the same values
 */
public record Cell(String type, String call, int size, int count, Supplier<Object> ours, Supplier<Object> theirs) {
    static final String HASH = "`hashCode`";

    /** Returns all the cells, row by row. Without {@code signed}, no operand is negative. */
    public static List<Cell> all(boolean signed) {
        return Stream.concat(new DecimalCells(signed).cells(), new IntCells(signed).cells())
                .toList();
    }

    /** Throws if the two libraries give different results. Their hashes need not agree. */
    public void check() {
        if (!call.equals(HASH) && !text(ours.get()).equals(text(theirs.get()))) {
            throw new IllegalStateException("two answers for " + type + " " + call + " at " + size);
        }
    }

    private static String text(Object results) {
        return Arrays.deepToString(new Object[] {results});
    }
}
