package org.numtower.statistics;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.numtower.DomainException;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.LimitException;
import org.numtower.Numeric;
import org.numtower.Rational;
import org.numtower.real.ExactReal;

/**
 * The functions of Python's {@code statistics} module, worked out exactly.
 *
 * <pre>{@code
 * Statistics.mean(new double[] {1e308, 1e308});                 // 1.0E308
 * Statistics.variance(new long[] {1, 2, 4});                    // 7/3
 * Statistics.median(List.of(Decimal.parse("0.10"), Int.ONE));   // 11/20
 * }</pre>
 *
 * <p>Each function takes three kinds of data. An array of doubles gives the double nearest the exact result. An array
 * of longs gives the exact result: a {@link Fraction}, or an {@link ExactReal} where there is a root. So does an
 * {@code Iterable} of the tower's numbers, which is read once. Each of those counts at its exact value, decimals and
 * floats too, so it must be finite and rational.
 *
 * <p>No function changes its data. Each throws {@link DomainException} if there are too few values, or if two columns
 * differ in length. A sample's variance and all that takes two columns need two values, and the rest need one.
 */
public final class Statistics {
    /** What quantiles assume about values beyond the least and the greatest in the data. */
    public enum QuantileMethod {
        /**
         * The data is a sample, and its population may reach further. The i-th of n values lies at {@code i / (n + 1)}.
         * This is Python's default, and a spreadsheet's {@code QUARTILE.EXC}.
         */
        EXCLUSIVE,

        /**
         * The data holds its own extremes. The i-th of n values lies at {@code (i - 1) / (n - 1)}. This is the default
         * of NumPy and R, and a spreadsheet's {@code QUARTILE}.
         */
        INCLUSIVE
    }

    private Statistics() {}

    /**
     * {@return the arithmetic mean}
     *
     * @param data the values
     */
    public static double mean(double[] data) {
        Columns.require(data.length, 1, "a mean");
        return ExactSum.of(data).divide(data.length);
    }

    /**
     * {@return the arithmetic mean}
     *
     * @param data the values
     */
    public static Fraction mean(long[] data) {
        Columns.require(data.length, 1, "a mean");
        return ExactSum.of(data).toFraction().divide(data.length);
    }

    /**
     * {@return the arithmetic mean}
     *
     * @param data the values
     */
    public static Fraction mean(Iterable<? extends Numeric> data) {
        List<Rational> values = Columns.exact(data);
        Columns.require(values.size(), 1, "a mean");
        return Fraction.sum(values).divide(values.size());
    }

    /**
     * {@return the weighted mean}
     *
     * @param data the values
     * @param weights a weight for each value
     * @throws DomainException if the weights add up to zero
     */
    public static double mean(double[] data, double[] weights) {
        return Means.weighted(data, weights);
    }

    /**
     * {@return the weighted mean}
     *
     * @param data the values
     * @param weights a weight for each value
     * @throws DomainException if the weights add up to zero
     */
    public static Fraction mean(long[] data, long[] weights) {
        return Means.weighted(Columns.exact(data), Columns.exact(weights));
    }

    /**
     * {@return the weighted mean}
     *
     * @param data the values
     * @param weights a weight for each value
     * @throws DomainException if the weights add up to zero
     */
    public static Fraction mean(Iterable<? extends Numeric> data, Iterable<? extends Numeric> weights) {
        return Means.weighted(Columns.exact(data), Columns.exact(weights));
    }

    /**
     * {@return the n-th root of the product of n values}
     *
     * @param data the values
     * @throws DomainException if a value is negative
     */
    public static double geometricMean(double[] data) {
        return Means.geometric(data);
    }

    /**
     * {@return the n-th root of the product of n values}
     *
     * @param data the values
     * @throws DomainException if a value is negative
     */
    public static ExactReal geometricMean(long[] data) {
        return Means.geometric(Columns.exact(data));
    }

