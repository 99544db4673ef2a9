package org.numtower.formula.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.Int;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.kernel.work.Steps;

/** Indexing and slicing of lists, tuples, strings and ranges. */
public final class Subscripts {
    private Subscripts() {}

    public static Object item(Object container, Object subscript, Meter meter) {
        if (container instanceof Instance instance) {
            return instance.item(DigitsMode.simplified(subscript));
        }
        meter.charge(Cost.LINEAR, container);
        meter.charge(Cost.LINEAR, subscript);
        Int size = Values.length(container);
        Int index = Values.toInt(subscript);
        Int position = index.signum() < 0 ? index.add(size) : index;
        if (position.signum() < 0 || position.compareTo(size) >= 0) {
            throw ErrorKind.INDEX.error(Type.of(container).pythonName() + " index out of range");
        } else if (container instanceof Range range) {
            return range.get(position);
        } else if (container instanceof Sequence sequence) {
            return sequence.get(position.intValue());
        }
        return Strings.select((String) container, position.intValue(), 1, 1);
    }

    public static Object slice(Object container, Object start, Object stop, Object step, Meter meter) {
        if (container instanceof NamedTuple named) {
            return slice(named.contents(), start, stop, step, meter);
        } else if (container instanceof Instance) {
            throw ErrorKind.TYPE.error(Type.quotedName(container) + " object cannot be sliced");
        }
        meter.charge(Steps.CALL);
        meter.charge(Cost.LINEAR, container);
        for (Object part : List.of(start, stop, step)) {
            meter.charge(Cost.DIVISION, part);
        }
        Int size = Values.length(container);
        Int stride = step instanceof None ? Int.ONE : Values.toInt(step);
        if (container instanceof Range range) {
            Range slice = range.slice(bound(start), bound(stop), stride);
            meter.charge(Cost.LINEAR, slice);
            return slice;
        }
        Range indices = Range.upTo(size.intValue()).slice(bound(start), bound(stop), stride);
        int first = indices.start().intValue();
        int count = indices.size().intValue();
        int distance = Values.saturatedInt(stride);
        if (container instanceof Sequence sequence) {
            List<Object> items = new ArrayList<>(meter.reserve(count));
            for (int i = 0; i < count; i++) {
                items.add(sequence.get(first + i * distance));
            }
            return Sequence.of(sequence.isList(), items);
        }
        return Strings.select((String) container, first, count, distance);
    }

    private static @Nullable Int bound(Object value) {
        return value instanceof None ? null : Values.toInt(value);
    }
}
