package org.numtower.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.numtower.benchmarks.runners.Entrant;
import org.numtower.benchmarks.runners.Library;
import org.numtower.benchmarks.runners.Race;
import org.numtower.benchmarks.runners.Schedule;
import org.numtower.benchmarks.workloads.Operands;
import org.numtower.benchmarks.workloads.Problem;
import org.numtower.benchmarks.workloads.Workload;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main table. The rows of one workload share a JVM, from the smallest up. */
@Command(name = "rows", description = "Time the rows of the main table (the default command).")
final class RowsCommand implements Callable<Integer> {
    @Parameters(paramLabel = "ROW", description = "A workload (gcd), or one at any size (gcd-3000, multiply-9000x50).")
    private List<String> names = new ArrayList<>();

    @Mixin
    private final Field field = new Field();

    @Option(names = "--isolate", description = "Give every row a JVM of its own.")
    private boolean isolate;

    @Override
    public Integer call() throws IOException {
        for (String name : names) {
            if (Row.select(name).isEmpty()) {
                System.err.println("Unknown row " + name + ". The rows are:");
                Row.ALL.forEach(row -> System.err.println("  " + row.problem().name()));
                return CommandLine.ExitCode.USAGE;
            }
        }
        Map<Row, Results> results = new LinkedHashMap<>();
        (names.isEmpty() ? Row.ALL.stream() : names.stream().flatMap(name -> Row.select(name).stream()))
                .forEach(row -> results.put(row, new Results(row.problem().operations())));
        List<Entrant> entrants = field.entrants(Library.GMP, Library.FLINT);
        try (Race race = new Race(entrants, new Schedule(field.warmUp, field.warmUp / 4, 0.03, field.rounds, 2))) {
            for (int run = 0; run < field.runs; run++) {
                run(race, results);
            }
            Machine.publish(new RowsReport(results, entrants).table(), race.versions());
        }
        return CommandLine.ExitCode.OK;
    }

    private void run(Race race, Map<Row, Results> results) throws IOException {
        Workload previous = null;
        for (Map.Entry<Row, Results> entry : results.entrySet()) {
            Problem problem = entry.getKey().problem();
            if (isolate || problem.workload() != previous) {
                race.restart();
            }
            previous = problem.workload();
            race.load(Operands.of(problem));
            entry.getValue().add(race.time(problem.workload()));
            System.err.println(problem.name() + ": " + entry.getValue());
        }
    }
}
