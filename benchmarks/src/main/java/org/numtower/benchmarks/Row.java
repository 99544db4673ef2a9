package org.numtower.benchmarks;

import java.util.List;
import java.util.OptionalDouble;
import org.numtower.benchmarks.workloads.Problem;

/** A line of the main table, and the most that the vector kernel should take there, as a multiple of the native time. */
record Row(Problem problem, OptionalDouble target) {
    static final List<Row> ALL = List.of(
            row("multiply-add-15", 1.0),
            row("multiply-add-60", 1.0),
            row("multiply-add-400", 0.9),
            row("telescoping-sum-100000", 0.8),
            row("harmonic-sum-1000", 1.0),
            row("harmonic-sum-20000", 1.1),
            row("tree-sum-20000", 1.1),
            row("elimination-30", 1.0),
            row("sort-60", 1.1),
            row("to-double-60", 0.6),
            row("gcd-20", 0.9),
            row("gcd-100", 0.8),
            row("gcd-1000", 0.9),
            row("gcd-10000", 0.9),
            row("gcd-100000", 0.8),
            row("gcd-1000000", 0.8),
            row("multiply-100", 1.4),
            row("multiply-1000", 0.9),
            row("multiply-10000", 0.8),
            row("multiply-1000000", 0.8),
            row("divide-2000x1000", 0.8),
            row("divide-2000000x1000000", 0.8),
            row("print-1000000", 0.8),
            row("parse-1000000", 0.8),
            row("mod-pow-2048", 1.0),
            row("mod-inverse-2048", 0.9));

    private static Row row(String name, double target) {
        return new Row(Problem.named(name).orElseThrow(), OptionalDouble.of(target));
    }

    /** Returns the rows of a workload such as {@code gcd}, or the row of one problem, in the table or not. */
    static List<Row> select(String name) {
        List<Row> rows = ALL.stream()
                .filter(row -> row.problem.name().equals(name)
                        || row.problem.workload().key().equals(name))
                .toList();
        if (!rows.isEmpty()) {
            return rows;
        }
        return Problem.named(name).map(problem -> new Row(problem, OptionalDouble.empty())).stream()
                .toList();
    }
}
