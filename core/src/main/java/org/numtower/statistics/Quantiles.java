package org.numtower.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.numtower.DomainException;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.Rational;
import org.numtower.kernel.work.Metering;
import org.numtower.kernel.work.Steps;
import org.numtower.statistics.Statistics.QuantileMethod;

/** The points that cut sorted data into parts of equal size. The median is the one cut into two parts. */
final class Quantiles {
    private static final int MAX_PARTS = 1_000_000;

    /** The point that lies {@code weight / parts} of the way from the value of one rank to that of another. */
    private record Cut(int below, int above, int weight, int parts) {
        Fraction of(IntFunction<Rational> ranked) {
            return Fraction.dot(
                            List.of(ranked.apply(below), ranked.apply(above)),
                            List.of(Int.of(parts - weight), Int.of(weight)))
                    .divide(parts);
        }

        /** A value of no weight is left out, since it may be infinite. */
        double of(long[] keys) {
            double low = Selection.value(keys[below]);
            double high = Selection.value(keys[above]);
            if (weight == 0 || weight == parts) {
                return weight == 0 ? low : high;
            }
            ExactSum sum = new ExactSum();
            sum.addProduct(low, (double) (parts - weight));
            sum.addProduct(high, (double) weight);
            return keys[below] == keys[above] ? low : sum.divide(parts);
        }
    }

    private Quantiles() {}

    static double[] of(double[] data, int parts, QuantileMethod method) {
        List<Cut> cuts = cuts(data.length, parts, method);
        if (Columns.hasNaN(data)) {
            return cuts.stream().mapToDouble(cut -> Double.NaN).toArray();
        }
        long[] keys = selected(Selection.keys(data), cuts);
        return cuts.stream().mapToDouble(cut -> cut.of(keys)).toArray();
    }

    static List<Fraction> of(long[] data, int parts, QuantileMethod method) {
        List<Cut> cuts = cuts(data.length, parts, method);
        long[] keys = selected(data.clone(), cuts);
        return cuts.stream().map(cut -> cut.of(rank -> Int.of(keys[rank]))).toList();
    }

    static List<Fraction> of(List<Rational> data, int parts, QuantileMethod method) {
        List<Cut> cuts = cuts(data.size(), parts, method);
        IntFunction<Rational> ranked = Ranks.select(data, ranks(cuts));
        return cuts.stream().map(cut -> cut.of(ranked)).toList();
    }

    private static long[] selected(long[] keys, List<Cut> cuts) {
        Selection.select(keys, ranks(cuts));
        return keys;
    }

    private static int[] ranks(List<Cut> cuts) {
        int[] ranks = new int[2 * cuts.size()];
        Arrays.setAll(ranks, i -> i % 2 == 0 ? cuts.get(i / 2).below : cuts.get(i / 2).above);
        Arrays.sort(ranks);
        return ranks;
    }

    private static List<Cut> cuts(int size, int parts, QuantileMethod method) {
        if (parts < 1) {
            throw new DomainException("quantiles cut the data into at least one part, not " + parts);
        } else if (parts > MAX_PARTS) {
            throw new LimitException("the number of quantiles is beyond the limit of 1,000,000");
        }
        Columns.require(size, 1, parts == 2 ? "a median" : "a quantile");
        Metering.charge((double) Steps.CALL * parts);
        return IntStream.range(1, parts)
                .mapToObj(i -> cut(size, i, parts, method))
                .toList();
    }

    /** A position beyond the first or the last value goes on along the line through the nearest two. */
    private static Cut cut(int size, int index, int parts, QuantileMethod method) {
        if (size == 1) {
            return new Cut(0, 0, 0, parts);
        }
        // The position counts from 0, in units of 1 / parts.
        long position = switch (method) {
            case INCLUSIVE -> index * (size - 1L);
            case EXCLUSIVE -> index * (size + 1L) - parts;
        };
        int below = (int) Math.max(0, Math.min(position / parts, size - 2));
        return new Cut(below, below + 1, (int) (position - (long) below * parts), parts);
    }
}
