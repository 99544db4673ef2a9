package org.numtower.formula.builtin.sequences;

import java.util.List;
import org.numtower.Int;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.math.Totals;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Relation;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Range;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Values;
import org.numtower.formula.value.WordRegister;

/** Python's built-in functions on iterables. */
public final class SequenceFunctions {
    public static final List<Builtin> ALL = List.of(
            Builtin.of(
                    "len(sequence, /)",
                    "The number of items or characters.",
                    "len(range(0, 100, 7))",
                    a -> Values.length(a.get(0))),
            Builtin.of(
                            "sum(iterable, /, start=0)",
                            "The total. Exact terms are added in a balanced tree, and floats with compensation.",
                            "sum(1/n for n in range(1, 11))",
                            a -> Totals.sum(a.get(0), a.getOr(1, Int.ZERO), a.arithmetic()))
                    .takingExactReals(),
            Builtin.of(
                            "min(first, /, *others, key=None, default=...)",
                            "The least of several values, or of one iterable.",
                            "min(2/3, 0.6, 5/8)",
                            a -> extreme("min", a, Relation.LESS))
                    .withQuickForm(x -> x.length > 1 ? WordRegister.extreme(x, -1) : null)
                    .takingExactReals(),
            Builtin.of(
                            "max(first, /, *others, key=None, default=...)",
                            "The greatest of several values, or of one iterable.",
                            "max([-3, 2], key=abs)",
                            a -> extreme("max", a, Relation.GREATER))
                    .withQuickForm(x -> x.length > 1 ? WordRegister.extreme(x, 1) : null)
                    .takingExactReals(),
            Builtin.of(
                    "sorted(iterable, /, *, key=None, reverse=False)",
                    "The items in ascending order, as a list.",
                    "sorted([2/3, 0.6, 5/8])",
                    a -> Sorting.sorted(a.items(0).toList(), a.get(1), a.isTrue(2), a.environment())),
            Builtin.of(
                    "reversed(sequence, /)",
                    "An iterator from the last item to the first.",
                    "list(reversed([1, 2, 3]))",
                    a -> Iterators.reversed(a.get(0), a.meter())),
            Builtin.of(
                    "all(iterable, /)",
                    "Whether every item is true.",
                    "all(97 % d for d in range(2, 10))",
                    a -> !hasItem(a, false)),
            Builtin.of(
                    "any(iterable, /)",
                    "Whether some item is true.",
                    "any(91 % d == 0 for d in range(2, 10))",
                    a -> hasItem(a, true)),
            Builtin.of(
                    "enumerate(iterable, start=0)",
                    "An iterator of (index, item) pairs.",
                    "list(enumerate([1/2, 1/3], 1))",
                    a -> Iterators.enumerate(a.environment(), a.items(0), Values.toInt(a.getOr(1, Int.ZERO)))),
            Builtin.of(
                    "zip(*iterables, strict=False)",
                    "An iterator of tuples with one item from each iterable.",
                    "[a / b for a, b in zip([1, 2], [3, 5])]",
                    a -> Iterators.zip(a.environment(), a.rest(), a.isTrue(0))),
            Builtin.of(
                    "map(function, iterable, /, *others)",
                    "An iterator of a function's results.",
                    "sum(map(int, str(2**100)))",
                    a -> Iterators.map(a.environment(), a.get(0), a.withRest(1))),
            Builtin.of(
                    "filter(function, iterable, /)",
                    "An iterator of the items for which a function is true, or that are true if it is None.",
                    "list(filter(None, [0, 1/2, 0]))",
                    a -> Iterators.filter(a.environment(), a.get(0), a.items(1))),
            Builtin.of("iter(iterable, /)", "An iterator over an iterable.", "next(iter([7, 8]))", a -> a.items(0)),
            Builtin.of(
                    "next(iterator, default=..., /)",
                    "The next item of an iterator, or a default at its end.",
                    "next(n for n in range(100) if n * n > 200)",
                    a -> next(a)));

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
