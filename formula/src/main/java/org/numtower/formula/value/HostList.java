package org.numtower.formula.value;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.numtower.kernel.work.Steps;

/** A program's collection or array, read in place. One with no quick index is walked only as far as it is read. */
final class HostList extends AbstractList<Object> implements RandomAccess {
    private final Object source;
    private final Origin origin;
    private final JavaValues values;
    private final int size;
    private final @Nullable List<?> indexed;
    private final @Nullable Iterator<?> walk;
    private final List<@Nullable Object> walked;

    /** Under a budget, a list that is read more than once keeps its items, so that each pass does not pay for them again. */
    private @Nullable Object @Nullable [] converted;

    private long reads;

    /** The last item that was a record. The next is likely of its class, which then need not be examined again. */
    private @Nullable Fields lastRecord;

    HostList(Object source, Origin origin, JavaValues values) {
        this.source = source;
        this.origin = origin;
        this.values = values;
        this.indexed = source instanceof RandomAccess && source instanceof List<?> list ? list : null;
        try {
            this.size = source instanceof Collection<?> items ? items.size() : Array.getLength(source);
            this.walk = source instanceof Collection<?> items && indexed == null ? items.iterator() : null;
        } catch (RuntimeException e) {
            throw JavaValues.unreadable(origin, e);
        }
        this.walked = walk == null ? List.of() : new ArrayList<>();
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Object get(int index) {
        if (converted == null && values.meter().isCounting() && reads++ == size) {
            converted = new Object[size];
        }
        if (converted == null) {
            return convert(index);
        }
        Object item = converted[index];
        if (item == null) {
            item = convert(index);
            converted[index] = item;
        }
        return item;
    }

    private Object convert(int index) {
        if (walk != null) {
            values.meter().charge(Steps.WORD * Math.max(0.0, index - walked.size()));
        }
        Object item;
        try {
            item = read(index);
        } catch (RuntimeException e) {
            throw JavaValues.unreadable(origin, e);
        }
        Origin place = new Origin(origin, null, index);
        if (lastRecord != null
                && item != null
                && item.getClass() == lastRecord.source().getClass()) {
            return lastRecord.withSource(item, place);
        }
        Object value = values.fromJava(item, place);
        lastRecord = value instanceof Fields record && record.source() == item ? record : lastRecord;
        return value;
    }

    private @Nullable Object read(int index) {
        if (walk == null) {
            return indexed != null ? indexed.get(index) : Array.get(source, index);
        }
        while (walked.size() <= index) {
            walked.add(walk.next());
        }
        return walked.get(index);
    }
}
