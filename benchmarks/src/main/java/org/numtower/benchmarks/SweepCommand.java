package org.numtower.benchmarks;

import static org.numtower.benchmarks.runners.Library.GMP;
import static org.numtower.benchmarks.runners.Library.NUMTOWER;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.numtower.benchmarks.runners.Effort;
import org.numtower.benchmarks.runners.JvmRunner;
import org.numtower.benchmarks.runners.ProcessRunner;
import org.numtower.benchmarks.workloads.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The sizes between the rows. All run in this one JVM, whose compiled code must suit every size, as a user's would. */
@Command(name = "sweep", description = "Time multiply, divide, gcd, print and parse at every size, beside GMP.")
final class SweepCommand implements Callable<Integer> {
    private static final int SMALLEST = 20;
    private static final int LARGEST = 10_000_000;
    private static final Effort EFFORT = new Effort(0.08, 0.04, 1.5);

    /** The first pass warms up the JIT compiler, and the others, minutes apart, outlast a spell of noise. */
    private static final int PASSES = 3;

    private static final int LARGEST_REPEATED = 180_000;

    @Parameters(paramLabel = "SERIES", description = "Only these of: ${COMPLETION-CANDIDATES}.")
    private List<Series> chosen = new ArrayList<>();

    @Option(names = "--from", paramLabel = "DIGITS", description = "The least size (default ${DEFAULT-VALUE}).")
    private int from = SMALLEST;

    @Option(names = "--to", paramLabel = "DIGITS", description = "The greatest size (default ${DEFAULT-VALUE}).")
    private int to = LARGEST;

    @Option(names = "--per-decade", paramLabel = "N", description = "Sizes in each power of ten (default 4).")
    private int perDecade = 4;

    @Option(names = "--write", description = "Rewrite the docs even if this run is filtered.")
    private boolean write;

    @Override
    public Integer call() throws IOException {
        List<Integer> sizes = sizes();
        Map<Series, Curve> curves = new EnumMap<>(Series.class);
        for (int pass = 0; pass < PASSES; pass++) {
            for (Series series : chosen.isEmpty() ? List.of(Series.values()) : chosen) {
                Curve curve = curves.computeIfAbsent(series, unused -> new Curve());
                for (int digits : sizes) {
                    if (pass == 0 || digits <= LARGEST_REPEATED) {
                        series.at(digits).ifPresent(problem -> measure(problem, digits, curve));
                    }
                }
            }
        }
        Page.publish("sweep", report(sizes, curves), write || (chosen.isEmpty() && from == SMALLEST && to == LARGEST));
        return CommandLine.ExitCode.OK;
    }

    /** Returns the first size, then those above it that divide each decade evenly, to two significant digits. */
    private List<Integer> sizes() {
        IntStream steps = IntStream.range(perDecade, 9 * perDecade)
                .map(step -> (int) (Math.round(10 * Math.pow(10, (double) (step % perDecade) / perDecade))
                        * Math.pow(10, step / perDecade - 1)));
        return IntStream.concat(IntStream.of(from), steps.filter(size -> size > from && size <= to))
                .distinct()
                .boxed()
                .toList();
    }

    private static void measure(Problem problem, int digits, Curve curve) {
        Results results = new Results(problem);
        results.add(GMP, ProcessRunner.run(GMP, problem, EFFORT));
        results.add(NUMTOWER, JvmRunner.run(NUMTOWER, problem, EFFORT));
        results.seconds(GMP)
                .ifPresent(gmp -> curve.add(digits, results.seconds(NUMTOWER).orElseThrow(), gmp));
        System.err.println(problem.name() + ": Numtower " + results.cell(NUMTOWER) + ", GMP " + results.cell(GMP)
                + ", ratio " + curve.cell(digits));
    }

    private static String report(List<Integer> sizes, Map<Series, Curve> curves) {
        Table table = new Table(
                "Digits, n", curves.keySet().stream().map(Series::heading).toList());
        for (int digits : sizes) {
            table.add(
                    Figures.count(digits),
                    curves.values().stream().map(curve -> curve.cell(digits)).toList());
        }
        StringBuilder flaws = new StringBuilder();
        curves.forEach((series, curve) -> {
            if (!curve.flaws().isEmpty()) {
                flaws.append("- ").append(series.heading()).append(": ");
                flaws.append(String.join("; ", curve.flaws())).append(".\n");
            }
        });
        return table + "\n" + (flaws.isEmpty() ? "Nothing is flagged.\n" : "Flagged:\n\n" + flaws);
    }
}
