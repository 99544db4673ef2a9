package org.numtower.benchmarks;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.numtower.benchmarks.runners.Library;
import org.numtower.benchmarks.runners.Race;
import org.numtower.benchmarks.runners.Schedule;
import org.numtower.benchmarks.workloads.Operands;
import org.numtower.benchmarks.workloads.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The sizes between the rows. All run in one JVM, whose compiled code must suit every size, as a user's would. */
@Command(name = "sweep", description = "Time multiply, divide, gcd, print and parse at every size.")
final class SweepCommand implements Callable<Integer> {
    private static final double TARGET = 1.5;

    @Parameters(paramLabel = "SERIES", description = "Of: ${COMPLETION-CANDIDATES} (default: the balanced ones).")
    private List<Series> chosen = Series.BALANCED;

    @Mixin
    private final Field field = new Field();

    @Option(names = "--from", paramLabel = "DIGITS", description = "The least size (default ${DEFAULT-VALUE}).")
    private int from = 300;

    @Option(names = "--to", paramLabel = "DIGITS", description = "The greatest size (default ${DEFAULT-VALUE}).")
    private int to = 1_000_000;

    @Option(names = "--per-decade", paramLabel = "N", description = "Sizes in each power of ten (default 4).")
    private int perDecade = 4;

    @Override
    public Integer call() throws IOException {
        Map<Problem, Results> results = new LinkedHashMap<>();
        for (Series series : chosen) {
            sizes().forEach(digits ->
                    series.at(digits).ifPresent(problem -> results.put(problem, new Results(problem.operations()))));
        }
        Schedule schedule = new Schedule(field.warmUp, field.warmUp / 8, 0.015, field.rounds, 0.6);
        try (Race race = new Race(field.entrants(Library.GMP, Library.FLINT), schedule)) {
            for (int run = 0; run < field.runs; run++) {
                race.restart();
                for (Map.Entry<Problem, Results> entry : results.entrySet()) {
                    race.load(Operands.of(entry.getKey()));
                    entry.getValue().add(race.time(entry.getKey().workload()));
                    System.err.println(entry.getKey().name() + ": " + entry.getValue());
                }
            }
            Machine.publish(table(results), race.versions());
        }
        return CommandLine.ExitCode.OK;
    }

    /** Returns the first size, then those well above it that divide each decade evenly, to two significant digits. */
    private IntStream sizes() {
        IntStream steps = IntStream.range(perDecade, 9 * perDecade)
                .map(step -> (int) (Math.round(10 * Math.pow(10, (double) (step % perDecade) / perDecade))
                        * Math.pow(10, step / perDecade - 1)));
        return IntStream.concat(IntStream.of(from), steps.filter(size -> size > 1.1 * from && size <= to))
                .distinct();
    }

    private Table table(Map<Problem, Results> results) {
        Table table =
                new Table("Digits, n", chosen.stream().map(Series::heading).toList());
        sizes().forEach(digits -> table.add(
                Figures.count(digits),
                chosen.stream()
                        .map(series -> series.at(digits)
                                .map(results::get)
                                .map(result -> field.cell(result, TARGET))
                                .orElse(Figures.ABSENT))
                        .toList()));
        return table;
    }
}
