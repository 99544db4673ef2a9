package org.numtower.formula.builtin.sequences;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.numtower.Int;
import org.numtower.formula.call.DerivedItems;
import org.numtower.formula.call.Environment;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Meter;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Subscripts;
import org.numtower.kernel.work.Steps;

/** Python's lazy iterators: {@code map}, {@code filter}, {@code zip}, {@code enumerate} and {@code reversed}. */
public final class Iterators {
    private Iterators() {}

    static Items map(Environment environment, Object function, List<Object> iterables) {
        List<Items> sources = open(iterables, environment.meter());
        return new DerivedItems(environment, shortest(sources)) {
            @Override
            protected @Nullable Object derive() {
                List<Object> row = nextRow(sources);
                return row.size() < sources.size() ? null : environment.call(function, row, Map.of());
            }
        };
    }

    /** A test of {@code None} keeps the items that are true. */
    static Items filter(Environment environment, Object test, Items source) {
        return new DerivedItems(environment, 0) {
            @Override
            protected @Nullable Object derive() {
                Object item = source.next();
                while (item != null
                        && !environment.isTrue(test instanceof None ? item : environment.call(test, item))) {
                    item = source.next();
                }
                return item;
            }
        };
    }

    public static Items zip(Environment environment, List<Object> iterables, boolean isStrict) {
        List<Items> sources = open(iterables, environment.meter());
        return new DerivedItems(environment, shortest(sources)) {
            @Override
            protected @Nullable Object derive() {
                List<Object> row = nextRow(sources);
                if (!row.isEmpty() && row.size() == sources.size()) {
                    environment.meter().charge(2 * Steps.ITEM);
                    return Sequence.of(false, row);
                } else if (isStrict && (!row.isEmpty() || hasAnyMore(sources))) {
                    throw ErrorKind.VALUE.error("the sequences differ in length");
                }
                return null;
            }
        };
    }

    static Items enumerate(Environment environment, Items source, Int start) {
        return new DerivedItems(environment, source.promised()) {
            private Int index = start.subtract(1);

            @Override
            protected @Nullable Object derive() {
                Object item = source.next();
                environment.meter().charge(Steps.ITEM + Cost.LINEAR.of(index));
                index = index.add(1);
                return item == null ? null : Sequence.pair(index, item);
            }
        };
    }

    static Items reversed(Object sequence, Meter meter) {
        return Items.of(Subscripts.slice(sequence, None.VALUE, None.VALUE, Int.ONE.negate(), meter), meter);
    }

    private static List<Items> open(List<Object> iterables, Meter meter) {
        List<Items> sources = new ArrayList<>();
        for (Object iterable : iterables) {
            sources.add(Items.of(iterable, meter));
        }
        return sources;
    }

    /** One iterator may be given twice, as in zip(g, g), and then shares out its items. */
    private static long shortest(List<Items> sources) {
        long shortest = Long.MAX_VALUE;
        for (Items source : sources) {
            shortest = Math.min(shortest, source.promised());
        }
        return sources.isEmpty() || new HashSet<>(sources).size() < sources.size() ? 0 : shortest;
    }

    /** Returns an item from each source, up to the first that has ended. */
    private static List<Object> nextRow(List<Items> sources) {
        List<Object> row = new ArrayList<>(sources.size());
        for (Items source : sources) {
            Object item = source.next();
            if (item == null) {
                break;
            }
            row.add(item);
        }
        return row;
    }

    private static boolean hasAnyMore(List<Items> sources) {
        for (Items source : sources) {
            if (source.next() != null) {
                return true;
            }
        }
        return false;
    }
}
