package org.numtower.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.numtower.benchmarks.runners.Entrant;
import org.numtower.benchmarks.runners.Library;
import picocli.CommandLine.Option;

/** The options that say who races, and how often. */
final class Field {
    @Option(
            names = {"-n", "--numtower"},
            paramLabel = "[TITLE:]SETTINGS",
            description = "A way to run Numtower, once for each column (default: vector). The settings, with commas"
                    + " between them, are vector, scalar, jdk=HOME, classes=PATH and JVM options.")
    private List<String> setups = List.of("vector");

    @Option(
            names = {"-l", "--libraries"},
            split = ",",
            paramLabel = "NAME",
            description = "The peers, of: ${COMPLETION-CANDIDATES} (default: GMP and FLINT; GMP alone for shapes).")
    private List<Library> peers = new ArrayList<>();

    @Option(
            names = "--runs",
            converter = Count.class,
            paramLabel = "N",
            description = "Take the median of N runs, in new processes (default 1).")
    int runs = 1;

    @Option(
            names = "--rounds",
            converter = Count.class,
            paramLabel = "N",
            description = "Take the best of N rounds in each run (default 5). Use more on a shared processor.")
    int rounds = 5;

    @Option(names = "--warm-up", paramLabel = "SECONDS", description = "The warm-up of a new JVM (default 2).")
    double warmUp = 2;

    List<Entrant> numtowers() {
        return setups.stream().map(Entrant::numtower).toList();
    }

    List<Entrant> entrants(Library... usualPeers) {
        Stream<Library> chosen = peers.isEmpty() ? Stream.of(usualPeers) : peers.stream();
        return Stream.concat(
                        numtowers().stream(),
                        chosen.filter(peer -> peer != Library.NUMTOWER).map(Entrant::of))
                .toList();
    }

    /** Returns one cell that holds the ratio of each way to run Numtower. */
    String cell(Results results, double target) {
        return numtowers().stream()
                .map(entrant -> results.ratioCell(entrant, target))
                .collect(Collectors.joining(" / "));
    }
}
