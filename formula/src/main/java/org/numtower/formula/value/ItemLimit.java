package org.numtower.formula.value;

import org.numtower.Int;
import org.numtower.formula.syntax.ErrorKind;

/** The limit on the items of a list, a tuple or a string. */
public final class ItemLimit {
    public static final int MAX_ITEMS = 10_000_000;

    private ItemLimit() {}

    public static void check(long count) {
        if (count > MAX_ITEMS) {
            throw ErrorKind.LIMIT.error("a list or string would pass the limit of " + grouped(MAX_ITEMS) + " items");
        }
    }

    public static int checked(long count) {
        check(count);
        return (int) count;
    }

    /** Returns the size of a repetition, in which a negative count acts as zero. */
    static int checkedRepetition(int size, Int times) {
        return times.signum() <= 0 ? 0 : checked((long) size * Values.saturatedInt(times));
    }

    /** Writes a limit as messages show it. */
    static String grouped(long limit) {
        return Int.of(limit).format(",");
    }
}
