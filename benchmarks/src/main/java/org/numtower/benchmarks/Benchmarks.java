package org.numtower.benchmarks;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** What {@code benchmarks/run} starts, from the project's root. */
@Command(
        name = "benchmarks/run",
        subcommands = {
            EverydayCommand.class,
            RowsCommand.class,
            SweepCommand.class,
            ShapesCommand.class,
            ColdCommand.class,
            CoresCommand.class,
            FunctionsCommand.class,
            DecimalsCommand.class,
            FormulaCommand.class,
            MatricesCommand.class,
            StatisticsCommand.class,
            AllocationCommand.class,
            MersenneCommand.class
        },
        footer = {
            "  thresholds  Measure the sizes at which the kernel should change algorithm.",
            "  jmh         Pass the remaining arguments to JMH, to use its profilers."
        })
public final class Benchmarks {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Benchmarks() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    System.err.println("Stopped: " + failure);
                    return CommandLine.ExitCode.SOFTWARE;
                })
                .execute(arguments));
    }
}
