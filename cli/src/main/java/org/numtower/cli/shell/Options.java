package org.numtower.cli.shell;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.numtower.cli.eval.Mode;
import org.numtower.cli.eval.Settings;

/**
 * What the command line asks for.
 *
 * @param file the file to run, "-" for standard input, or null where none was named
 */
record Options(
        Action action,
        Settings settings,
        Form form,
        boolean json,
        @Nullable String file,
        List<String> expressions) {
    static final String PYTHON = "--python";
    static final String JSON = "--json";
    static final String FILE = "-f";
    static final String SHORT_HELP = "-h";

    /** What to do. */
    enum Action {
        CALCULATE,
        SHOW_HELP,
        SHOW_VERSION
    }

    /** Reads the arguments. Starting picocli takes longer than starting Java, so the commonest calls go round it. */
    static Options parse(List<String> arguments) throws UsageException {
        List<String> expressions = new ArrayList<>();
        for (String argument : arguments) {
            if (argument.equals(PYTHON) || argument.equals(JSON)) {
                continue;
            }
            if (mayBeOption(argument)) {
                return OptionParser.parse(arguments);
            }
            expressions.add(argument);
        }
        Settings settings = Settings.of(arguments.contains(PYTHON) ? Mode.PYTHON : Mode.EXACT);
        return new Options(Action.CALCULATE, settings, Form.STANDARD, arguments.contains(JSON), null, expressions);
    }

    private static boolean mayBeOption(String argument) {
        return argument.startsWith("--") || argument.equals(FILE) || argument.equals(SHORT_HELP);
    }
}