    /**
     * {@return the n-th root of the product of n values}
     *
     * @param data the values
     * @throws DomainException if a value is negative
     */
    public static ExactReal geometricMean(Iterable<? extends Numeric> data) {
        return Means.geometric(Columns.exact(data));
    }

    /**
     * {@return the reciprocal of the mean of the reciprocals, or 0 if a value is 0}
     *
     * @param data the values
     * @throws DomainException if a value is negative
     */
    public static double harmonicMean(double[] data) {
        double[] weights = new double[data.length];
        Arrays.fill(weights, 1);
        return Means.harmonic(data, weights);
    }

    /**
     * {@return the reciprocal of the mean of the reciprocals, or 0 if a value is 0}
     *
     * @param data the values
     * @throws DomainException if a value is negative
     */
    public static Fraction harmonicMean(long[] data) {
        return harmonicMean(Columns.exact(data));
    }

    /**
     * {@return the reciprocal of the mean of the reciprocals, or 0 if a value is 0}
     *
     * @param data the values
     * @throws DomainException if a value is negative
     */
    public static Fraction harmonicMean(Iterable<? extends Numeric> data) {
        List<Rational> values = Columns.exact(data);
        return Means.harmonic(values, Collections.nCopies(values.size(), Int.ONE));
    }

    /**
     * {@return the weighted harmonic mean}
     *
     * @param data the values
     * @param weights a weight for each value
     * @throws DomainException if a value or a weight is negative, or every weight is zero
     */
    public static double harmonicMean(double[] data, double[] weights) {
        return Means.harmonic(data, weights);
    }

    /**
     * {@return the weighted harmonic mean}
     *
     * @param data the values
     * @param weights a weight for each value
     * @throws DomainException if a value or a weight is negative, or every weight is zero
     */
    public static Fraction harmonicMean(long[] data, long[] weights) {
        return Means.harmonic(Columns.exact(data), Columns.exact(weights));
    }

    /**
     * {@return the weighted harmonic mean}
     *
     * @param data the values
     * @param weights a weight for each value
     * @throws DomainException if a value or a weight is negative, or every weight is zero
     */
    public static Fraction harmonicMean(Iterable<? extends Numeric> data, Iterable<? extends Numeric> weights) {
        return Means.harmonic(Columns.exact(data), Columns.exact(weights));
    }

    /**
     * {@return the middle value, or the mean of the middle two}
     *
     * @param data the values
     */
    public static double median(double[] data) {
        return quantiles(data, 2, QuantileMethod.INCLUSIVE)[0];
    }

    /**
     * {@return the middle value, or the mean of the middle two}
     *
     * @param data the values
     */
    public static Fraction median(long[] data) {
        return quantiles(data, 2, QuantileMethod.INCLUSIVE).get(0);
    }

    /**
     * {@return the middle value, or the mean of the middle two}
     *
     * @param data the values
     */
    public static Fraction median(Iterable<? extends Numeric> data) {
        return quantiles(data, 2, QuantileMethod.INCLUSIVE).get(0);
    }

    /**
     * {@return the middle value, or the lesser of the middle two}
     *
     * @param data the values
     */
    public static double medianLow(double[] data) {
        return Ranks.select(data, (data.length - 1) / 2);
    }

    /**
     * {@return the middle value, or the lesser of the middle two}
     *
     * @param data the values
     */
    public static long medianLow(long[] data) {
        return Ranks.select(data.clone(), (data.length - 1) / 2);
    }

    /**
     * {@return the middle value, or the lesser of the middle two}
     *
     * @param data the values
     */
    public static Fraction medianLow(Iterable<? extends Numeric> data) {
        List<Rational> values = Columns.exact(data);
        return Ranks.select(values, (values.size() - 1) / 2);
    }

    /**
     * {@return the middle value, or the greater of the middle two}
     *
     * @param data the values
     */
    public static double medianHigh(double[] data) {
        return Ranks.select(data, data.length / 2);
    }

    /**
     * {@return the middle value, or the greater of the middle two}
     *
     * @param data the values
     */
    public static long medianHigh(long[] data) {
        return Ranks.select(data.clone(), data.length / 2);
    }

