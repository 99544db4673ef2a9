package org.numtower.formula.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.Int;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.kernel.work.Steps;

/** One pass over something iterable. Each step is charged and notices an interrupt, and so is every loop built on it. */
public abstract class Items implements Typed {
    private final Meter meter;
    private long promised;
    private long drawn;

    /** Takes a count of items that are sure to come, so that a list too long is refused before it is begun. */
    protected Items(long promised, Meter meter) {
        this.meter = meter;
        this.promised = promised;
    }

    public static Items of(Object iterable, Meter meter) {
        meter.charge(Cost.LINEAR, iterable);
        if (iterable instanceof Items items) {
            return items;
        } else if (iterable instanceof Range range) {
            return ofRange(range, meter);
        } else if (iterable instanceof Sequence sequence) {
            return ofSequence(sequence, meter);
        } else if (iterable instanceof String text) {
            return ofString(text, meter);
        } else if (iterable instanceof Instance instance) {
            Sequence contents = instance.contents();
            if (contents != null) {
                return ofSequence(contents, meter);
            }
        }
        throw ErrorKind.TYPE.error(Type.quotedName(iterable) + " object is not iterable" + None.cause(iterable));
    }

    /** Returns what {@link #nextUnboxed} does. */
    protected abstract @Nullable Object advance();

    /** Returns the next item, or null from the end onwards. */
    public final @Nullable Object next() {
        Object item = nextUnboxed();
        return item == null ? null : WordRegister.boxed(item);
    }

    /** As {@link #next}, but a short number may come in a {@link WordRegister}, which is good until the next item. */
    public final @Nullable Object nextUnboxed() {
        Errors.stopIfInterrupted();
        meter.charge(Steps.ITEM);
        Object item = advance();
        promised = Math.max(0, promised - 1);
        drawn += item == null ? 0 : 1;
        return item;
    }

    /** Returns how many items have come so far. */
    public final long drawn() {
        return drawn;
    }

    /** Returns how many more items are sure to come. */
    public final long promised() {
        return promised;
    }

    /** Records that at least this many items will come, counting the one that is being made. */
    protected final void promise(long count) {
        promised = Math.max(promised, count);
    }

    /** Returns the remaining items in a new list. */
    public final List<Object> toList() {
        List<Object> list = new ArrayList<>();
        addTo(list);
        return list;
    }

    /** Appends the remaining items, within the limit on a list. */
    public final void addTo(List<Object> list) {
        meter.checkItems(promised);
        for (Object item = next(); item != null; item = next()) {
            meter.checkItems(list.size() + 1L + Math.min(promised, Integer.MAX_VALUE));
            list.add(item);
        }
    }

    /** Returns the next items, up to a count, and draws no more than that. */
    public final List<Object> take(int count) {
        List<Object> list = new ArrayList<>();
        while (list.size() < count) {
            Object item = next();
            if (item == null) {
                break;
            }
            list.add(item);
        }
        return list;
    }

    @Override
    public Type type() {
        return Type.ITERATOR;
    }

    private static Items ofRange(Range range, Meter meter) {
        int direction = range.step().signum();
        return new Items(Values.saturatedLong(range.size()), meter) {
            private Int upcoming = range.start();

            @Override
            protected @Nullable Object advance() {
                Int item = upcoming;
                if (Integer.signum(range.stop().compareTo(item)) != direction) {
                    return null;
                }
                meter.charge(Cost.LINEAR, item);
                upcoming = item.add(range.step());
                return item;
            }
        };
    }

    private static Items ofSequence(Sequence sequence, Meter meter) {
        return new Items(sequence.size(), meter) {
            private int index;

            @Override
            protected @Nullable Object advance() {
                return index < sequence.size() ? sequence.get(index++) : null;
            }
        };
    }

    private static Items ofString(String text, Meter meter) {
        return new Items(Strings.length(text), meter) {
            private int offset;

            @Override
            protected @Nullable Object advance() {
                if (offset == text.length()) {
                    return null;
                }
                meter.charge(Steps.ITEM);
                String character = Strings.of(text.codePointAt(offset));
                offset += character.length();
                return character;
            }
        };
    }
}
