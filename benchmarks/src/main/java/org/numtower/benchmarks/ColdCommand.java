package org.numtower.benchmarks;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.numtower.Int;
import org.numtower.benchmarks.runners.Entrant;
import org.numtower.benchmarks.workloads.Operands;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * What the vector module costs or saves a new JVM, at every length of run. A program notes the time on its way, so one
 * run stands for all the shorter ones too. The JVM's own start is left out.
 */
@Command(name = "cold", description = "Time a new JVM's products with the vector module, over those without it.")
final class ColdCommand implements Callable<Integer> {
    /** The lengths of run, without the module, that get a column. */
    private static final double[] SECONDS = {0, 0.1, 0.5, 1, 1.5, 2, 3, 5, 10};

    @Option(names = "--digits", split = ",", paramLabel = "N", description = "The sizes (default ${DEFAULT-VALUE}).")
    private List<Integer> sizes = List.of(1_000, 10_000, 1_000_000);

    @Option(names = "--seconds", paramLabel = "S", description = "The longest run (default ${DEFAULT-VALUE}).")
    private double longest = 3;

    @Option(
            names = "--runs",
            converter = Count.class,
            paramLabel = "N",
            description = "Take the median of N runs (default ${DEFAULT-VALUE}).")
    private int runs = 3;

    /**
     * The program that is timed. Its arguments are the bits of a factor, and the most seconds and readings of the clock.
     * It reads the clock after one product, and again whenever their number has grown by a tenth.
     */
    static final class Program {
        static volatile Int product = Int.ZERO;

        private Program() {}

        public static void main(String[] arguments) {
            Random random = new Random(1);
            Int x = Int.of(new BigInteger(Integer.parseInt(arguments[0]), random));
            Int y = Int.of(new BigInteger(Integer.parseInt(arguments[0]), random));
            double maxNanos = 1e9 * Double.parseDouble(arguments[1]);
            int maxReadings = Integer.parseInt(arguments[2]);
            StringBuilder readings = new StringBuilder();
            long start = System.nanoTime();
            long elapsed = 0;
            long done = 0;
            for (int reading = 0; reading < maxReadings && elapsed < maxNanos; reading++) {
                for (long goal = done + done / 10 + 1; done < goal; done++) {
                    product = x.multiply(y);
                }
                elapsed = System.nanoTime() - start;
                readings.append(elapsed).append(' ');
            }
            System.out.println(readings);
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Double> lengths = new ArrayList<>();
        List<String> headings = new ArrayList<>();
        for (double seconds : SECONDS) {
            if (seconds <= longest) {
                lengths.add(seconds);
                headings.add(seconds == 0 ? "One product" : seconds + " s");
            }
        }
        headings.add("Worst");
        Table table = new Table("Digits", headings);
        for (int digits : sizes) {
            table.add(Figures.count(digits), measure(digits, lengths));
        }
        Machine.publish(table, "JDK " + System.getProperty("java.version"));
        return CommandLine.ExitCode.OK;
    }

    private List<String> measure(int digits, List<Double> lengths) throws IOException, InterruptedException {
        List<double[]> scalar = new ArrayList<>(List.of(readings("scalar", digits, longest, Integer.MAX_VALUE)));
        int count = scalar.get(0).length;
        List<double[]> vector = new ArrayList<>();
        while (vector.size() < runs) {
            vector.add(readings("vector", digits, Double.POSITIVE_INFINITY, count));
            if (scalar.size() < runs) {
                scalar.add(readings("scalar", digits, Double.POSITIVE_INFINITY, count));
            }
        }
        double[] without = medians(scalar);
        double[] with = medians(vector);
        List<String> cells = new ArrayList<>();
        for (double seconds : lengths) {
            int i = IntStream.range(0, count)
                    .filter(k -> without[k] >= seconds)
                    .findFirst()
                    .orElse(count - 1);
            cells.add(Figures.ratio(with[i] / without[i]));
        }
        int worst = 0;
        for (int i = 1; i < count; i++) {
            worst = with[i] / without[i] > with[worst] / without[worst] ? i : worst;
        }
        cells.add(Figures.ratio(with[worst] / without[worst]) + " at " + Figures.time(without[worst]));
        return cells;
    }

    private static double[] readings(String kernel, int digits, double seconds, int count)
            throws IOException, InterruptedException {
        Launch launch =
                Launch.of(Entrant.java(kernel, Program.class, "" + Operands.bitsIn(digits), "" + seconds, "" + count));
        return Stream.of(launch.firstLine().strip().split(" "))
                .mapToDouble(nanos -> Long.parseLong(nanos) / 1e9)
                .toArray();
    }

    private static double[] medians(List<double[]> runs) {
        return IntStream.range(0, runs.get(0).length)
                .mapToDouble(
                        i -> Stopwatch.median(runs.stream().map(run -> run[i]).toList()))
                .toArray();
    }
}
