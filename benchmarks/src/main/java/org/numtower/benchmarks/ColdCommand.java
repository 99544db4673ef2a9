package org.numtower.benchmarks;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.numtower.Int;
import org.numtower.benchmarks.runners.Entrant;
import org.numtower.benchmarks.workloads.Operands;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What the vector module costs a short program. The row of no products shows the JVM's own share of that. */
@Command(name = "cold", description = "Time a new JVM that makes a few products, with and without the vector module.")
final class ColdCommand implements Callable<Integer> {
    @Option(names = "--digits", split = ",", paramLabel = "N", description = "The sizes (default ${DEFAULT-VALUE}).")
    private List<Integer> sizes = List.of(1_000, 10_000, 100_000);

    @Option(names = "--products", split = ",", paramLabel = "N", description = "How many (default ${DEFAULT-VALUE}).")
    private List<Integer> counts = List.of(1, 1_000);

    @Option(
            names = "--runs",
            converter = Count.class,
            paramLabel = "N",
            description = "Take the median of N runs (default ${DEFAULT-VALUE}).")
    private int runs = 5;

    /** The program that is timed. Its arguments are the bits of a factor and the number of products. */
    static final class Program {
        private Program() {}

        public static void main(String[] arguments) {
            Random random = new Random(1);
            Int x = Int.of(new BigInteger(Integer.parseInt(arguments[0]), random));
            Int y = Int.of(new BigInteger(Integer.parseInt(arguments[0]), random));
            int count = Integer.parseInt(arguments[1]);
            long bits = 0;
            long start = System.nanoTime();
            for (int i = 0; i < count; i++) {
                bits += x.multiply(y).bitLength();
            }
            System.out.println(System.nanoTime() - start);
            System.out.println(bits);
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Table table = new Table(
                "Products",
                List.of("Whole run, no module", "With it", "Ratio", "Products alone, no module", "With it", "Ratio"));
        table.add(
                "none",
                Stream.concat(measure(1, 0).stream().limit(3), Collections.nCopies(3, Figures.ABSENT).stream())
                        .toList());
        for (int digits : sizes) {
            for (int count : counts) {
                table.add(Figures.count(count) + " of " + Figures.count(digits) + " digits", measure(digits, count));
            }
        }
        Machine.publish(table, "JDK " + System.getProperty("java.version"));
        return CommandLine.ExitCode.OK;
    }

    private List<String> measure(int digits, int count) throws IOException, InterruptedException {
        List<Launch> scalar = new ArrayList<>();
        List<Launch> vector = new ArrayList<>();
        String[] arguments = {Integer.toString(Operands.bitsIn(digits)), Integer.toString(count)};
        for (int run = 0; run < runs; run++) {
            scalar.add(Launch.of(Entrant.java("scalar", Program.class, arguments)));
            vector.add(Launch.of(Entrant.java("vector", Program.class, arguments)));
        }
        List<String> cells = new ArrayList<>();
        for (Function<Launch, Double> part : List.<Function<Launch, Double>>of(
                Launch::seconds, launch -> Long.parseLong(launch.firstLine()) / 1e9)) {
            double without = Stopwatch.median(scalar.stream().map(part).toList());
            double with = Stopwatch.median(vector.stream().map(part).toList());
            cells.addAll(List.of(Figures.time(without), Figures.time(with), Figures.ratio(with / without)));
        }
        return cells;
    }
}
