package org.numtower.benchmarks.runners;

import java.util.concurrent.TimeUnit;
import org.numtower.benchmarks.workloads.Operands;
import org.numtower.benchmarks.workloads.Problem;
import org.numtower.benchmarks.workloads.Task;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One pass over any problem's operands, on any JVM library, for JMH's profilers. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class ProblemBenchmark {
    @Param("NUMTOWER")
    public Library library = Library.NUMTOWER;

    @Param("multiply-add-15")
    public String problem = "";

    @SuppressWarnings("NullAway.Init") // JMH calls load first.
    private Task task;

    @Setup
    public void load() {
        Problem named = Problem.named(problem).orElseThrow();
        task = library.tasks(Operands.of(named)).apply(named.workload());
    }

    @Benchmark
    public Task.Answer pass() {
        return task.run();
    }
}
