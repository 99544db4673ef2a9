package org.numtower.cli.shell;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.UnmatchedArgumentException;

/** Explains the command line, through picocli. */
final class Usage {
    private static final String HEADER = """
            A calculator with exact fractions and Python's numbers.

            Examples:
              numtower '1/3 + 0.25'                    7/12
              numtower --as decimal 1/7                0.(142857)
              numtower --format ,.2f '10**6 / 3'       333,333.33
              numtower 'simplest_within(pi, 0.001)'    201/64
              numtower --python '0.1 + 0.2'            0.30000000000000004
            """;

    private Usage() {}

    /** Returns the text of {@code --help}. */
    static String text() {
        return command().getUsageMessage(Ansi.OFF);
    }

    /** Returns the fault of a name that is no option's, with the nearest name that is. */
    static UsageException unknown(String name) {
        List<String> near = new UnmatchedArgumentException(command(), List.of(name)).getSuggestions();
        String advice = near.isEmpty() ? "see numtower --help" : "did you mean " + near.get(0) + "?";
        return new UsageException("unknown option " + name + "; " + advice);
    }

    private static CommandLine command() {
        CommandSpec command = CommandSpec.create().name("numtower");
        command.parser().separator(" ");
        command.usageMessage()
                .header(HEADER.split("\n", -1))
                .customSynopsis(
                        "numtower [options] EXPR...   evaluate each expression",
                        "       numtower [options] -f FILE   run a file; standard input if it is piped",
                        "       numtower [options]           on a terminal, start the prompt")
                .optionListHeading("%nOptions:%n")
                .sortOptions(false)
                .footer(
                        "",
                        "An expression may start with a minus sign. After --, all are expressions.",
                        "Exit status: 0, 1 for an error in the input, 2 for a wrong call.",
                        "At the prompt, help lists the functions.");
        for (Option option : Option.values()) {
            command.addOption(OptionSpec.builder(option.names())
                    .type(option.takesValue() ? String.class : boolean.class)
                    .paramLabel(option.valueLabel())
                    .description(option.description())
                    .build());
        }
        return new CommandLine(command);
    }
}