    /**
     * {@return the middle value, or the greater of the middle two}
     *
     * @param data the values
     */
    public static Fraction medianHigh(Iterable<? extends Numeric> data) {
        List<Rational> values = Columns.exact(data);
        return Ranks.select(values, values.size() / 2);
    }

    /**
     * {@return the median of values that each stand for a class of some width, centred on them}
     *
     * @param data the values
     * @param width the width of a class
     */
    public static double medianGrouped(double[] data, double width) {
        return Ranks.groupedMedian(data, width);
    }

    /**
     * {@return the median of values that each stand for a class of some width, centred on them}
     *
     * @param data the values
     * @param width the width of a class
     */
    public static Fraction medianGrouped(long[] data, long width) {
        return Ranks.groupedMedian(Columns.exact(data), Int.of(width));
    }

    /**
     * {@return the median of values that each stand for a class of some width, centred on them}
     *
     * @param data the values
     * @param width the width of a class
     */
    public static Fraction medianGrouped(Iterable<? extends Numeric> data, Numeric width) {
        return Ranks.groupedMedian(Columns.exact(data), Columns.exact(width));
    }

    /**
     * {@return the {@code parts - 1} points that cut the data into parts of equal size}
     *
     * @param data the values
     * @param parts how many parts, such as 4 for quartiles
     * @param method how the ends are treated
     * @throws DomainException if there is less than one part
     * @throws LimitException if there are more than 1,000,000
     */
    public static double[] quantiles(double[] data, int parts, QuantileMethod method) {
        return Quantiles.of(data, parts, method);
    }

    /**
     * {@return the {@code parts - 1} points that cut the data into parts of equal size}
     *
     * @param data the values
     * @param parts how many parts, such as 4 for quartiles
     * @param method how the ends are treated
     * @throws DomainException if there is less than one part
     * @throws LimitException if there are more than 1,000,000
     */
    public static List<Fraction> quantiles(long[] data, int parts, QuantileMethod method) {
        return Quantiles.of(data, parts, method);
    }

    /**
     * {@return the {@code parts - 1} points that cut the data into parts of equal size}
     *
     * @param data the values
     * @param parts how many parts, such as 4 for quartiles
     * @param method how the ends are treated
     * @throws DomainException if there is less than one part
     * @throws LimitException if there are more than 1,000,000
     */
    public static List<Fraction> quantiles(Iterable<? extends Numeric> data, int parts, QuantileMethod method) {
        return Quantiles.of(Columns.exact(data), parts, method);
    }

    /**
     * {@return the first of the values that come most often}
     *
     * @param data the values
     */
    public static double mode(double[] data) {
        Columns.require(data.length, 1, "a mode");
        return multimode(data)[0];
    }

    /**
     * {@return the first of the values that come most often}
     *
     * @param data the values
     */
    public static long mode(long[] data) {
        Columns.require(data.length, 1, "a mode");
        return multimode(data)[0];
    }

    /**
     * {@return the first of the items that come most often}
     *
     * @param <T> the type of the items, which need not be numbers
     * @param data the items, which are told apart by {@code equals}
     */
    public static <T> T mode(Iterable<? extends T> data) {
        List<T> modes = multimode(data);
        Columns.require(modes.size(), 1, "a mode");
        return modes.get(0);
    }

    /**
     * {@return the values that come most often, in the order in which each first comes} Both zeros count as 0.0.
     *
     * @param data the values
     */
    public static double[] multimode(double[] data) {
        return Ranks.modes(Arrays.stream(data).mapToObj(value -> value + 0.0).toList()).stream()
                .mapToDouble(value -> value)
                .toArray();
    }

    /**
     * {@return the values that come most often, in the order in which each first comes}
     *
     * @param data the values
     */
    public static long[] multimode(long[] data) {
        return Ranks.modes(Arrays.stream(data).boxed().toList()).stream()
                .mapToLong(value -> value)
                .toArray();
    }

