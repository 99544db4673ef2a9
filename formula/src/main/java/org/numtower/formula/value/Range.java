package org.numtower.formula.value;

import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.DivMod;
import org.numtower.Int;
import org.numtower.formula.syntax.ErrorKind;

/** Python's {@code range}, over integers of any size. All but a walk through it takes constant time. */
public record Range(Int start, Int stop, Int step) implements Typed {
    public Range {
        if (step.isZero()) {
            throw ErrorKind.VALUE.error("a step cannot be zero");
        }
    }

    static Range upTo(int stop) {
        return new Range(Int.ZERO, Int.of(stop), Int.ONE);
    }

    public Int size() {
        // The ceiling of (stop - start) / step.
        Int size = start.subtract(stop).floorDivide(step).negate();
        return size.signum() < 0 ? Int.ZERO : size;
    }

    /** Returns the item at an index, which is not checked. */
    Int get(Int index) {
        return start.add(step.multiply(index));
    }

    public Int last() {
        return get(size().subtract(1));
    }

    public boolean contains(Int value) {
        DivMod<Int, Int> index = value.subtract(start).divMod(step);
        return index.remainder().isZero()
                && index.quotient().signum() >= 0
                && index.quotient().compareTo(size()) < 0;
    }

    /** Tells whether two ranges give the same items, however they were written. */
    boolean hasSameItems(Range other) {
        return size().equals(other.size())
                && (size().isZero() || (start.equals(other.start) && last().equals(other.last())));
    }

    /** Returns {@code this[from:to:stride]}, where a null bound is one that was left out. */
    Range slice(@Nullable Int from, @Nullable Int to, Int stride) {
        boolean isForward = stride.signum() > 0;
        Int lowest = isForward ? Int.ZERO : Int.ONE.negate();
        Int highest = size().add(lowest);
        Int first = from == null ? (isForward ? lowest : highest) : clamped(from, lowest, highest);
        Int end = to == null ? (isForward ? highest : lowest) : clamped(to, lowest, highest);
        return new Range(get(first), get(end), step.multiply(stride));
    }

    private Int clamped(Int bound, Int lowest, Int highest) {
        Int index = bound.signum() < 0 ? bound.add(size()) : bound;
        return index.compareTo(lowest) < 0 ? lowest : index.compareTo(highest) > 0 ? highest : index;
    }

    /** Returns a view of the items, if they are within the limit on a list. */
    List<Object> asList(Meter meter) {
        int size = meter.reserve(Values.saturatedLong(size()));
        return new AbstractList<>() {
            @Override
            public Object get(int index) {
                return Range.this.get(Int.of(index));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    @Override
    public Type type() {
        return Type.RANGE;
    }
}
