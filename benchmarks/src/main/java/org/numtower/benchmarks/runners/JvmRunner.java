package org.numtower.benchmarks.runners;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.numtower.Int;
import org.numtower.Vectorization;
import org.numtower.benchmarks.workloads.Operands;
import org.numtower.benchmarks.workloads.Task;
import org.numtower.benchmarks.workloads.Workload;

/** Follows {@link Race}'s protocol for the JVM library that its argument names, with the same loop as the C runner. */
public final class JvmRunner {
    private static final long SETTLING_NANOS = 1_500_000_000;

    /** The error in the processor time that the system reports, in seconds. */
    private static final double CLOCK_TICK = 0.015;

    private final Function<Workload, Task> tasks;
    private final Map<Workload, Task> prepared = new EnumMap<>(Workload.class);

    /** Every pass leaves its results here, so that the compiler cannot drop any of the work. */
    private volatile Task.Answer answer = () -> 0;

    private JvmRunner(Library library, List<BigInteger> operands) {
        tasks = library.tasks(operands);
    }

    public static void main(String[] arguments) throws IOException {
        Library library = Library.valueOf(arguments[0]);
        System.out.println(library == Library.NUMTOWER ? setup() : library.title());
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, US_ASCII));
        JvmRunner runner = new JvmRunner(library, List.of());
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            String[] request = line.split(" ", -1);
            if (request[0].equals("load")) {
                List<BigInteger> operands = new ArrayList<>();
                for (int left = Integer.parseInt(request[1]); left > 0; left--) {
                    operands.add(Operands.fromHex(input.readLine()));
                }
                runner = new JvmRunner(library, operands);
                System.out.println("loaded");
            } else if (request[0].equals("time")) {
                System.out.println(
                        runner.time(Workload.withKey(request[1]).orElseThrow(), Double.parseDouble(request[2])));
            } else {
                System.out.println(runner.answer.checksum());
            }
        }
    }

    /** Makes the kernel that Numtower has chosen in this JVM ready, and names it and the JDK. */
    public static String setup() {
        if (isVectorized()) {
            Vectorization.warmUp();
        }
        return "the " + (isVectorized() ? "vector" : "scalar") + " kernel on JDK " + System.getProperty("java.version");
    }

    // The classes under test may be those of a release that has one kernel only, with today's behind them on the path.
    private static boolean isVectorized() {
        return Vectorization.class.getProtectionDomain().equals(Int.class.getProtectionDomain())
                && Vectorization.isEnabled();
    }

    // New operands send much of the code back to the JIT compiler, so a round in which that was busy is run again.
    private double time(Workload workload, double seconds) {
        Task task = prepared.computeIfAbsent(workload, tasks);
        long deadline = System.nanoTime() + SETTLING_NANOS;
        while (true) {
            double before = otherThreadsSeconds();
            double pass = round(task, seconds);
            if (otherThreadsSeconds() - before < CLOCK_TICK + Math.max(seconds, pass) / 5
                    || System.nanoTime() > deadline) {
                return pass;
            }
        }
    }

    private static double otherThreadsSeconds() {
        long all = ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .orElse(Duration.ZERO)
                .toNanos();
        return (all - ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()) / 1e9;
    }

    private double round(Task task, double seconds) {
        long start = System.nanoTime();
        long passes = 0;
        double elapsed;
        do {
            answer = task.run();
            passes++;
            elapsed = (System.nanoTime() - start) / 1e9;
        } while (elapsed < seconds);
        return elapsed / passes;
    }
}
