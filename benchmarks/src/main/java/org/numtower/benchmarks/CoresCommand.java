package org.numtower.benchmarks;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.numtower.Fraction;
import org.numtower.Int;
import org.numtower.Parallel;
import org.numtower.benchmarks.runners.JvmRunner;
import org.numtower.benchmarks.workloads.Operands;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What a lent pool gains. The run fails if it changes a result. */
@Command(name = "cores", description = "Time a huge product, its printing and a sum, with and without a lent pool.")
final class CoresCommand implements Callable<Integer> {
    private static final int TERMS = 300_000;

    @Option(names = "--digits", paramLabel = "N", description = "The length of a factor (default ${DEFAULT-VALUE}).")
    private int digits = 10_000_000;

    @Option(names = "--cores", paramLabel = "N", description = "The size of the pool (default ${DEFAULT-VALUE}).")
    private int cores = Runtime.getRuntime().availableProcessors();

    @Option(names = "--seconds", description = "The time for each row (default ${DEFAULT-VALUE}).")
    private double seconds = 5;

    @Override
    public Integer call() throws IOException {
        String kernel = JvmRunner.setup();
        Random random = new Random(1);
        Int x = Int.of(new BigInteger(Operands.bitsIn(digits), random));
        Int y = Int.of(new BigInteger(Operands.bitsIn(digits), random));
        Int product = x.multiply(y);
        String text = product.toString();
        List<Fraction> terms =
                LongStream.range(1, TERMS).mapToObj(n -> Fraction.of(1, n)).toList();

        ForkJoinPool pool = new ForkJoinPool(cores);
        Table table = new Table("Work", List.of("One core", cores + " cores", "Times faster"));
        table.add("multiply, " + Figures.count(digits) + " digits each", measure(pool, () -> x.multiply(y)));
        table.add("print that product", measure(pool, product::toString));
        table.add("parse it", measure(pool, () -> Int.parse(text)));
        table.add("`Fraction.sum` of 1/n, n < " + Figures.count(TERMS), measure(pool, () -> Fraction.sum(terms)));
        Machine.publish(table, kernel);
        return CommandLine.ExitCode.OK;
    }

    private List<String> measure(ForkJoinPool pool, Supplier<Object> work) {
        if (!work.get().equals(Parallel.call(pool, work))) {
            throw new IllegalStateException("the pool changed a result");
        }
        double[] times = Stopwatch.race(0, seconds, List.of(work, () -> Parallel.call(pool, work)));
        return List.of(Figures.time(times[0]), Figures.time(times[1]), Figures.ratio(times[0] / times[1]));
    }
}
