package org.numtower.formula.builtin;

import java.util.ArrayList;
import java.util.List;
import org.numtower.Int;
import org.numtower.formula.math.Totals;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Relation;
import org.numtower.formula.value.Comparisons;
import org.numtower.formula.value.Errors;
import org.numtower.formula.value.Items;
import org.numtower.formula.value.Range;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Values;

/** Python's built-in functions on iterables. */
enum SequenceFunction implements Builtin {
    LEN("len(sequence, /)"),
    SUM("sum(iterable, /, start=0)"),
    MIN("min(first, /, *others, key=None, default=...)"),
    MAX("max(first, /, *others, key=None, default=...)"),
    SORTED("sorted(iterable, /, *, key=None, reverse=False)"),
    REVERSED("reversed(sequence, /)"),
    ALL("all(iterable, /)"),
    ANY("any(iterable, /)"),
    ENUMERATE("enumerate(iterable, start=0)"),
    ZIP("zip(*iterables, strict=False)"),
    MAP("map(function, iterable, /, *others)"),
    FILTER("filter(function, iterable, /)"),
    ITER("iter(iterable, /)"),
    NEXT("next(iterator, default=..., /)");

    private final String signature;

    SequenceFunction(String signature) {
        this.signature = signature;
    }

    @Override
    public String signature() {
        return signature;
    }

    @Override
    public Object call(Arguments arguments) {
        Environment environment = arguments.environment();
        Object first = arguments.get(0);
        return switch (this) {
            case LEN -> Values.length(first);
            case SUM -> Totals.sum(first, arguments.getOr(1, Int.ZERO), environment.arithmetic());
            case MIN -> extreme(arguments, Relation.LESS);
            case MAX -> extreme(arguments, Relation.GREATER);
            case SORTED ->
                Sorting.sorted(arguments.items(0).toList(), arguments.get(1), arguments.isTrue(2), environment);
            case REVERSED -> Iterators.reversed(first);
            case ALL -> !hasItem(arguments.items(0), false);
            case ANY -> hasItem(arguments.items(0), true);
            case ENUMERATE ->
                Iterators.enumerate(environment, arguments.items(0), Values.toInt(arguments.getOr(1, Int.ZERO)));
            case ZIP -> Iterators.zip(environment, arguments.rest(), arguments.isTrue(0));
            case MAP -> Iterators.map(environment, first, withRest(arguments.get(1), arguments));
            case FILTER -> Iterators.filter(environment, first, arguments.items(1));
            case ITER -> arguments.items(0);
            case NEXT -> next(arguments);
        };
    }

    /** Returns the first item that no other beats. */
    private Object extreme(Arguments arguments, Relation beats) {
        Object key = arguments.get(1);
        Items items = Items.of(candidates(arguments));
        Object best = items.next();
        if (best == null) {
            if (arguments.has(2)) {
                return arguments.get(2);
            }
            throw ErrorKind.VALUE.error(pythonName() + "() needs at least one item");
        }
        Object bestKey = Sorting.keyOf(best, key, arguments.environment());
        for (Object item = items.next(); item != null; item = items.next()) {
            Object itemKey = Sorting.keyOf(item, key, arguments.environment());
            if (Comparisons.holds(beats, itemKey, bestKey)) {
                best = item;
                bestKey = itemKey;
            }
        }
        return best;
    }

    private Object candidates(Arguments arguments) {
        if (!arguments.rest().isEmpty()) {
            if (arguments.has(2)) {
                throw ErrorKind.TYPE.error(pythonName() + "() takes a default only with a single iterable");
            }
            return Sequence.list(withRest(arguments.get(0), arguments));
        } else if (arguments.get(0) instanceof Range range
                && !arguments.has(1)
                && !range.size().isZero()) {
            return Sequence.pair(range.start(), range.last());
        }
        return arguments.get(0);
    }

    private static boolean hasItem(Items items, boolean truth) {
        Object item = items.next();
        while (item != null && Values.isTrue(item) != truth) {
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

    private static List<Object> withRest(Object first, Arguments arguments) {
        List<Object> all = new ArrayList<>(List.of(first));
        all.addAll(arguments.rest());
        return all;
    }
}
