package org.numtower.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.numtower.benchmarks.runners.Entrant;
import org.numtower.benchmarks.runners.Library;

/** The main table: the native time, then the ratio of every other entrant. The first is in bold if it misses. */
record RowsReport(Map<Row, Results> results, List<Entrant> entrants) {
    Table table() {
        List<Entrant> columns = entrants.stream()
                .filter(entrant -> !entrant.library().isNative())
                .toList();
        List<String> headings = new ArrayList<>(List.of("GMP or FLINT", "Target"));
        columns.forEach(entrant -> headings.add(entrant.title()));
        Table table = new Table("Workload", headings);
        results.forEach((row, result) -> {
            List<String> cells = new ArrayList<>(List.of(
                    nativeTime(result),
                    row.target().isPresent() ? Double.toString(row.target().getAsDouble()) : Figures.ABSENT));
            for (Entrant entrant : columns) {
                boolean judged = entrant.equals(columns.get(0)) && row.target().isPresent();
                cells.add(result.ratioCell(entrant, judged ? row.target().getAsDouble() : Double.POSITIVE_INFINITY));
            }
            table.add(row.problem().description(), cells);
        });
        return table;
    }

    private static String nativeTime(Results result) {
        return result.fastest(Library::isNative)
                .map(entrant -> result.timeCell(entrant) + " " + entrant.title())
                .orElse(Figures.ABSENT);
    }
}
