package org.numtower.benchmarks;

import static org.numtower.benchmarks.runners.Library.CPYTHON;
import static org.numtower.benchmarks.runners.Library.NUMTOWER;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.numtower.benchmarks.runners.Effort;
import org.numtower.benchmarks.runners.ProcessRunner;
import org.numtower.benchmarks.workloads.Problem;
import org.numtower.benchmarks.workloads.Workload;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** What the quotient sequence costs beyond a gcd. CPython checks the results. */
@Command(name = "toolkit", description = "Time limitDenominator and continued fractions beside our own gcd.")
final class ToolkitCommand implements Callable<Integer> {
    private static final int DIGITS = 100_000;
    private static final Effort EFFORT = new Effort(3, 1, 30);
    private static final Effort CPYTHON_EFFORT = new Effort(0, 0, 30);

    @Override
    public Integer call() throws IOException {
        Table table = new Table("Workload", List.of("Numtower", "Ratio to gcd", "CPython"));
        double gcd = Double.NaN;
        for (Workload workload : List.of(Workload.GCD, Workload.LIMIT_DENOMINATOR, Workload.CONTINUED_FRACTION)) {
            Problem problem = new Problem(workload, DIGITS);
            Results results = new Results(problem);
            results.add(NUMTOWER, ProcessRunner.run(NUMTOWER, problem, EFFORT));
            results.add(CPYTHON, ProcessRunner.run(CPYTHON, problem, CPYTHON_EFFORT));
            double seconds = results.seconds(NUMTOWER).orElseThrow();
            if (workload == Workload.GCD) {
                gcd = seconds;
            }
            table.add(
                    problem.description(),
                    List.of(results.cell(NUMTOWER), Figures.ratio(seconds / gcd), results.cell(CPYTHON)));
        }
        Page.publish("toolkit", table.toString(), true);
        return CommandLine.ExitCode.OK;
    }
}