    /**
     * {@return the items that come most often, in the order in which each first comes} No data gives an empty list.
     *
     * @param <T> the type of the items, which need not be numbers
     * @param data the items, which are told apart by {@code equals}
     */
    public static <T> List<T> multimode(Iterable<? extends T> data) {
        return Ranks.modes(data);
    }

    /**
     * {@return the variance of a sample, whose divisor is one less than the count}
     *
     * @param data the values
     */
    public static double variance(double[] data) {
        return Moments.of(data).variance();
    }

    /**
     * {@return the variance of a sample, whose divisor is one less than the count}
     *
     * @param data the values
     */
    public static Fraction variance(long[] data) {
        return Moments.of(data).exact().variance();
    }

    /**
     * {@return the variance of a sample, whose divisor is one less than the count}
     *
     * @param data the values
     */
    public static Fraction variance(Iterable<? extends Numeric> data) {
        return PowerSums.of(Columns.exact(data)).variance();
    }

    /**
     * {@return the variance of a whole population, whose divisor is the count}
     *
     * @param data the values
     */
    public static double pvariance(double[] data) {
        return Moments.of(data).pvariance();
    }

    /**
     * {@return the variance of a whole population, whose divisor is the count}
     *
     * @param data the values
     */
    public static Fraction pvariance(long[] data) {
        return Moments.of(data).exact().pvariance();
    }

    /**
     * {@return the variance of a whole population, whose divisor is the count}
     *
     * @param data the values
     */
    public static Fraction pvariance(Iterable<? extends Numeric> data) {
        return PowerSums.of(Columns.exact(data)).pvariance();
    }

    /**
     * {@return the standard deviation of a sample}
     *
     * @param data the values
     */
    public static double stdev(double[] data) {
        return Moments.of(data).stdev();
    }

    /**
     * {@return the standard deviation of a sample}
     *
     * @param data the values
     */
    public static ExactReal stdev(long[] data) {
        return ExactReal.of(variance(data)).sqrt();
    }

    /**
     * {@return the standard deviation of a sample}
     *
     * @param data the values
     */
    public static ExactReal stdev(Iterable<? extends Numeric> data) {
        return ExactReal.of(variance(data)).sqrt();
    }

    /**
     * {@return the standard deviation of a whole population}
     *
     * @param data the values
     */
    public static double pstdev(double[] data) {
        return Moments.of(data).pstdev();
    }

    /**
     * {@return the standard deviation of a whole population}
     *
     * @param data the values
     */
    public static ExactReal pstdev(long[] data) {
        return ExactReal.of(pvariance(data)).sqrt();
    }

    /**
     * {@return the standard deviation of a whole population}
     *
     * @param data the values
     */
    public static ExactReal pstdev(Iterable<? extends Numeric> data) {
        return ExactReal.of(pvariance(data)).sqrt();
    }

    /**
     * {@return the covariance of a sample, whose divisor is one less than the count}
     *
     * @param x the first column
     * @param y the second column
     */
    public static double covariance(double[] x, double[] y) {
        return PairMoments.of(x, y).covariance();
    }

    /**
     * {@return the covariance of a sample, whose divisor is one less than the count}
     *
     * @param x the first column
     * @param y the second column
     */
    public static Fraction covariance(long[] x, long[] y) {
        return PairMoments.of(x, y).exact().covariance();
    }

    /**
     * {@return the covariance of a sample, whose divisor is one less than the count}
     *
     * @param x the first column
     * @param y the second column
     */
    public static Fraction covariance(Iterable<? extends Numeric> x, Iterable<? extends Numeric> y) {
        return PowerSums.Pair.of(Columns.exact(x), Columns.exact(y)).covariance();
    }

    /**
     * {@return Pearson's correlation coefficient, from -1 to 1}
     *
     * @param x the first column
     * @param y the second column
     * @throws DomainException if a column is constant
     */
    public static double correlation(double[] x, double[] y) {
        return PairMoments.of(x, y).correlation();
    }

