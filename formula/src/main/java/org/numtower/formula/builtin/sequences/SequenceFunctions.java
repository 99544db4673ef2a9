package org.numtower.formula.builtin.sequences;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.Int;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.math.Totals;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Relation;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Range;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Values;
import org.numtower.formula.value.WordRegister;

/** Python's built-in functions on iterables. */
public final class SequenceFunctions {
    public static final List<Builtin> ALL = List.of(
            new Builtin(
                    "len(sequence, /)", Cost.LINEAR, "The number of items or characters.", "len(range(0, 100, 7))") {
                @Override
                public Object call(Arguments arguments) {
                    return Values.length(arguments.get(0));
                }
            },
            new Builtin(
                    "sum(iterable, /, start=0)",
                    Cost.LINEAR,
                    "The total. Exact terms are added in a balanced tree, and floats with compensation.",
                    "sum(1/n for n in range(1, 11))") {
                @Override
                public Object call(Arguments arguments) {
                    return Totals.sum(arguments.get(0), arguments.getOr(1, Int.ZERO), arguments.arithmetic());
                }
            }.takingExactReals(),
            new Builtin(
                    "min(first, /, *others, key=None, default=...)",
                    Cost.LINEAR,
                    "The least of several values, or of one iterable.",
                    "min(2/3, 0.6, 5/8)") {
                @Override
                public Object call(Arguments arguments) {
                    return extreme(name(), arguments, Relation.LESS);
                }

                @Override
                public @Nullable WordRegister quick(WordRegister[] x) {
                    return x.length > 1 ? WordRegister.extreme(x, -1) : null;
                }
            }.takingExactReals(),
            new Builtin(
                    "max(first, /, *others, key=None, default=...)",
                    Cost.LINEAR,
                    "The greatest of several values, or of one iterable.",
                    "max([-3, 2], key=abs)") {
                @Override
                public Object call(Arguments arguments) {
                    return extreme(name(), arguments, Relation.GREATER);
                }

                @Override
                public @Nullable WordRegister quick(WordRegister[] x) {
                    return x.length > 1 ? WordRegister.extreme(x, 1) : null;
                }
            }.takingExactReals(),
            new Builtin(
                    "sorted(iterable, /, *, key=None, reverse=False)",
                    Cost.LINEAR,
                    "The items in ascending order, as a list.",
                    "sorted([2/3, 0.6, 5/8])") {
                @Override
                public Object call(Arguments arguments) {
                    return Sorting.sorted(
                            arguments.items(0).toList(),
                            arguments.get(1),
                            arguments.isTrue(2),
                            arguments.environment());
                }
            },
            new Builtin(
                    "reversed(sequence, /)",
                    Cost.LINEAR,
                    "An iterator from the last item to the first.",
                    "list(reversed([1, 2, 3]))") {
                @Override
                public Object call(Arguments arguments) {
                    return Iterators.reversed(arguments.get(0), arguments.meter());
                }
            },
            new Builtin(
                    "all(iterable, /)",
                    Cost.LINEAR,
                    "Whether every item is true.",
                    "all(97 % d for d in range(2, 10))") {
                @Override
                public Object call(Arguments arguments) {
                    return !hasItem(arguments, false);
                }
            },
            new Builtin(
                    "any(iterable, /)",
                    Cost.LINEAR,
                    "Whether some item is true.",
                    "any(91 % d == 0 for d in range(2, 10))") {
                @Override
                public Object call(Arguments arguments) {
                    return hasItem(arguments, true);
                }
            },
            new Builtin(
                    "enumerate(iterable, start=0)",
                    Cost.LINEAR,
                    "An iterator of (index, item) pairs.",
                    "list(enumerate([1/2, 1/3], 1))") {
                @Override
                public Object call(Arguments arguments) {
                    return Iterators.enumerate(
                            arguments.environment(), arguments.items(0), Values.toInt(arguments.getOr(1, Int.ZERO)));
                }
            },
            new Builtin(
                    "zip(*iterables, strict=False)",
                    Cost.LINEAR,
                    "An iterator of tuples with one item from each iterable.",
                    "[a / b for a, b in zip([1, 2], [3, 5])]") {
                @Override
                public Object call(Arguments arguments) {
                    return Iterators.zip(arguments.environment(), arguments.rest(), arguments.isTrue(0));
                }
            },
            new Builtin(
                    "map(function, iterable, /, *others)",
                    Cost.LINEAR,
                    "An iterator of a function's results.",
                    "sum(map(int, str(2**100)))") {
                @Override
                public Object call(Arguments arguments) {
                    return Iterators.map(arguments.environment(), arguments.get(0), arguments.withRest(1));
                }
            },
            new Builtin(
                    "filter(function, iterable, /)",
                    Cost.LINEAR,
                    "An iterator of the items for which a function is true, or that are true if it is None.",
                    "list(filter(None, [0, 1/2, 0]))") {
                @Override
                public Object call(Arguments arguments) {
                    return Iterators.filter(arguments.environment(), arguments.get(0), arguments.items(1));
                }
            },
            new Builtin("iter(iterable, /)", Cost.LINEAR, "An iterator over an iterable.", "next(iter([7, 8]))") {
                @Override
                public Object call(Arguments arguments) {
                    return arguments.items(0);
                }
            },
            new Builtin(
                    "next(iterator, default=..., /)",
                    Cost.LINEAR,
                    "The next item of an iterator, or a default at its end.",
                    "next(n for n in range(100) if n * n > 200)") {
                @Override
                public Object call(Arguments arguments) {
                    return next(arguments);
                }
            });

    private SequenceFunctions() {}

    /** Returns the first item that no other beats. */
    private static Object extreme(String name, Arguments arguments, Relation beats) {
        Object key = arguments.get(1);
        Items items = Items.of(candidates(name, arguments), arguments.meter());
        Object best = items.next();
        if (best == null) {
            if (arguments.has(2)) {
                return arguments.get(2);
            }
            throw ErrorKind.VALUE.error(name + "() needs at least one item");
        }
        Object bestKey = Sorting.keyOf(best, key, arguments.environment());
        for (Object item = items.next(); item != null; item = items.next()) {
            Object itemKey = Sorting.keyOf(item, key, arguments.environment());
            if (arguments.environment().comparisons().holds(beats, itemKey, bestKey)) {
                best = item;
                bestKey = itemKey;
            }
        }
        return best;
    }

    private static Object candidates(String name, Arguments arguments) {
        if (!arguments.rest().isEmpty()) {
            if (arguments.has(2)) {
                throw ErrorKind.TYPE.error(name + "() takes a default only with a single iterable");
            }
            return Sequence.list(arguments.withRest(0));
        } else if (arguments.get(0) instanceof Range range
                && !arguments.has(1)
                && !range.size().isZero()) {
            return Sequence.pair(range.start(), range.last());
        }
        return arguments.get(0);
    }

    private static boolean hasItem(Arguments arguments, boolean truth) {
        Items items = arguments.items(0);
        Object item = items.next();
        while (item != null && arguments.environment().isTrue(item) != truth) {
            item = items.next();
        }
        return item != null;
    }

    private static Object next(Arguments arguments) {
        if (!(arguments.get(0) instanceof Items items)) {
            throw Errors.expected("an iterator", arguments.get(0));
        }
        Object item = items.next();
        if (item == null && !arguments.has(1)) {
            throw ErrorKind.STOP_ITERATION.error("the iterator has no more items");
        }
        return item == null ? arguments.get(1) : item;
    }
}
