package org.numtower.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.numtower.benchmarks.everyday.Cell;
import org.numtower.benchmarks.everyday.Footprint;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Everyday calls beside the JDK's. Each run is a new JVM with no vector flag, which makes every call at every size. */
@Command(name = "everyday", description = "Time Int and Decimal beside BigInteger and BigDecimal, with no flag.")
final class EverydayCommand implements Callable<Integer> {
    /** The passes over all cells. Only a cell's best time counts, so the first serve as a warm-up. */
    private static final int ROUNDS = 5;

    /** A run of a few rows goes on for this long, so that the compiler has time to finish. */
    private static final double MIN_SECONDS = 4;

    private static final double SECONDS_A_CELL = 0.016;

    @Parameters(arity = "0..1", description = "A pattern for the rows, such as 'Decimal' or 'Int p'. Default: all.")
    Pattern rows = Pattern.compile("");

    @Option(names = "--runs", converter = Count.class, description = "Report the median of so many JVMs. Default: 3.")
    int runs = 3;

    @Option(names = "--signed", description = "Make half of the operands negative.")
    boolean signed;

    @Option(names = "--measure", hidden = true, description = "Be one run, and print its figures on one line.")
    boolean measure;

    /** A figure for each library. */
    private record Pair(double ours, double theirs) {
        String bytes() {
            return Figures.count(Math.round(ours)) + " (" + Figures.count(Math.round(theirs)) + ")";
        }
    }

    /** What a run found for a cell: the seconds and the allocated bytes of a call, and the bytes of its result. */
    private record Reading(Pair time, Pair allocated, Pair retained) {
        static Reading parse(String text) {
            double[] f =
                    Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
            return new Reading(new Pair(f[0], f[1]), new Pair(f[2], f[3]), new Pair(f[4], f[5]));
        }

        String text() {
            return Stream.of(time, allocated, retained)
                    .map(pair -> pair.ours + " " + pair.theirs)
                    .collect(Collectors.joining(" "));
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Cell> cells = Cell.all(signed).stream()
                .filter(cell -> rows.matcher(cell.type() + " " + cell.call()).find())
                .toList();
        if (cells.isEmpty()) {
            throw new IllegalArgumentException("no row matches " + rows);
        } else if (measure) {
            System.out.println(measure(cells).stream().map(Reading::text).collect(Collectors.joining(",")));
            return 0;
        }
        Map<Cell, List<Reading>> readings = new LinkedHashMap<>();
        for (int run = 0; run < runs; run++) {
            String[] texts = Launch.of(command()).firstLine().split(",", -1);
            for (int i = 0; i < texts.length; i++) {
                readings.computeIfAbsent(cells.get(i), cell -> new ArrayList<>())
                        .add(Reading.parse(texts[i]));
            }
        }
        print(readings, "time over the JDK's", all -> Figures.ratio(median(all, r -> r.time.ours / r.time.theirs)));
        print(readings, "the JDK's time", all -> Figures.time(median(all, r -> r.time.theirs)));
        print(
                readings,
                "bytes allocated (the JDK's)",
                all -> all.get(0).allocated.bytes());
        readings.keySet().removeIf(cell -> !makesValues(cell));
        print(readings, "bytes a value (the JDK's)", all -> all.get(0).retained.bytes());
        Machine.publish("JDK " + Runtime.version().feature() + ", the median of " + runs);
        return 0;
    }

    private List<String> command() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return List.of(
                java,
                "-Xms512m",
                "-Xmx512m",
                "-XX:+AlwaysPreTouch",
                "-XX:MarkSweepDeadRatio=0", // A collection then leaves no garbage to be counted as live.
                "-cp",
                System.getProperty("java.class.path"),
                Benchmarks.class.getName(),
                "everyday",
                "--measure",
                "--signed=" + signed,
                rows.pattern());
    }

    private static List<Reading> measure(List<Cell> cells) {
        cells.forEach(Cell::check);
        Pair[] best = new Pair[cells.size()];
        Arrays.fill(best, new Pair(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
        long start = System.nanoTime();
        for (int round = 0; round < ROUNDS || System.nanoTime() - start < MIN_SECONDS * 1e9; round++) {
            for (int i = 0; i < best.length; i++) {
                Cell cell = cells.get(i);
                double[] times = Stopwatch.race(0, SECONDS_A_CELL, List.of(cell.ours(), cell.theirs()));
                best[i] = new Pair(
                        Math.min(best[i].ours, times[0] / cell.count()),
                        Math.min(best[i].theirs, times[1] / cell.count()));
            }
        }
        List<Reading> readings = new ArrayList<>();
        for (Cell cell : cells) {
            int count = cell.count();
            readings.add(new Reading(
                    best[readings.size()],
                    new Pair(Footprint.allocated(cell.ours(), count), Footprint.allocated(cell.theirs(), count)),
                    makesValues(cell)
                            ? new Pair(Footprint.retained(cell.ours(), count), Footprint.retained(cell.theirs(), count))
                            : new Pair(0, 0)));
        }
        return readings;
    }

    private static boolean makesValues(Cell cell) {
        return cell.call().equals("parse");
    }

    private static double median(List<Reading> readings, ToDoubleFunction<Reading> figure) {
        return Stopwatch.median(readings.stream().map(figure::applyAsDouble).toList());
    }

    private static void print(Map<Cell, List<Reading>> readings, String title, Function<List<Reading>, String> figure) {
        for (String type : readings.keySet().stream().map(Cell::type).distinct().toList()) {
            List<Cell> cells = readings.keySet().stream()
                    .filter(cell -> cell.type().equals(type))
                    .toList();
            List<Integer> sizes = cells.stream().map(Cell::size).distinct().toList();
            Map<String, List<String>> lines = new LinkedHashMap<>();
            for (Cell cell : cells) {
                lines.computeIfAbsent(
                                cell.call(), call -> new ArrayList<>(Collections.nCopies(sizes.size(), Figures.ABSENT)))
                        .set(sizes.indexOf(cell.size()), figure.apply(Objects.requireNonNull(readings.get(cell))));
            }
            Table table = new Table(
                    "`" + type + "`: " + title,
                    sizes.stream().map(Figures::count).toList());
            lines.forEach(table::add);
            System.out.println(table);
        }
    }
}
