package org.numtower.cli.shell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.numtower.cli.data.DecimalMark;
import org.numtower.formula.session.Settings;

/**
 * What the command line asks for.
 *
 * <p>The arguments are read here, and picocli only explains them ({@link Usage}). With its parser, one expression took
 * over three times as long as an empty Java program, and {@code -floor(x)} was taken for an option. Both sides work
 * from {@link Option}, so they cannot disagree.
 */
final class Options {
    private final Map<Option, String> given = new HashMap<>();
    private final List<String> expressions = new ArrayList<>();
    private final Settings settings;
    private final Form form;

    Options(List<String> arguments) throws UsageException {
        Iterator<String> rest = arguments.iterator();
        while (rest.hasNext()) {
            String argument = rest.next();
            if (argument.equals("--")) {
                rest.forEachRemaining(expressions::add);
            } else if (looksLikeOption(argument)) {
                readOption(argument, rest);
            } else {
                expressions.add(argument);
            }
        }
        if (has(Option.FILE) && !expressions.isEmpty()) {
            throw new UsageException("give either -f FILE or expressions, not both");
        }
        checkDataFiles();
        if (has(Option.PYTHON) && has(Option.BUSINESS)) {
            throw new UsageException("give either --python or --business, not both");
        }
        String mode = has(Option.PYTHON) ? Settings.PYTHON : has(Option.BUSINESS) ? Settings.BUSINESS : Settings.EXACT;
        settings = new Settings(
                mode,
                digitLimit(given.get(Option.MAX_DIGITS)),
                has(Option.WARN_LITERALS),
                digitsShown(given.get(Option.DIGITS)));
        form = Form.of(given.get(Option.AS), given.get(Option.FORMAT));
    }

    boolean has(Option option) {
        return given.containsKey(option);
    }

    /** Returns the value of an option that was given. */
    String value(Option option) {
        return Objects.requireNonNull(given.get(option));
    }

    @Nullable
    DecimalMark decimalMark() {
        return has(Option.DECIMAL_MARK) ? DecimalMark.named(value(Option.DECIMAL_MARK)) : null;
    }

    List<String> expressions() {
        return expressions;
    }

    /** Returns the file to run if there are no expressions: "-" for standard input. */
    String file() {
        return given.getOrDefault(Option.FILE, InputFile.STANDARD_INPUT);
    }

    Settings settings() {
        return settings;
    }

    Form form() {
        return form;
    }

    private void checkDataFiles() throws UsageException {
        if (has(Option.DECIMAL_MARK) && !has(Option.CSV)) {
            throw new UsageException("--decimal-mark needs --csv FILE");
        } else if (has(Option.DECIMAL_MARK) && decimalMark() == null) {
            throw new UsageException("--decimal-mark takes point or comma, not '" + value(Option.DECIMAL_MARK) + "'");
        }
        boolean pipesCsv = InputFile.STANDARD_INPUT.equals(given.get(Option.CSV));
        boolean pipesVars = InputFile.STANDARD_INPUT.equals(given.get(Option.VARS));
        if (pipesCsv && pipesVars) {
            throw new UsageException("only one of --csv and --vars can read standard input");
        } else if ((pipesCsv || pipesVars) && expressions.isEmpty() && file().equals(InputFile.STANDARD_INPUT)) {
            throw new UsageException("standard input holds the data, so give expressions or -f FILE");
        }
    }

    /** Two dashes before a word are surely meant as an option, as {@code --5} and {@code --x} are not. */
    private static boolean looksLikeOption(String argument) {
        return Option.named(nameIn(argument)) != null
                || (argument.startsWith("--") && nameIn(argument).matches("--[A-Za-z][A-Za-z_-]+"));
    }

    private static String nameIn(String argument) {
        int equals = argument.indexOf('=');
        return equals < 0 || !argument.startsWith("--") ? argument : argument.substring(0, equals);
    }

    private void readOption(String argument, Iterator<String> rest) throws UsageException {
        String name = nameIn(argument);
        Option option = Option.named(name);
        if (option == null) {
            throw Usage.unknown(name);
        }
        if (option == Option.FILE && has(option)) {
            throw new UsageException("-f takes one file; to run several, pipe them in with cat");
        } else if ((option == Option.CSV || option == Option.VARS) && has(option)) {
            throw new UsageException(name + " takes one file");
        }
        boolean joined = name.length() < argument.length();
        if (!option.takesValue()) {
            if (joined) {
                throw new UsageException(name + " takes no value");
            }
            given.put(option, "");
        } else if (joined || rest.hasNext()) {
            given.put(option, joined ? argument.substring(name.length() + 1) : rest.next());
        } else {
            throw new UsageException(name + " needs a value: " + name + " " + option.valueLabel());
        }
    }

    private static int digitsShown(@Nullable String text) throws UsageException {
        if (text == null) {
            return 0;
        }
        String digits = withoutGrouping(text);
        if (!digits.matches("0*[1-9]\\d{0,7}") || Integer.parseInt(digits) > Settings.MAX_SHOWN_DIGITS) {
            throw new UsageException("--digits takes a whole number from 1 to 10,000,000, not '" + text + "'");
        }
        return Integer.parseInt(digits);
    }

    private static String withoutGrouping(String number) {
        return number.replaceAll("(?<=\\d)[,_](?=\\d{3})", "");
    }

    private static long digitLimit(@Nullable String text) throws UsageException {
        if (text == null) {
            return Settings.DEFAULT_MAX_DIGITS;
        }
        String digits = withoutGrouping(text);
        if (!digits.matches("0*[1-9]\\d{0,17}")) {
            throw new UsageException(
                    "--max-digits takes a positive whole number of up to 18 digits, not '" + text + "'");
        }
        return Long.parseLong(digits);
    }
}
