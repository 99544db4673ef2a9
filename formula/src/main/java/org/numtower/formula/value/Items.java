package org.numtower.formula.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.Int;
import org.numtower.formula.syntax.ErrorKind;

/** One pass over something iterable. Each step notices an interrupt, and so does every loop that is built on it. */
public abstract class Items implements Typed {
    private long promised;

    /** Takes a count of items that are sure to come, so that a list too long is refused before it is begun. */
    protected Items(long promised) {
        this.promised = promised;
    }

    public static Items of(Object iterable) {
        if (iterable instanceof Items items) {
            return items;
        } else if (iterable instanceof Range range) {
            return ofRange(range);
        } else if (iterable instanceof Sequence sequence) {
            return ofSequence(sequence);
        } else if (iterable instanceof String text) {
            return ofString(text);
        }
        throw ErrorKind.TYPE.error(Type.quotedName(iterable) + " object is not iterable");
    }

    /** Returns the next item, or null from the end onwards. */
    protected abstract @Nullable Object advance();

    /** Returns the next item, or null from the end onwards. */
    public final @Nullable Object next() {
        Errors.stopIfInterrupted();
        Object item = advance();
        promised = Math.max(0, promised - 1);
        return item;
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
        ItemLimit.check(promised);
        for (Object item = next(); item != null; item = next()) {
            ItemLimit.check(list.size() + 1L + ItemLimit.checked(promised));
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

    private static Items ofRange(Range range) {
        int direction = range.step().signum();
        return new Items(Values.saturatedLong(range.size())) {
            private Int upcoming = range.start();

            @Override
            protected @Nullable Object advance() {
                Int item = upcoming;
                if (Integer.signum(range.stop().compareTo(item)) != direction) {
                    return null;
                }
                upcoming = item.add(range.step());
                return item;
            }
        };
    }

    private static Items ofSequence(Sequence sequence) {
        return new Items(sequence.size()) {
            private int index;

            @Override
            protected @Nullable Object advance() {
                return index < sequence.size() ? sequence.get(index++) : null;
            }
        };
    }

    private static Items ofString(String text) {
        return new Items(Strings.length(text)) {
            private int offset;

            @Override
            protected @Nullable Object advance() {
                if (offset == text.length()) {
                    return null;
                }
                String character = Strings.of(text.codePointAt(offset));
                offset += character.length();
                return character;
            }
        };
    }
}
