package org.numtower.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.numtower.benchmarks.runners.Effort;
import org.numtower.benchmarks.runners.Library;
import org.numtower.benchmarks.runners.ProcessRunner;
import org.numtower.benchmarks.workloads.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main table. */
@Command(name = "rows", description = "Time every row beside every peer (the default command).")
final class RowsCommand implements Callable<Integer> {
    private static final Effort FULL = new Effort(1.3, 0.5, 4);
    private static final Effort QUICK = new Effort(0.45, 0.15, 1);

    /** Leaves time for every round of the slowest row. */
    private static final double LONG_PATIENCE = 60;

    /** A library that takes more than this many times as long as Numtower would gain nothing from another run. */
    private static final double CONTENDER = 2;

    @Parameters(paramLabel = "ROW", description = "A workload (gcd), or one at any size (gcd-3000, multiply-9000x50).")
    private List<String> names = new ArrayList<>();

    @Option(
            names = {"-l", "--libraries"},
            split = ",",
            paramLabel = "NAME",
            description = "Only these of: ${COMPLETION-CANDIDATES}.")
    private Set<Library> libraries = EnumSet.allOf(Library.class);

    @Option(names = "--quick", description = "Warm up and measure briefly, once.")
    private boolean quick;

    @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Time for the JIT compiler in each run.")
    private @Nullable Double warmUp;

    @Option(names = "--runs", paramLabel = "N", description = "Take the best of N processes (default 3; 1 if quick).")
    private @Nullable Integer runs;

    @Option(names = "--write", description = "Rewrite the docs even if this run is quick or filtered.")
    private boolean write;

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
        for (Row row : names.isEmpty()
                ? Row.ALL
                : names.stream().flatMap(name -> Row.select(name).stream()).toList()) {
            results.put(row, measure(row.problem()));
        }
        boolean publish = write || (!quick && names.isEmpty() && libraries.size() == Library.values().length);
        String jdk = "jdk" + Runtime.version().feature();
        Page.publish("rows-" + jdk, new RowsReport(results, libraries).markdown(), publish);
        if (publish && libraries.stream().anyMatch(Library::isJvmPeer)) {
            Page.writeBeside("performance-" + jdk + ".svg", Chart.svg(results));
        }
        return CommandLine.ExitCode.OK;
    }

    private Results measure(Problem problem) {
        List<Library> entrants = libraries.stream()
                .sorted()
                .filter(library -> library.runs(problem.workload()))
                .toList();
        Results results = new Results(problem);
        int runCount = runs != null ? runs : quick ? 1 : 3;
        for (int run = 0; run < runCount; run++) {
            for (Library library : entrants) {
                if (run == 0 || isContender(library, results)) {
                    results.add(library, ProcessRunner.run(library, problem, effort(library)));
                }
            }
        }
        System.err.println(entrants.stream()
                .map(library -> library.title() + " " + results.cell(library))
                .collect(Collectors.joining(", ", problem.name() + ": ", "")));
        return results;
    }

    private static boolean isContender(Library library, Results results) {
        double ours = results.seconds(Library.NUMTOWER).orElse(Double.POSITIVE_INFINITY);
        return results.seconds(library)
                .filter(seconds -> library.isNative() || seconds <= CONTENDER * ours)
                .isPresent();
    }

    private Effort effort(Library library) {
        Effort usual = quick ? QUICK : FULL;
        return new Effort(
                warmUp != null ? warmUp : usual.warmUp(),
                usual.measurement(),
                library.isEssential() ? LONG_PATIENCE : usual.patience());
    }
}
