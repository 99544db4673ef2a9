package org.numtower.formula.builtin.statistics;

import java.util.List;
import org.numtower.formula.builtin.statistics.Averages.Spread;
import org.numtower.formula.call.Builtin;

/** The functions of Python's {@code statistics} module on data. */
public final class StatisticsFunctions {
    /** Those that need no prefix. */
    public static final List<Builtin> BARE = List.of(
            Builtin.of(
                    "median(data)",
                    "The middle value, or the mean of the middle two.",
                    "median([5, 1, 2, 9])",
                    a -> OrderStatistics.median(a.items(0).toList(), a.environment())),
            Builtin.of(
                    "median_low(data)",
                    "The middle value, or the lesser of the middle two.",
                    "median_low([5, 1, 2, 9])",
                    a -> OrderStatistics.middle(a, false)),
            Builtin.of(
                    "quantiles(data, *, n=4, method='exclusive')",
                    "The points that cut the data into n equal parts. The other method is 'inclusive'.",
                    "quantiles([1, 2, 4, 8, 16])",
                    OrderStatistics::quantiles),
            Builtin.of(
                    "variance(data, xbar=None)",
                    "The variance of a sample, about its mean or about xbar.",
                    "variance([1, 2, 4])",
                    a -> Averages.spread(a, Spread.VARIANCE)),
            Builtin.of(
                    "pvariance(data, mu=None)",
                    "The variance of a whole population.",
                    "pvariance([1, 2, 4])",
                    a -> Averages.spread(a, Spread.PVARIANCE)),
            Builtin.of(
                    "stdev(data, xbar=None)",
                    "The standard deviation of a sample.",
                    "stdev([1, 2, 4])",
                    a -> Averages.spread(a, Spread.STDEV)),
            Builtin.of(
                    "pstdev(data, mu=None)",
                    "The standard deviation of a whole population.",
                    "pstdev([1, 2, 4])",
                    a -> Averages.spread(a, Spread.PSTDEV)),
            Builtin.of(
                    "covariance(x, y, /)",
                    "The covariance of a sample of pairs.",
                    "covariance([1, 2, 4], [3, 1, 8])",
                    a -> new PairedSamples(a).covariance()),
            Builtin.of(
                    "correlation(x, y, /, *, method='linear')",
                    "Pearson's correlation, or Spearman's with the method 'ranked'.",
                    "correlation([1, 2, 4], [3, 1, 8])",
                    a -> new PairedSamples(a).correlation(a.textOr(2, "linear"))),
            Builtin.of(
                    "linear_regression(x, y, /, *, proportional=False)",
                    "The slope and intercept of the line of least squares. A proportional one has no intercept.",
                    "linear_regression([1, 2, 4], [3, 1, 8]).slope",
                    a -> new FittedLine(new PairedSamples(a).regression(a.isTrue(2)))));

    /** Those whose names are too common, or too rarely wanted, to stand without the module's. */
    public static final List<Builtin> PREFIXED = List.of(
            Builtin.of(
                    "statistics.mean(data)",
                    "The arithmetic mean, of the same type as the data.",
                    "statistics.mean([1, 2, 2])",
                    Averages::mean),
            Builtin.of(
                    "statistics.fmean(data, weights=None)",
                    "The arithmetic mean as a float, with or without weights.",
                    "statistics.fmean([1, 2], [3, 1])",
                    Averages::floatMean),
            Builtin.of(
                    "statistics.geometric_mean(data)",
                    "The n-th root of the product of n values.",
                    "statistics.geometric_mean([54, 24, 36])",
                    Averages::geometricMean),
            Builtin.of(
                    "statistics.harmonic_mean(data, weights=None)",
                    "The reciprocal of the mean of the reciprocals.",
                    "statistics.harmonic_mean([40, 60])",
                    Averages::harmonicMean),
            Builtin.of(
                    "statistics.median_high(data)",
                    "The middle value, or the greater of the middle two.",
                    "statistics.median_high([5, 1, 2, 9])",
                    a -> OrderStatistics.middle(a, true)),
            Builtin.of(
                    "statistics.median_grouped(data, interval=1)",
                    "The median of values that each stand for a class of that width.",
                    "statistics.median_grouped([1, 3, 3, 5, 7], 2)",
                    OrderStatistics::groupedMedian),
            Builtin.of(
                    "statistics.mode(data)",
                    "The first of the most common items.",
                    "statistics.mode('abba')",
                    OrderStatistics::mode),
            Builtin.of(
                    "statistics.multimode(data)",
                    "All of the most common items.",
                    "statistics.multimode('abba')",
                    OrderStatistics::modes));

    private StatisticsFunctions() {}
}
