package org.numtower.benchmarks.runners;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.numtower.benchmarks.workloads.Operands;
import org.numtower.benchmarks.workloads.Problem;

/**
 * Times a problem in a new process, which can be stopped if it is too slow. The working directory must be the
 * project's root.
 *
 * <p>The C and Python runners read the operands from standard input, one a line in hexadecimal; a JVM draws them itself.
 * Every runner prints three lines: one when the operands are loaded, one after the first pass, and then the seconds of
 * the fastest pass and the checksum.
 */
public final class ProcessRunner {
    /** A wait that only a runner that hangs will exceed. */
    private static final double LONGEST_WAIT_SECONDS = 600;

    private ProcessRunner() {}

    public static Outcome run(Library library, Problem problem, Effort effort) {
        Process process;
        try {
            process = new ProcessBuilder(command(library, problem, effort))
                    .redirectError(Redirect.INHERIT)
                    .start();
        } catch (IOException e) {
            return new Outcome.Skipped("not installed");
        }
        try (BufferedReader output = process.inputReader(US_ASCII)) {
            try {
                if (library.isNative() || library == Library.CPYTHON) {
                    sendOperands(problem, process);
                }
                return await(output, problem, library.isEssential() ? LONGEST_WAIT_SECONDS : effort.patience());
            } finally {
                // Killed before the reader is closed, since closing waits for a read in progress.
                process.destroyForcibly().onExit().join();
            }
        } catch (IOException e) {
            if (library.isEssential()) {
                throw new UncheckedIOException(library.title() + " failed on " + problem.name(), e);
            }
            return new Outcome.Skipped("failed");
        }
    }

    private static List<String> command(Library library, Problem problem, Effort effort) {
        String workload = problem.workload().key();
        List<String> command = new ArrayList<>(
                switch (library) {
                    case GMP -> List.of("benchmarks/target/gmp-runner", workload);
                    case FLINT -> List.of("benchmarks/target/flint-runner", workload);
                    case CPYTHON -> List.of(python(), "benchmarks/src/main/python/runner.py", workload);
                    default ->
                        List.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-Xms512m",
                                "-Xmx512m",
                                "-XX:+AlwaysPreTouch",
                                "-Djmh.ignoreLock=true",
                                "-Djmh.blackhole.autoDetect=false",
                                "-cp",
                                System.getProperty("java.class.path"),
                                JvmRunner.class.getName(),
                                library.name(),
                                problem.name(),
                                Double.toString(effort.warmUp()));
                });
        command.add(Double.toString(effort.measurement()));
        command.add(Double.toString(effort.patience()));
        return command;
    }

    private static String python() {
        return System.getenv().getOrDefault("PYTHON", "python3");
    }

    private static void sendOperands(Problem problem, Process process) throws IOException {
        try (Writer input = process.outputWriter(US_ASCII)) {
            for (BigInteger operand : Operands.of(problem)) {
                input.append(Operands.hex(operand)).append('\n');
            }
        }
    }

    private static Outcome await(BufferedReader output, Problem problem, double patience) throws IOException {
        try {
            readLine(output, LONGEST_WAIT_SECONDS);
            readLine(output, patience);
            String[] fields = readLine(output, LONGEST_WAIT_SECONDS).split(" ", 2);
            return new Outcome.Timed(Double.parseDouble(fields[0]) / problem.operations(), Long.parseLong(fields[1]));
        } catch (TimeoutException e) {
            return new Outcome.Skipped("none in " + Math.round(patience) + " s");
        }
    }

    private static String readLine(BufferedReader output, double seconds) throws IOException, TimeoutException {
        FutureTask<String> line =
                new FutureTask<>(() -> output.lines().findFirst().orElseThrow());
        new Thread(line).start();
        try {
            return line.get(Math.round(seconds * 1000), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw new IOException("the runner ended without a result", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        }
    }
}
