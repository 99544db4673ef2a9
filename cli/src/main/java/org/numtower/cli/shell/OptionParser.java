package org.numtower.cli.shell;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.numtower.cli.eval.Mode;
import org.numtower.cli.eval.Settings;
import org.numtower.cli.shell.Options.Action;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The whole command line, declared for picocli. */
@Command(
        name = "numtower",
        header = {
            "A calculator with exact fractions and Python's numbers.",
            "",
            "Examples:",
            "  numtower '1/3 + 0.25'                    7/12",
            "  numtower --as decimal 1/7                0.(142857)",
            "  numtower --format ,.2f '10**6 / 3'       333,333.33",
            "  numtower 'simplest_within(pi, 0.001)'    201/64",
            "  numtower --python '0.1 + 0.2'            0.30000000000000004",
            ""
        },
        customSynopsis = {
            "numtower [options] EXPR...   evaluate each expression",
            "       numtower [options] -f FILE   run a file; standard input if it is piped",
            "       numtower [options]           on a terminal, start the prompt"
        },
        optionListHeading = "%nOptions:%n",
        footer = {
            "",
            "An expression may start with a minus sign. After --, all are expressions.",
            "Exit status: 0, 1 for an error in the input, 2 for a wrong call.",
            "At the prompt, help lists the functions."
        },
        separator = " ",
        sortOptions = false)
final class OptionParser {
    /** What is surely meant as an option, as {@code --5} and {@code --x} are not. */
    private static final Pattern LONG_OPTION = Pattern.compile("--[A-Za-z][A-Za-z-]+(=.*)?");

    @Option(names = Options.FILE, paramLabel = "FILE", description = "Run FILE, one statement a line.")
    private List<String> files = new ArrayList<>();

    @Option(names = Options.PYTHON, description = "Give CPython 3.14's answers: 0.1 is a float.")
    private boolean python;

    @Option(names = "--as", paramLabel = "FORM", description = "Show exact values as fraction, decimal or mixed.")
    private @Nullable String formName;

    @Option(names = "--format", paramLabel = "SPEC", description = "Show numbers by a Python format spec, such as .3f.")
    private @Nullable String spec;

    @Option(names = Options.JSON, description = "Write a JSON object for each value or error, and go on after errors.")
    private boolean json;

    @Option(names = "--max-digits", paramLabel = "N", description = "Refuse results over N digits (100,000,000).")
    private @Nullable String maxDigits;

    @Option(names = "--warn-literals", description = "With --python, warn of literals that rational_literals changes.")
    private boolean warnLiterals;

    @Option(
            names = {Options.SHORT_HELP, "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    private boolean version;

    private final List<String> expressions = new ArrayList<>();

    private OptionParser() {}

    static Options parse(List<String> arguments) throws UsageException {
        OptionParser parser = new OptionParser();
        CommandLine command = new CommandLine(parser).setSeparator("=").setOverwrittenOptionsAllowed(true);
        try {
            command.parseArgs(parser.setExpressionsAside(arguments, command.getCommandSpec()));
        } catch (UnmatchedArgumentException e) {
            List<String> near = e.getSuggestions();
            String advice = near.isEmpty() ? "see numtower --help" : "did you mean " + near.get(0) + "?";
            throw new UsageException("unknown option " + e.getUnmatched().get(0) + "; " + advice);
        } catch (ParameterException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
        return parser.toOptions();
    }

    /** Returns the text of {@code --help}. */
    static String usage() {
        return new CommandLine(new OptionParser()).getUsageMessage(Ansi.OFF);
    }

    /** Returns only the options, each joined to its value: picocli would take {@code -floor(x)} for one too. */
    private String[] setExpressionsAside(List<String> arguments, CommandSpec spec) {
        List<String> options = new ArrayList<>();
        Iterator<String> rest = arguments.iterator();
        while (rest.hasNext()) {
            String argument = rest.next();
            OptionSpec option = spec.optionsMap().get(argument);
            if (argument.equals("--")) {
                rest.forEachRemaining(expressions::add);
            } else if (option != null && option.arity().min() > 0 && rest.hasNext()) {
                options.add(argument + "=" + rest.next());
            } else if (option != null || LONG_OPTION.matcher(argument).matches()) {
                options.add(argument);
            } else {
                expressions.add(argument);
            }
        }
        return options.toArray(new String[0]);
    }

    private Options toOptions() throws UsageException {
        if (files.size() > 1) {
            throw new UsageException("-f takes one file; to run several, pipe them in with cat");
        }
        String file = files.isEmpty() ? null : files.get(0);
        if (file != null && !expressions.isEmpty()) {
            throw new UsageException("give either -f FILE or expressions, not both");
        }
        Action action = help ? Action.SHOW_HELP : version ? Action.SHOW_VERSION : Action.CALCULATE;
        Settings settings = new Settings(python ? Mode.PYTHON : Mode.EXACT, digitLimit(), warnLiterals);
        return new Options(action, settings, form(settings.mode()), json, file, expressions);
    }

    private Form form(Mode mode) throws UsageException {
        if (formName != null && spec != null) {
            throw new UsageException("give either --as or --format, not both");
        }
        if (formName != null) {
            return Form.named(formName);
        }
        return spec == null ? Form.STANDARD : Form.formatted(spec, mode);
    }

    private long digitLimit() throws UsageException {
        if (maxDigits == null) {
            return Settings.DEFAULT_MAX_DIGITS;
        }
        String digits = maxDigits.replaceAll("(?<=\\d)[,_](?=\\d{3})", "");
        if (!digits.matches("0*[1-9]\\d{0,17}")) {
            throw new UsageException(
                    "--max-digits takes a positive whole number of up to 18 digits, not '" + maxDigits + "'");
        }
        return Long.parseLong(digits);
    }
}
