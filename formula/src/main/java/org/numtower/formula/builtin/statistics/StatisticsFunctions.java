package org.numtower.formula.builtin.statistics;

import java.util.List;
import org.numtower.formula.builtin.statistics.Averages.Spread;
import org.numtower.formula.call.Arguments;
import org.numtower.formula.call.Builtin;
import org.numtower.formula.value.Cost;

/** The functions of Python's {@code statistics} module on data. */
public final class StatisticsFunctions {
    /** Those that need no prefix. */
    public static final List<Builtin> BARE = List.of(
            new Builtin(
                    "median(data)",
                    Cost.LINEAR,
                    "The middle value, or the mean of the middle two.",
                    "median([5, 1, 2, 9])") {
                @Override
                public Object call(Arguments arguments) {
                    return OrderStatistics.median(arguments.items(0).toList(), arguments.environment());
                }
            },
            new Builtin(
                    "median_low(data)",
                    Cost.LINEAR,
                    "The middle value, or the lesser of the middle two.",
                    "median_low([5, 1, 2, 9])") {
                @Override
                public Object call(Arguments arguments) {
                    return OrderStatistics.middle(arguments, false);
                }
            },
            new Builtin(
                    "quantiles(data, *, n=4, method='exclusive')",
                    Cost.LINEAR,
                    "The points that cut the data into n equal parts. The other method is 'inclusive'.",
                    "quantiles([1, 2, 4, 8, 16])") {
                @Override
                public Object call(Arguments arguments) {
                    return OrderStatistics.quantiles(arguments);
                }
            },
            new Builtin(
                    "variance(data, xbar=None)",
                    Cost.LINEAR,
                    "The variance of a sample, about its mean or about xbar.",
                    "variance([1, 2, 4])") {
                @Override
                public Object call(Arguments arguments) {
                    return Averages.spread(arguments, Spread.VARIANCE);
                }
            },
            new Builtin(
                    "pvariance(data, mu=None)",
                    Cost.LINEAR,
                    "The variance of a whole population.",
                    "pvariance([1, 2, 4])") {
                @Override
                public Object call(Arguments arguments) {
                    return Averages.spread(arguments, Spread.PVARIANCE);
                }
            },
            new Builtin(
                    "stdev(data, xbar=None)", Cost.LINEAR, "The standard deviation of a sample.", "stdev([1, 2, 4])") {
                @Override
                public Object call(Arguments arguments) {
                    return Averages.spread(arguments, Spread.STDEV);
                }
            },
            new Builtin(
                    "pstdev(data, mu=None)",
                    Cost.LINEAR,
                    "The standard deviation of a whole population.",
                    "pstdev([1, 2, 4])") {
                @Override
                public Object call(Arguments arguments) {
                    return Averages.spread(arguments, Spread.PSTDEV);
                }
            },
            new Builtin(
                    "covariance(x, y, /)",
                    Cost.LINEAR,
                    "The covariance of a sample of pairs.",
                    "covariance([1, 2, 4], [3, 1, 8])") {
                @Override
                public Object call(Arguments arguments) {
                    return new PairedSamples(arguments).covariance();
                }
            },
            new Builtin(
                    "correlation(x, y, /, *, method='linear')",
                    Cost.LINEAR,
                    "Pearson's correlation, or Spearman's with the method 'ranked'.",
                    "correlation([1, 2, 4], [3, 1, 8])") {
                @Override
                public Object call(Arguments arguments) {
                    return new PairedSamples(arguments).correlation(arguments.textOr(2, "linear"));
                }
            },
            new Builtin(
                    "linear_regression(x, y, /, *, proportional=False)",
                    Cost.LINEAR,
                    "The slope and intercept of the line of least squares. A proportional one has no intercept.",
                    "linear_regression([1, 2, 4], [3, 1, 8]).slope") {
                @Override
                public Object call(Arguments arguments) {
                    return new FittedLine(new PairedSamples(arguments).regression(arguments.isTrue(2)));
                }
            });

    /** Those whose names are too common, or too rarely wanted, to stand without the module's. */
    public static final List<Builtin> PREFIXED = List.of(
            new Builtin(
                    "statistics.mean(data)",
                    Cost.LINEAR,
                    "The arithmetic mean, of the same type as the data.",
                    "statistics.mean([1, 2, 2])") {
                @Override
                public Object call(Arguments arguments) {
                    return Averages.mean(arguments);
                }
            },
            new Builtin(
                    "statistics.fmean(data, weights=None)",
                    Cost.LINEAR,
                    "The arithmetic mean as a float, with or without weights.",
                    "statistics.fmean([1, 2], [3, 1])") {
                @Override
                public Object call(Arguments arguments) {
                    return Averages.floatMean(arguments);
                }
            },
            new Builtin(
                    "statistics.geometric_mean(data)",
                    Cost.LINEAR,
                    "The n-th root of the product of n values.",
                    "statistics.geometric_mean([54, 24, 36])") {
                @Override
                public Object call(Arguments arguments) {
                    return Averages.geometricMean(arguments);
                }
            },
            new Builtin(
                    "statistics.harmonic_mean(data, weights=None)",
                    Cost.LINEAR,
                    "The reciprocal of the mean of the reciprocals.",
                    "statistics.harmonic_mean([40, 60])") {
                @Override
                public Object call(Arguments arguments) {
                    return Averages.harmonicMean(arguments);
                }
            },
            new Builtin(
                    "statistics.median_high(data)",
                    Cost.LINEAR,
                    "The middle value, or the greater of the middle two.",
                    "statistics.median_high([5, 1, 2, 9])") {
                @Override
                public Object call(Arguments arguments) {
                    return OrderStatistics.middle(arguments, true);
                }
            },
            new Builtin(
                    "statistics.median_grouped(data, interval=1)",
                    Cost.LINEAR,
                    "The median of values that each stand for a class of that width.",
                    "statistics.median_grouped([1, 3, 3, 5, 7], 2)") {
                @Override
                public Object call(Arguments arguments) {
                    return OrderStatistics.groupedMedian(arguments);
                }
            },
            new Builtin(
                    "statistics.mode(data)",
                    Cost.LINEAR,
                    "The first of the most common items.",
                    "statistics.mode('abba')") {
                @Override
                public Object call(Arguments arguments) {
                    return OrderStatistics.mode(arguments);
                }
            },
            new Builtin(
                    "statistics.multimode(data)",
                    Cost.LINEAR,
                    "All of the most common items.",
                    "statistics.multimode('abba')") {
                @Override
                public Object call(Arguments arguments) {
                    return OrderStatistics.modes(arguments);
                }
            });

    private StatisticsFunctions() {}
}
