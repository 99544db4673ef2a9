package org.numtower.formula.builtin.statistics;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.numtower.Float64;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.formula.builtin.sequences.Sorting;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Environment;
import org.numtower.formula.syntax.ErrorKind;
import org.numtower.formula.syntax.Infix;
import org.numtower.formula.syntax.Quoting;
import org.numtower.formula.value.Arithmetic;
import org.numtower.formula.value.Cost;
import org.numtower.formula.value.Hashes;
import org.numtower.formula.value.None;
import org.numtower.formula.value.Sequence;
import org.numtower.formula.value.Values;
import org.numtower.statistics.Statistics;
import org.numtower.statistics.Statistics.QuantileMethod;

/**
 * Medians, quantiles and modes. The library selects among rationals. Any other data is sorted as {@code sorted} would
 * sort it, since it need not be numbers, and the type of a result is that of the items that it lies between.
 */
public final class OrderStatistics {
    private OrderStatistics() {}

    /** Returns the middle item, or the mean of the middle two. It may rearrange the list. */
    public static Object median(List<Object> items, Environment environment) {
        List<Rational> rationals = rationals(items, environment);
        if (rationals != null) {
            return environment.arithmetic().settle(Statistics.median(rationals));
        }
        Sequence sorted = sorted(items, "a median", environment);
        Object high = sorted.get(sorted.size() / 2);
        if (sorted.size() % 2 == 1) {
            return high;
        }
        Object low = sorted.get(sorted.size() / 2 - 1);
        Arithmetic arithmetic = environment.arithmetic();
        boolean roundsOnce = arithmetic.mergesRationals() || (low instanceof Float64 && high instanceof Float64);
        return roundsOnce && givesFloat(low, high)
                ? weigh(low, high, 1, 2, arithmetic)
                : arithmetic.apply(Infix.DIVIDE, arithmetic.apply(Infix.ADD, low, high), Int.TWO);
    }

    static Object middle(Arguments arguments, boolean isHigh) {
        List<Object> items = arguments.items(0).toList();
        List<Rational> rationals = rationals(items, arguments.environment());
        if (rationals != null) {
            return isHigh ? Statistics.medianHigh(rationals) : Statistics.medianLow(rationals);
        }
        return sorted(items, "a median", arguments.environment()).get((items.size() - (isHigh ? 0 : 1)) / 2);
    }

    static Object groupedMedian(Arguments arguments) {
        Arithmetic arithmetic = arguments.arithmetic();
        Sample data = Sample.of(arguments, 0);
        Sample width = new Sample(List.of(arguments.getOr(1, Int.ONE)), arithmetic);
        if (Sample.needDoubles(data, width)) {
            return Float64.of(Statistics.medianGrouped(data.doubles(), width.doubles()[0]));
        }
        Fraction median = Statistics.medianGrouped(data.values(), width.values().get(0));
        return arithmetic.mergesRationals() && data.isExact() && width.isExact() ? median : Float64.from(median);
    }

    static Sequence quantiles(Arguments arguments) {
        Arithmetic arithmetic = arguments.arithmetic();
        int parts = Values.saturatedInt(Values.toInt(arguments.getOr(1, Int.of(4))));
        QuantileMethod method = method(arguments.textOr(2, "exclusive"));
        List<Object> items = arguments.items(0).toList();
        List<Object> cuts = new ArrayList<>();
        arguments.meter().reserve(parts - 1L);
        List<Rational> rationals = rationals(items, arguments.environment());
        if (rationals != null) {
            Statistics.quantiles(rationals, parts, method).forEach(cut -> cuts.add(arithmetic.settle(cut)));
            return Sequence.list(cuts);
        }
        // The quantiles of the indices themselves tell where each cut lies.
        Sequence sorted = sorted(items, "a quantile", arguments.environment());
        // Where Python mixes fractions with floats, its operators decide.
        boolean roundsOnce = arithmetic.mergesRationals() || items.stream().noneMatch(item -> item instanceof Fraction);
        for (Fraction position :
                Statistics.quantiles(LongStream.range(0, items.size()).toArray(), parts, method)) {
            cuts.add(items.size() == 1 ? items.get(0) : interpolate(sorted, position, parts, roundsOnce, arithmetic));
        }
        return Sequence.list(cuts);
    }

