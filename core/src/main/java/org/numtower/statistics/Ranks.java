package org.numtower.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Rational;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;

/** What follows from the order of the data, or from which values are equal. */
final class Ranks {
    private Ranks() {}

    static long select(long[] keys, int rank) {
        Columns.require(keys.length, 1, "a median");
        Selection.select(keys, new int[] {rank});
        return keys[rank];
    }

    static double select(double[] data, int rank) {
        return Columns.hasNaN(data) ? Double.NaN : Selection.value(select(Selection.keys(data), rank));
    }

    static Fraction select(List<Rational> data, int rank) {
        Columns.require(data.size(), 1, "a median");
        return select(data, new int[] {rank}).apply(rank).toFraction();
    }

    /** Returns a function that gives the value of each of some ranks, which are in ascending order. */
    static IntFunction<Rational> select(List<Rational> data, int[] ranks) {
        // Rounding keeps the order, so the value of a rank is among those that round to the double of that rank.
        // Doubles are selected far sooner than fractions are sorted, and only such a group is compared exactly.
        double[] rounded = new double[data.size()];
        Arrays.setAll(rounded, i -> data.get(i).doubleValue() + 0.0);
        Metering.charge(Steps.WORD * Steps.log2(4.0 * ranks.length) * rounded.length);
        long[] keys = Selection.keys(rounded);
        Selection.select(keys, ranks);
        long[] wanted =
                Arrays.stream(ranks).mapToLong(rank -> keys[rank]).distinct().toArray();

        int[] before = new int[wanted.length + 1];
        List<List<Rational>> groups = new ArrayList<>();
        Arrays.stream(wanted).forEach(key -> groups.add(new ArrayList<>()));
        long[] unmoved = Selection.keys(rounded);
        for (int i = 0; i < unmoved.length; i++) {
            int group = Arrays.binarySearch(wanted, unmoved[i]);
            if (group >= 0) {
                groups.get(group).add(data.get(i));
            }
            before[group >= 0 ? group + 1 : -group - 1]++;
        }
        for (int group = 1; group < before.length; group++) {
            before[group] += before[group - 1];
        }
        groups.forEach(group -> group.sort(order()));
        return rank -> {
            int group = Arrays.binarySearch(wanted, keys[rank]);
            return groups.get(group).get(rank - before[group]);
        };
    }

    /** Returns the median of data that was rounded to the midpoints of classes of some width. */
    static Fraction groupedMedian(List<Rational> data, Rational width) {
        Fraction midpoint = select(data, data.size() / 2);
        Comparator<Rational> order = order();
        long below = 0;
        long within = 0;
        for (Rational value : data) {
            int side = order.compare(value, midpoint);
            below += side < 0 ? 1 : 0;
            within += side == 0 ? 1 : 0;
        }
        return groupedMedian(midpoint, width, data.size(), below, within);
    }

    static double groupedMedian(double[] data, double width) {
        double midpoint = select(data, data.length / 2);
        if (!Double.isFinite(midpoint) || !Double.isFinite(width)) {
            return Double.isFinite(width) ? midpoint : Double.NaN;
        }
        long below = Arrays.stream(data).filter(value -> value < midpoint).count();
        long within = Arrays.stream(data).filter(value -> value == midpoint).count();
        return groupedMedian(Fraction.from(midpoint), Fraction.from(width), data.length, below, within)
                .doubleValue();
    }

    /** The values of the median's class are taken to be spread evenly over it. */
    private static Fraction groupedMedian(Fraction midpoint, Rational width, long count, long below, long within) {
        Fraction offset = Fraction.of(count - 2 * below - within, 2 * within);
        return Fraction.dot(List.of(midpoint, width), List.of(Int.ONE, offset));
    }

    /** Returns twice the rank of each value. Equal values share the mean of their ranks, and twice that is whole. */
    static long[] doubled(List<Rational> data) {
        Comparator<Rational> order = order();
        return doubled(data.size(), (i, j) -> order.compare(data.get(i), data.get(j)));
    }

    /** For doubles that are not NaN. */
    static long[] doubled(double[] data) {
        return doubled(data.length, (i, j) -> Double.compare(data[i] + 0.0, data[j] + 0.0));
    }

    private static long[] doubled(int size, IntBinaryOperator order) {
        Integer[] sorted = IntStream.range(0, size).boxed().toArray(Integer[]::new);
        Arrays.sort(sorted, order::applyAsInt);
        long[] ranks = new long[size];
        for (int from = 0, to = 0; from < size; from = to) {
            while (to < size && order.applyAsInt(sorted[from], sorted[to]) == 0) {
                to++;
            }
            for (int i = from; i < to; i++) {
                ranks[sorted[i]] = (long) from + to;
            }
        }
        return ranks;
    }

    /** Returns the items that come most often, in the order in which each first comes. */
    static <T> List<T> modes(Iterable<? extends T> data) {
        Map<T, Long> counts = new LinkedHashMap<>();
        long most = 0;
        for (T item : data) {
            most = Math.max(most, counts.merge(item, 1L, Long::sum));
        }
        long greatest = most;
        counts.values().removeIf(count -> count < greatest);
        return counts.keySet().stream().toList();
    }

    /** Returns the order of rationals, which charges each comparison to a meter if there is one. */
    private static Comparator<Rational> order() {
        if (!Metering.isEnabled()) {
            return Rational::compareTo;
        }
        return (a, b) -> {
            Metering.charge(2 * Steps.product(words(a), words(b)));
            return a.compareTo(b);
        };
    }

    private static double words(Rational value) {
        return Steps.words(
                Math.max(value.numerator().bitLength(), value.denominator().bitLength()));
    }
}
