package org.numtower.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.numtower.benchmarks.runners.Entrant;
import org.numtower.benchmarks.runners.Library;

/** Every run of one problem. An entrant's time is the median of its runs. */
final class Results {
    private final int operations;
    private final Map<Entrant, List<Double>> runs = new LinkedHashMap<>();

    /** Takes the number of operations in a pass. */
    Results(int operations) {
        this.operations = operations;
    }

    void add(Map<Entrant, Double> passes) {
        passes.forEach((entrant, seconds) ->
                runs.computeIfAbsent(entrant, unused -> new ArrayList<>()).add(seconds / operations));
    }

    private Optional<Double> seconds(Entrant entrant) {
        return Optional.ofNullable(runs.get(entrant)).map(Stopwatch::median);
    }

    Optional<Entrant> fastest(Predicate<Library> among) {
        return runs.keySet().stream()
                .filter(entrant -> among.test(entrant.library()))
                .min(Comparator.comparing(entrant -> seconds(entrant).orElseThrow()));
    }

    /** Returns the entrant's time divided by that of the faster of GMP and FLINT. */
    Optional<Double> ratio(Entrant entrant) {
        return fastest(Library::isNative)
                .flatMap(this::seconds)
                .flatMap(unit -> seconds(entrant).map(seconds -> seconds / unit));
    }

    /** Returns the ratio, in bold if it is above the target, or the time where there is nothing to divide it by. */
    String ratioCell(Entrant entrant, double target) {
        return ratio(entrant)
                .map(ratio -> ratio > target ? "**" + Figures.ratio(ratio) + "**" : Figures.ratio(ratio))
                .orElse(timeCell(entrant));
    }

    String timeCell(Entrant entrant) {
        return seconds(entrant).map(Figures::time).orElse(Figures.ABSENT);
    }

    @Override
    public String toString() {
        return runs.keySet().stream()
                .map(entrant -> entrant.title() + " " + timeCell(entrant))
                .collect(Collectors.joining(", "));
    }
}