    static Object mode(Arguments arguments) {
        return Statistics.mode(keys(arguments)).item();
    }

    static Sequence modes(Arguments arguments) {
        return Sequence.list(
                Statistics.multimode(keys(arguments)).stream().map(Key::item).toList());
    }

    private static List<Key> keys(Arguments arguments) {
        List<Key> keys = new ArrayList<>();
        for (Object item : arguments.items(0).toList()) {
            keys.add(new Key(arguments.arithmetic().simplify(item), arguments.environment()));
        }
        return keys;
    }

    /** An item that is equal to others as the language has it. */
    private record Key(Object item, Environment environment) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && environment.comparisons().matches(item, key.item);
        }

        @Override
        public int hashCode() {
            return item instanceof LocalDate ? item.hashCode() : Long.hashCode(Hashes.of(item, environment.meter()));
        }
    }

    private static QuantileMethod method(String name) {
        return switch (name) {
            case "exclusive" -> QuantileMethod.EXCLUSIVE;
            case "inclusive" -> QuantileMethod.INCLUSIVE;
            default ->
                throw ErrorKind.VALUE.error("the method is 'exclusive' or 'inclusive', not " + Quoting.excerpt(name));
        };
    }

    private static Object interpolate(
            Sequence sorted, Fraction position, int parts, boolean roundsOnce, Arithmetic arithmetic) {
        int below = Math.max(0, Math.min(position.floor().intValue(), sorted.size() - 2));
        int weight = position.subtract(below).multiply(parts).intValueExact();
        Object low = sorted.get(below);
        Object high = sorted.get(below + 1);
        if (roundsOnce && givesFloat(low, high)) {
            return weigh(low, high, weight, parts, arithmetic);
        }
        Object sum = arithmetic.apply(
                Infix.ADD,
                arithmetic.apply(Infix.MULTIPLY, low, Int.of(parts - weight)),
                arithmetic.apply(Infix.MULTIPLY, high, Int.of(weight)));
        return arithmetic.apply(Infix.DIVIDE, sum, Int.of(parts));
    }

    /** Tells whether two items have a weighted mean that is a float, which can be rounded once. */
    private static boolean givesFloat(Object low, Object high) {
        // The operators know the sign of a mean of zeros.
        return (low instanceof Float64 || high instanceof Float64)
                && isRatio(low)
                && isRatio(high)
                && (Values.isTrue(low) || Values.isTrue(high));
    }

    private static boolean isRatio(Object item) {
        return item instanceof Rational || (item instanceof Float64 real && real.isFinite());
    }

    private static Float64 weigh(Object low, Object high, int weight, int parts, Arithmetic arithmetic) {
        arithmetic.meter().charge(Cost.GCD, low);
        arithmetic.meter().charge(Cost.GCD, high);
        return Float64.from(Statistics.mean(
                List.of((Numeric) low, (Numeric) high), List.of(Int.of(parts - weight), Int.of(weight))));
    }

    /** Returns the items if all are rational, in a mode where it does not matter which are integers. */
    private static @Nullable List<Rational> rationals(List<Object> items, Environment environment) {
        if (!environment.arithmetic().mergesRationals()) {
            return null;
        }
        List<Rational> rationals = new ArrayList<>(items.size());
        for (Object item : items) {
            if (!(item instanceof Rational rational)) {
                return null;
            }
            environment.meter().charge(Cost.LINEAR, rational);
            rationals.add(rational);
        }
        return rationals;
    }

    private static Sequence sorted(List<Object> items, String statistic, Environment environment) {
        if (items.isEmpty()) {
            throw ErrorKind.VALUE.error(statistic + " needs at least one value");
        }
        return Sorting.sorted(items, None.VALUE, false, environment);
    }
}
