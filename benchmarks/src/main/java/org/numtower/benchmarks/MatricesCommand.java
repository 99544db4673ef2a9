package org.numtower.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.linear.FieldMatrix;
import org.numtower.Vectorization;
import org.numtower.benchmarks.matrices.MatrixJob;
import org.numtower.benchmarks.matrices.MatrixRow;
import org.numtower.benchmarks.runners.JvmRunner;
import org.numtower.benchmarks.runners.Runner;
import org.numtower.matrix.Matrix;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Exact linear algebra beside FLINT, whose time is that of the faster of {@code fmpq_mat} and {@code fmpz_mat}. The
 * latter takes only integers, and leaves its results over one denominator. The run fails if Numtower's result is not
 * {@code fmpq_mat}'s.
 */
@Command(name = "matrices", description = "Time exact linear algebra beside FLINT and Commons Math.")
final class MatricesCommand implements Callable<Integer> {
    /** The libraries take this many turns, so that a disturbance falls on all. */
    private static final int TURNS = 2;

    @Option(names = "--only", paramLabel = "REGEX", description = "The rows whose labels contain a match.")
    private String only = "";

    @Option(names = "--seconds", description = "Numtower's time for each row (default ${DEFAULT-VALUE}).")
    private double seconds = 3;

    @Option(names = "--jvm", description = "Add Commons Math, which takes about a minute.")
    private boolean jvm;

    @Option(names = "--seed", description = "The seed of the operands (default ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Override
    public Integer call() throws IOException {
        Vectorization.warmUp();
        try (Runner peer = Runner.start(List.of("benchmarks/target/matrices_peer"))) {
            Table table = new Table("Job", List.of("`fmpq_mat`", "`fmpz_mat`", "Numtower", "Commons Math"));
            for (MatrixRow row : MatrixRow.ALL) {
                if (row.label().matches(".*(" + only + ").*")) {
                    table.add(row.label(), race(peer, row));
                }
            }
            Machine.publish(table, peer.version() + "; " + JvmRunner.setup());
            return CommandLine.ExitCode.OK;
        }
    }

    private List<String> race(Runner peer, MatrixRow row) throws IOException {
        Random random = new Random(seed);
        Matrix a = row.first(random);
        Matrix b = row.second(random);
        MatrixJob job = row.job();
        load(peer, "a", a);
        load(peer, "b", b);
        if (MatrixJob.checksum(job.byNumtower(a, b)) != Long.parseLong(peer.ask("check " + job))) {
            throw new IllegalStateException(row.label() + " differs from FLINT's");
        }
        double ours = Double.MAX_VALUE;
        double fractions = Double.MAX_VALUE;
        double integers = Double.MAX_VALUE;
        for (int turn = 0; turn < TURNS; turn++) {
            ours = Math.min(ours, time(() -> job.byNumtower(a, b), seconds / TURNS));
            String request = " " + job + " " + seconds / TURNS / 8;
            fractions = Math.min(fractions, Double.parseDouble(peer.ask("time fmpq_mat" + request)));
            integers = Math.min(integers, Double.parseDouble(peer.ask("time fmpz_mat" + request)));
        }
        double unit = integers < fractions ? integers : fractions;
        return List.of(
                Figures.time(fractions),
                Double.isNaN(integers) ? Figures.ABSENT : Figures.time(integers),
                Figures.ratio(ours / unit),
                jvm && row.suitsCommonsMath() ? Figures.ratio(timeCommonsMath(job, a, b) / unit) : Figures.ABSENT);
    }

    private static void load(Runner peer, String name, Matrix matrix) throws IOException {
        String entries = matrix.toString().replaceAll("[\\[\\],]", "");
        peer.ask("load " + name + " " + matrix.rowCount() + " " + matrix.columnCount() + " " + entries);
    }

    private double timeCommonsMath(MatrixJob job, Matrix a, Matrix b) {
        FieldMatrix<BigFraction> first = MatrixJob.toCommonsMath(a);
        FieldMatrix<BigFraction> second = MatrixJob.toCommonsMath(b);
        return time(() -> job.byCommonsMath(first, second), seconds / 2);
    }

    private static double time(Supplier<?> work, double seconds) {
        return Stopwatch.race(0, seconds, List.of(work))[0];
    }
}
