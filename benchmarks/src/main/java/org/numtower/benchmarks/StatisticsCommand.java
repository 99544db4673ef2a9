package org.numtower.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Median;
import org.apache.commons.statistics.descriptive.Sum;
import org.apache.commons.statistics.descriptive.Variance;
import org.numtower.statistics.ExactSum;
import org.numtower.statistics.Moments;
import org.numtower.statistics.Statistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Sums and statistics of doubles, for time and for error, beside {@code DoubleStream.sum} and Commons Statistics. */
@Command(name = "statistics", description = "Time sums and statistics beside the JDK and Commons Statistics.")
final class StatisticsCommand implements Callable<Integer> {
    /** Enough digits that a quotient is as good as exact beside a double. */
    private static final MathContext FINE = new MathContext(60);

    @Option(names = "--length", description = "The number of doubles. Default: 1000000.")
    int length = 1_000_000;

    @Option(names = "--seconds", description = "The time for each kind of data. Default: 6.")
    double seconds = 6;

    private record Data(String name, DoubleSupplier source) {}

    private record Job(
            String name, BigDecimal truth, ToDoubleFunction<double[]> ours, ToDoubleFunction<double[]> commons) {}

    @Override
    public Integer call() throws IOException {
        Random random = new Random(7);
        Table table = new Table(
                "Job",
                List.of("Numtower", "Over `DoubleStream.sum`", "Over Commons", "Error, in ulps", "Commons' error"));
        for (Data data : List.of(
                new Data("prices", () -> random.nextInt(100_000) / 100.0),
                new Data("normal variates", random::nextGaussian),
                new Data("800 binades", () -> Math.scalb(random.nextGaussian(), random.nextInt(-400, 400))))) {
            addRows(
                    table,
                    data.name(),
                    DoubleStream.generate(data.source()).limit(length).toArray());
        }
        Machine.publish(table, "DoubleStream.sum and Commons Statistics");
        return 0;
    }

    private void addRows(Table table, String kind, double[] values) {
        List<Job> jobs = jobs(values);
        List<Supplier<?>> entrants = new ArrayList<>();
        entrants.add(() -> Arrays.stream(values).sum());
        for (Job job : jobs) {
            entrants.add(() -> job.ours().applyAsDouble(values));
            entrants.add(() -> job.commons().applyAsDouble(values));
        }
        double[] times = Stopwatch.race(seconds / 2, seconds / 2, entrants);
        for (int i = 0; i < jobs.size(); i++) {
            Job job = jobs.get(i);
            double time = times[2 * i + 1];
            if (job.ours().applyAsDouble(values) != job.truth().doubleValue()) {
                throw new IllegalStateException("a wrong " + job.name() + " of " + kind);
            }
            table.add(
                    job.name() + ", " + kind,
                    List.of(
                            Figures.time(time),
                            Figures.ratio(time / times[0]),
                            Figures.ratio(time / times[2 * i + 2]),
                            ulps(job.ours().applyAsDouble(values), job.truth()),
                            ulps(job.commons().applyAsDouble(values), job.truth())));
        }
    }

    /** The true values come from {@code BigDecimal}. */
    private static List<Job> jobs(double[] values) {
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal squares = BigDecimal.ZERO;
        for (double value : values) {
            BigDecimal term = new BigDecimal(value);
            sum = sum.add(term);
            squares = squares.add(term.multiply(term));
        }
        BigDecimal n = BigDecimal.valueOf(values.length);
        BigDecimal variance =
                squares.multiply(n).subtract(sum.pow(2)).divide(n.multiply(n.subtract(BigDecimal.ONE)), FINE);
        double[] sorted = Arrays.stream(values).sorted().toArray();
        BigDecimal median = new BigDecimal(sorted[(sorted.length - 1) / 2])
                .add(new BigDecimal(sorted[sorted.length / 2]))
                .divide(BigDecimal.valueOf(2));
        return List.of(
                new Job(
                        "sum of an array",
                        sum,
                        x -> ExactSum.of(x).doubleValue(),
                        x -> Sum.of(x).getAsDouble()),
                new Job("sum, one at a time", sum, StatisticsCommand::sumInTurn, StatisticsCommand::commonsSumInTurn),
                new Job(
                        "mean",
                        sum.divide(n, FINE),
                        Statistics::mean,
                        x -> Mean.of(x).getAsDouble()),
                new Job(
                        "variance",
                        variance,
                        Statistics::variance,
                        x -> Variance.of(x).getAsDouble()),
                new Job(
                        "variance, one at a time",
                        variance,
                        StatisticsCommand::varianceInTurn,
                        StatisticsCommand::commonsVarianceInTurn),
                new Job(
                        "median",
                        median,
                        Statistics::median,
                        Median.withDefaults().withCopy(true)::evaluate));
    }

    private static double sumInTurn(double[] values) {
        ExactSum sum = new ExactSum();
        for (double value : values) {
            sum.add(value);
        }
        return sum.doubleValue();
    }

    private static double commonsSumInTurn(double[] values) {
        Sum sum = Sum.create();
        for (double value : values) {
            sum.accept(value);
        }
        return sum.getAsDouble();
    }

    private static double varianceInTurn(double[] values) {
        Moments moments = new Moments();
        for (double value : values) {
            moments.add(value);
        }
        return moments.variance();
    }

    private static double commonsVarianceInTurn(double[] values) {
        Variance variance = Variance.create();
        for (double value : values) {
            variance.accept(value);
        }
        return variance.getAsDouble();
    }

    /** Returns the distance from the truth in units of the last place. The nearest double is within a half. */
    private static String ulps(double result, BigDecimal truth) {
        double error = new BigDecimal(result).subtract(truth).abs().doubleValue();
        return String.format(Locale.ROOT, "%.1f", error / Math.ulp(truth.doubleValue()));
    }
}
