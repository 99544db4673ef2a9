package org.numtower.formula.value;

import java.util.ArrayList;
import java.util.List;
import org.numtower.Int;
import org.numtower.Rational;
import org.numtower.formula.syntax.Nesting;

/** A list or a tuple. It knows how deep and how long in print it is, so that limits are checked without a walk. */
public final class Sequence implements Typed {
    private static final int SEPARATOR_LENGTH = ", ".length();

    private final boolean isList;
    private final List<Object> items;
    private final int depth;
    private final double leastTextLength;

    private Sequence(boolean isList, List<Object> items, int depth, double leastTextLength) {
        Nesting.check(depth);
        this.isList = isList;
        this.items = items;
        this.depth = depth;
        this.leastTextLength = leastTextLength;
    }

    /** Takes over the items, which nobody may change afterwards. */
    public static Sequence of(boolean isList, List<Object> items) {
        int innerDepth = 0;
        double length = 0;
        for (Object item : items) {
            innerDepth = Math.max(innerDepth, item instanceof Sequence inner ? inner.depth : 0);
            length += leastTextLength(item) + SEPARATOR_LENGTH;
        }
        return new Sequence(isList, items, innerDepth + 1, length);
    }

    public static Sequence list(List<Object> items) {
        return of(true, items);
    }

    /** Returns a list whose items are made as they are read. Its depth is unknown, so a walk into it must count its own. */
    static Sequence view(List<Object> items) {
        return new Sequence(true, items, 1, items.size() * (1.0 + SEPARATOR_LENGTH));
    }

    public static Sequence pair(Object first, Object second) {
        return of(false, List.of(first, second));
    }

    /** Returns Python's {@code list(iterable)} or {@code tuple(iterable)}. Without a budget, a range is not stored. */
    public static Sequence from(boolean isList, Object iterable, Meter meter) {
        if (iterable instanceof Sequence other) {
            return new Sequence(isList, other.items, other.depth, other.leastTextLength);
        } else if (iterable instanceof Range range && !meter.isCounting()) {
            List<Object> view = range.asList(meter);
            return new Sequence(isList, view, 1, view.size() * (1.0 + SEPARATOR_LENGTH));
        }
        return of(isList, Items.of(iterable, meter).toList());
    }

    public boolean isList() {
        return isList;
    }

    public int size() {
        return items.size();
    }

    public Object get(int index) {
        return items.get(index);
    }

    Sequence concatenate(Sequence other, Meter meter) {
        List<Object> joined = new ArrayList<>(meter.reserve((long) size() + other.size()));
        joined.addAll(items);
        joined.addAll(other.items);
        return new Sequence(isList, joined, Math.max(depth, other.depth), leastTextLength + other.leastTextLength);
    }

    Sequence repeat(Int times, Meter meter) {
        int total = meter.reserve(size(), times);
        List<Object> repeated = new ArrayList<>(total);
        for (int i = 0; i < total; i++) {
            repeated.add(items.get(i % size()));
        }
        return total == 0
                ? of(isList, repeated)
                : new Sequence(isList, repeated, depth, leastTextLength * times.doubleValue());
    }

    /** Returns a lower bound on the length of a value's text. Items may be shared, so it can be astronomical. */
    public static double leastTextLength(Object value) {
        if (value instanceof Sequence sequence) {
            return sequence.leastTextLength;
        } else if (value instanceof Rational number) {
            return Math.max(1, (Magnitudes.bitLength(number) - 1) * Magnitudes.DIGITS_PER_BIT);
        }
        return value instanceof String text ? text.length() / 2.0 : 1;
    }

    @Override
    public Type type() {
        return isList ? Type.LIST : Type.TUPLE;
    }
}
