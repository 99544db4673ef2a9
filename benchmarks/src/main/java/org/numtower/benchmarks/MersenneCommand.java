package org.numtower.benchmarks;

import static java.math.BigInteger.ONE;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.numtower.benchmarks.runners.Entrant;
import org.numtower.benchmarks.runners.Library;
import org.numtower.benchmarks.runners.Race;
import org.numtower.benchmarks.runners.Schedule;
import org.numtower.benchmarks.workloads.Workload;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** One cold conversion of a 41-million-digit prime to decimal: on one thread by each library, and by the calculator. */
@Command(name = "mersenne", description = "Time printing 2**136279841 - 1, beside GMP.")
final class MersenneCommand implements Callable<Integer> {
    private static final int EXPONENT = 136_279_841;
    private static final Schedule ONE_PASS = new Schedule(0, 0, 0, 1, 0);

    @Override
    public Integer call() throws IOException, InterruptedException {
        Entrant gmp = Entrant.of(Library.GMP);
        Entrant numtower = Entrant.numtower("Numtower:vector,-Xms2g,-Xmx2g");
        Results results = new Results(1);
        Race race = new Race(List.of(gmp, numtower), ONE_PASS);
        try (race) {
            race.load(List.of(ONE.shiftLeft(EXPONENT).subtract(ONE)));
            results.add(race.time(Workload.PRINT));
        }

        Launch.of(List.of("./numtower", "0")); // The launcher builds on first use.
        String expression = "len(str(2**" + EXPONENT + " - 1))";
        Launch calculator = Launch.of(List.of("./numtower", expression));
        if (!calculator.firstLine().equals(Long.toString((long) (EXPONENT * Math.log10(2)) + 1))) {
            throw new IllegalStateException("the calculator counted " + calculator.firstLine() + " digits");
        }

        Table table = new Table("Program", List.of("Time"));
        table.add("GMP's `mpz_get_str`", List.of(results.timeCell(gmp)));
        table.add("`Int.toString`", List.of(results.timeCell(numtower)));
        table.add("`./numtower '" + expression + "'`, start to finish", List.of(Figures.time(calculator.seconds())));
        Machine.publish(table, race.versions());
        return CommandLine.ExitCode.OK;
    }
}