    /**
     * {@return Pearson's correlation coefficient, from -1 to 1}
     *
     * @param x the first column
     * @param y the second column
     * @throws DomainException if a column is constant
     */
    public static ExactReal correlation(long[] x, long[] y) {
        return PairMoments.of(x, y).exact().correlation();
    }

    /**
     * {@return Pearson's correlation coefficient, from -1 to 1}
     *
     * @param x the first column
     * @param y the second column
     * @throws DomainException if a column is constant
     */
    public static ExactReal correlation(Iterable<? extends Numeric> x, Iterable<? extends Numeric> y) {
        return PowerSums.Pair.of(Columns.exact(x), Columns.exact(y)).correlation();
    }

    /**
     * {@return Spearman's correlation coefficient, which is that of the ranks} Ties share the mean of their ranks.
     *
     * @param x the first column
     * @param y the second column
     * @throws DomainException if a column is constant
     */
    public static double rankCorrelation(double[] x, double[] y) {
        if (Columns.hasNaN(x) || Columns.hasNaN(y)) {
            return correlation(x, y);
        }
        return correlation(Ranks.doubled(x), Ranks.doubled(y)).doubleValue();
    }

    /**
     * {@return Spearman's correlation coefficient, which is that of the ranks}
     *
     * @param x the first column
     * @param y the second column
     * @throws DomainException if a column is constant
     */
    public static ExactReal rankCorrelation(long[] x, long[] y) {
        return rankCorrelation(Columns.exact(x), Columns.exact(y));
    }

    /**
     * {@return Spearman's correlation coefficient, which is that of the ranks}
     *
     * @param x the first column
     * @param y the second column
     * @throws DomainException if a column is constant
     */
    public static ExactReal rankCorrelation(Iterable<? extends Numeric> x, Iterable<? extends Numeric> y) {
        return correlation(Ranks.doubled(Columns.exact(x)), Ranks.doubled(Columns.exact(y)));
    }

    /**
     * {@return the line that best gives y from x, by least squares}
     *
     * @param x the first column
     * @param y the second column
     * @throws DomainException if x is constant
     */
    public static LinearRegression<Double> linearRegression(double[] x, double[] y) {
        return PairMoments.of(x, y).linearRegression();
    }

    /**
     * {@return the line that best gives y from x, by least squares}
     *
     * @param x the first column
     * @param y the second column
     * @throws DomainException if x is constant
     */
    public static LinearRegression<Fraction> linearRegression(long[] x, long[] y) {
        return PairMoments.of(x, y).exact().linearRegression();
    }

    /**
     * {@return the line that best gives y from x, by least squares}
     *
     * @param x the first column
     * @param y the second column
     * @throws DomainException if x is constant
     */
    public static LinearRegression<Fraction> linearRegression(
            Iterable<? extends Numeric> x, Iterable<? extends Numeric> y) {
        return PowerSums.Pair.of(Columns.exact(x), Columns.exact(y)).linearRegression();
    }

    /**
     * {@return the slope of the line through the origin that best gives y from x}
     *
     * @param x the first column
     * @param y the second column
     * @throws DomainException if every x is zero
     */
    public static double proportionalSlope(double[] x, double[] y) {
        return PairMoments.of(x, y).proportionalSlope();
    }

    /**
     * {@return the slope of the line through the origin that best gives y from x}
     *
     * @param x the first column
     * @param y the second column
     * @throws DomainException if every x is zero
     */
    public static Fraction proportionalSlope(long[] x, long[] y) {
        return PairMoments.of(x, y).exact().proportionalSlope();
    }

    /**
     * {@return the slope of the line through the origin that best gives y from x}
     *
     * @param x the first column
     * @param y the second column
     * @throws DomainException if every x is zero
     */
    public static Fraction proportionalSlope(Iterable<? extends Numeric> x, Iterable<? extends Numeric> y) {
        return PowerSums.Pair.of(Columns.exact(x), Columns.exact(y)).proportionalSlope();
    }
}
