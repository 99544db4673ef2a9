package org.numtower.benchmarks;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.numtower.benchmarks.runners.Library;
import org.numtower.benchmarks.runners.Outcome;
import org.numtower.benchmarks.workloads.Problem;

/** The best outcome so far of each library on one problem. All the libraries here agree on the result. */
final class Results {
    private final Problem problem;
    private final Map<Library, Outcome> outcomes = new EnumMap<>(Library.class);

    Results(Problem problem) {
        this.problem = problem;
    }

    /**
     * Records a run.
     *
     * @throws IllegalStateException if its checksum differs from that of an earlier run
     */
    void add(Library library, Outcome outcome) {
        if (!(outcome instanceof Outcome.Timed run)) {
            outcomes.putIfAbsent(library, outcome);
            return;
        }
        outcomes.forEach((other, earlier) -> {
            if (earlier instanceof Outcome.Timed timed && timed.checksum() != run.checksum()) {
                throw new IllegalStateException(library.title() + " and " + other.title()
                        + " computed different results for " + problem.name());
            }
        });
        if (run.seconds() < seconds(library).orElse(Double.POSITIVE_INFINITY)) {
            outcomes.put(library, run);
        }
    }

    Optional<Double> seconds(Library library) {
        return outcomes.get(library) instanceof Outcome.Timed timed ? Optional.of(timed.seconds()) : Optional.empty();
    }

    Optional<Library> fastest(Predicate<Library> among) {
        return outcomes.keySet().stream()
                .filter(among.and(library -> seconds(library).isPresent()))
                .min(Comparator.comparing(library -> seconds(library).orElseThrow()));
    }

    /** Returns the library's time divided by that of the faster of GMP and FLINT. */
    Optional<Double> ratio(Library library) {
        return fastest(Library::isNative)
                .flatMap(this::seconds)
                .flatMap(unit -> seconds(library).map(seconds -> seconds / unit));
    }

    /** Returns the library's time, the reason why it has none, or a dash if it was not run. */
    String cell(Library library) {
        return outcomes.get(library) instanceof Outcome.Skipped skipped
                ? skipped.reason()
                : seconds(library).map(Figures::time).orElse(Figures.ABSENT);
    }
}
