package org.numtower.benchmarks.runners;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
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

/** One pass over any problem's operands, on any JVM library. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class ProblemBenchmark {
    /** Set by {@link JvmRunner}, which has the operands loaded already. */
    static volatile @Nullable Task prepared;

    @Param("NUMTOWER")
    public Library library = Library.NUMTOWER;

    @Param("multiply-add-15")
    public String problem = "";

    @SuppressWarnings("NullAway.Init") // JMH calls load first.
    private Task task;

    @Setup
    public void load() {
        Task loaded = prepared;
        task = loaded != null ? loaded : library.prepare(Problem.named(problem).orElseThrow());
    }

    @Benchmark
    public Task.Answer pass() {
        return task.run();
    }
}
