package org.numtower.benchmarks;

import static org.numtower.benchmarks.runners.Library.NUMTOWER;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.numtower.benchmarks.runners.Library;

/** The main table in Markdown: ratios against the targets, then every library's time. */
record RowsReport(Map<Row, Results> results, Set<Library> libraries) {
    /** A JVM peer counts as faster once it takes less than this share of Numtower's time. */
    private static final double PEER_MARGIN = 0.9;

    String markdown() {
        boolean withPeers = libraries.stream().anyMatch(Library::isJvmPeer);
        return summary(withPeers) + (withPeers || libraries.contains(Library.CPYTHON) ? "\n" + times() : "");
    }

    private Table summary(boolean withPeers) {
        List<String> headings = List.of("Numtower", "GMP or FLINT", "Ratio", "Target", "Best JVM peer's ratio");
        int columns = withPeers ? headings.size() : headings.size() - 1;
        Table table = new Table("Workload", headings.subList(0, columns));
        results.forEach((row, result) -> table.add(
                row.problem().description(),
                List.of(
                                result.cell(NUMTOWER),
                                nativeTime(result),
                                result.ratio(NUMTOWER).map(Figures::ratio).orElse(Figures.ABSENT),
                                target(row, result),
                                bestPeer(result))
                        .subList(0, columns)));
        return table;
    }

    private Table times() {
        List<Library> columns = libraries.stream().sorted().toList();
        Table table = new Table("Problem", columns.stream().map(Library::title).toList());
        results.forEach((row, result) -> table.add(
                "`" + row.problem().name() + "`",
                columns.stream().map(result::cell).toList()));
        return table;
    }

    private static String nativeTime(Results result) {
        return result.fastest(Library::isNative)
                .map(library -> result.cell(library) + " " + library.title())
                .orElse(Figures.ABSENT);
    }

    private static String target(Row row, Results result) {
        if (row.target().isEmpty()) {
            return Figures.ABSENT;
        }
        double target = row.target().getAsDouble();
        return target + (result.ratio(NUMTOWER).orElse(0.0) > target ? " **missed**" : "");
    }

    private static String bestPeer(Results result) {
        return result.fastest(Library::isJvmPeer)
                .map(peer -> {
                    String figure = result.ratio(peer).map(Figures::ratio).orElse(result.cell(peer));
                    double ours = result.seconds(NUMTOWER).orElse(0.0);
                    boolean faster = result.seconds(peer).orElseThrow() < PEER_MARGIN * ours;
                    return figure + " " + peer.title() + (faster ? " **faster**" : "");
                })
                .orElse("none finished");
    }
}
