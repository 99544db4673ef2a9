package org.numtower.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The bytes that each {@link AllocationBenchmark} allocates. */
@Command(name = "allocation", description = "Profile the allocation of one-word fraction arithmetic.")
final class AllocationCommand implements Callable<Integer> {
    @Override
    public Integer call() throws IOException, RunnerException {
        Options options = new OptionsBuilder()
                .include(AllocationBenchmark.class.getName())
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        Set<String> headings = new LinkedHashSet<>();
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (RunResult result : new Runner(options).run()) {
            double bytes = Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore();
            headings.add(result.getParams().getParam("bits") + "-bit terms");
            rows.computeIfAbsent(result.getPrimaryResult().getLabel(), operation -> new ArrayList<>())
                    .add(Math.round(bytes) + " bytes");
        }
        Table table = new Table("Operation", List.copyOf(headings));
        rows.forEach(table::add);
        Machine.publish(table, "");
        return CommandLine.ExitCode.OK;
    }
}
