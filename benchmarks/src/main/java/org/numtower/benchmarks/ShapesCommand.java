package org.numtower.benchmarks;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.numtower.benchmarks.runners.Library;
import org.numtower.benchmarks.runners.Race;
import org.numtower.benchmarks.runners.Schedule;
import org.numtower.benchmarks.workloads.Operands;
import org.numtower.benchmarks.workloads.Shape;
import org.numtower.benchmarks.workloads.Workload;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Structured operands, all in one JVM. The table has the worst ratio over the sizes, and the log every time. */
@Command(name = "shapes", description = "Time operands with a structure: powers, equal terms, sparse bits.")
final class ShapesCommand implements Callable<Integer> {
    private static final double TARGET = 2;

    private record Cell(Shape shape, Workload workload, int digits) {}

    @Parameters(paramLabel = "SHAPE", description = "Only these of: ${COMPLETION-CANDIDATES}.")
    private List<Shape> shapes = List.of(Shape.values());

    @Mixin
    private final Field field = new Field();

    @Option(names = "--digits", split = ",", paramLabel = "N", description = "The sizes (default ${DEFAULT-VALUE}).")
    private List<Integer> sizes = List.of(1_000, 10_000, 100_000, 1_000_000);

    private final Map<Cell, Results> results = new HashMap<>();

    @Override
    public Integer call() throws IOException {
        try (Race race = new Race(
                field.entrants(Library.GMP), new Schedule(field.warmUp, field.warmUp / 25, 0.004, field.rounds, 0.2))) {
            for (int run = 0; run < field.runs; run++) {
                race.restart();
                for (int digits : sizes) {
                    for (Shape shape : shapes) {
                        measure(race, shape, digits);
                    }
                }
            }
            Table table = new Table("Operands", List.of("gcd, or sum", "product", "quotient", "print, or comparison"));
            for (Shape shape : shapes) {
                table.add(
                        (shape.workloads().get(0).isOnFractions() ? "fractions: " : "") + shape.description(),
                        shape.workloads().stream()
                                .map(workload -> worst(shape, workload))
                                .toList());
            }
            Machine.publish(table, race.versions());
        }
        return CommandLine.ExitCode.OK;
    }

    private void measure(Race race, Shape shape, int digits) throws IOException {
        race.load(Operands.of(shape, digits));
        for (Workload workload : shape.workloads()) {
            Results result = results.computeIfAbsent(
                    new Cell(shape, workload, digits), cell -> new Results(Operands.sets(digits)));
            result.add(race.time(workload));
            System.err.println(shape + " " + workload.key() + "-" + digits + ": " + result + ", ratio "
                    + field.cell(result, TARGET));
        }
    }

    private String worst(Shape shape, Workload workload) {
        Results worst = sizes.stream()
                .map(digits -> Objects.requireNonNull(results.get(new Cell(shape, workload, digits))))
                .max(Comparator.comparing(
                        result -> result.ratio(field.numtowers().get(0)).orElse(0.0)))
                .orElseThrow();
        return field.cell(worst, TARGET);
    }
}
