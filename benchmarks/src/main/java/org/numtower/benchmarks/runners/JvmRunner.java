package org.numtower.benchmarks.runners;

import org.numtower.benchmarks.workloads.Problem;
import org.numtower.benchmarks.workloads.Task;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times a JVM library under JMH, in this process. {@link ProcessRunner} does the forking that JMH would do. */
public final class JvmRunner {
    private JvmRunner() {}

    /** Follows {@link ProcessRunner}'s protocol, given a library, a problem's name and the parts of an effort. */
    public static void main(String[] arguments) {
        Problem problem = Problem.named(arguments[1]).orElseThrow();
        Effort effort = new Effort(
                Double.parseDouble(arguments[2]), Double.parseDouble(arguments[3]), Double.parseDouble(arguments[4]));
        Task task = Library.valueOf(arguments[0]).prepare(problem);
        System.out.println("loaded");
        Outcome.Timed pass = time(task, effort, () -> System.out.println("solved"));
        System.out.println(pass.seconds() + " " + pass.checksum());
    }

    /** Times a problem with whatever compiled code and profiles earlier problems have left in this JVM. */
    public static Outcome.Timed run(Library library, Problem problem, Effort effort) {
        Outcome.Timed pass = time(library.prepare(problem), effort, () -> {});
        return new Outcome.Timed(pass.seconds() / problem.operations(), pass.checksum());
    }

    private static Outcome.Timed time(Task task, Effort effort, Runnable afterFirstPass) {
        long start = System.nanoTime();
        Task.Answer answer = task.run();
        double seconds = (System.nanoTime() - start) / 1e9;
        afterFirstPass.run();
        long checksum = answer.checksum();
        int sparePasses = effort.sparePasses(seconds);
        if (sparePasses > 0) {
            seconds = Math.min(seconds, fastestRound(task, effort, sparePasses));
            if (sparePasses > 2 * Effort.ROUNDS && task.run().checksum() != checksum) {
                throw new IllegalStateException("the compiled code gives another result than the first pass did");
            }
        }
        return new Outcome.Timed(seconds, checksum);
    }

    private static double fastestRound(Task task, Effort effort, int sparePasses) {
        ProblemBenchmark.prepared = task;
        Options options = new OptionsBuilder()
                .include(ProblemBenchmark.class.getName())
                .forks(0)
                .warmupIterations(sparePasses > Effort.ROUNDS ? 1 : 0)
                .warmupTime(duration(effort.warmUp()))
                .measurementIterations(Math.min(sparePasses, Effort.ROUNDS))
                .measurementTime(duration(effort.measurement() / Effort.ROUNDS))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        try {
            return new Runner(options)
                            .runSingle()
                            .getPrimaryResult()
                            .getStatistics()
                            .getMin()
                    / 1e9;
        } catch (RunnerException e) {
            throw new IllegalStateException("JMH failed", e);
        } finally {
            ProblemBenchmark.prepared = null;
        }
    }

    private static TimeValue duration(double seconds) {
        return TimeValue.microseconds(Math.round(seconds * 1e6));
    }
}
