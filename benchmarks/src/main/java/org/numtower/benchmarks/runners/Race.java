package org.numtower.benchmarks.runners;

import java.io.IOException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.numtower.benchmarks.workloads.Operands;
import org.numtower.benchmarks.workloads.Workload;

/**
 * Times the entrants on the same operands, each in a process of its own that lasts until the race is closed. They take
 * their rounds in turn, so that a disturbance falls on all alike.
 *
 * <p>A {@link Runner} answers three requests. {@code load N} is followed by N operands, one a line in hexadecimal.
 * {@code time WORKLOAD SECONDS} gives the mean time of as many passes as fill those seconds, and at least one.
 * {@code check} gives the checksum of the last pass.
 */
public final class Race implements AutoCloseable {
    /** A library that no ratio needs is dropped from a problem if one pass takes longer than this. */
    private static final int PEER_PATIENCE_SECONDS = 6;

    private final List<Entrant> entrants;
    private final Schedule schedule;
    private final Map<Entrant, Runner> runners = new HashMap<>();
    private final Map<Entrant, String> versions = new LinkedHashMap<>();

    /** The request that each runner loaded last. */
    private final Map<Runner, String> loaded = new HashMap<>();

    private String load = "load 0";

    public Race(List<Entrant> entrants, Schedule schedule) {
        this.entrants = entrants;
        this.schedule = schedule;
    }

    public void load(List<BigInteger> operands) {
        load = operands.stream()
                .map(Operands::hex)
                .collect(Collectors.joining("\n", "load " + operands.size() + "\n", ""));
    }

    /**
     * Returns the seconds of each entrant's fastest pass. A peer that is missing, fails or is too slow has none.
     *
     * @throws IllegalStateException if two entrants compute different results
     */
    public Map<Entrant, Double> time(Workload workload) throws IOException {
        Map<Entrant, Double> best = new LinkedHashMap<>();
        for (Entrant entrant : entrants) {
            if (entrant.library().runs(workload)) {
                enter(entrant, workload, best);
            }
        }
        for (int round = 1; round < schedule.rounds(); round++) {
            for (Map.Entry<Entrant, Double> entry : best.entrySet()) {
                if ((round + 1) * entry.getValue() <= schedule.patience()) {
                    entry.setValue(Math.min(entry.getValue(), time(entry.getKey(), workload, schedule.round())));
                }
            }
        }
        Map<String, String> checksums = new HashMap<>();
        for (Entrant entrant : best.keySet()) {
            checksums.put(runner(entrant).ask("check"), entrant.title());
        }
        if (checksums.size() > 1) {
            throw new IllegalStateException(checksums.values() + " computed different results for " + workload.key());
        }
        return best;
    }

    // Warms the entrant up and gives it its first round.
    private void enter(Entrant entrant, Workload workload, Map<Entrant, Double> times) throws IOException {
        double warmUp = runners.containsKey(entrant) ? schedule.warmUp() : schedule.firstWarmUp();
        try {
            times.put(entrant, time(entrant, workload, entrant.library().isOnJvm() ? warmUp : schedule.round()));
        } catch (IOException e) {
            if (entrant.library() == Library.NUMTOWER) {
                throw e;
            }
            System.err.println("Skipping " + entrant.title() + ": " + e.getMessage());
            Runner failed = runners.remove(entrant);
            if (failed != null) {
                failed.close();
            }
        }
    }

    private double time(Entrant entrant, Workload workload, double seconds) throws IOException {
        Runner runner = runner(entrant);
        if (!load.equals(loaded.put(runner, load))) {
            runner.ask(load);
        }
        int patience =
                entrant.library().isEssential() ? Runner.LONGEST_WAIT_SECONDS : PEER_PATIENCE_SECONDS + (int) seconds;
        return Double.parseDouble(runner.ask("time " + workload.key() + " " + seconds, patience));
    }

    private Runner runner(Entrant entrant) throws IOException {
        Runner runner = runners.get(entrant);
        if (runner == null) {
            runner = Runner.start(entrant.command());
            runners.put(entrant, runner);
            versions.put(entrant, runner.version());
        }
        return runner;
    }

    /** Says what each entrant that has run turned out to be. */
    public String versions() {
        return versions.entrySet().stream()
                .map(entry -> (entry.getKey().library() == Library.NUMTOWER
                                ? '"' + entry.getKey().title() + "\" is "
                                : "")
                        + entry.getValue())
                .collect(Collectors.joining("; "));
    }

    /** Ends the processes, so that the next problem gets new ones. */
    public void restart() {
        runners.values().forEach(Runner::close);
        runners.clear();
        loaded.clear();
    }

    @Override
    public void close() {
        restart();
    }
}
