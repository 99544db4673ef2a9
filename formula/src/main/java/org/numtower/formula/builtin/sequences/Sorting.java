package org.numtower.formula.builtin.sequences;

import java.util.List;
import org.numtower.formula.call.Environment;
import org.numtower.formula.syntax.Relation;
import org.numtower.formula.value.Comparisons;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Sequence;

/**
 * Python's {@code sorted}: a stable sort that asks only whether one key is less than another.
 *
 * <p>It is a merge sort of its own because {@code List.sort} may throw when the order is partial, as with a NaN.
 */
public final class Sorting {
    private record Entry(Object key, Object item) {}

    private Sorting() {}

    /** Sorts a list in place and returns it as a value. The key is a function or {@code None}. */
    public static Sequence sorted(List<Object> items, Object key, boolean isReversed, Environment environment) {
        Entry[] entries = new Entry[items.size()];
        for (int i = 0; i < entries.length; i++) {
            Errors.stopIfInterrupted();
            entries[i] = new Entry(keyOf(items.get(i), key, environment), items.get(i));
        }
        sort(entries.clone(), entries, 0, entries.length, isReversed, environment.comparisons());
        for (int i = 0; i < entries.length; i++) {
            items.set(i, entries[i].item());
        }
        return Sequence.list(items);
    }

    static Object keyOf(Object item, Object key, Environment environment) {
        return key instanceof None ? item : environment.call(key, item);
    }

    /** Sorts a stretch that both arrays hold alike. The result is in the target, and the source is scratch. */
    private static void sort(Entry[] source, Entry[] target, int from, int to, boolean isReversed, Comparisons order) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        sort(target, source, from, middle, isReversed, order);
        sort(target, source, middle, to, isReversed, order);
        int left = from;
        int right = middle;
        for (int i = from; i < to; i++) {
            boolean takesRight =
                    left == middle || (right < to && precedes(source[right], source[left], isReversed, order));
            target[i] = source[takesRight ? right++ : left++];
        }
    }

    private static boolean precedes(Entry a, Entry b, boolean isReversed, Comparisons order) {
        Errors.stopIfInterrupted();
        return order.holds(Relation.LESS, isReversed ? b.key() : a.key(), isReversed ? a.key() : b.key());
    }
}
