package org.numtower.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.numtower.benchmarks.runners.Library.GMP;
import static org.numtower.benchmarks.runners.Library.NUMTOWER;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.concurrent.Callable;
import org.numtower.benchmarks.runners.Effort;
import org.numtower.benchmarks.runners.JvmRunner;
import org.numtower.benchmarks.runners.ProcessRunner;
import org.numtower.benchmarks.workloads.Problem;
import org.numtower.benchmarks.workloads.Workload;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** One cold conversion of a 41-million-digit prime to decimal, by the library and by the calculator. */
@Command(name = "mersenne", description = "Time printing 2**136279841 - 1 in a 2 GB heap, beside GMP.")
final class MersenneCommand implements Callable<Integer> {
    private static final int EXPONENT = 136_279_841;
    private static final Effort ONE_PASS = new Effort(0, 0, 0);

    @Override
    public Integer call() throws IOException, InterruptedException {
        Problem problem = new Problem(Workload.MERSENNE, EXPONENT);
        Results results = new Results(problem);
        results.add(GMP, ProcessRunner.run(GMP, problem, ONE_PASS));
        results.add(NUMTOWER, JvmRunner.run(NUMTOWER, problem, ONE_PASS));

        calculate("0"); // The launcher builds on first use.
        String expression = "len(str(2**" + EXPONENT + " - 1))";
        long start = System.nanoTime();
        String length = calculate(expression);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (!length.equals(Long.toString((long) (EXPONENT * Math.log10(2)) + 1))) {
            throw new IllegalStateException("the calculator counted " + length + " digits");
        }

        Table table = new Table("Program", List.of("Time"));
        table.add("GMP's `mpz_get_str`", List.of(results.cell(GMP)));
        table.add("`Int.toString`", List.of(results.cell(NUMTOWER)));
        table.add("`./numtower '" + expression + "'`, start to finish", List.of(Figures.time(seconds)));
        Page.publish("mersenne", table.toString(), true);
        return CommandLine.ExitCode.OK;
    }

    private static String calculate(String expression) throws IOException, InterruptedException {
        ProcessBuilder launcher = new ProcessBuilder("./numtower", expression).redirectError(Redirect.INHERIT);
        launcher.environment().put("JAVA_TOOL_OPTIONS", "-Xmx2g");
        Process process = launcher.start();
        String output = new String(process.getInputStream().readAllBytes(), US_ASCII).strip();
        if (process.waitFor() != 0) {
            throw new IOException("the calculator failed on " + expression);
        }
        return output;
    }
}
